package org.orthant.linalg;

import java.util.Optional;

/** Sends each call to the kernels that are fastest at its size. */
final class SizedKernels implements Kernels {
  static final SizedKernels INSTANCE = new SizedKernels();

  /** A caller that asks once is expected to ask about this often. */
  private static final int EXPECTED_CALLS = 30;

  /** An eigenvalue or singular value decomposition takes about this many n³ multiplications. */
  private static final int ITERATIVE = 4;

  private SizedKernels() {}

  static Kernels forWork(double work) {
    return OpenBlas.isFor(work) ? new OpenBlasKernels() : new OjAlgoKernels();
  }

  @Override
  public void multiply(Matrix a, boolean transposeA, Matrix b, boolean transposeB, Matrix product) {
    choose((double) a.data().length * product.columns())
        .multiply(a, transposeA, b, transposeB, product);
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
    return forWork(EXPECTED_CALLS * work);
  }
}
