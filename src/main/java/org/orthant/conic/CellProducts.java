package org.orthant.conic;

/**
 * The products ⟨A_a, G·A_b·G⟩ among sparse symmetric matrices of one side. Each is given as a row
 * of a sparse matrix that has cell (i, j) of the lower triangle in column i·side + j, with half its
 * value on the diagonal.
 */
interface CellProducts {
  /** Call when G has changed. */
  default void prepare(double[] g, Runnable checkpoint) {}

  /** out[b] += ⟨A_a, G·A_b·G⟩ for each b ≤ a. Different workers may call this at the same time. */
  void addProducts(int a, double[] g, double[] out, int worker);

  /** The faster way for these matrices. */
  static CellProducts of(int side, SparseMatrix matrices, double work) {
    int count = matrices.nonEmptyRows().length;
    return PairwiseProducts.cycles(matrices.entries())
            <= StripProducts.cycles(side, count, matrices.entries(), work)
        ? new PairwiseProducts(side, matrices)
        : new StripProducts(side, matrices, work);
  }

  /**
   * About how many processor cycles all products take, for so many matrices with so many cells in
   * all.
   */
  static double cycles(int side, int count, double cells, double work) {
    return Math.min(PairwiseProducts.cycles(cells), StripProducts.cycles(side, count, cells, work));
  }
}
