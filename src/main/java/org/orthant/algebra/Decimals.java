package org.orthant.algebra;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Floating-point numbers as they appear in sentences. */
public final class Decimals {
  private Decimals() {}

  /** At most this many significant digits, with no trailing zeros: 9.65322, −0.0472, 2e-16, ∞. */
  public static String text(double value, int digits) {
    if (Double.isNaN(value)) {
      return "unknown";
    }
    String sign = value < 0 ? "−" : "";
    if (Double.isInfinite(value)) {
      return sign + "∞";
    }
    BigDecimal size = new BigDecimal(Math.abs(value), new MathContext(digits)).stripTrailingZeros();
    int exponent = size.precision() - size.scale() - 1;
    return exponent < -3 || exponent >= Math.max(digits, 6)
        ? sign + size.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent
        : sign + size.toPlainString();
  }

  /** {@code 1 atom} or {@code 1,024 atoms}, for a noun whose plural adds an s. */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
