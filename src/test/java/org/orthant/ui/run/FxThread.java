package org.orthant.ui.run;

import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** The JavaFX thread, for tests of view models that open no window. */
public final class FxThread {
  /** Generous, since a build machine may be busy. It is only reached by a failing test. */
  private static final int PATIENCE_SECONDS = 120;

  static {
    try {
      FxToolkit.registerPrimaryStage();
      javafx.application.Platform.setImplicitExit(false);
    } catch (TimeoutException e) {
      throw new AssertionError("JavaFX did not start", e);
    }
  }

  private FxThread() {}

  /** Reads a value on the JavaFX thread. */
  public static <T> T ask(Callable<T> question) {
    java.util.concurrent.FutureTask<T> task = new java.util.concurrent.FutureTask<>(question);
    javafx.application.Platform.runLater(task);
    return WaitForAsyncUtils.waitFor(task);
  }

  /** Acts on the JavaFX thread. */
  public static void fx(Runnable action) {
    ask(java.util.concurrent.Executors.callable(action));
  }

  /** Waits until a condition, read on the JavaFX thread, holds. */
  public static void await(Callable<Boolean> condition) {
    try {
      WaitForAsyncUtils.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS, () -> ask(condition));
    } catch (TimeoutException e) {
      throw new AssertionError("The state awaited never came", e);
    }
  }
}
