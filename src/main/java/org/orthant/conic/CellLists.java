package org.orthant.conic;

import org.orthant.linalg.Kernels;
import org.orthant.linalg.Matrix;
import org.orthant.linalg.Parallel;
import org.orthant.linalg.Vectors;

/**
 * Sparse symmetric matrices A_0, A_1, … of one side, each a list of cells, and their products ⟨A_a,
 * G·A_b·G⟩. For the cells (i, j) of one and (k, l) of the other that is a sum of G_ik·G_jl +
 * G_il·G_jk.
 */
final class CellLists {
  /** Cells of A_a taken in one pass over the others. A moment of degree 4 fills at most three. */
  private static final int GROUP = 3;

  /** How many times faster a dense product multiplies than a pass over cells. */
  private static final int DENSE_SPEEDUP = 8;

  private final int n;
  private final Kernels kernels;

  /** A row for each matrix, with (i, j) in column i·n + j; diagonal cells have half their value. */
  private final SparseMatrix byOwner;

  // The same cells by row of the block, and within a row by owner.
  private final int[] rowStarts;
  private final int[] owners;
  private final int[] offsets;
  private final double[] values;

  private final double[][] packed = new double[Parallel.WORKERS][];

  CellLists(int n, SparseMatrix byOwner, Kernels kernels) {
    this.n = n;
    this.kernels = kernels;
    this.byOwner = byOwner;
    int count = byOwner.entries();
    int[] rows = new int[count];
    int[] ownerOf = new int[count];
    for (int a = 0; a < byOwner.height(); a++) {
      for (int c = byOwner.starts()[a]; c < byOwner.starts()[a + 1]; c++) {
        rows[c] = byOwner.columns()[c] / n;
        ownerOf[c] = a;
      }
    }
    rowStarts = new int[n + 1];
    int[] order = SparseMatrix.groupBy(rows, count, rowStarts);
    owners = new int[count];
    offsets = new int[count];
    values = new double[count];
    for (int c = 0; c < count; c++) {
      owners[c] = ownerOf[order[c]];
      offsets[c] = byOwner.columns()[order[c]] % n * 2 * GROUP;
      values[c] = 2 * byOwner.values()[order[c]];
    }
    for (int worker = 0; worker < packed.length; worker++) {
      packed[worker] = new double[2 * GROUP * n];
    }
  }

  /**
   * Roughly the multiplications in all the products of so many matrices with so many cells in all.
   */
  static double cost(int n, double matrices, double cells) {
    return Math.min(cells * cells, matrices * (cells + denseCost(n)) + 2 * cells * n);
  }

  private static double denseCost(int n) {
    return (double) n * n * (4 + n / (double) DENSE_SPEEDUP);
  }

  /** out[b] += ⟨A_a, G·A_b·G⟩ for each b ≤ a. */
  void addProducts(int a, Matrix g, double[] out, int worker) {
    int from = byOwner.starts()[a];
    int to = byOwner.starts()[a + 1];
    if (2.0 * (to - from - GROUP) * (to - n) > denseCost(n) && to - from > GROUP) {
      addDensely(a, g, out);
      return;
    }
    for (int c = from; c < to; c += GROUP) {
      pack(c, to, g.data(), packed[worker]);
      for (int k = 0; k < n; k++) {
        addRow(k, a, packed[worker], out);
      }
    }
  }

  /** Interleaves rows i and j of G for a group of cells, so that one index finds them all. */
  private void pack(int from, int to, double[] g, double[] pack) {
    for (int q = 0; q < GROUP; q++) {
      int cell = byOwner.columns()[Math.min(from + q, to - 1)];
      double value = from + q < to ? byOwner.values()[from + q] : 0;
      int i = cell / n * n;
      int j = cell % n * n;
      for (int k = 0; k < n; k++) {
        pack[2 * (GROUP * k + q)] = value * g[i + k];
        pack[2 * (GROUP * k + q) + 1] = g[j + k];
      }
    }
  }

  /** The innermost loop of the whole solver: a packed group against the cells of row k. */
  private void addRow(int k, int lastOwner, double[] pack, double[] out) {
    int at = 2 * GROUP * k;
    double i0 = pack[at];
    double j0 = pack[at + 1];
    double i1 = pack[at + 2];
    double j1 = pack[at + 3];
    double i2 = pack[at + 4];
    double j2 = pack[at + 5];
    int end = rowStarts[k + 1];
    for (int c = rowStarts[k]; c < end && owners[c] <= lastOwner; c++) {
      int l = offsets[c];
      out[owners[c]] +=
          values[c]
              * ((j2 * pack[l + 4] + i2 * pack[l + 5])
                  + (j0 * pack[l] + i0 * pack[l + 1])
                  + (j1 * pack[l + 2] + i1 * pack[l + 3]));
    }
  }

  /** For a matrix with many cells: A_a = B + Bᵀ, so form G·B·G once and read the others from it. */
  private void addDensely(int a, Matrix g, double[] out) {
    Matrix half = new Matrix(n, n);
    for (int c = byOwner.starts()[a]; c < byOwner.starts()[a + 1]; c++) {
      int cell = byOwner.columns()[c];
      Vectors.addScaled(byOwner.values()[c], g.data(), cell % n * n, half.data(), cell / n * n, n);
    }
    Matrix product = kernels.multiply(g, half);
    product.symmetrise();
    for (int b = 0; b <= a; b++) {
      out[b] += 4 * byOwner.dotRow(b, product.data());
    }
  }
}
