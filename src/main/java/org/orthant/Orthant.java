package org.orthant;

import java.util.Optional;
import org.orthant.method.Solver;
import org.orthant.method.step.StepListener;
import org.orthant.problem.Problem;
import org.orthant.problem.Result;
import org.orthant.problem.Settings;
import org.orthant.proof.EvidenceCheck;

/**
 * Solves problems from Java. Every method blocks, needs no display, and may be called from any
 * thread.
 */
public final class Orthant {
  private Orthant() {}

  /** Answers a problem with {@link Settings#DEFAULT}. */
  public static Result solve(Problem problem) {
    return solve(problem, Settings.DEFAULT);
  }

  /**
   * Answers a problem. The evidence has been checked; interrupting the thread, or reaching a limit,
   * gives an undecided result.
   *
   * @throws InputException if the method does not apply to the problem
   */
  public static Result solve(Problem problem, Settings settings) {
    Thread caller = Thread.currentThread();
    return Solver.solve(problem, settings, StepListener.cancelledBy(caller::isInterrupted));
  }

  /**
   * Checks a result's evidence again, with no solver: the reason to reject it, or empty if it
   * holds.
   */
  public static Optional<String> objection(Result result) {
    EvidenceCheck check = EvidenceCheck.check(result, () -> {});
    return check.accepted() ? Optional.empty() : Optional.of(check.reason());
  }
}
