package org.orthant.io.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.orthant.problem.InputException;

/**
 * The few marks that prose may hold: {@code $formula$}, {@code $$display$$}, {@code **bold**},
 * {@code [[term]]} and {@code [[term|words to show]]}. A blank line ends a paragraph, and {@code
 * \$} is a dollar sign.
 */
public final class Markup {
  /** What a run of characters is. */
  public enum Kind {
    TEXT,
    BOLD,
    FORMULA,
    DISPLAY,
    TERM
  }

  /**
   * A run of one kind.
   *
   * @param text the words, or the LaTeX of a formula
   * @param term the glossary's term for {@link Kind#TERM}; else empty
   */
  public record Span(Kind kind, String text, String term) {}

  private static final Pattern MARK =
      Pattern.compile(
          "(?<dollar>\\\\\\$)|\\$\\$(?<display>[^$]+)\\$\\$|\\$(?<formula>[^$]+)\\$|\\*\\*(?<bold>[^*]+)\\*\\*"
              + "|\\[\\[(?<term>[^]|]+)(?:\\|(?<words>[^]]+))?]]|(?<open>\\$|\\*\\*|\\[\\[)");

  private Markup() {}

  /**
   * The paragraphs of a text.
   *
   * @throws InputException if a mark is not closed
   */
  public static List<List<Span>> parse(String text) {
    return Arrays.stream(text.strip().split("\\n\\s*\\n"))
        .filter(paragraph -> !paragraph.isBlank())
        .map(paragraph -> spans(paragraph.strip().replaceAll("\\s+", " ")))
        .toList();
  }

  /** The text without its marks, for searching and for screen readers. */
  public static String plain(String text) {
    return parse(text).stream()
        .map(spans -> spans.stream().map(Span::text).collect(Collectors.joining()))
        .collect(Collectors.joining(" "));
  }

  private static List<Span> spans(String paragraph) {
    List<Span> spans = new ArrayList<>();
    Matcher mark = MARK.matcher(paragraph);
    int end = 0;
    while (mark.find()) {
      spans.add(new Span(Kind.TEXT, paragraph.substring(end, mark.start()), ""));
      spans.addAll(mark.group("bold") == null ? List.of(span(mark)) : bold(mark.group("bold")));
      end = mark.end();
    }
    spans.add(new Span(Kind.TEXT, paragraph.substring(end), ""));
    return spans.stream().filter(span -> !span.text().isEmpty()).toList();
  }

  /** Terms and formulas keep their own kind inside bold text. */
  private static List<Span> bold(String text) {
    return spans(text).stream()
        .map(span -> span.kind() == Kind.TEXT ? new Span(Kind.BOLD, span.text(), "") : span)
        .toList();
  }

  private static Span span(Matcher mark) {
    if (mark.group("open") != null) {
      throw new InputException("The mark " + mark.group() + " is opened and not closed.");
    }
    String term = mark.group("term");
    if (term != null) {
      return new Span(Kind.TERM, Objects.requireNonNullElse(mark.group("words"), term), term);
    }
    for (Kind kind : List.of(Kind.DISPLAY, Kind.FORMULA)) {
      String text = mark.group(kind.name().toLowerCase(Locale.ROOT));
      if (text != null) {
        return new Span(kind, text, "");
      }
    }
    return new Span(Kind.TEXT, "$", "");
  }
}
