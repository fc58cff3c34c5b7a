package org.orthant.io.sdpa;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.orthant.problem.InputException;

/** Reads numbers from text in which blanks, commas, braces and brackets all separate. */
final class NumberScanner {
  /** Integers of this many digits are exact as doubles. */
  private static final int EXACT_DIGITS = 15;

  private static final int QUOTED_LENGTH = 24;
  private static final int REMEMBERED = 10_000;

  private final char[] text;

  /** Long decimals are slow to convert, and a structured program repeats a few many times. */
  private final Map<String, Double> parsed = new HashMap<>();

  private int position;
  private int line = 1;

  NumberScanner(String text) {
    this.text = text.toCharArray();
    position = text.startsWith("\uFEFF") ? 1 : 0;
  }

  /** Whether anything but separators and comments is left. */
  boolean hasNext() {
    while (position < text.length) {
      char c = text[position];
      if (c == '"' || c == '*' || c == '#' || c == '%') {
        skipLine();
      } else if (isSeparator(c)) {
        line += c == '\n' ? 1 : 0;
        position++;
      } else {
        return true;
      }
    }
    return false;
  }

  /** Whether this line has more than separators and a comment left. */
  boolean hasNextOnLine() {
    int before = line;
    return hasNext() && line == before;
  }

  /** Skips a label such as "= mDIM" that ends this line, but no number. */
  void skipLabel() {
    if (hasNextOnLine() && "+-.0123456789".indexOf(text[position]) < 0) {
      skipLine();
    }
  }

  /** Moves past the next occurrence of a word; false if there is none. */
  boolean skipPast(String word) {
    char[] wanted = word.toCharArray();
    for (; position + wanted.length <= text.length; position++) {
      if (Arrays.equals(text, position, position + wanted.length, wanted, 0, wanted.length)) {
        position += wanted.length;
        return true;
      }
      line += text[position] == '\n' ? 1 : 0;
    }
    return false;
  }

  int line() {
    return line;
  }

  int integer(String what, int least, int most) {
    double value = number(what);
    if (value != Math.rint(value) || value < least || value > most) {
      String found = value == (long) value ? Long.toString((long) value) : Double.toString(value);
      throw error(
          what + " must be a whole number from " + least + " to " + most + ", not " + found + ".");
    }
    return (int) value;
  }

  double number(String what) {
    int lastLine = line;
    if (!hasNext()) {
      line = lastLine;
      throw error("the file ends where " + what + " should be.");
    }
    int start = position;
    boolean negative = text[position] == '-';
    position += negative ? 1 : 0;
    int firstDigit = position;
    long whole = 0;
    for (; position < text.length && text[position] >= '0' && text[position] <= '9'; position++) {
      whole = 10 * whole + (text[position] - '0');
    }
    int digits = position - firstDigit;
    if (digits > 0
        && digits <= EXACT_DIGITS
        && (position == text.length || isSeparator(text[position]))) {
      return negative ? -whole : whole;
    }
    while (position < text.length && !isSeparator(text[position])) {
      position++;
    }
    String token = new String(text, start, position - start);
    Double known = parsed.get(token);
    return known != null ? known : parse(token, what);
  }

  InputException error(String cause) {
    return new InputException("Line " + line + ": " + cause);
  }

  private double parse(String token, String what) {
    double value;
    try {
      // Fortran writes exponents with D; Java would take a last D or F as a type suffix.
      value =
          Character.isLetter(token.charAt(token.length() - 1))
              ? Double.NaN
              : Double.parseDouble(token.replace('D', 'e').replace('d', 'e'));
    } catch (NumberFormatException notANumber) {
      value = Double.NaN;
    }
    if (!Double.isFinite(value)) {
      String shown =
          token.length() > QUOTED_LENGTH ? token.substring(0, QUOTED_LENGTH) + "…" : token;
      throw error(what + " must be a finite number, not \"" + shown + "\".");
    }
    if (parsed.size() < REMEMBERED) {
      parsed.put(token, value);
    }
    return value;
  }

  private void skipLine() {
    while (position < text.length && text[position] != '\n') {
      position++;
    }
  }

  private static boolean isSeparator(char c) {
    return c <= ' ' || c == ',' || c == '{' || c == '}' || c == '(' || c == ')' || c == '=';
  }
}
