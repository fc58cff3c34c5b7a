package org.orthant.io.read;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.orthant.algebra.Shape;
import org.orthant.io.Limits;
import org.orthant.problem.InputException;

/**
 * Multiplies out a form within a budget of work. A polynomial is a map from monomials to
 * coefficients, and a monomial is a sorted string with one character for each factor. Unlike {@code
 * Polynomial} this needs no count of the variables beforehand, nor memory in proportion to it.
 */
final class Expansion {
  /** Products of small terms: a few seconds. */
  private static final long MAX_WORK = 5_000_000;

  /** About the bits of the longest number that may be written. */
  private static final int MAX_BITS = 4 * Limits.NUMBER_LENGTH;

  /** Reducing a fraction of this many bits costs as much as a small term; the cost is quadratic. */
  private static final int UNIT_BITS = 128;

  private long work;

  static Map<String, BigFraction> term(String monomial, BigFraction coefficient) {
    return new HashMap<>(Map.of(monomial, coefficient));
  }

  /** The value of a polynomial with no variable in it. */
  static Optional<BigFraction> constant(Map<String, BigFraction> terms) {
    return terms.keySet().stream().allMatch(String::isEmpty)
        ? Optional.of(terms.getOrDefault("", BigFraction.ZERO))
        : Optional.empty();
  }

  /**
   * Adds to a sum, in place. A term that cancels stays, so that even the zero form has a degree.
   */
  void add(Map<String, BigFraction> sum, String monomial, BigFraction coefficient) {
    BigFraction total = sum.merge(monomial, coefficient, BigFraction::add);

    long bits = (long) total.getNumerator().bitLength() + total.getDenominator().bitLength();
    Limits.require(bits, MAX_BITS, "A coefficient's length in bits");
    Limits.require(sum.size(), Limits.ENTRIES, "The number of terms");
    work += 1 + bits * bits / (UNIT_BITS * UNIT_BITS);
    afford(0);
  }

  private void afford(long more) {
    if (work + more > MAX_WORK) {
      throw new InputException(
          "The form is too large to multiply out. Give its tensor in a file instead.");
    }
  }

  Map<String, BigFraction> times(Map<String, BigFraction> left, Map<String, BigFraction> right) {
    Limits.require((long) degree(left) + degree(right), Limits.ORDER, "The degree");
    afford((long) left.size() * right.size());
    Map<String, BigFraction> product = new HashMap<>();
    left.forEach((a, x) -> right.forEach((b, y) -> add(product, sorted(a + b), x.multiply(y))));
    return product;
  }

  Map<String, BigFraction> power(Map<String, BigFraction> base, int exponent) {
    Limits.require((long) degree(base) * exponent, Limits.ORDER, "The degree");
    if (degree(base) == 1) {
      // The terms of all lower powers together, each of which meets every term of the base.
      afford(Math.min(Shape.count(base.size() + 1L, exponent - 1L), MAX_WORK) * base.size());
    }
    Map<String, BigFraction> power = term("", BigFraction.ONE);
    for (int i = 0; i < exponent; i++) {
      power = times(power, base);
    }
    return power;
  }

  private static int degree(Map<String, BigFraction> terms) {
    return terms.keySet().stream().mapToInt(String::length).max().orElse(0);
  }

  private static String sorted(String factors) {
    char[] characters = factors.toCharArray();
    Arrays.sort(characters);
    return new String(characters);
  }
}
