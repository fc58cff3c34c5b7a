package org.orthant.io.explain;

import static org.orthant.algebra.Decimals.count;
import static org.orthant.algebra.Decimals.text;

import java.util.Objects;
import org.orthant.algebra.SymmetricTensor;
import org.orthant.problem.Answer;
import org.orthant.problem.Bounds;
import org.orthant.problem.Problem;
import org.orthant.problem.Proof;
import org.orthant.problem.Result;
import org.orthant.problem.Task;

/**
 * A result at a glance.
 *
 * @param title the verdict in plain words
 * @param strength how firmly it is shown, in plain words
 * @param summary a sentence or two with the figures that matter, in the markup of {@link Evidence}
 */
public record Headline(String title, String strength, String summary) {
  private static final String EXACT = "Proved exactly";
  private static final int DIGITS = 7;

  public static Headline of(Result result) {
    Problem problem = result.problem();
    Answer answer = result.answer();
    if (answer instanceof Answer.Decomposition cp) {
      return new Headline(
          "Completely positive",
          cp.exactAtoms() == null ? numerical(cp.residual()) : EXACT,
          decomposition(cp));
    } else if (answer instanceof Answer.Separation separation) {
      return new Headline(
          "Not completely positive",
          EXACT,
          "The [[witness]] is "
              + Wording.literal(separation.origin())
              + ". The distance to the cone is at least "
              + Wording.atLeast(separation.margin())
              + ".");
    } else if (answer instanceof Answer.Copositive copositive) {
      return copositive(Wording.tensor(problem), copositive);
    } else if (answer instanceof Answer.NegativePoint negative) {
      return new Headline(
          "Not copositive",
          EXACT,
          "The [[form]] is "
              + Wording.plain(Wording.tensor(problem).evaluate(negative.point()))
              + " at the point x of the [[simplex]].");
    } else if (answer instanceof Answer.Optimum optimum) {
      return optimum(problem, optimum);
    } else if (answer instanceof Answer.Infeasible infeasible) {
      boolean completion = problem.task() == Task.COMPLETE;
      return new Headline(
          completion ? "No CP completion" : "Infeasible",
          infeasible.proof() == Proof.EXACT ? EXACT : "Numerical",
          "A ray of the [[dual]] program shows that no "
              + (completion
                  ? "values of the unknown entries make the "
                      + Wording.noun(problem)
                      + " completely positive."
                  : "w meets the constraints."));
    } else if (answer instanceof Answer.Undecided undecided) {
      return new Headline(
          "Undecided",
          "Nothing proved",
          (Wording.literal(undecided.reason()) + " " + known(problem, undecided.bounds())).strip());
    }
    return new Headline(
        "Unbounded",
        "Numerical",
        "From a feasible point the objective falls without end along a ray.");
  }

  /** What bounds say of a problem, as a sentence; empty if they say nothing. */
  public static String known(Problem problem, Bounds bounds) {
    String subject =
        switch (problem.task()) {
          case CP, NEAREST -> "The distance to the cone";
          case COPOSITIVE -> "The form’s minimum on the simplex";
          case COMPLETE -> "The least sum of unknown entries";
          case OPTIMIZE -> "The optimal value";
        };
    String lower = text(bounds.lower(), DIGITS);
    String upper = text(bounds.upper(), DIGITS);
    if (Double.isFinite(bounds.lower())) {
      return subject
          + (Double.isFinite(bounds.upper())
              ? " lies between " + lower + " and " + upper
              : " is at least " + lower)
          + ".";
    }
    return Double.isFinite(bounds.upper()) ? subject + " is at most " + upper + "." : "";
  }

  private static String numerical(double accuracy) {
    return accuracy == 0 ? "Numerical, to rounding" : "Numerical, to " + text(accuracy, 1);
  }

  private static String decomposition(Answer.Decomposition cp) {
    if (cp.atoms().isEmpty()) {
      return "It is zero, the sum of no [[atom|atoms]].";
    }
    int upper = DecompositionEvidence.fewestAtoms(cp);
    return "A sum of [[atom|"
        + count(cp.atoms().size(), "atom")
        + (upper < cp.atoms().size() ? "]], though " + upper + " suffice" : "]]")
        + ". Its [[CP-rank]] is "
        + (cp.rankLowerBound() >= upper
            ? upper
            : "between " + cp.rankLowerBound() + " and " + upper)
        + ".";
  }

  private static Headline copositive(SymmetricTensor tensor, Answer.Copositive answer) {
    boolean strict = Objects.equals(answer.strict(), true);
    String summary;
    if (answer.proof() == Proof.NUMERICAL) {
      summary =
          "With the diagonal scaled to 1, the [[form]] is at least "
              + text(-Answer.Copositive.TOLERANCE, 1)
              + " on the [[simplex]].";
    } else if (answer.strict() == null) {
      summary = "The [[form]] is nowhere negative on the [[simplex]].";
    } else {
      summary =
          strict
              ? "The [[form]] is positive on the whole [[simplex]]."
              : "The [[form]] is nowhere negative on the [[simplex]], but has zeros there: it is not strictly copositive.";
    }
    if (!answer.minimisers().isEmpty() && !Objects.equals(answer.strict(), false)) {
      summary +=
          " The least value found is "
              + Wording.plain(tensor.evaluate(answer.minimisers().get(0)))
              + ".";
    }
    return new Headline(
        strict ? "Strictly copositive" : "Copositive",
        answer.proof() == Proof.EXACT ? EXACT : numerical(Answer.Copositive.TOLERANCE),
        summary);
  }

  private static Headline optimum(Problem problem, Answer.Optimum optimum) {
    double gap = Math.abs(optimum.bounds().gap());
    String value = "**" + text(optimum.value(), DIGITS) + "**";
    int atoms = optimum.primal().element().atoms().size();
    String rest =
        (atoms == 0 ? "" : ", with [[atom|" + count(atoms, "atom") + "]]")
            + ". The duality [[gap]] is "
            + text(gap, 1)
            + ".";
    return switch (problem.task()) {
      case NEAREST ->
          new Headline(
              "Nearest CP " + Wording.noun(problem),
              numerical(gap),
              "It lies at distance " + value + rest);
      case COMPLETE ->
          new Headline(
              "Completed",
              numerical(gap),
              "The least sum of the unknown entries is " + value + rest);
      default -> new Headline("Optimal", numerical(gap), "The least value is " + value + rest);
    };
  }
}
