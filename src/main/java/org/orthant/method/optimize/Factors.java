package org.orthant.method.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthant.linalg.Vectors;
import org.orthant.moment.Measure;

/** Changes to the set of factors b in Σ b^⊗d. */
final class Factors {
  /** Factors whose directions differ by less than this angle are one atom. */
  private static final double SAME_DIRECTION = 1e-6;

  /** A factor whose tensor has a smaller norm is rounding noise, on data of size 1. */
  private static final double NOISE = 1e-15;

  private Factors() {}

  static List<double[]> of(Measure atoms, int d) {
    return IntStream.range(0, atoms.size())
        .mapToObj(
            a ->
                scaled(
                    Arrays.stream(atoms.points()[a]).map(u -> Math.max(u, 0)).toArray(),
                    Math.pow(atoms.weights()[a], 1.0 / d)))
        .filter(factor -> Vectors.norm(factor) > 0)
        .toList();
  }

  static Measure measure(List<double[]> factors, int d) {
    return new Measure(
        factors.stream().mapToDouble(b -> Math.pow(Arrays.stream(b).sum(), d)).toArray(),
        factors.stream().map(b -> scaled(b, 1 / Arrays.stream(b).sum())).toArray(double[][]::new));
  }

  private static double[] scaled(double[] vector, double factor) {
    return Arrays.stream(vector).map(x -> factor * x).toArray();
  }

  /**
   * Adds the atom at a point with its best weight, if the form of the residual is negative there.
   */
  static Lagrangian with(Lagrangian at, double[] point) {
    int d = at.shape().d();
    double weight = -formAt(at, point) / Math.pow(Vectors.dot(point, point), d);
    return weight > 0
        ? at.withFactors(
            Stream.concat(at.factors.stream(), Stream.of(scaled(point, Math.pow(weight, 1.0 / d))))
                .toList())
        : at;
  }

  static double formAt(Lagrangian at, double[] point) {
    double[] form = at.form();
    double sum = 0;
    for (int index = 0; index < form.length; index++) {
      sum += at.shape().multiplicity(index) * form[index] * at.shape().power(index, point);
    }
    return sum;
  }

  /** Drops each factor whose best weight is zero, and joins factors of one direction. */
  static Lagrangian withoutIdle(Lagrangian at) {
    int d = at.shape().d();
    Lagrangian current = at;
    for (int a = at.factors.size() - 1; a >= 0; a--) {
      List<double[]> others = new ArrayList<>(current.factors);
      double[] factor = others.remove(a);
      double norm = Math.pow(Vectors.norm(factor), d);
      if (norm < NOISE || formAt(current, factor) >= norm * norm || joined(others, factor, d)) {
        current = current.withFactors(others);
      }
    }
    return current;
  }

  private static boolean joined(List<double[]> others, double[] factor, int d) {
    double length = Vectors.norm(factor);
    for (int b = 0; b < others.size(); b++) {
      double otherLength = Vectors.norm(others.get(b));
      double[] difference = scaled(factor, 1 / length);
      Vectors.addScaled(-1 / otherLength, others.get(b), difference);
      if (Vectors.norm(difference) < SAME_DIRECTION) {
        double total = Math.pow(length, d) + Math.pow(otherLength, d);
        double[] mean = scaled(others.get(b), 1 / otherLength);
        Vectors.addScaled(Math.pow(length, d) / total, difference, mean);
        others.set(b, scaled(mean, Math.pow(total, 1.0 / d) / Vectors.norm(mean)));
        return true;
      }
    }
    return false;
  }
}
