package org.orthant.ui.lesson;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.orthant.algebra.Rationals;
import org.orthant.problem.InputException;
import org.orthant.problem.Keyword;

/** Reads the words of a lesson's commands and facts, or says what is wrong with them. */
final class Words {
  private Words() {}

  static List<String> of(String text) {
    return text.isBlank() ? List.of() : List.of(text.strip().split("\\s+"));
  }

  static int whole(String word) {
    if (!word.matches("\\d{1,9}")) {
      throw new InputException("\"" + word + "\" is not a whole number.");
    }
    return Integer.parseInt(word);
  }

  static BigFraction number(String word) {
    try {
      return Rationals.parse(word.replace('−', '-'));
    } catch (NumberFormatException e) {
      throw new InputException("\"" + word + "\" is not a number.", e);
    }
  }

  /**
   * @param noun what the constants are, for the message
   */
  static <E extends Enum<E> & Keyword> E keyword(Class<E> type, String noun, String word) {
    return Keyword.find(type, word)
        .orElseThrow(
            () ->
                unknown(
                    noun,
                    word,
                    Arrays.stream(type.getEnumConstants()).map(Keyword::keyword).toList()));
  }

  static InputException unknown(String noun, String word, Collection<String> known) {
    return new InputException(
        "There is no " + noun + " \"" + word + "\". Use one of: " + String.join(", ", known) + ".");
  }
}
