package org.orthant.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.util.Locale;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.stage.Window;
import org.orthant.Main;

/**
 * Prints the time from the start of the process to the window's first frame. It needs a display.
 */
public final class WindowStart {
  private WindowStart() {}

  public static void main(String[] arguments) throws IOException {
    System.setProperty("orthant.home", Files.createTempDirectory("orthant").toString());
    Window.getWindows()
        .addListener(
            (ListChangeListener<Window>) change -> Window.getWindows().forEach(WindowStart::watch));
    Main.main(new String[0]);
  }

  private static void watch(Window window) {
    window.getScene().addPostLayoutPulseListener(() -> Platform.runLater(WindowStart::report));
  }

  private static void report() {
    long now = System.currentTimeMillis();
    System.out.printf(
        Locale.ROOT,
        "First frame after %.2f s, with %.2f s of CPU on the JavaFX thread%n",
        (now - ManagementFactory.getRuntimeMXBean().getStartTime()) / 1e3,
        ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9);
    System.exit(0);
  }
}
