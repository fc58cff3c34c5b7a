package org.orthant.conic;

import java.util.Arrays;

/**
 * The product with a sparse matrix's first rows, the innermost loop of the Schur complement. Its
 * time goes to updating the result, so each row's entries are taken three at a time, with zeros to
 * fill the last three.
 */
final class Gather {
  /** Where each row's triples begin. */
  private final int[] starts;

  private final int[] rows;
  private final int[][] columns;
  private final double[][] values;

  Gather(SparseMatrix matrix) {
    starts = new int[matrix.height() + 1];
    for (int i = 0; i < matrix.height(); i++) {
      starts[i + 1] = starts[i] + (matrix.starts()[i + 1] - matrix.starts()[i] + 2) / 3;
    }
    rows = new int[starts[matrix.height()]];
    columns = new int[3][rows.length];
    values = new double[3][rows.length];
    for (int i = 0; i < matrix.height(); i++) {
      Arrays.fill(rows, starts[i], starts[i + 1], i);
      int first = matrix.starts()[i];
      int length = matrix.starts()[i + 1] - first;
      for (int k = 0; k < 3 * (starts[i + 1] - starts[i]); k++) {
        // A filler reads an entry of its own row, since the rest of the source may be stale.
        columns[k % 3][starts[i] + k / 3] = matrix.columns()[first + Math.min(k, length - 1)];
        values[k % 3][starts[i] + k / 3] = k < length ? matrix.values()[first + k] : 0;
      }
    }
  }

  /** out[i] += (A·source)[i] for each row i up to and including {@code last}. */
  void add(int last, double[] source, double[] out) {
    int[] a = columns[0];
    int[] b = columns[1];
    int[] c = columns[2];
    double[] x = values[0];
    double[] y = values[1];
    double[] z = values[2];
    int end = starts[last + 1];
    for (int t = 0; t < end; t++) {
      out[rows[t]] += x[t] * source[a[t]] + y[t] * source[b[t]] + z[t] * source[c[t]];
    }
  }
}
