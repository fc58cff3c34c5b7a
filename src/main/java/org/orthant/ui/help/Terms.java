package org.orthant.ui.help;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.orthant.io.Resources;
import org.orthant.io.explain.Markup;
import org.orthant.problem.InputException;

/**
 * The glossary's entries, read from {@code glossary.txt}: {@code # name | other names}, then prose.
 */
final class Terms {
  /**
   * @param names the heading first, then the other names that lead to it
   */
  record Term(List<String> names, String definition) {
    String name() {
      return names.get(0);
    }

    boolean isCalled(String word) {
      return names.stream()
          .anyMatch(name -> name.equalsIgnoreCase(word) || (name + "s").equalsIgnoreCase(word));
    }
  }

  private static final List<Term> ALL =
      Arrays.stream(Resources.text(Terms.class, "glossary.txt").split("(?m)^# "))
          .filter(entry -> !entry.isBlank())
          .map(entry -> entry.split("\\R", 2))
          .map(parts -> new Term(List.of(parts[0].strip().split(" \\| ")), parts[1].strip()))
          .sorted(Comparator.comparing(Term::name, String.CASE_INSENSITIVE_ORDER))
          .toList();

  private Terms() {}

  /** The entry with this name, singular or plural, in any case. */
  static Term get(String word) {
    return ALL.stream()
        .filter(term -> term.isCalled(word.strip()))
        .findFirst()
        .orElseThrow(() -> new InputException("The glossary has no term \"" + word + "\"."));
  }

  /** The entries that mention a text, those named by it first. An empty text gives them all. */
  static List<Term> search(String text) {
    String wanted = text.strip().toLowerCase(Locale.ROOT);
    Predicate<String> mentions = words -> words.toLowerCase(Locale.ROOT).contains(wanted);
    return Stream.concat(
            ALL.stream().filter(term -> term.names().stream().anyMatch(mentions)),
            ALL.stream().filter(term -> mentions.test(Markup.plain(term.definition()))))
        .distinct()
        .toList();
  }
}
