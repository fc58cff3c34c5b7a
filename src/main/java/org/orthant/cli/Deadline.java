package org.orthant.cli;

import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.orthant.algebra.Decimals;

/**
 * Holds a time limit from outside. Solvers watch the clock themselves, but not within one native
 * factorisation or one step of long arithmetic; such a step is left behind, to end with the
 * process.
 */
final class Deadline {
  /** Time for a solver that has seen its limit to hand back what it knows. */
  static final double GRACE_SECONDS = 1.5;

  private Deadline() {}

  /** The work's value, or empty if it overran. */
  static <T> Optional<T> within(double seconds, Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread thread = new Thread(task, "orthant-solver");
    thread.setDaemon(true);
    thread.start();
    try {
      return Optional.of(task.get((long) ((seconds + GRACE_SECONDS) * 1e3), TimeUnit.MILLISECONDS));
    } catch (TimeoutException overrun) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      } else if (e.getCause() instanceof Error failure) {
        throw failure;
      }
      throw new IllegalStateException(e);
    }
  }

  /** The reason of a run that was cut off. */
  static String reason(double seconds) {
    return "The time limit of "
        + Decimals.text(seconds, 3)
        + " s was reached. Allow more time with --time-limit.";
  }
}
