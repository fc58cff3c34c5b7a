package org.orthant.io.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;
import org.orthant.algebra.Rationals;
import org.orthant.io.Limits;

/**
 * Parses an expression that spells out one array: a list, perhaps passed through a function that
 * only shapes it, and perhaps times a number. A number or a word is an array with no index.
 */
final class LiteralParser {
  private static final Pattern OPERATOR = Pattern.compile("\\.?(\\*|//?)");
  private static final Pattern NUMBER =
      Pattern.compile("([+-]?(?:\\d++(?:\\.(?![*/])\\d*+)?+|\\.\\d++)(?:[eE][+-]?\\d++)?)L?");

  /** Before a bracket, Julia's element type or a Mathematica function that changes nothing. */
  private static final Pattern TYPE =
      Pattern.compile(
          "((?:Float|U?Int|Big|Rational|Real|Any|Union|Bool)\\w*+(?:\\{[\\w{}, ]*+)?)(?=\\[)");

  private static final Pattern FUNCTION = Pattern.compile("([\\p{L}_][\\w.]*+)\\h*+(?=\\()");
  private static final Pattern BRACKET_FUNCTION = Pattern.compile("(MatrixForm|TableForm|N)\\[");
  private static final Pattern METHOD = Pattern.compile("\\.(reshape|astype)(?=\\()");
  private static final Pattern TRANSPOSE = Pattern.compile("(\\.?'|\\.T\\b)");
  private static final Pattern NAME = Pattern.compile("([\\w.]++)\\h*+=");
  private static final Pattern WORD =
      Pattern.compile("([\\p{L}_][\\w.]*+|'[^'\\n]*+'|\"[^\"\\n]*+\")");

  /** Arguments that say nothing of the entries, and may hold any code. */
  private static final Set<String> IGNORED =
      Set.of("dimnames", ".Dimnames", "columns", "index", "grad_fn", "device");

  private final Cursor cursor;

  private LiteralParser(Cursor cursor) {
    this.cursor = cursor;
  }

  static CellArray parse(String text, int line) {
    Cursor cursor = new Cursor(text, 0, line);
    CellArray array = new LiteralParser(cursor).product();
    if (!cursor.atEnd()) {
      throw cursor.unexpected();
    }
    return array;
  }

  private CellArray product() {
    CellArray product = factor();
    // Multiplying at each step would stack up one function for each factor.
    BigFraction scale = BigFraction.ONE;
    for (Optional<String> sign = cursor.take(OPERATOR);
        sign.isPresent();
        sign = cursor.take(OPERATOR)) {
      CellArray factor = factor();
      if (sign.get().equals("//") && product.extents().length > 0) {
        throw cursor.refusal(
            "applies // to an array, which differs from one language to the next. Orthant runs no code: print the result, and give that");
      }
      boolean times = sign.get().equals("*");
      boolean swap = times && product.extents().length == 0;
      BigFraction number = number(swap ? product : factor);
      if (!times && number.signum() == 0) {
        throw cursor.refusal("divides by zero");
      }
      scale = times ? scale.multiply(number) : scale.divide(number);
      Limits.require(
          Rationals.format(scale).length(), Limits.NUMBER_LENGTH, "The length of the factor");
      product = swap ? factor : product;
    }
    return product.times(scale);
  }

  private BigFraction number(CellArray value) {
    if (value.extents().length > 0 || !Cells.isEntry(value.first())) {
      throw cursor.refusal(
          "computes with an array or a variable. Orthant runs no code: print the result, and give that");
    }
    return Cells.parse(value.first()).orElseThrow(() -> cursor.refusal("multiplies by an unknown"));
  }

  private CellArray factor() {
    CellArray array = cursor.nested(this::primary);
    Optional<String> method = cursor.take(METHOD);
    if (method.isPresent()) {
      array = call("." + method.get(), List.of(array));
    }
    return cursor.take(TRANSPOSE).isPresent()
        ? (array.extents().length == 1 ? CellArray.stack(List.of(array), false) : array)
            .transposed()
        : array;
  }

  private CellArray primary() {
    cursor.take(TYPE);
    Optional<String> token = cursor.take(NUMBER);
    if (token.isPresent()) {
      return scalar(token.get());
    } else if (cursor.take("-")) {
      return factor().times(BigFraction.of(-1));
    } else if (cursor.take(BRACKET_FUNCTION).isPresent()) {
      return closedBy("]");
    } else if (cursor.sees(FUNCTION)) {
      return call(cursor.take(FUNCTION).orElseThrow(), List.of());
    } else if (cursor.sees(WORD)) {
      return scalar(cursor.take(WORD).orElseThrow());
    }
    Optional<String> opening = cursor.takeListOpening();
    if (opening.isPresent()) {
      return ListLiteral.parse(cursor, opening.get());
    } else if (cursor.take("(")) {
      return closedBy(")");
    }
    throw cursor.unexpected();
  }

  private static CellArray scalar(String text) {
    return CellArray.of(new int[0], at -> text);
  }

  private CellArray closedBy(String bracket) {
    CellArray inside = product();
    if (!cursor.take(bracket)) {
      throw cursor.unexpected();
    }
    return inside;
  }

  private CellArray call(String function, List<CellArray> receiver) {
    cursor.take("(");
    if (function.equals("c")) {
      return ListLiteral.parse(cursor, "(");
    }
    List<CellArray> arguments = new ArrayList<>(receiver);
    Map<String, CellArray> named = new LinkedHashMap<>();
    while (!cursor.take(")")) {
      Optional<String> name = cursor.take(NAME);
      if (name.isEmpty()) {
        arguments.add(product());
      } else if (IGNORED.contains(name.get())) {
        cursor.skipSpace();
        cursor.entry();
      } else {
        named.put(name.get(), product());
      }
      if (!cursor.take(",") && cursor.peek() != ')') {
        throw cursor.unexpected();
      }
    }
    return new Shaping(function, arguments, named)
        .apply()
        .orElseThrow(
            () ->
                cursor.refusal(
                    "calls "
                        + function
                        + " in a way that Orthant does not read. It runs no code: print the result, and give that"));
  }
}
