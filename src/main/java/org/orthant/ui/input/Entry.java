package org.orthant.ui.input;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.orthant.algebra.Decimals;
import org.orthant.algebra.Rationals;
import org.orthant.problem.InputException;

/** The text of one cell, with the number that it is or the reason why it is none. */
final class Entry {
  static final Entry ZERO = new Entry("0", BigFraction.ZERO, null);
  static final Entry ONE = new Entry("1", BigFraction.ONE, null);
  static final Entry UNKNOWN = new Entry("*", null, null);

  /** A longer number is rounded in its cell, and shown whole under the grid. */
  private static final int LONGEST_SHOWN = 9;

  private static final Set<String> UNKNOWN_MARKS = Set.of("*", "∗", "?", "nan");

  private final String text;
  private final @Nullable BigFraction value;
  private final @Nullable String fault;

  private Entry(String text, @Nullable BigFraction value, @Nullable String fault) {
    this.text = text;
    this.value = value;
    this.fault = fault;
  }

  /** Never fails: text that is no number is kept, with its fault. An empty cell is zero. */
  @JsonCreator
  static Entry parse(String typed) {
    String text = typed.strip().replace('−', '-');
    if (text.isEmpty()) {
      return ZERO;
    }
    if (UNKNOWN_MARKS.contains(text.toLowerCase(Locale.ROOT))) {
      return UNKNOWN;
    }
    try {
      return new Entry(text, Rationals.parse(text), null);
    } catch (NumberFormatException e) {
      return new Entry(
          text,
          null,
          text.matches("[+-]?\\d*,\\d+")
              ? "has a comma: write decimals with a point"
              : e.getMessage());
    }
  }

  /** The numbers as decimals if they all are, and otherwise each in its shorter spelling. */
  static List<Entry> listOf(List<BigFraction> values) {
    List<Optional<BigDecimal>> decimals = values.stream().map(Rationals::decimal).toList();
    boolean allDecimal = decimals.stream().allMatch(Optional::isPresent);
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      String fraction = Rationals.format(values.get(i));
      String text =
          decimals
              .get(i)
              .map(Entry::spell)
              .filter(decimal -> allDecimal || decimal.length() < fraction.length() - 1)
              .orElse(fraction);
      entries.add(new Entry(text, values.get(i), null));
    }
    return entries;
  }

  static Entry of(BigFraction value) {
    return listOf(List.of(value)).get(0);
  }

  private static String spell(BigDecimal value) {
    BigDecimal bare = value.stripTrailingZeros();
    String plain = bare.toPlainString();
    String scientific = bare.toString().replace("E+", "e").replace('E', 'e');
    return plain.length() <= Math.max(LONGEST_SHOWN, scientific.length()) ? plain : scientific;
  }

  @JsonValue
  String text() {
    return text;
  }

  /** Empty for an unknown or a bad entry. */
  Optional<BigFraction> value() {
    return Optional.ofNullable(value);
  }

  boolean isUnknown() {
    return value == null && fault == null;
  }

  boolean isBad() {
    return fault != null;
  }

  boolean isZero() {
    return value != null && value.signum() == 0;
  }

  /** Whether the two say the same, however they are spelled. */
  boolean agreesWith(Entry other) {
    return value == null ? equals(other) : value.equals(other.value);
  }

  /** What fits in a cell. A rounded number begins with ≈. */
  String shown() {
    if (text.length() <= LONGEST_SHOWN) {
      return isUnknown() ? "∗" : text.replace('-', '−');
    }
    return value == null
        ? text.substring(0, LONGEST_SHOWN - 1) + "…"
        : "≈" + rounded(value.doubleValue());
  }

  /** Four digits, with the trailing zeros that keep a column aligned. */
  private static String rounded(double number) {
    return Math.abs(number) >= 0.001 && Math.abs(number) < 9999
        ? String.format(Locale.ROOT, "%.4g", number).replace('-', '−')
        : Decimals.text(number, 4);
  }

  /** The length of {@link #shown}, near enough, without the cost of rounding. */
  int shownLength() {
    return text.length() <= LONGEST_SHOWN ? text.length() : LONGEST_SHOWN - 1;
  }

  /** A sentence on why this entry, at the named place, is no number. */
  String complaint(String place) {
    return fault == null
        ? place + " is unknown, but a number is needed there."
        : place + ": “" + shown() + "” " + fault + ".";
  }

  /** The number, or an {@link InputException} that names the place. */
  BigFraction require(Supplier<String> place) {
    if (value == null) {
      throw new InputException(complaint(place.get()));
    }
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Entry entry && text.equals(entry.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
