package org.orthant.ui.lesson;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.orthant.algebra.Decimals;
import org.orthant.algebra.Rationals;
import org.orthant.io.write.Latex;

/**
 * What a fact comes to.
 *
 * @param text as a lesson spells it when it states what it expects
 * @param latex null for words, and for a number, whose digits the lesson chooses
 * @param number NaN if it is not one
 */
record Value(String text, @Nullable String latex, double number) {
  static Value of(double number) {
    return new Value(Decimals.text(number, 10), null, number);
  }

  static Value of(BigFraction number) {
    return Rationals.decimal(number).isPresent()
        ? of(number.doubleValue())
        : new Value(Rationals.format(number), Latex.number(number), number.doubleValue());
  }

  static Value words(String text) {
    return new Value(text, null, Double.NaN);
  }

  static Value formula(String text, String latex) {
    return new Value(text, latex, Double.NaN);
  }

  static Value list(List<?> items) {
    return words(items.stream().map(Object::toString).collect(Collectors.joining(", ")));
  }
}
