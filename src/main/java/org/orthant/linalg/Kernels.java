package org.orthant.linalg;

import java.util.Optional;

/**
 * Dense products and decompositions. No method changes its operands, and all may be called from
 * several threads. A decomposition of a matrix with an entry that is not finite throws {@link
 * ArithmeticException}.
 */
public interface Kernels {
  /**
   * The kernels to use: they choose by size, and load OpenBLAS when it first pays. The system
   * property {@code orthant.kernels=portable} keeps them in Java.
   */
  static Kernels standard() {
    return SizedKernels.INSTANCE;
  }

  /** The kernels for all the calls of a computation that takes this many multiplications. */
  static Kernels forWork(double work) {
    return SizedKernels.forWork(work);
  }

  /** Starts loading OpenBLAS on another thread, if this many multiplications will call for it. */
  static void prepareFor(double work) {
    if (OpenBlas.repays(work)) {
      OpenBlas.loadInBackground();
    }
  }

  /** Overwrites {@code product} by op(A)·op(B), where op transposes if asked. */
  void multiply(Matrix a, boolean transposeA, Matrix b, boolean transposeB, Matrix product);

  /** op(A)·op(B). */
  default Matrix multiply(Matrix a, boolean transposeA, Matrix b, boolean transposeB) {
    if ((transposeA ? a.rows() : a.columns()) != (transposeB ? b.columns() : b.rows())) {
      throw new IllegalArgumentException("The inner sizes of a product differ.");
    }
    Matrix product =
        new Matrix(transposeA ? a.columns() : a.rows(), transposeB ? b.rows() : b.columns());
    multiply(a, transposeA, b, transposeB, product);
    return product;
  }

  /** A·B. */
  default Matrix multiply(Matrix a, Matrix b) {
    return multiply(a, false, b, false);
  }

  /** Aᵀ·A. */
  default Matrix gram(Matrix a) {
    return multiply(a, true, a, false);
  }

  /** The factorisation of a symmetric matrix, or empty if it is not positive definite. */
  Optional<Cholesky> cholesky(Matrix symmetric);

  Eigen eigen(Matrix symmetric);

  /** The eigenvalues alone, largest first. */
  double[] eigenvalues(Matrix symmetric);

  Svd svd(Matrix a);

  /** The shortest x that minimises ‖A·x − b‖, for A of any shape and rank. */
  default double[] leastSquares(Matrix a, double[] b) {
    Svd svd = svd(a);
    double[] values = svd.values();
    double[] y = svd.u().transposeTimes(b);
    for (int i = 0; i < y.length; i++) {
      double noise = Math.ulp(values[0]) * Math.max(a.rows(), a.columns());
      y[i] = values[i] > noise ? y[i] / values[i] : 0;
    }
    return svd.v().times(y);
  }
}
