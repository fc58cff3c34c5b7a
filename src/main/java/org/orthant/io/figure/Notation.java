package org.orthant.io.figure;

import java.util.List;
import java.util.stream.Collectors;

/** Indexed symbols in plain text. */
public final class Notation {
  private Notation() {}

  /** {@code ₁₂} for 12. */
  public static String subscript(int number) {
    StringBuilder text = new StringBuilder();
    Integer.toString(number).chars().forEach(digit -> text.append((char) ('₀' + digit - '0')));
    return text.toString();
  }

  /** {@code e₁ e₂ e₅} for the vertices 0, 1 and 4. */
  public static String face(List<Integer> vertices) {
    return vertices.stream()
        .map(vertex -> "e" + subscript(vertex + 1))
        .collect(Collectors.joining(" "));
  }
}
