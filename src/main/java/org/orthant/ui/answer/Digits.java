package org.orthant.ui.answer;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.orthant.algebra.Decimals;
import org.orthant.algebra.Rationals;

/**
 * Writes one column of numbers so that, set flush right, their points and fraction bars line up.
 *
 * @param fractions whether the column belongs to a table that is all short fractions
 * @param scale the largest of the numbers that these are compared with; 0 if each stands alone
 * @param head the most characters before the point or bar
 * @param tail the most characters from there on
 */
record Digits(boolean fractions, double scale, int head, int tail) {
  /** A digit wide, and a point wide. */
  private static final String FIGURE_SPACE = "\u2007";

  private static final String POINT_SPACE = "\u2008";

  private static final int PLACES = 4;
  private static final BigInteger LARGEST_DENOMINATOR = BigInteger.valueOf(99_999);
  private static final BigInteger LARGEST_NUMERATOR = BigInteger.valueOf(99_999_999);

  /** Outside this range a number takes an exponent. */
  private static final double SMALL = 1e-3;

  private static final double LARGE = 1e6;

  /** This far below the scale, a long number is a solver’s noise. */
  private static final double NOISE = 1e-7;

  static Digits of(List<BigFraction> values, boolean fractions, double scale) {
    List<String> texts = values.stream().map(new Digits(fractions, scale, 0, 0)::bare).toList();
    return new Digits(
        fractions,
        scale,
        texts.stream().mapToInt(Digits::split).max().orElse(1),
        texts.stream().mapToInt(text -> text.length() - split(text)).max().orElse(0));
  }

  static boolean isShort(BigFraction value) {
    return value.getDenominator().abs().compareTo(LARGEST_DENOMINATOR) <= 0
        && value.getNumerator().abs().compareTo(LARGEST_NUMERATOR) <= 0;
  }

  /** With room for −12.3456, for a column whose numbers have not all been seen. */
  Digits widened() {
    return new Digits(fractions, scale, Math.max(head, 3), Math.max(tail, PLACES + 1));
  }

  /** In digits; a point or a bar is half as wide as one. */
  double width() {
    return head + Math.max(0, tail - 0.5);
  }

  boolean isFaint(BigFraction value) {
    return value.signum() == 0
        || (!isShort(value) && Math.abs(value.doubleValue()) < NOISE * scale);
  }

  String text(BigFraction value) {
    String text = bare(value);
    int missing = tail - (text.length() - split(text));
    if (missing <= 0) {
      return text;
    }
    return text + (missing == tail ? POINT_SPACE : FIGURE_SPACE) + FIGURE_SPACE.repeat(missing - 1);
  }

  private String bare(BigFraction value) {
    if (isShort(value)) {
      // 99/100 was typed as 0.99, and 1/2 among decimals reads better as 0.5.
      boolean decimal = !fractions || value.getDenominator().abs().intValue() % 100 == 0;
      return Rationals.decimal(value)
          .filter(digits -> decimal && digits.stripTrailingZeros().scale() <= PLACES)
          .map(digits -> digits.stripTrailingZeros().toPlainString())
          .orElseGet(() -> Rationals.format(value))
          .replace('-', '−');
    }
    if (isFaint(value)) {
      return "0.0000";
    }
    double number = value.doubleValue();
    double size = Math.abs(number);
    boolean showsBesideOthers = scale >= 0.1 && size >= SMALL / 10;
    if ((size < SMALL && !showsBesideOthers) || size >= LARGE) {
      return Decimals.text(number, size < SMALL ? 2 : PLACES);
    }
    return String.format(Locale.ROOT, size < 1000 ? "%.4f" : "%.2f", number).replace('-', '−');
  }

  private static int split(String text) {
    return IntStream.range(0, text.length())
        .filter(i -> "./e".indexOf(text.charAt(i)) >= 0)
        .findFirst()
        .orElse(text.length());
  }
}
