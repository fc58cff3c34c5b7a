package org.orthant.problem;

/** What is known of an optimal value; either end may be infinite. */
public record Bounds(double lower, double upper) {
  /** Nothing is known. */
  public static final Bounds NONE = new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  public double gap() {
    return upper - lower;
  }
}
