package org.orthant.method.hierarchy;

import java.util.Optional;
import org.orthant.method.step.Algorithm;
import org.orthant.method.step.Run;
import org.orthant.method.step.Step;
import org.orthant.method.step.Stopped;
import org.orthant.moment.Relaxation;
import org.orthant.moment.RelaxationSize;
import org.orthant.problem.Answer;
import org.orthant.problem.Method;

/** A sequence of relaxations of one problem, climbed until an order gives the answer. */
abstract class Hierarchy {
  /**
   * After this many orders in a row at which the solver gives nothing usable, higher ones are no
   * better.
   */
  private static final int MOST_FAILURES = 3;

  /** An order estimated to take longer is preceded by the last resort. */
  private static final double COSTLY_SECONDS = 10;

  final Run run;

  Hierarchy(Run run) {
    this.run = run;
  }

  abstract Algorithm algorithm();

  abstract int firstOrder();

  abstract RelaxationSize size(int k);

  /** The relaxation as the paper states it, which is what is exported. */
  abstract Relaxation relaxation(int k);

  /** The problem's value is the relaxation's times this. */
  abstract double valueScale();

  /** Solves one order and examines its solution. */
  abstract Optional<Answer> examine(Order order);

  /**
   * A way to the answer without relaxations, tried once when these become too costly or too
   * inaccurate.
   */
  abstract Optional<Answer> lastResort();

  final Answer climb() {
    start(firstOrder());
    int failures = 0;
    boolean resorted = false;
    for (int k = firstOrder(); k <= run.settings().maxOrder(); k++) {
      boolean mayResort = k > firstOrder() || run.settings().method() == Method.AUTO;
      if (!resorted && mayResort && (failures == MOST_FAILURES || isCostly(size(k)))) {
        resorted = true;
        Optional<Answer> answer = lastResort();
        if (answer.isPresent()) {
          return answer.get();
        }
      }
      if (failures == MOST_FAILURES) {
        throw new Stopped(
            "From order "
                + (k - failures)
                + " on, the relaxations are beyond the solver's accuracy. "
                + advice(run));
      }
      Order order = new Order(k, size(k), valueScale(), run);
      Optional<Answer> answer = order.finish(examine(order));
      if (answer.isPresent()) {
        return answer.get();
      }
      failures = order.isUsable() ? 0 : failures + 1;
    }
    throw new Stopped(
        run.settings().maxOrder() < firstOrder()
            ? "The first order is "
                + firstOrder()
                + ", above the largest allowed. Allow a higher order."
            : "No order up to "
                + run.settings().maxOrder()
                + " settles the question. Allow a higher order. "
                + advice(run));
  }

  /** Judged by the size alone and not by the clock, so that a run repeats. */
  private boolean isCostly(RelaxationSize size) {
    return !Relaxations.fits(size)
        || size.seconds() > Math.min(COSTLY_SECONDS, run.settings().timeLimit() / 10);
  }

  /** Reports the beginning of the algorithm. */
  void start(int k) {
    run.report(new Step.Started(algorithm(), k, run.settings().seed()));
  }

  static String advice(Run run) {
    return run.settings().method() == Method.AUTO
        ? "Another seed, or a principal part of the input, may do better."
        : "The method auto often reaches further.";
  }
}
