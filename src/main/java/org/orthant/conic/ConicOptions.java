package org.orthant.conic;

/**
 * When the solver stops.
 *
 * @param tolerance the accuracy to aim for; past what rounding allows, the solver stalls and
 *     returns its best iterate
 */
public record ConicOptions(double tolerance, int maxIterations) {
  public static final ConicOptions DEFAULT = new ConicOptions(1e-8, 100);

  public ConicOptions withTolerance(double tolerance) {
    return new ConicOptions(tolerance, maxIterations);
  }
}
