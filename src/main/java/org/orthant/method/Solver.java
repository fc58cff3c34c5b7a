package org.orthant.method;

import org.orthant.method.step.Run;
import org.orthant.method.step.Step;
import org.orthant.method.step.StepListener;
import org.orthant.problem.Answer;
import org.orthant.problem.Bounds;
import org.orthant.problem.Problem;
import org.orthant.problem.Result;
import org.orthant.problem.Settings;

/** The one entry to every method. */
public final class Solver {
  private Solver() {}

  /**
   * Solves on the calling thread, and reports every step, the last being {@link Step.Finished}. A
   * limit, a cancellation or a lack of memory gives an undecided result.
   *
   * @throws InputException if the method does not apply to the problem
   */
  public static Result solve(Problem problem, Settings settings, StepListener listener) {
    Run run = new Run(settings, listener);
    Result result = run.result(problem, new Answer.Undecided("No method applies.", Bounds.NONE));
    run.report(new Step.Finished(result));
    return result;
  }
}
