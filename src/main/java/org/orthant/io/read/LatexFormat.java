package org.orthant.io.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.orthant.io.Limits;
import org.orthant.problem.InputException;

/**
 * Matrices in a LaTeX source. One that is part of a larger expression is refused, but for a factor
 * in front.
 */
final class LatexFormat implements InputFormat {
  private static final Pattern BEGIN =
      Pattern.compile("\\\\begin\\h*+\\{(\\w{0,12}?[mM]atrix\\*?|array|tabular)}");

  /** What follows \begin: a position, and for a table its columns. */
  private static final Pattern OPTIONS =
      Pattern.compile(
          "\\A(?:\\[[^]]*+])?(?:\\s*+\\{(?=[^}]*?[lcrSp])(?:[lcrSp|*@:\\d\\s]|\\{[^{}]*+}){1,2000}+})?");

  /** Marks of layout, which change no value. */
  private static final Pattern LAYOUT =
      Pattern.compile(
          "\\\\(?:left|right|[bB]igg?[lr]?)(?![a-z])\\h*+(?:[()\\[\\].]|\\\\[{}])?|\\\\[hv]?phantom\\h*+(?:\\{[^{}]*+}|-)|\\\\(?:hspace\\*?|color|cline|label)\\{[^{}]*+}"
              + "|\\\\(?:hline|hdashline|\\w{3,6}rule|displaystyle|textstyle|small|nonumber|notag)|(?<!\\\\)\\\\[,;:! ]|~");

  /** Where the expression that holds a matrix may begin. */
  private static final Pattern START =
      Pattern.compile(
          "=|\\$|\\\\[\\[(\\\\]|\\\\begin\\{[^{}]*+}|\\\\(?:q?quad|coloneqq|approx|cite\\{[^{}]*+})|[,:;]|(?<![\\\\{\\p{L}])\\p{L}{3,}+\\.?");

  private static final Pattern NAME =
      Pattern.compile(
          "(?:\\\\\\w++\\h*+\\{)?(\\p{L}++)}?+(?:_\\{?([^{}=]*+)}?|\\(([^()]*+)\\))?[\\s&:]*+=[^=]*+\\z");
  private static final Pattern TRANSPOSE =
      Pattern.compile(
          "\\A[\\s)\\]]*+(?:\\^\\{?(?:\\\\\\w++\\h*+\\{?)?(?:T|(?<=top|intercal))}{0,2})?\\s*+");

  /** What may follow a matrix that is a whole expression: a relation, punctuation, or prose. */
  private static final Pattern STOP =
      Pattern.compile(
          "\\z|[$,.;:=&}]|\\p{L}\\p{Ll}|\\\\(?:[\\])\\[\\\\]|end|q?quad|text|mbox|tag|caption|in\\b|notin|succ|geq?\\b|approx)");

  private static final Pattern FRACTION =
      Pattern.compile(
          "([+-]?)\\\\[tdcs]?(?:nice)?frac(?:\\{([^{}]++)}|(\\d))(?:\\{([^{}]++)}|(\\d))");

  /** How far before or after a matrix its expression is looked for. */
  private static final int REACH = 300;

  @Override
  public boolean accepts(Content content) {
    return content.lines().stream().anyMatch(line -> BEGIN.matcher(line.text()).find());
  }

  @Override
  public List<Source> read(Content content) {
    String text =
        LAYOUT.matcher(content.bareText().replaceAll("(?<!(?<!\\\\)\\\\)%.*+", "")).replaceAll(" ");
    Variables variables = new Variables();
    List<Source> tables = new ArrayList<>();
    long cells = text.chars().filter(c -> c == '&').count();
    Limits.require(cells, Limits.CELLS, "The number of cells");
    for (Matcher begin = BEGIN.matcher(text); begin.find(); ) {
      int end = text.indexOf("\\end{" + begin.group(1) + "}", begin.end());
      if (end < 0) {
        throw new InputException("\\begin{" + begin.group(1) + "} has no \\end.");
      }
      String body = text.substring(begin.end(), end);
      int stop = text.indexOf('}', end) + 1;
      String before = text.substring(Math.max(0, begin.start() - REACH), begin.start());
      String after = text.substring(stop, Math.min(text.length(), stop + REACH));
      if (BEGIN.matcher(body).find()) {
        Limits.require(
            BEGIN.matcher(body).results().limit(Limits.NESTING + 1).count(),
            Limits.NESTING,
            "The number of nested matrices");
      } else if (begin.group(1).equals("tabular")) {
        tables.addAll(Blocks.sources(rows(body), false));
      } else {
        assign(
            variables,
            before,
            () -> Frame.around(rows(body), false).array(false).times(factor(before, after)));
      }
    }
    return Stream.concat(variables.sources(List.of()).stream(), tables.stream()).toList();
  }

  private static void assign(Variables variables, String before, Supplier<CellArray> array) {
    Matcher name = NAME.matcher(before);
    if (!name.find() || name.group().contains("\\end")) {
      variables.assign("", List.of(), array);
      return;
    }
    String subscript =
        Objects.requireNonNullElse(name.group(2), Objects.requireNonNullElse(name.group(3), ""))
            .strip();
    Optional<List<Integer>> slice =
        Variables.slice(subscript.replace("::", ":,:,").replace(",,", ","));
    variables.assign(
        name.group(1) + (slice.isPresent() ? "" : subscript), slice.orElse(List.of()), array);
  }

  private static BigFraction factor(String before, String after) {
    int start = START.matcher(before).results().mapToInt(MatchResult::end).max().orElse(0);
    String factor =
        before
            .substring(start)
            .replaceAll("[\\s&]|[(\\[{]\\s*+\\z", "")
            .replaceFirst("(\\\\cdot|\\\\times|\\*)\\z", "");
    String number = factor.matches("[+-]?") ? factor + "1" : cell(factor);
    if (!Cells.isEntry(number)
        || !STOP.matcher(TRANSPOSE.matcher(after).replaceFirst("")).lookingAt()) {
      throw new InputException(
          "The matrix is part of a larger expression, which Orthant does not work out. Give the matrix alone.");
    }
    return Cells.parse(number)
        .orElseThrow(() -> new InputException("The matrix has an unknown factor."));
  }

  private static List<Row> rows(String body) {
    String[] lines =
        OPTIONS
            .matcher(body)
            .replaceFirst("")
            .split("\\\\\\\\(?:\\h*+\\[[^]]{0,30}+])?|\\\\cr\\b", Limits.CELLS);
    return IntStream.range(0, lines.length)
        .mapToObj(
            i ->
                new Row(
                    i + 1, Arrays.stream(lines[i].split("&", -1)).map(LatexFormat::cell).toList()))
        .filter(row -> row.width() > 0)
        .toList();
  }

  /** A cell in the spelling of plain text. */
  static String cell(String latex) {
    String cell = latex.strip();
    if (cell.chars().noneMatch(c -> "\\{$".indexOf(c) >= 0)) {
      return cell;
    }
    cell =
        cell.replace("{,}", ",")
            .replace("{-}", "-")
            .replaceAll("\\$|(?<!\\d)\\s++|\\s++(?!\\d)", "")
            .replaceAll(
                "^(-?)(?:\\\\(?:math\\w++|text(?:bf|it)?|bm|boldsymbol|num|underline|boxed))?\\{(.*)}$",
                "$1$2")
            .replaceAll("\\\\[cvdl]?dots", "…")
            .replaceAll("\\\\(?:cdot|times)", "×")
            .replaceAll("\\\\(?:ast|star)", "*")
            .replace("\\infty", "∞")
            .replace("\\%", "%");
    Matcher fraction = FRACTION.matcher(cell.replaceAll("(?<=\\d) (?=\\d$)", ""));
    if (!fraction.matches()) {
      return cell;
    }
    String quotient =
        Objects.requireNonNullElse(fraction.group(2), fraction.group(3))
            + "/"
            + Objects.requireNonNullElse(fraction.group(4), fraction.group(5));
    return (fraction.group(1) + quotient).replace("--", "");
  }
}
