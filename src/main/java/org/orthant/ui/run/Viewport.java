package org.orthant.ui.run;

/**
 * The square part of a matrix that a heat map shows: {@code span} rows and columns from a corner.
 */
record Viewport(int side, int row, int column, int span) {
  private static final int LEAST_SPAN = 5;

  /** A cell of the whole matrix. */
  record Cell(int row, int column) {}

  Viewport {
    span = Math.min(side, Math.max(LEAST_SPAN, span));
    row = Math.max(0, Math.min(side - span, row));
    column = Math.max(0, Math.min(side - span, column));
  }

  static Viewport whole(int side) {
    return new Viewport(side, 0, 0, side);
  }

  /** One notch closer or further, keeping a cell where it is on screen. */
  Viewport zoomed(boolean closer, Cell about) {
    int next = Math.min(side, Math.max(LEAST_SPAN, closer ? span * 3 / 4 : span * 4 / 3 + 1));
    double ratio = (double) next / span;
    return new Viewport(
        side,
        (int) Math.round(about.row() - (about.row() - row) * ratio),
        (int) Math.round(about.column() - (about.column() - column) * ratio),
        next);
  }

  Viewport moved(int rows, int columns) {
    return new Viewport(side, row + rows, column + columns, span);
  }

  /** Moved as little as will bring a cell into view. */
  Viewport showing(Cell cell) {
    return new Viewport(
        side,
        Math.min(cell.row(), Math.max(row, cell.row() - span + 1)),
        Math.min(cell.column(), Math.max(column, cell.column() - span + 1)),
        span);
  }
}
