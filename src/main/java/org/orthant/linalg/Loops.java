package org.orthant.linalg;

import java.util.Arrays;

/** Kernels as plain loops, which beat both libraries on small matrices and need no loading. */
final class Loops {
  private Loops() {}

  /** C = op(A)·op(B), two rows by two columns at a time, so that each load serves twice. */
  static void multiply(Matrix a, boolean transposeA, Matrix b, boolean transposeB, Matrix c) {
    int m = c.rows();
    int n = c.columns();
    int inner = transposeA ? a.rows() : a.columns();
    double[] left = (transposeA ? a.transpose() : a).data();
    double[] right = (transposeB ? b : b.transpose()).data();
    for (int i = 0; i < m; i += 2) {
      for (int j = 0; j < n; j += 2) {
        multiplyTile(left, i, Math.min(i + 1, m - 1), right, j, Math.min(j + 1, n - 1), inner, c);
      }
    }
  }

  private static void multiplyTile(
      double[] a, int i0, int i1, double[] b, int j0, int j1, int inner, Matrix c) {
    double c00 = 0;
    double c01 = 0;
    double c10 = 0;
    double c11 = 0;
    for (int k = 0; k < inner; k++) {
      double a0 = a[i0 * inner + k];
      double a1 = a[i1 * inner + k];
      double b0 = b[j0 * inner + k];
      double b1 = b[j1 * inner + k];
      c00 += a0 * b0;
      c01 += a0 * b1;
      c10 += a1 * b0;
      c11 += a1 * b1;
    }
    c.set(i0, j0, c00);
    c.set(i0, j1, c01);
    c.set(i1, j0, c10);
    c.set(i1, j1, c11);
  }

  /** Works out row i of a Cholesky factor, left of the diagonal, in place; returns the pivot. */
  static double choleskyRow(double[] a, int stride, int i) {
    int row = i * stride;
    for (int j = 0; j < i; j++) {
      a[row + j] = (a[row + j] - Vectors.dot(a, row, a, j * stride, j)) / a[j * stride + j];
    }
    return a[row + i] - Vectors.dot(a, row, a, row, i);
  }

  /**
   * Inverts a lower triangular matrix.
   *
   * @return its condition number once its rows are scaled, the largest row sum of |L⁻¹|·diag(‖L_i‖)
   */
  static double invertLower(double[] lower, int n, double[] inverse) {
    double[] rowNorms = new double[n];
    double condition = 0;
    Arrays.fill(inverse, 0);
    for (int i = 0; i < n; i++) {
      int row = i * n;
      rowNorms[i] = Math.sqrt(Vectors.dot(lower, row, lower, row, i + 1));
      inverse[row + i] = 1 / lower[row + i];
      for (int j = 0; j < i; j++) {
        Vectors.addScaled(-lower[row + j] * inverse[row + i], inverse, j * n, inverse, row, j + 1);
      }
      condition = Math.max(condition, absoluteDot(inverse, row, rowNorms, i + 1));
    }
    return condition;
  }

  private static double absoluteDot(double[] x, int from, double[] weights, int length) {
    double sum = 0;
    for (int j = 0; j < length; j++) {
      sum += Math.abs(x[from + j]) * weights[j];
    }
    return sum;
  }

  /** Overwrites a symmetric matrix by its lower factor; false if it is not positive definite. */
  static boolean cholesky(double[] a, int n) {
    for (int i = 0; i < n; i++) {
      int row = i * n;
      double pivot = choleskyRow(a, n, i);
      if (!(pivot > 0)) {
        return false;
      }
      a[row + i] = Math.sqrt(pivot);
      Arrays.fill(a, row + i + 1, row + n, 0);
    }
    return true;
  }
}
