package org.orthant.method.step;

import static org.orthant.algebra.Decimals.count;
import static org.orthant.algebra.Decimals.text;

import org.orthant.algebra.Scripts;
import org.orthant.problem.Answer;
import org.orthant.problem.Bounds;
import org.orthant.problem.Proof;

/** The sentence for each step. */
final class Narration {
  private Narration() {}

  static String of(Step step) {
    if (step instanceof Step.Started s) {
      return started(s);
    } else if (step instanceof Step.RelaxationPosed s) {
      return "Order "
          + s.k()
          + " has "
          + count(s.size().moments(), "moment")
          + ", "
          + count(s.size().unknowns(), "unknown")
          + " and a moment matrix of side "
          + s.size().side()
          + ".";
    } else if (step instanceof Step.Iteration s) {
      return "Order " + s.k() + ", iteration " + s.iteration() + ", gap " + text(s.gap(), 1) + ".";
    } else if (step instanceof Step.Solved s) {
      return solved(s);
    } else if (step instanceof Step.RanksTested s) {
      return ranks(s);
    } else if (step instanceof Step.AtomsExtracted s) {
      return Double.isFinite(s.residual())
          ? matrix(s.t())
              + " at rank "
              + s.rank()
              + " gives "
              + count(s.atoms().size(), "atom")
              + ", with an error of "
              + text(s.residual(), 1)
              + "."
          : "No atoms can be read from " + matrix(s.t()) + " at rank " + s.rank() + ".";
    } else if (step instanceof Step.AtomsRefined s) {
      return s.accepted()
          ? "Refinement leaves "
              + count(s.atoms().size(), "atom")
              + " with an error of "
              + text(s.residual(), 1)
              + ": the rank is accepted."
          : "After refinement the error is still "
              + text(s.residual(), 1)
              + ": this rank is rejected.";
    } else if (step instanceof Step.OrderFinished s) {
      return "Order "
          + s.summary().k()
          + (s.settled()
              ? " settles the question."
              : " does not settle the question, so k goes up by one.");
    } else if (step instanceof Step.BoundsImproved s) {
      return bounds(s.bounds());
    } else if (step instanceof Step.Finished s) {
      return finished(s.result().answer());
    }
    return step.sentence();
  }

  private static String matrix(int t) {
    return "M" + Scripts.below(t);
  }

  private static String started(Step.Started s) {
    String start = "start at order k = " + s.firstOrder() + ".";
    return switch (s.algorithm()) {
      case MEMBERSHIP, CLASSICAL_MEMBERSHIP ->
          "Seed " + s.seed() + " gives a generic sum of squares R to minimise; " + start;
      case OPTIMIZATION -> "Each relaxation gives a bound on the optimal value; " + start;
      case COPOSITIVITY ->
          "Each relaxation bounds the form's minimum on the simplex from below; " + start;
      case AUTO -> "Auto tries the cheapest sound routes first.";
    };
  }

  private static String solved(Step.Solved s) {
    String order = "Order " + s.k();
    String value = ", with the value " + text(s.value().orElse(Double.NaN), 7) + ".";
    return switch (s.status()) {
      case OPTIMAL -> order + " is solved in " + count(s.iterations(), "iteration") + value;
      case INACCURATE -> order + " is solved only to " + text(s.accuracy(), 1) + value;
      case INFEASIBLE -> order + " is infeasible: no moments meet its constraints.";
      case UNBOUNDED -> order + " is unbounded, which by itself proves nothing.";
      case FAILED -> "The solver found no usable point at order " + s.k() + ".";
    };
  }

  private static String ranks(Step.RanksTested s) {
    String upper = "rank " + matrix(s.t()) + " = ";
    String lower = "rank " + matrix(s.t() - 1) + " = " + s.ranks().get(s.t() - 1);
    return "At tolerance "
        + text(s.tolerance(), 1)
        + ", "
        + upper
        + (s.flat() ? lower + ": flat." : s.ranks().get(s.t()) + " but " + lower + ": not flat.");
  }

  private static String bounds(Bounds bounds) {
    if (Double.isInfinite(bounds.upper())) {
      return "The minimum is at least " + text(bounds.lower(), 8) + ".";
    }
    return Double.isInfinite(bounds.lower())
        ? "The minimum is at most " + text(bounds.upper(), 8) + "."
        : "The minimum lies between "
            + text(bounds.lower(), 8)
            + " and "
            + text(bounds.upper(), 8)
            + ".";
  }

  private static String finished(Answer answer) {
    boolean exact = answer.proof() == Proof.EXACT;
    if (answer instanceof Answer.Decomposition a) {
      return "Completely positive: a sum of "
          + count(a.atoms().size(), "atom")
          + (exact ? ", proved exactly." : ", to " + text(a.residual(), 1) + ".");
    } else if (answer instanceof Answer.Separation a) {
      return "Not completely positive: the witness is " + a.origin() + ".";
    } else if (answer instanceof Answer.Copositive) {
      return exact
          ? "Copositive, proved exactly."
          : "Copositive to within " + text(Answer.Copositive.TOLERANCE, 1) + " at unit diagonal.";
    } else if (answer instanceof Answer.NegativePoint) {
      return "Not copositive: the form is negative at a rational point of the simplex.";
    } else if (answer instanceof Answer.Optimum a) {
      return "The optimal value is "
          + text(a.value(), 8)
          + ", with a duality gap of "
          + text(Math.abs(a.bounds().gap()), 1)
          + ".";
    } else if (answer instanceof Answer.Infeasible) {
      return "Infeasible: a ray of the dual program rules out every point.";
    } else if (answer instanceof Answer.Undecided a) {
      return "Undecided. " + a.reason();
    }
    return "Unbounded: from a feasible point the objective falls along a ray of the cone.";
  }
}
