package org.orthant.method.hierarchy;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.orthant.algebra.Rationals;
import org.orthant.algebra.SymmetricTensor;
import org.orthant.linalg.Vectors;
import org.orthant.method.copositive.Certificates;
import org.orthant.moment.Measure;
import org.orthant.problem.Answer;
import org.orthant.problem.Certificate;
import org.orthant.proof.Scales;
import org.orthant.proof.SeparationCheck;

/**
 * A positive scaling of the coordinates, which keeps both cones. Where the diagonal is very uneven
 * the atoms crowd into a corner of the simplex, and no tolerance can tell their ranks.
 *
 * @param tensor the input with each xi replaced by scales[i]·xi
 */
record Balance(SymmetricTensor tensor, List<BigFraction> scales) {
  /** Coordinates whose scales differ by less than this factor are left as the user gave them. */
  private static final double EVEN = 4;

  static Balance of(SymmetricTensor input) {
    List<BigFraction> scales = Scales.balancing(input);
    DoubleSummaryStatistics logs =
        IntStream.range(0, input.n())
            .filter(i -> input.entry(input.shape().diagonal(i)).signum() != 0)
            .mapToDouble(i -> Scales.log2(scales.get(i)))
            .summaryStatistics();
    return Math.pow(2, logs.getMax() - logs.getMin()) > EVEN
        ? new Balance(input.rescaled(scales), scales)
        : new Balance(input, Collections.nCopies(input.n(), BigFraction.ONE));
  }

  boolean isTrivial() {
    return scales.stream().allMatch(BigFraction.ONE::equals);
  }

  /** Atoms of the scaled tensor as atoms of the input. */
  Measure undo(Measure atoms) {
    if (isTrivial()) {
      return atoms;
    }
    double[] factors = Rationals.toDoubles(scales);
    double[] weights = atoms.weights().clone();
    double[][] points = new double[atoms.size()][];
    for (int a = 0; a < points.length; a++) {
      double[] given = atoms.points()[a];
      points[a] =
          IntStream.range(0, given.length).mapToDouble(i -> given[i] / factors[i]).toArray();
      double sum = Arrays.stream(points[a]).map(Math::abs).sum();
      Vectors.scale(1 / sum, points[a]);
      weights[a] *= Math.pow(sum, tensor.d());
    }
    return new Measure(weights, points);
  }

  /** A copositive form of the scaled problem as one of the input: X(s·x), with its certificate. */
  Answer.Separation undo(
      SymmetricTensor input, SymmetricTensor witness, Certificate certificate, String origin) {
    SymmetricTensor original = witness.rescaled(scales);
    return new Answer.Separation(
        original,
        Certificates.substituted(
            certificate, input.n(), IntStream.range(0, input.n()).toArray(), scales),
        SeparationCheck.margin(input, original),
        origin);
  }
}
