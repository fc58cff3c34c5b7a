package org.orthant.io.read;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.orthant.algebra.Shape;

/** A text that is one polynomial. */
final class FormFormat implements InputFormat {
  /** Numbers parted by spaces or commas make a table or a list, whatever else the text holds. */
  private static final Pattern ROW =
      Pattern.compile(
          "(?<![\\p{L}\\d_^*.])(?<![\\^*]\\h)[\\d.]++(?:[eE][+-]?+\\d++)?+\"?(?:\\h++|\\h*+[,;&|]\\h*+\"?)[+-]?\\.?\\d");

  /** A variable with a sign of arithmetic next to it. */
  private static final Pattern ARITHMETIC =
      Pattern.compile(
          "(?<![\\p{L}.])(?!(?<=\\d)[eEdDfx][+-]?\\d++(?![\\^*\\p{L}]))\\p{L}{1,4}+[\\d₀-₉_{}()\\[\\]]*+\\h*+(?:[*^²³⁴-⁹+]|-\\h*+[\\d\\p{L}(])|[\\d)]\\h*+\\*\\h*+\\p{L}");

  /** One term, which needs no sign: 6xyz. */
  private static final Pattern TERM =
      Pattern.compile("\\s*+[+-]?[\\d./]*+\\h*+(?:[xyzw]_?\\d*+\\h*+){1,60}+\\s*+");

  /** Enough to get past any heading. */
  private static final int SAMPLE_LINES = 200;

  private static final int SAMPLE_CHARACTERS = 500;

  @Override
  public boolean accepts(Content content) {
    String start =
        content.lines().stream()
            .limit(SAMPLE_LINES)
            .map(
                line -> line.text().substring(0, Math.min(line.text().length(), SAMPLE_CHARACTERS)))
            .collect(Collectors.joining("\n"));
    return !ROW.matcher(start).find()
        && (ARITHMETIC.matcher(start).find() || TERM.matcher(start).matches());
  }

  @Override
  public List<Source> read(Content content) {
    return List.of(Source.loadedBy("", notes -> Forms.parse(text(content), Shape.of(1, 2))));
  }

  /** MATLAB's declaration of the variables is no part of the form. */
  private static String text(Content content) {
    return content.bareText().replaceFirst("(?m)^syms .*", "");
  }
}
