package org.orthant.method.copositive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.orthant.algebra.Rationals;
import org.orthant.algebra.Shape;
import org.orthant.algebra.SymmetricTensor;
import org.orthant.linalg.Vectors;

/**
 * Local minimisation of a form on the simplex, from many starts. It finds points, and proves
 * nothing.
 */
public final class SimplexSearch {
  /** Two minimisers count as one if no coordinate differs by more than this. */
  private static final double SAME_POINT = 1e-5;

  private final int n;
  private final FloatingForm form;

  /** A local minimiser, and the form's value there. */
  public record Minimum(double[] point, double value) {
    boolean isWithin(double distance, Minimum other) {
      for (int i = 0; i < point.length; i++) {
        if (Math.abs(point[i] - other.point[i]) > distance) {
          return false;
        }
      }
      return true;
    }
  }

  /** For the form of the tensor with these finite entries. */
  public SimplexSearch(Shape shape, double[] entries) {
    n = shape.n();
    form = new FloatingForm(shape, entries);
  }

  /** The minimum reached from a start, which is first projected on the simplex. */
  public Minimum descend(double[] start) {
    return new Descent(form, start).run();
  }

  /**
   * The distinct minima reached from the given starts and from so many random ones, lowest first.
   */
  public List<Minimum> minimise(
      Random random, int starts, List<double[]> extraStarts, Runnable checkpoint) {
    List<Minimum> found = new ArrayList<>();
    for (int s = 0; s < extraStarts.size() + starts; s++) {
      checkpoint.run();
      found.add(descend(s < extraStarts.size() ? extraStarts.get(s) : randomStart(random)));
    }
    found.sort(Comparator.comparingDouble(Minimum::value));
    return distinct(found, SAME_POINT);
  }

  static List<Minimum> distinct(List<Minimum> minima, double distance) {
    List<Minimum> kept = new ArrayList<>();
    for (Minimum minimum : minima) {
      if (kept.stream().noneMatch(other -> other.isWithin(distance, minimum))) {
        kept.add(minimum);
      }
    }
    return kept;
  }

  /**
   * Powers of exponential variates: low ones spread over the simplex, high ones lie near small
   * faces.
   */
  private double[] randomStart(Random random) {
    int power = 1 << random.nextInt(4);
    double[] start = new double[n];
    Arrays.setAll(
        start, i -> Math.pow(Double.MIN_NORMAL - Math.log(1 - random.nextDouble()), power));
    Vectors.scale(1 / Arrays.stream(start).sum(), start);
    return start;
  }

  /** A short rational point of the simplex near this one where the exact form is negative. */
  public static Optional<List<BigFraction>> negativePoint(SymmetricTensor tensor, double[] near) {
    return negativePoint(
        tensor, Rationals.listOf(Arrays.stream(near).map(x -> Math.max(0, x)).toArray()));
  }

  /** The same, near the direction of a nonnegative vector. */
  static Optional<List<BigFraction>> negativePoint(SymmetricTensor tensor, List<BigFraction> near) {
    return ShortVectors.first(near, point -> valueAt(tensor, point).signum() < 0)
        .map(ShortVectors::onSimplex);
  }

  /** The exact value at a nonzero point, at the cost of its support alone. */
  static BigFraction valueAt(SymmetricTensor tensor, List<BigFraction> point) {
    int[] support =
        IntStream.range(0, tensor.n()).filter(i -> point.get(i).signum() != 0).toArray();
    return tensor.principal(support).evaluate(Arrays.stream(support).mapToObj(point::get).toList());
  }
}
