package org.orthant.io.sdpa;

import org.orthant.problem.InputException;

/** A line "matrix block row column value"; all but the matrix are counted from 0 here. */
record SdpaEntry(int matrix, int block, int row, int column, double value) {
  static SdpaEntry read(NumberScanner in, int firstMatrix, int lastMatrix, int[] sizes) {
    int line = in.line();
    int matrix = in.integer("the matrix number", firstMatrix, lastMatrix);
    int block = onLine(in, line).integer("the block number", 1, sizes.length) - 1;
    int row = onLine(in, line).integer("the row", 1, Math.abs(sizes[block])) - 1;
    int column = onLine(in, line).integer("the column", 1, Math.abs(sizes[block])) - 1;
    double value = onLine(in, line).number("the value");
    if (sizes[block] < 0 && row != column) {
      throw in.error("block " + (block + 1) + " is diagonal, but this entry is off its diagonal.");
    }
    return new SdpaEntry(matrix, block, row, column, value);
  }

  private static NumberScanner onLine(NumberScanner in, int line) {
    if (!in.hasNextOnLine()) {
      throw new InputException(
          "Line " + line + ": an entry needs five numbers: matrix, block, row, column and value.");
    }
    return in;
  }
}
