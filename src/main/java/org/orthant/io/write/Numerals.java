package org.orthant.io.write;

import java.math.BigDecimal;
import java.math.MathContext;
import org.apache.commons.numbers.fraction.BigFraction;
import org.orthant.algebra.Rationals;

/** Rational numbers as plain text that reads back exactly. */
final class Numerals {
  /** A decimal that would need more zeros than this to place its digits takes an exponent. */
  private static final int MAX_PADDING = 6;

  private Numerals() {}

  /** A decimal if the value has one, else a fraction: {@code 1.5}, {@code 2e-14}, {@code 1/3}. */
  static String exact(BigFraction value) {
    return Rationals.decimal(value).map(Numerals::decimal).orElseGet(() -> Rationals.format(value));
  }

  /** The shortest decimal that reads back as this double, with MATLAB's names for the rest. */
  static String of(double value) {
    if (Double.isFinite(value)) {
      return decimal(BigDecimal.valueOf(value));
    }
    return Double.isNaN(value) ? "NaN" : value > 0 ? "Inf" : "-Inf";
  }

  /** {@link #exact} if that is about as short as this many digits, else rounded to them. */
  static String brief(BigFraction value, int digits) {
    String exact = exact(value);
    return exact.length() - 3 <= digits ? exact : rounded(value, digits);
  }

  static String rounded(BigFraction value, int digits) {
    return decimal(
        new BigDecimal(value.getNumerator())
            .divide(new BigDecimal(value.getDenominator()), new MathContext(digits)));
  }

  private static String decimal(BigDecimal value) {
    BigDecimal digits = value.stripTrailingZeros();
    int exponent = digits.precision() - digits.scale() - 1;
    return exponent <= -MAX_PADDING || -digits.scale() > MAX_PADDING
        ? digits.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent
        : digits.toPlainString();
  }
}
