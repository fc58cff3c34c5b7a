package org.orthant.io.read;

import java.text.Normalizer;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A piece of a form's text.
 *
 * @param text a number as written; a variable as its letter and index, {@code x12}; or one sign
 */
record FormToken(Kind kind, String text, int position) {
  enum Kind {
    NUMBER,
    VARIABLE,
    /** A power in raised digits, as in x². */
    SUPERSCRIPT,
    /** LaTeX's fraction, whose two groups follow. */
    FRACTION,
    SIGN,
    END
  }

  /** Spaces, and what MATLAB and LaTeX put between the parts of a formula. */
  private static final Pattern FILLER =
      Pattern.compile(
          "[\\s\\h$&]++|\\.\\.\\.|\\\\(?:(?:begin|end)\\{[a-z*]++}|left|right|q?quad|[bB]igg?[lr]?|[,;!\\[\\]\\\\\\s])");

  private static final Pattern NUMBER =
      Pattern.compile("(?:\\d++(?:\\.(?![*^/])\\d*+)?+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");
  private static final Pattern VARIABLE =
      Pattern.compile(
          "(\\p{L})(?:_?(\\d++)|_\\{(\\d++)}|\\[\\[(\\d++)]]|\\[(\\d++)]|\\((\\d++)\\)|([₀-₉]++))?");
  private static final Pattern SUPERSCRIPT = Pattern.compile("[⁰¹²³⁴-⁹]++");
  private static final Pattern FRACTION = Pattern.compile("\\\\[td]?frac(?:(\\d)(\\d))?");
  private static final Pattern POWER = Pattern.compile("\\*\\*|\\.?\\^");
  private static final Pattern TIMES = Pattern.compile("\\.?\\*|[·⋅×∗]|\\\\(?:cdot|times)");

  /** Letters side by side multiply only among the usual unknowns; any others spell a word. */
  static final Pattern WORD = Pattern.compile("(?![s-z]++(?!\\p{L})|[a-e]++(?!\\p{L}))\\p{L}{2,}+");

  boolean is(String signs) {
    return kind == Kind.SIGN && signs.contains(text);
  }

  /** Cuts a text into tokens, one at a time. */
  static final class Scanner {
    private final String text;
    private final Matcher matcher;
    private int at;

    Scanner(String text, int start) {
      this.text = text;
      matcher = FILLER.matcher(text);
      at = start;
    }

    private boolean take(Pattern pattern) {
      boolean found = matcher.usePattern(pattern).region(at, text.length()).lookingAt();
      at = found ? matcher.end() : at;
      return found;
    }

    FormToken next() {
      int start;
      do {
        start = at;
      } while (take(FILLER));
      if (at == text.length()) {
        return new FormToken(Kind.END, "", at);
      } else if (take(NUMBER)) {
        return new FormToken(Kind.NUMBER, matcher.group(), start);
      } else if (take(WORD)) {
        throw new FormException(
            text,
            start,
            Cells.quote(matcher.group())
                + " is not a variable. Use x1, x2, … or single letters, with rational coefficients.");
      } else if (take(VARIABLE)) {
        String index =
            IntStream.rangeClosed(2, matcher.groupCount())
                .mapToObj(matcher::group)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
        return new FormToken(
            Kind.VARIABLE, matcher.group(1) + digits(index).replaceFirst("^0+(?=.)", ""), start);
      } else if (take(SUPERSCRIPT)) {
        return new FormToken(Kind.SUPERSCRIPT, digits(matcher.group()), start);
      } else if (take(FRACTION)) {
        return matcher.group(1) == null
            ? new FormToken(Kind.FRACTION, "\\frac", start)
            : new FormToken(Kind.NUMBER, matcher.group(1) + "/" + matcher.group(2), start);
      }
      return new FormToken(
          Kind.SIGN,
          take(POWER) ? "^" : take(TIMES) ? "*" : String.valueOf(text.charAt(at++)),
          start);
    }

    private static String digits(String raisedOrLowered) {
      return Normalizer.normalize(raisedOrLowered, Normalizer.Form.NFKC);
    }
  }
}
