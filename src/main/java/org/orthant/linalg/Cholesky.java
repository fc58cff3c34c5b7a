package org.orthant.linalg;

/** A = L·Lᵀ, with L lower triangular and zero above its diagonal. */
public record Cholesky(Matrix lower) {
  /** The x with A·x = b. */
  public double[] solve(double[] b) {
    int n = lower.rows();
    double[] l = lower.data();
    double[] x = b.clone();
    for (int i = 0; i < n; i++) {
      x[i] = (x[i] - Vectors.dot(l, i * n, x, 0, i)) / l[i * n + i];
    }
    for (int i = n - 1; i >= 0; i--) {
      x[i] /= l[i * n + i];
      Vectors.addScaled(-x[i], l, i * n, x, 0, i);
    }
    return x;
  }
}
