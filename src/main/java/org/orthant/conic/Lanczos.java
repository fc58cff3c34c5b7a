package org.orthant.conic;

import java.util.Random;
import org.orthant.linalg.Vectors;

/**
 * Estimates the smallest eigenvalue of a symmetric matrix from a few products with vectors. That is
 * all a step length needs: a step that turns out too long is noticed and shortened.
 */
final class Lanczos {
  private static final int MAX_STEPS = 40;
  private static final int STEPS_BETWEEN_TESTS = 4;

  /** The estimate is taken once it moves by less than this, relative to 1 or to its size. */
  private static final double SETTLED = 2e-3;

  private static final int BISECTIONS = 24;

  private final int n;
  private final double[][] basis;
  private final double[] diagonal;
  private final double[] offDiagonal;
  private final double[] scaled;

  Lanczos(int n) {
    this.n = n;
    int steps = Math.min(n, MAX_STEPS);
    basis = new double[steps + 1][n];
    diagonal = new double[steps];
    offDiagonal = new double[steps];
    scaled = new double[n];
    Random random = new Random(n);
    for (int i = 0; i < n; i++) {
      basis[0][i] = Math.copySign(0.5 + random.nextDouble(), random.nextDouble() - 0.5);
    }
    Vectors.scale(1 / Vectors.norm(basis[0]), basis[0]);
  }

  /** The smallest eigenvalue of D·A·D, for a diagonal D. */
  double smallestEigenvalue(double[] a, double[] d) {
    double previous = Double.POSITIVE_INFINITY;
    for (int steps = 1; ; steps++) {
      boolean exhausted = !extend(a, d, steps - 1) || steps == diagonal.length;
      if (exhausted || steps % STEPS_BETWEEN_TESTS == 0) {
        double estimate = smallestRitzValue(steps);
        if (exhausted || previous - estimate < SETTLED * Math.max(1, Math.abs(estimate))) {
          return estimate;
        }
        previous = estimate;
      }
    }
  }

  /** One step of the three-term recurrence; false if the space spanned is invariant. */
  private boolean extend(double[] a, double[] d, int k) {
    double[] next = basis[k + 1];
    for (int i = 0; i < n; i++) {
      scaled[i] = d[i] * basis[k][i];
    }
    for (int i = 0; i < n; i++) {
      next[i] = d[i] * Vectors.dot(a, i * n, scaled, 0, n);
    }
    diagonal[k] = Vectors.dot(next, basis[k]);
    Vectors.addScaled(-diagonal[k], basis[k], next);
    if (k > 0) {
      Vectors.addScaled(-offDiagonal[k - 1], basis[k - 1], next);
    }
    offDiagonal[k] = Vectors.norm(next);
    Vectors.scale(1 / offDiagonal[k], next);
    return offDiagonal[k] > SETTLED * SETTLED;
  }

  /** Bisects between Gershgorin's bound and the smallest diagonal entry. */
  private double smallestRitzValue(int steps) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    for (int k = 0; k < steps; k++) {
      low = Math.min(low, diagonal[k] - offDiagonal[k] - (k > 0 ? offDiagonal[k - 1] : 0));
      high = Math.min(high, diagonal[k]);
    }
    for (int i = 0;
        i < BISECTIONS && high - low > SETTLED / 10 * Math.max(1, Math.abs(high));
        i++) {
      double middle = (low + high) / 2;
      if (isBelowSpectrum(middle, steps)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private boolean isBelowSpectrum(double shift, int steps) {
    double pivot = diagonal[0] - shift;
    for (int k = 1; k < steps && pivot > 0; k++) {
      pivot = diagonal[k] - shift - offDiagonal[k - 1] * offDiagonal[k - 1] / pivot;
    }
    return pivot > 0;
  }
}
