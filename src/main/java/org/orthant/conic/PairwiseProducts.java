package org.orthant.conic;

/** Products summed pair of cells by pair of cells: (i, j) and (k, l) give G_ik·G_jl + G_il·G_jk. */
final class PairwiseProducts implements CellProducts {
  private static final double CYCLES_PER_PAIR = 12;

  private final int side;
  private final int[] starts;
  private final double[] values;
  private final int[] owners;
  private final int[] rows;
  private final int[] columns;

  PairwiseProducts(int side, SparseMatrix matrices) {
    this.side = side;
    starts = matrices.starts();
    values = matrices.values();
    owners = matrices.rowOfEachEntry();
    rows = new int[owners.length];
    columns = new int[owners.length];
    for (int c = 0; c < owners.length; c++) {
      rows[c] = matrices.columns()[c] / side;
      columns[c] = matrices.columns()[c] % side;
    }
  }

  static double cycles(double cells) {
    return CYCLES_PER_PAIR * cells * cells / 2;
  }

  @Override
  public void addProducts(int a, double[] g, double[] out, int worker) {
    for (int c = starts[a]; c < starts[a + 1]; c++) {
      addCell(rows[c] * side, columns[c] * side, 2 * values[c], starts[a + 1], g, out);
    }
  }

  private void addCell(int i, int j, double value, int end, double[] g, double[] out) {
    for (int c = 0; c < end; c++) {
      int k = rows[c];
      int l = columns[c];
      out[owners[c]] += value * values[c] * (g[i + k] * g[j + l] + g[i + l] * g[j + k]);
    }
  }
}
