package org.orthant.io.json;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.orthant.algebra.Atom;
import org.orthant.algebra.Shape;
import org.orthant.problem.Answer;
import org.orthant.problem.Bounds;
import org.orthant.problem.ConeElement;
import org.orthant.problem.DualPoint;
import org.orthant.problem.PrimalPoint;
import org.orthant.problem.Problem;
import org.orthant.problem.Proof;
import org.orthant.problem.Verdict;

/**
 * Reads a result's evidence, of the problem's shape. It does not judge whether the evidence holds.
 */
final class AnswerReader {
  private final Problem problem;
  private final Shape shape;

  AnswerReader(Problem problem) {
    this.problem = problem;
    shape = problem.shape();
  }

  Answer read(Node result) {
    Proof claimed = result.get("proof").keyword(Proof.class);
    Answer answer =
        switch (result.get("verdict").keyword(Verdict.class)) {
          case CP -> decomposition(result, claimed);
          case NOT_CP -> separation(result);
          case COPOSITIVE -> copositive(result);
          case NOT_COPOSITIVE -> new Answer.NegativePoint(Values.point(result.get("point"), shape));
          case OPTIMAL ->
              new Answer.Optimum(
                  result.get("value").real(),
                  primal(result),
                  dual(result.get("dual")),
                  bounds(result));
          case INFEASIBLE ->
              new Answer.Infeasible(
                  dual(result.get("dual")), claimed == Proof.EXACT ? claimed : Proof.NUMERICAL);
          case UNBOUNDED -> new Answer.Unbounded(primal(result), primal(result.get("ray")));
          case UNDECIDED ->
              new Answer.Undecided(
                  result.find("reason").map(Node::text).orElse("No reason was saved."),
                  bounds(result));
        };
    // Another program may call evidence numerical that turns out to be exact.
    boolean modest = claimed == Proof.NUMERICAL && answer.proof() == Proof.EXACT;
    if (answer.proof() != claimed && !modest) {
      throw result
          .get("proof")
          .refusal(
              "says "
                  + claimed.keyword()
                  + ", but for this evidence it must be "
                  + answer.proof().keyword());
    }
    return answer;
  }

  private Answer decomposition(Node result, Proof claimed) {
    List<Atom> atoms = atoms(result.get("atoms"));
    return new Answer.Decomposition(
        atoms,
        result.find("exactAtoms").map(this::atoms).orElse(claimed == Proof.EXACT ? atoms : null),
        result.get("residual").real(),
        result.find("rankLowerBound").map(bound -> bound.count(Integer.MAX_VALUE)).orElse(0));
  }

  private Answer separation(Node result) {
    return new Answer.Separation(
        Values.tensor(result.get("witness"), shape),
        Values.certificateIn(result, shape),
        result.get("margin").real(),
        result.find("origin").map(Node::text).orElse("a copositive tensor"));
  }

  private Answer copositive(Node result) {
    return new Answer.Copositive(
        Values.certificateIn(result, shape),
        shift(result),
        result.find("strict").map(Node::bool).orElse(null),
        result.listOrEmpty("minimisers", point -> Values.point(point, shape)));
  }

  private PrimalPoint primal(Node node) {
    ConeElement element = element(node.get("tensor"), node);
    // The variables of a completion are its unknown entries, so they need not be repeated.
    return new PrimalPoint(
        problem instanceof Problem.Completion completion && !node.has("w")
            ? completion.tensor().unknown().stream().map(element.tensor()::entry).toList()
            : node.listOrEmpty("w", Node::rational),
        element);
  }

  private DualPoint dual(Node node) {
    return new DualPoint(element(node, node), node.listOrEmpty("multipliers", Values::vector));
  }

  private ConeElement element(Node tensor, Node evidence) {
    return new ConeElement(
        Values.tensor(tensor, shape),
        evidence.find("atoms").map(this::atoms).orElse(List.of()),
        Values.certificateIn(evidence, shape),
        shift(evidence));
  }

  private List<Atom> atoms(Node list) {
    return list.list(atom -> Values.atom(atom, shape));
  }

  private static BigFraction shift(Node node) {
    return node.find("shift").map(Node::rational).orElse(BigFraction.ZERO);
  }

  private static Bounds bounds(Node result) {
    Optional<Node> bounds = result.find("bounds");
    return new Bounds(
        bounds.flatMap(b -> b.find("lower")).map(Node::real).orElse(Bounds.NONE.lower()),
        bounds.flatMap(b -> b.find("upper")).map(Node::real).orElse(Bounds.NONE.upper()));
  }
}
