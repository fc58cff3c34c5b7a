package org.orthant.conic;

import java.util.Arrays;

/** Numbers the rows of a sparse matrix so that equal rows get the same number. */
final class DistinctRows {
  private final SparseMatrix matrix;
  private final SparseBuilder distinct;

  /** An open hash table of numbers plus one; zero is an empty slot. */
  private final int[] table;

  private final int[] firstRows;
  private int count;

  DistinctRows(SparseMatrix matrix, int capacity) {
    this.matrix = matrix;
    distinct = new SparseBuilder(matrix.width());
    table = new int[4 * Integer.highestOneBit(capacity + 1)];
    firstRows = new int[capacity];
  }

  int number(int row) {
    int mask = table.length - 1;
    int slot = hash(row) & mask;
    while (table[slot] != 0 && !same(firstRows[table[slot] - 1], row)) {
      slot = (slot + 1) & mask;
    }
    if (table[slot] == 0) {
      distinct.addRow(1, matrix, row);
      distinct.endRow();
      firstRows[count++] = row;
      table[slot] = count;
    }
    return table[slot] - 1;
  }

  /** The distinct rows, in the order of their numbers. */
  SparseMatrix build() {
    return distinct.build();
  }

  private int hash(int row) {
    long hash = 0;
    for (int k = matrix.starts()[row]; k < matrix.starts()[row + 1]; k++) {
      // Fibonacci hashing: the multiplier is 2⁶⁴ over the golden ratio.
      hash =
          (31 * (hash + matrix.columns()[k]) + Double.hashCode(matrix.values()[k]))
              * 0x9E3779B97F4A7C15L;
    }
    return (int) (hash >>> 32);
  }

  private boolean same(int a, int b) {
    int[] starts = matrix.starts();
    return Arrays.equals(
            matrix.columns(), starts[a], starts[a + 1], matrix.columns(), starts[b], starts[b + 1])
        && Arrays.equals(
            matrix.values(), starts[a], starts[a + 1], matrix.values(), starts[b], starts[b + 1]);
  }
}
