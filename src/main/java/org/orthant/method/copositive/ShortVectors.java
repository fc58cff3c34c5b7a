package org.orthant.method.copositive;

import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.orthant.algebra.Atom;
import org.orthant.algebra.Rationals;

/** Rounds a direction to one that a person can read. */
public final class ShortVectors {
  /** The largest coordinate of the whole-number directions that are tried first. */
  private static final int[] HEIGHTS = {1, 2, 3, 4, 5, 6, 8, 10, 12, 20, 50, 100};

  /** Then each coordinate keeps this many digits, which suits coordinates of different scales. */
  private static final int[] DIGITS = {1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 30};

  private ShortVectors() {}

  /**
   * The shortest rounding of a positive multiple of the vector that passes; at last the vector
   * itself.
   */
  public static Optional<List<BigFraction>> first(
      List<BigFraction> vector, Predicate<List<BigFraction>> passes) {
    BigFraction largest =
        vector.stream().map(BigFraction::abs).max(Comparator.naturalOrder()).orElseThrow();
    if (largest.signum() == 0) {
      return Optional.empty();
    }
    List<BigFraction> unit = vector.stream().map(x -> x.divide(largest)).toList();
    double[] approximate = Rationals.toDoubles(unit);
    for (int height : HEIGHTS) {
      List<BigFraction> whole =
          Arrays.stream(approximate).mapToObj(x -> BigFraction.of(Math.round(x * height))).toList();
      if (passes.test(whole)) {
        return Optional.of(whole);
      }
    }
    for (int digits : DIGITS) {
      List<BigFraction> rounded =
          unit.stream().map(x -> Certificates.toDigits(x, new MathContext(digits))).toList();
      if (passes.test(rounded)) {
        return Optional.of(rounded);
      }
    }
    return Optional.of(vector).filter(passes);
  }

  /** The product, coordinate by coordinate. */
  public static List<BigFraction> times(List<BigFraction> a, List<BigFraction> b) {
    return IntStream.range(0, a.size()).mapToObj(i -> a.get(i).multiply(b.get(i))).toList();
  }

  /** The multiple of a nonnegative, nonzero vector that lies on the simplex. */
  static List<BigFraction> onSimplex(List<BigFraction> vector) {
    return new Atom(BigFraction.ONE, vector).onSimplex(1).point();
  }
}
