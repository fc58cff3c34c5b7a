package org.orthant.algebra;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The term weight · point^⊗d. In a result the weight is positive and the point is on the simplex.
 */
public record Atom(BigFraction weight, List<BigFraction> point) {
  public Atom {
    point = List.copyOf(point);
  }

  /** The atom whose numbers are the short decimals of these doubles. */
  public static Atom of(double weight, double... point) {
    return new Atom(Rationals.of(weight), Rationals.listOf(point));
  }

  /** The point in floating point. */
  public double[] coordinates() {
    return Rationals.toDoubles(point);
  }

  /** The same term of order d, with coordinates that sum to 1. Their sum must not be zero. */
  public Atom onSimplex(int d) {
    BigFraction sum = Rationals.sum(point);
    return new Atom(weight.multiply(sum.pow(d)), point.stream().map(x -> x.divide(sum)).toList());
  }
}
