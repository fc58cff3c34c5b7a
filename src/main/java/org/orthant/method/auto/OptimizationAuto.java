package org.orthant.method.auto;

import java.util.Optional;
import org.orthant.method.hierarchy.OptimizationHierarchy;
import org.orthant.method.optimize.Optimization;
import org.orthant.method.step.Algorithm;
import org.orthant.method.step.Run;
import org.orthant.method.step.Step;
import org.orthant.problem.Answer;
import org.orthant.problem.Problem;
import org.orthant.problem.Verdict;

/** Auto for the nearest tensor, completions and programs: from inside first, then Algorithm 4.1. */
public final class OptimizationAuto {
  private OptimizationAuto() {}

  public static Answer decide(Problem problem, Run run) {
    run.report(new Step.Started(Algorithm.AUTO, 0, run.settings().seed()));
    Optimization optimization = new Optimization(problem, run);
    Optional<Answer> answer = optimization.search();
    run.attempt("Inner search", sentence(answer), answer.isPresent());
    return answer.orElseGet(() -> OptimizationHierarchy.decide(problem, optimization, run));
  }

  private static String sentence(Optional<Answer> answer) {
    if (answer.isEmpty()) {
      return "Adding and moving atoms did not close the gap, so the relaxations take over.";
    }
    return answer.get().verdict() == Verdict.OPTIMAL
        ? "Atoms were added wherever the dual form was negative, until it was shown copositive and its bound met the value."
        : "The search ran off along a ray, which was rounded and checked.";
  }
}
