package org.orthant.ui;

import javafx.animation.PauseTransition;
import javafx.util.Duration;
import org.orthant.gallery.Example;
import org.orthant.gallery.Gallery;
import org.orthant.linalg.Kernels;
import org.orthant.method.Solver;
import org.orthant.method.step.StepListener;

/**
 * Solves a small problem unseen, so that the user's first run finds the solver loaded and compiled.
 */
final class WarmUp {
  /** The first frames need the processor more. */
  private static final Duration DELAY = Duration.millis(300);

  private WarmUp() {}

  static void startSoon() {
    PauseTransition wait = new PauseTransition(DELAY);
    wait.setOnFinished(event -> start());
    wait.play();
  }

  private static void start() {
    Thread thread = new Thread(WarmUp::solve, "orthant-warm-up");
    thread.setDaemon(true);

    thread.start();
  }

  private static void solve() {
    Example example = Gallery.get(MainWindow.FIRST_EXAMPLE);
    Solver.solve(example.problem(), example.settings(), StepListener.NONE);
    Kernels.prepareFor(Double.POSITIVE_INFINITY);
  }
}
