package org.orthant.linalg;

/**
 * The lower triangle of a large matrix, with the steps that a blocked factorisation takes on it.
 */
interface Triangle extends AutoCloseable {
  /**
   * The side of the diagonal blocks that are factored in plain loops. Ranges begin at its
   * multiples.
   */
  int LEAF = 32;

  /** Copies the entries from column {@code from} up to the diagonal out of a row. */
  void read(int row, int from, double[] target, int offset);

  /** The reverse of {@link #read}. */
  void write(int row, int from, double[] source, int offset);

  /**
   * Tells that the whole leaf at {@code from} has been factored, and written; {@code leaf} is a
   * copy.
   */
  default void factored(int from, double[] leaf) {}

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

  /** Where to halve a range of more than one leaf. */
  static int middle(int from, int to) {
    return from + LEAF * ((to - from + LEAF) / (2 * LEAF));
  }
}
