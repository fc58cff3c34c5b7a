package org.orthant.linalg;

/**
 * The lower triangle of a large matrix, with the steps that a blocked factorisation takes on it.
 */
interface Triangle extends AutoCloseable {
  /** Copies the entries from column {@code from} up to the diagonal out of a row. */
  void read(int row, int from, double[] target, int offset);

  /** The reverse of {@link #read}. */
  void write(int row, int from, double[] source, int offset);

  /**
   * A[R, C] −= A[R, K]·A[C, K]ᵀ for rows R = [top, bottom) and K = [left, right), where C runs from
   * {@code right} to the diagonal.
   */
  void eliminate(int top, int bottom, int left, int right);

  /** A[R, K] = A[R, K]·L⁻ᵀ, where L is the lower triangle of A[K, K]. */
  void divide(int top, int bottom, int left, int right);

  /** x = (L·Lᵀ)⁻¹·x, where L is the whole triangle. Entries of x past its side are left alone. */
  void solve(double[] x);

  @Override
  void close();
}
