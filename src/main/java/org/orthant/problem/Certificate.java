package org.orthant.problem;

import java.util.List;
import org.orthant.algebra.Polynomial;

/**
 * Shows that a form f is copositive. It holds when the multiplier is not zero, and no coefficient
 * is negative in the multiplier, in a weight, or in multiplier·f − Σ weight·square².
 */
public record Certificate(Polynomial multiplier, List<Term> terms) {
  /** The polynomial weight·square². */
  public record Term(Polynomial weight, Polynomial square) {}

  public Certificate {
    terms = List.copyOf(terms);
  }
}
