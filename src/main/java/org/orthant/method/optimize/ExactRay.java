package org.orthant.method.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.orthant.algebra.ExactMatrix;
import org.orthant.algebra.Rationals;
import org.orthant.algebra.SymmetricTensor;
import org.orthant.linalg.Vectors;
import org.orthant.method.copositive.CopositivityProofs;
import org.orthant.method.factor.Decompositions;
import org.orthant.method.step.Run;
import org.orthant.method.witness.Witnesses;
import org.orthant.problem.Answer;
import org.orthant.problem.ConeElement;
import org.orthant.problem.PrimalPoint;
import org.orthant.problem.Program;
import org.orthant.problem.Proof;
import org.orthant.problem.SideConstraint;
import org.orthant.problem.TensorCone;
import org.orthant.proof.Feasibility;

/**
 * Rounds a numerical ray of a program to an exact one. A nearly right ray shows nothing: a program
 * whose feasible points are merely very large has one too.
 */
final class ExactRay {
  /**
   * The decimal places kept, relative to the largest component; the shortest ray is tried first.
   */
  private static final int[] PLACES = {1, 2, 4, 7, 11};

  private ExactRay() {}

  /** A direction near this one along which the program's objective falls without end. */
  static Optional<PrimalPoint> near(Program program, double[] direction, Run run) {
    double size = Vectors.maxAbs(direction);
    if (size == 0 || !Double.isFinite(size)) {
      return Optional.empty();
    }
    Program rays = program.homogeneous();
    Set<List<BigFraction>> tried = new HashSet<>();
    for (int places : PLACES) {
      List<BigFraction> w =
          onEqualities(
              rays,
              Arrays.stream(direction)
                  .mapToObj(x -> Rationals.roundToPlaces(x / size, places))
                  .toList(),
              run);
      if (tried.add(w) && Feasibility.isRay(program, w)) {
        Optional<ConeElement> element = inCone(program.cone(), rays.at(w), run.silent());
        if (element.isPresent()) {
          return Optional.of(new PrimalPoint(w, element.get()));
        }
      }
    }
    return Optional.empty();
  }

  /** The nearest point that meets the equalities E·w = 0 and keeps the zeros of w. */
  private static List<BigFraction> onEqualities(Program rays, List<BigFraction> w, Run run) {
    List<List<BigFraction>> rows = new ArrayList<>();
    for (SideConstraint side : rays.constraints()) {
      for (int row = 0; side.kind() == SideConstraint.Kind.ZERO && row < side.size(); row++) {
        int at = row;
        rows.add(
            IntStream.range(0, w.size())
                .mapToObj(
                    i -> w.get(i).signum() == 0 ? BigFraction.ZERO : side.columns().get(i).get(at))
                .toList());
      }
    }
    List<BigFraction> misses = rows.stream().map(row -> Rationals.dot(row, w).negate()).toList();
    if (misses.stream().allMatch(miss -> miss.signum() == 0)) {
      return w;
    }
    return ExactMatrix.of(
            rows.size(), rows.size(), (i, j) -> Rationals.dot(rows.get(i), rows.get(j)))
        .interruptedBy(run::checkpoint)
        .solve(misses)
        .map(steps -> Rationals.affine(w, rows, steps))
        .orElse(w);
  }

  private static Optional<ConeElement> inCone(TensorCone cone, SymmetricTensor tensor, Run run) {
    if (cone == TensorCone.COPOSITIVE) {
      return CopositivityProofs.decide(tensor, run)
          .flatMap(
              answer ->
                  answer instanceof Answer.Copositive proved && proved.proof() == Proof.EXACT
                      ? Optional.of(
                          ConeElement.copositive(tensor, proved.certificate(), proved.shift()))
                      : Optional.empty());
    }
    if (Witnesses.screen(tensor, run).isPresent()) {
      return Optional.empty();
    }
    return Decompositions.certify(tensor, Projection.ontoCone(tensor, 1, run).atoms(), run)
        .map(
            found ->
                ConeElement.completelyPositive(
                    tensor, found.exactAtoms() == null ? found.atoms() : found.exactAtoms()));
  }
}
