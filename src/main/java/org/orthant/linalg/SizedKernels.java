package org.orthant.linalg;

import java.util.Optional;

/** Sends each call to the kernels that are fastest at its size. */
final class SizedKernels implements Kernels {
  static final SizedKernels INSTANCE = new SizedKernels();

  /** Multiplications in one call from which a few dozen calls repay the loading of OpenBLAS. */
  private static final double NATIVE_WORK = 2e6;

  /** An eigenvalue or singular value decomposition takes about this many n³ multiplications. */
  private static final int ITERATIVE = 4;

  private SizedKernels() {}

  @Override
  public Matrix multiply(Matrix a, boolean transposeA, Matrix b, boolean transposeB) {
    int m = transposeA ? a.columns() : a.rows();
    int k = transposeA ? a.rows() : a.columns();
    int n = transposeB ? b.rows() : b.columns();
    if (k != (transposeB ? b.columns() : b.rows())) {
      throw new IllegalArgumentException("The inner sizes of a product differ.");
    }
    double work = (double) m * n * k;
    if (work >= NATIVE_WORK) {
      return choose(work).multiply(a, transposeA, b, transposeB);
    }
    Matrix c = new Matrix(m, n);
    Loops.multiplyTransposed(
        (transposeA ? a.transpose() : a).data(),
        (transposeB ? b : b.transpose()).data(),
        c.data(),
        m,
        n,
        k);
    return c;
  }

  @Override
  public Optional<Cholesky> cholesky(Matrix symmetric) {
    return choose(cube(symmetric) / 6).cholesky(symmetric);
  }

  @Override
  public Eigen eigen(Matrix symmetric) {
    return symmetric.rows() == 0
        ? new Eigen(new double[0], symmetric)
        : iterative(symmetric).eigen(symmetric);
  }

  @Override
  public double[] eigenvalues(Matrix symmetric) {
    return symmetric.rows() == 0 ? new double[0] : iterative(symmetric).eigenvalues(symmetric);
  }

  @Override
  public Svd svd(Matrix a) {
    if (a.data().length == 0) {
      return new Svd(new Matrix(a.rows(), 0), new double[0], new Matrix(a.columns(), 0));
    }
    return iterative(a).svd(a);
  }

  private static Kernels iterative(Matrix a) {
    if (!Double.isFinite(Vectors.maxAbs(a.data()))) {
      throw new ArithmeticException("A matrix has an entry that is not finite.");
    }
    return choose(ITERATIVE * cube(a));
  }

  private static double cube(Matrix a) {
    return (double) a.data().length * Math.min(a.rows(), a.columns());
  }

  private static Kernels choose(double work) {
    return work >= NATIVE_WORK && OpenBlas.available()
        ? new OpenBlasKernels()
        : new OjAlgoKernels();
  }
}
