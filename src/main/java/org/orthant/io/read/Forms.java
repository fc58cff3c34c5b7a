package org.orthant.io.read;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.orthant.algebra.PartialTensor;
import org.orthant.algebra.Shape;
import org.orthant.algebra.SymmetricTensor;
import org.orthant.io.Limits;
import org.orthant.problem.InputException;

/** Reads a homogeneous polynomial, such as {@code (x + 2y)^3 - x^2 y}, as its symmetric tensor. */
public final class Forms {
  /** A name for the form, perhaps with its variables: {@code f(x, y) =}. */
  private static final Pattern HEAD =
      Pattern.compile(
          "(?:[\\s$]++|\\\\\\[|\\\\begin\\{[a-z*]++}){0,9}+[\\p{L}\\d_]{1,40}+\\h*+(?:[(\\[]([^()\\[\\]=]*+)[)\\]])?\\h*+:?=(?:\\h*+@\\(([^()]*+)\\))?");

  /** These letters keep their places, whichever of them occur. */
  private static final List<String> AXES = List.of("x", "y", "z", "w");

  private Forms() {}

  /**
   * The tensor of a form.
   *
   * @param least the dimension is at least this shape's, and a plain 0 takes its order
   * @throws FormException with the place of the fault
   */
  public static Input.Tensor parse(String text, Shape least) {
    String plain = Cells.plainCharacters(text);
    Matcher head = HEAD.matcher(plain);
    boolean headed = head.lookingAt();
    String declared =
        headed
            ? Objects.requireNonNullElse(
                head.group(1), Objects.requireNonNullElse(head.group(2), ""))
            : "";
    FormParser parser = new FormParser(plain, headed ? head.end() : 0);
    Map<String, BigFraction> terms = parser.parse();

    List<String> names =
        names(
            plain, parser.variables(), List.of(declared.replaceAll("[\\s_{}]", "").split(",", -1)));
    int written = terms.keySet().stream().mapToInt(String::length).max().orElse(0);
    terms.values().removeIf(c -> c.signum() == 0);
    int d = terms.isEmpty() ? (written > 0 ? written : least.d()) : degree(plain, terms, parser);
    int[] places =
        parser.variables().stream().mapToInt(variable -> names.indexOf(variable.text())).toArray();
    Shape shape;
    try {
      shape = Limits.shape(Math.max(least.n(), names.size()), d);
    } catch (InputException e) {
      throw new FormException(plain, 0, String.valueOf(e.getMessage()));
    }
    BigFraction[] entries = new BigFraction[shape.size()];
    Arrays.fill(entries, BigFraction.ZERO);
    terms.forEach(
        (monomial, c) -> {
          int index = shape.index(monomial.chars().map(variable -> places[variable]).toArray());
          entries[index] = c.divide(shape.exactMultiplicity(index));
        });
    return new Input.Tensor(
        PartialTensor.of(new SymmetricTensor(shape, List.of(entries))), notes(names));
  }

  private static List<String> notes(List<String> names) {
    if (names.isEmpty() || names.get(0).substring(1).equals("1")) {
      return List.of();
    }
    return List.of("The coordinates are, in order: " + String.join(", ", names) + ".");
  }

  private static int degree(String text, Map<String, BigFraction> terms, FormParser parser) {
    List<Integer> degrees =
        terms.keySet().stream()
            .map(String::length)
            .distinct()
            .sorted(Comparator.comparing(parser::positionOfDegree))
            .toList();
    if (degrees.size() > 1) {
      throw new FormException(
          text,
          parser.positionOfDegree(degrees.get(1)),
          "The form is not homogeneous: it has terms of degree "
              + degrees.get(0)
              + " and of degree "
              + degrees.get(1)
              + ".");
    } else if (degrees.get(0) == 0) {
      throw new FormException(
          text, 0, "This is a constant, but a form must have degree 1 or more.");
    }
    return degrees.get(0);
  }

  /** The variables in the order of the coordinates, with those between them that do not occur. */
  private static List<String> names(String text, List<FormToken> variables, List<String> declared) {
    List<String> used = variables.stream().map(FormToken::text).toList();
    if (used.isEmpty()) {
      return used;
    } else if (declared.containsAll(used)
        && declared.stream().allMatch(name -> name.matches("\\p{L}\\d*"))) {
      return declared.stream().distinct().toList();
    } else if (used.stream().anyMatch(name -> name.length() > 1)) {
      return numbered(text, variables);
    } else if (AXES.containsAll(used)) {
      return AXES.subList(0, 1 + used.stream().mapToInt(AXES::indexOf).max().orElseThrow());
    }
    return used.stream().sorted().toList();
  }

  private static List<String> numbered(String text, List<FormToken> variables) {
    FormToken first = variables.get(0);
    String letter = first.text().substring(0, 1);
    TreeSet<Integer> indices = new TreeSet<>();
    for (FormToken variable : variables) {
      String index = variable.text().substring(1);
      if (!variable.text().startsWith(letter) || index.isEmpty()) {
        throw new FormException(
            text,
            variable.position(),
            "Variables are either numbered, as x1, x2, or single letters, but here are "
                + variables.stream()
                    .limit(2)
                    .map(FormToken::text)
                    .collect(Collectors.joining(" and "))
                + ". Write a power with ^.");
      } else if (Double.parseDouble(index) > Limits.DIMENSION) {
        throw new FormException(
            text,
            variable.position(),
            "This index is too large: the limit is " + Limits.DIMENSION + ".");
      }
      indices.add(Integer.parseInt(index));
    }
    return IntStream.rangeClosed(Math.min(1, indices.first()), indices.last())
        .mapToObj(i -> letter + i)
        .toList();
  }
}
