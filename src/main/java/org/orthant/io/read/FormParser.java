package org.orthant.io.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.orthant.algebra.Rationals;
import org.orthant.io.Limits;
import org.orthant.io.read.FormToken.Kind;
import org.orthant.problem.InputException;

/**
 * Parses a polynomial by recursive descent, into the terms of an {@link Expansion}.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed | power}
 * signed  = {"+" | "-"} power
 * power   = primary ["^" signed-primary | superscript]
 * primary = number | variable | "(" sum ")" | "\frac" primary primary
 * </pre>
 */
final class FormParser {
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";

  private final String text;
  private final FormToken.Scanner scanner;
  private final Expansion expansion = new Expansion();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<FormToken> variables = new ArrayList<>();
  private final Map<Integer, Integer> degreePositions = new HashMap<>();
  private FormToken token;
  private int depth;

  FormParser(String text, int start) {
    this.text = text;
    scanner = new FormToken.Scanner(text, start);
    token = scanner.next();
  }

  /** The terms, in which character i of a monomial stands for variable i of {@link #variables}. */
  Map<String, BigFraction> parse() {
    Map<String, BigFraction> terms;
    try {
      terms = sum();
    } catch (FormException placed) {
      throw placed;
    } catch (InputException overLimit) {
      throw refusal(token, overLimit.getMessage());
    }
    if (token.is(";.,")) {
      FormToken stop = next();
      if (token.kind() != Kind.END) {
        throw unexpected(stop);
      }
    } else if (token.kind() != Kind.END) {
      throw unexpected(token);
    }
    return terms;
  }

  /** Each variable where it first occurs. */
  List<FormToken> variables() {
    return variables;
  }

  /** Where the first summand with a term of this degree begins. */
  int positionOfDegree(int degree) {
    return degreePositions.getOrDefault(degree, 0);
  }

  private FormToken next() {
    FormToken taken = token;
    token = scanner.next();
    return taken;
  }

  private Map<String, BigFraction> sum() {
    Map<String, BigFraction> sum = new HashMap<>();
    do {
      int position = token.position();
      product()
          .forEach(
              (monomial, c) -> {
                expansion.add(sum, monomial, c);
                if (depth == 0) {
                  degreePositions.putIfAbsent(monomial.length(), position);
                }
              });
    } while (token.is("+-"));
    return sum;
  }

  private Map<String, BigFraction> product() {
    Map<String, BigFraction> product = signed(this::power);
    while (true) {
      if (token.is("*/")) {
        FormToken sign = next();
        Map<String, BigFraction> factor = signed(this::power);
        product = expansion.times(product, sign.is("*") ? factor : reciprocal(factor, sign));
      } else if (token.kind() == Kind.VARIABLE
          || token.kind() == Kind.FRACTION
          || token.is(OPENING)) {
        product = expansion.times(product, power());
      } else {
        return product;
      }
    }
  }

  private Map<String, BigFraction> signed(Supplier<Map<String, BigFraction>> operand) {
    boolean negative = false;
    while (token.is("+-")) {
      negative ^= next().is("-");
    }
    Map<String, BigFraction> terms = operand.get();
    if (negative) {
      terms.replaceAll((monomial, c) -> c.negate());
    }
    return terms;
  }

  private Map<String, BigFraction> power() {
    Map<String, BigFraction> base = primary();
    if (!token.is("^") && token.kind() != Kind.SUPERSCRIPT) {
      return base;
    }
    FormToken sign = next();
    BigFraction exponent =
        Expansion.constant(sign.is("^") ? signed(this::primary) : number(sign))
            .filter(e -> e.getDenominator().abs().equals(BigInteger.ONE))
            .orElseThrow(() -> refusal(sign, "A power must be a whole number."));
    Limits.require(
        (long) exponent.abs().doubleValue(),
        Expansion.constant(base).isPresent() ? Rationals.MAX_EXPONENT : Limits.ORDER,
        "The power");
    return expansion.power(
        exponent.signum() < 0 ? reciprocal(base, sign) : base, exponent.abs().intValue());
  }

  private Map<String, BigFraction> primary() {
    FormToken first = next();
    if (first.kind() == Kind.NUMBER) {
      return number(first);
    } else if (first.kind() == Kind.VARIABLE) {
      return variable(first);
    } else if (first.kind() != Kind.FRACTION && !first.is(OPENING)) {
      throw unexpected(first);
    }
    Limits.require(++depth, Limits.NESTING, "The depth of nested brackets");
    Map<String, BigFraction> terms =
        first.kind() == Kind.FRACTION
            ? expansion.times(primary(), reciprocal(primary(), first))
            : bracketed(first);
    depth--;
    return terms;
  }

  private Map<String, BigFraction> bracketed(FormToken opening) {
    Map<String, BigFraction> terms = sum();
    if (!token.is(String.valueOf(CLOSING.charAt(OPENING.indexOf(opening.text()))))) {
      throw token.kind() == Kind.END
          ? refusal(opening, "This bracket is not closed.")
          : unexpected(token);
    }
    next();
    return terms;
  }

  private Map<String, BigFraction> number(FormToken number) {
    try {
      return Expansion.term("", Cells.parse(number.text()).orElseThrow());
    } catch (InputException e) {
      throw refusal(number, e.getMessage());
    }
  }

  private Map<String, BigFraction> variable(FormToken variable) {
    if (numbers.putIfAbsent(variable.text(), variables.size()) == null) {
      variables.add(variable);
      Limits.require(variables.size(), Limits.DIMENSION, "The number of variables");
    }
    return Expansion.term(
        Character.toString(Objects.requireNonNull(numbers.get(variable.text()))), BigFraction.ONE);
  }

  private Map<String, BigFraction> reciprocal(Map<String, BigFraction> divisor, FormToken sign) {
    BigFraction value =
        Expansion.constant(divisor)
            .orElseThrow(() -> refusal(sign, "A form cannot divide by a variable."));
    if (value.signum() == 0) {
      throw refusal(sign, "This divides by zero.");
    }
    return Expansion.term("", value.reciprocal());
  }

  private FormException unexpected(FormToken found) {
    return refusal(
        found,
        switch (found.kind()) {
          case END -> "The form ends where a term should follow.";
          case NUMBER -> "A sign is missing before " + Cells.quote(found.text()) + ".";
          default ->
              Cells.quote(found.text())
                  + " cannot stand here."
                  + (found.is(",") ? " Write decimals with a point." : "");
        });
  }

  private FormException refusal(FormToken at, @Nullable String sentence) {
    return new FormException(text, at.position(), String.valueOf(sentence));
  }
}
