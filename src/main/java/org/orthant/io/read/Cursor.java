package org.orthant.io.read;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orthant.io.Limits;
import org.orthant.problem.InputException;

/** A place in a statement that is being parsed, with its line, and counts against the limits. */
final class Cursor {
  private static final char END = 0;

  private final String text;
  private int at;
  private int line;
  private int depth;
  private int cells;

  Cursor(String text, int at, int line) {
    this.at = at;
    this.text = text;
    this.line = line;
  }

  int line() {
    return line;
  }

  /** Passes over spaces; true if a line ended among them. */
  boolean skipSpace() {
    int before = line;
    while (at < text.length() && isSpace(text.charAt(at))) {
      line += text.charAt(at++) == '\n' ? 1 : 0;
    }
    return line > before;
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || c == '\u00a0';
  }

  /** The next character that is no space. */
  char peek() {
    skipSpace();
    return at < text.length() ? text.charAt(at) : END;
  }

  boolean atEnd() {
    return peek() == END;
  }

  boolean take(String word) {
    skipSpace();
    boolean found = text.startsWith(word, at);
    at += found ? word.length() : 0;
    return found;
  }

  /** The first group of a pattern that stands next, and no line break. */
  Optional<String> take(Pattern pattern) {
    skipSpace();
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return Optional.empty();
    }
    at = matcher.end();
    return Optional.of(matcher.group(1));
  }

  boolean sees(Pattern pattern) {
    skipSpace();
    return pattern.matcher(text).region(at, text.length()).lookingAt();
  }

  /**
   * The bracket that opens a list, if one stands next. Round brackets hold a list only if a comma
   * parts them.
   */
  Optional<String> takeListOpening() {
    char next = peek();
    boolean opens = next == '[' || next == '{' || (next == '(' && holdsComma());
    at += opens ? 1 : 0;
    return opens ? Optional.of(String.valueOf(next)) : Optional.empty();
  }

  private boolean holdsComma() {
    int open = 1;
    for (int i = at + 1; i < text.length() && open > 0; i++) {
      if (open == 1 && text.charAt(i) == ',') {
        return true;
      }
      open += Statement.step(text.charAt(i));
    }
    return false;
  }

  /**
   * The text of one entry: up to a space, a separator or a closing bracket, outside its own
   * brackets.
   */
  String entry() {
    Limits.require(++cells, Limits.CELLS, "The number of cells");
    int start = at;
    for (int open = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (open == 0 && text.startsWith(" / ", at)) {
        at += 2;
        continue;
      }
      open += Statement.step(c);
      if (open < 0 || (open == 0 && (c == ',' || c == ';' || isSpace(c)))) {
        break;
      }
      line += c == '\n' ? 1 : 0;
    }
    if (at == start) {
      throw unexpected();
    }
    return text.substring(start, at);
  }

  /** Parses one level further in. */
  <T> T nested(Supplier<T> parser) {
    Limits.require(++depth, Limits.NESTING, "The depth of nested brackets");
    Limits.require(++cells, Limits.CELLS, "The number of cells");
    T value = parser.get();
    depth--;
    return value;
  }

  InputException refusal(String phrase) {
    return new Line(line, text).refusal(phrase);
  }

  InputException unexpected() {
    return atEnd()
        ? refusal("ends before its brackets are closed")
        : refusal(
            "goes on with "
                + Cells.quote(text.substring(at))
                + ". Orthant reads numbers as they are written, and runs no code: print the result, and give that");
  }
}
