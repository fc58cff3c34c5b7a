package org.orthant.conic;

import java.util.Arrays;

/** Builds a sparse matrix row by row, each row as a sum. */
final class SparseBuilder {
  /** A sum this small beside its terms is their rounding error, and is dropped. */
  private static final double CANCELLED = 1e-14;

  private final int width;
  private final double[] sums;
  private final double[] magnitudes;
  private final int[] touched;
  private int touchedCount;
  private int height;
  private int[] starts = new int[16];
  private int[] columns = new int[16];
  private double[] values = new double[16];

  SparseBuilder(int width) {
    this.width = width;
    sums = new double[width];
    magnitudes = new double[width];
    touched = new int[width];
  }

  void add(int column, double value) {
    if (magnitudes[column] == 0 && value != 0) {
      touched[touchedCount++] = column;
    }
    sums[column] += value;
    magnitudes[column] += Math.abs(value);
  }

  void addRow(double factor, SparseMatrix source, int row) {
    for (int k = source.starts()[row]; k < source.starts()[row + 1]; k++) {
      add(source.columns()[k], factor * source.values()[k]);
    }
  }

  void endRow() {
    int end = starts[height];
    reserve(end + touchedCount);
    if (touchedCount > 1) {
      Arrays.sort(touched, 0, touchedCount);
    }
    for (int k = 0; k < touchedCount; k++) {
      int column = touched[k];
      if (Math.abs(sums[column]) > CANCELLED * magnitudes[column]) {
        columns[end] = column;
        values[end++] = sums[column];
      }
      sums[column] = 0;
      magnitudes[column] = 0;
    }
    touchedCount = 0;
    starts[++height] = end;
  }

  /** The finished rows, without a copy; its {@code height()} is not theirs. */
  SparseMatrix soFar() {
    return new SparseMatrix(width, starts, columns, values);
  }

  SparseMatrix build() {
    int entries = starts[height];
    return new SparseMatrix(
        width,
        Arrays.copyOf(starts, height + 1),
        Arrays.copyOf(columns, entries),
        Arrays.copyOf(values, entries));
  }

  private void reserve(int entries) {
    if (height + 2 > starts.length) {
      starts = Arrays.copyOf(starts, 2 * starts.length);
    }
    if (entries > columns.length) {
      columns = Arrays.copyOf(columns, 2 * entries);
      values = Arrays.copyOf(values, 2 * entries);
    }
  }
}
