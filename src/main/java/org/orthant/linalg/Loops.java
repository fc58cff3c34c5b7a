package org.orthant.linalg;

import java.util.Arrays;

/** Kernels as plain loops, which beat both libraries on small matrices and need no loading. */
final class Loops {
  private Loops() {}

  /** C = A·Bᵀ, where A is m × k and B is n × k. */
  static void multiplyTransposed(double[] a, double[] b, double[] c, int m, int n, int k) {
    for (int i = 0; i < m; i++) {
      for (int j = 0; j < n; j++) {
        c[i * n + j] = Vectors.dot(a, i * k, b, j * k, k);
      }
    }
  }

  /** Overwrites a symmetric matrix by its lower factor; false if it is not positive definite. */
  static boolean cholesky(double[] a, int n) {
    for (int i = 0; i < n; i++) {
      int row = i * n;
      for (int j = 0; j < i; j++) {
        a[row + j] = (a[row + j] - Vectors.dot(a, row, a, j * n, j)) / a[j * n + j];
      }
      double pivot = a[row + i] - Vectors.dot(a, row, a, row, i);
      if (!(pivot > 0)) {
        return false;
      }
      a[row + i] = Math.sqrt(pivot);
      Arrays.fill(a, row + i + 1, row + n, 0);
    }
    return true;
  }
}
