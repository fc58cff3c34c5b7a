package org.orthant.method.optimize;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.orthant.algebra.Rationals;
import org.orthant.algebra.Shape;
import org.orthant.algebra.SymmetricTensor;
import org.orthant.linalg.Vectors;
import org.orthant.problem.ConeElement;
import org.orthant.problem.DualPoint;
import org.orthant.problem.PrimalPoint;
import org.orthant.problem.Problem;
import org.orthant.problem.Program;
import org.orthant.problem.TensorCone;
import org.orthant.proof.Duality;

/**
 * A problem as a program over the CP cone, and the way back. A program over the copositive cone is
 * solved through its dual, so that the two sides of an {@link Iterate} change places.
 */
final class Formulation {
  /** Digits kept of a computed number; the rest is rounding noise. */
  private static final int DIGITS = 14;

  final Duality duality;
  final boolean nearest;
  final boolean dualized;

  /** For the nearest tensor, the program without variables that only holds the target. */
  final Program overCp;

  Formulation(Problem problem) {
    duality = new Duality(problem);
    nearest = problem instanceof Problem.Nearest;
    dualized = duality.program().cone() == TensorCone.COPOSITIVE;
    overCp = dualized ? duality.dual() : duality.program();
  }

  /** The problem's point. A copositive tensor in it is not yet shown to be one. */
  PrimalPoint primal(Iterate iterate) {
    if (nearest) {
      Shape shape = overCp.shape();
      SymmetricTensor sum = new SymmetricTensor(shape, rounded(iterate.atoms().entries(shape)));
      return new PrimalPoint(
          List.of(), ConeElement.completelyPositive(sum, iterate.atoms().atoms()));
    }
    if (!dualized) {
      return positive(iterate);
    }
    List<BigFraction> w =
        duality.program().variables() == 0 ? List.of() : rounded(iterate.multipliers().get(0));
    return new PrimalPoint(
        w, ConeElement.copositive(duality.program().at(w), null, BigFraction.ZERO));
  }

  /** The problem's dual point. A copositive tensor in it is not yet shown to be one. */
  DualPoint dual(Iterate iterate) {
    if (dualized) {
      return duality.asDual(positive(iterate));
    }
    ConeElement x = ConeElement.copositive(form(iterate), null, BigFraction.ZERO);
    return new DualPoint(
        x, nearest ? List.of() : iterate.multipliers().stream().map(Formulation::rounded).toList());
  }

  /** Whether the side of the iterate that holds the atoms is feasible. */
  boolean isFeasibleOverCp(Iterate iterate) {
    return dualized ? duality.isFeasible(dual(iterate)) : duality.isFeasible(primal(iterate));
  }

  private PrimalPoint positive(Iterate iterate) {
    List<BigFraction> w = rounded(iterate.w());
    return new PrimalPoint(
        w, ConeElement.completelyPositive(overCp.at(w), iterate.atoms().atoms()));
  }

  /** X on a decimal grid; for the nearest tensor, of norm just below 1. */
  private SymmetricTensor form(Iterate iterate) {
    Shape shape = overCp.shape();
    double[] x = iterate.x().clone();
    double norm = new SymmetricTensor(shape, Rationals.listOf(x)).norm();
    if (norm == 0) {
      return SymmetricTensor.constant(shape, BigFraction.ZERO);
    }
    if (nearest) {
      Vectors.scale((1 - 1e-12) / norm, x);
    }
    int places = DIGITS - (int) Math.floor(Math.log10(Vectors.maxAbs(x)));
    return SymmetricTensor.of(shape, index -> Rationals.roundToPlaces(x[index], places));
  }

  private static List<BigFraction> rounded(double[] values) {
    return Arrays.stream(values).mapToObj(value -> Rationals.round(value, DIGITS)).toList();
  }
}
