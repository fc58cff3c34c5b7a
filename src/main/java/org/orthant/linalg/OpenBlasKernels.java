package org.orthant.linalg;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRowMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dgemm;

import java.util.Arrays;
import java.util.Optional;
import org.bytedeco.openblas.global.openblas;

/** The native kernels. LAPACK stores by columns, so it sees each matrix transposed. */
final class OpenBlasKernels implements Kernels {
  private static final int BY_COLUMNS = openblas.LAPACK_COL_MAJOR;

  @Override
  public void multiply(Matrix a, boolean transposeA, Matrix b, boolean transposeB, Matrix c) {
    int opA = transposeA ? CblasTrans : CblasNoTrans;
    int opB = transposeB ? CblasTrans : CblasNoTrans;
    if (Math.max(c.data().length, Math.max(a.data().length, b.data().length))
        <= NativeScratch.LARGEST) {
      NativeScratch.current().multiply(a, opA, b, opB, c);
    } else {
      cblas_dgemm(
          CblasRowMajor,
          opA,
          opB,
          c.rows(),
          c.columns(),
          transposeA ? a.rows() : a.columns(),
          1,
          a.data(),
          a.columns(),
          b.data(),
          b.columns(),
          0,
          c.data(),
          c.columns());
    }
  }

  @Override
  public Optional<Cholesky> cholesky(Matrix symmetric) {
    int n = symmetric.rows();
    Matrix lower = symmetric.copy();
    if (openblas.LAPACKE_dpotrf(BY_COLUMNS, (byte) 'U', n, lower.data(), n) != 0) {
      return Optional.empty();
    }
    for (int i = 0; i < n; i++) {
      Arrays.fill(lower.data(), i * n + i + 1, (i + 1) * n, 0);
    }
    return Optional.of(new Cholesky(lower));
  }

  @Override
  public Eigen eigen(Matrix symmetric) {
    Matrix vectors = negated(symmetric);
    double[] values = diagonalise(vectors, 'V');
    return new Eigen(values, vectors.transpose());
  }

  @Override
  public double[] eigenvalues(Matrix symmetric) {
    return diagonalise(negated(symmetric), 'N');
  }

  @Override
  public Svd svd(Matrix a) {
    int m = a.rows();
    int n = a.columns();
    int k = Math.min(m, n);
    double[] values = new double[k];
    Matrix u = new Matrix(m, k);
    Matrix vTransposed = new Matrix(k, n);
    require(
        openblas.LAPACKE_dgesdd(
            BY_COLUMNS,
            (byte) 'S',
            n,
            m,
            a.data().clone(),
            n,
            values,
            vTransposed.data(),
            n,
            u.data(),
            k));
    return new Svd(u, values, vTransposed.transpose());
  }

  /** LAPACK puts the smallest eigenvalue first, and that of −A is the largest of A. */
  private static Matrix negated(Matrix a) {
    Matrix result = a.copy();
    Vectors.scale(-1, result.data());
    return result;
  }

  private static double[] diagonalise(Matrix negated, char job) {
    int n = negated.rows();
    double[] values = new double[n];
    require(
        openblas.LAPACKE_dsyevd(BY_COLUMNS, (byte) job, (byte) 'L', n, negated.data(), n, values));
    Vectors.scale(-1, values);
    return values;
  }

  private static void require(int status) {
    if (status != 0) {
      throw new ArithmeticException("A matrix decomposition did not converge.");
    }
  }
}
