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

  /** Whether to give up on the relaxations before this order, for {@link #lastResort}. */
  boolean isOutOfReach(int k) {
    return false;
  }

  /** What is left to try when the relaxations cannot go on. */
  Optional<Answer> lastResort() {
    return Optional.empty();
  }

  final Answer climb() {
    start(firstOrder());
    int failures = 0;
    for (int k = firstOrder(); k <= run.settings().maxOrder(); k++) {
      if (failures == MOST_FAILURES || isOutOfReach(k)) {
        String reason =
            "From order "
                + k
                + " on, the relaxations are beyond the solver's accuracy or the limits. ";
        return lastResort().orElseThrow(() -> new Stopped(reason + advice(run)));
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
