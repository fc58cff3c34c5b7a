package org.orthant.io.explain;

import java.util.ArrayList;
import java.util.List;
import org.orthant.algebra.Atom;
import org.orthant.algebra.Decimals;
import org.orthant.io.explain.Evidence.Section;
import org.orthant.io.write.Latex;
import org.orthant.problem.Answer;
import org.orthant.problem.Problem;

/** Why atoms show that a tensor is completely positive. */
final class DecompositionEvidence {
  private DecompositionEvidence() {}

  static int fewestAtoms(Answer.Decomposition answer) {
    List<Atom> exact = answer.exactAtoms();
    return Math.min(answer.atoms().size(), exact == null ? Integer.MAX_VALUE : exact.size());
  }

  static Evidence of(Problem problem, Answer.Decomposition answer) {
    int d = problem.shape().d();
    String noun = Wording.noun(problem);
    List<Atom> exact = answer.exactAtoms();
    List<Section> sections = new ArrayList<>();
    sections.add(
        Section.of(
            "Why this settles it",
            "A "
                + noun
                + " is [[completely positive]] when it is a sum of terms $\\lambda\\, u^{\\otimes "
                + d
                + "}$"
                + (d == 2 ? ", that is $\\lambda\\, u u^{T}$," : "")
                + " with $\\lambda > 0$ and $u$ on the [[simplex]]. "
                + (answer.atoms().isEmpty()
                    ? "Zero is the sum of no such terms."
                    : "Here is such a sum, of [[atom|"
                        + Decimals.count(answer.atoms().size(), "atom")
                        + "]]."),
            Wording.atoms("A", answer.atoms(), d)));
    if (exact == null) {
      sections.add(
          Section.of(
              "How close it is",
              "The proof is [[numerical]]: the [[residual]], which is the largest error in an entry once the "
                  + noun
                  + " is scaled to unit diagonal, is $"
                  + Latex.number(answer.residual(), 2)
                  + "$. So a completely positive "
                  + noun
                  + " lies that close to $A$."
                  + " If $A$ is on the boundary of the cone, others just as close are not, and this proof cannot tell $A$ from them."));
    } else if (!exact.equals(answer.atoms())) {
      sections.add(
          Section.of(
              "The exact decomposition",
              "The atoms above have the [[residual]] $"
                  + Latex.number(answer.residual(), 2)
                  + "$. The [[exact]] proof is a second sum, of "
                  + Decimals.count(exact.size(), "rational atom")
                  + ", which has no error at all.",
              Wording.atoms("A", exact, d)));
    }
    sections.add(rank(answer));
    return new Evidence(
        sections,
        List.of(
            "Every weight is positive, and every point lies on the simplex.",
            exact == null
                ? "The atoms were summed again, and meet every entry to within "
                    + Decimals.text(Answer.Decomposition.TOLERANCE, 1)
                    + " at unit diagonal."
                : "The atoms were summed in rational arithmetic, and give every entry of the "
                    + noun
                    + " exactly."));
  }

  private static Section rank(Answer.Decomposition answer) {
    int upper = fewestAtoms(answer);
    int lower = answer.rankLowerBound();
    String meaning = "The [[CP-rank]] is the least number of atoms in any decomposition. ";
    return Section.of(
        "The CP-rank",
        meaning
            + (lower >= upper
                ? "The lower bound that was found is "
                    + upper
                    + " too, so none is shorter than this one."
                : "It is at most "
                    + upper
                    + " by this one, and at least "
                    + lower
                    + "; a shorter decomposition may exist."));
  }
}
