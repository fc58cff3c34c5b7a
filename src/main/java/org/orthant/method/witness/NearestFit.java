package org.orthant.method.witness;

import java.util.Comparator;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.orthant.algebra.Shape;
import org.orthant.linalg.Matrix;
import org.orthant.linalg.Vectors;
import org.orthant.moment.FactorFit;
import org.orthant.moment.FitTarget;
import org.orthant.problem.Answer;

/**
 * Points to where a tensor fails to be CP. If P is the nearest sum of atoms, P − A is a witness,
 * and it is concentrated on the rows that hold the obstruction.
 *
 * @param error P − A, for the scaled part
 */
record NearestFit(Part part, double[] error) {
  /**
   * Fits random atoms; empty if they reproduce the part, which then has no witness worth the name.
   */
  static Optional<NearestFit> of(Part part, int iterations, Random random, Runnable checkpoint) {
    Shape shape = part.scaled().shape();
    double[] entries = part.scaled().toDoubles();
    FitTarget target = new FitTarget(shape, entries);
    int atoms = 2 * shape.size() / shape.n() + shape.n();
    Matrix start = new Matrix(atoms, shape.n());
    double height = Math.pow((shape.d() + 1.0) / atoms, 1.0 / shape.d());
    for (int a = 0; a < atoms; a++) {
      double[] atom = random.doubles(shape.n()).toArray();
      boolean[] support = target.support(atom);
      for (int i = 0; i < atom.length; i++) {
        start.set(a, i, support[i] ? height * atom[i] : 0);
      }
    }
    FactorFit.Fit fit = new FactorFit(target, checkpoint).from(start, iterations);
    double[] error = target.measure(fit.factor()).entries(shape);
    Vectors.addScaled(-1, entries, error);
    return fit.residual() > Answer.Decomposition.TOLERANCE
        ? Optional.of(new NearestFit(part, error))
        : Optional.empty();
  }

  /** The positions of so many rows, those with most of the error first. */
  int[] suspects(int count) {
    Shape shape = part.scaled().shape();
    double[] weights = new double[shape.n()];
    for (int index = 0; index < error.length; index++) {
      for (int p = 0; p < shape.d(); p++) {
        weights[shape.label(index, p)] += shape.multiplicity(index) * error[index] * error[index];
      }
    }
    return IntStream.range(0, shape.n())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -weights[i]))
        .limit(count)
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
