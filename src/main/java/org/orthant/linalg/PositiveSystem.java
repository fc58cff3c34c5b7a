package org.orthant.linalg;

import java.util.BitSet;

/**
 * A positive semidefinite system of equations that is filled, factored in place and solved, many
 * times over. Unlike LAPACK's, its Cholesky factorisation can be cancelled, and survives a pivot
 * lost to rounding. It may hold native memory, so close it.
 */
public final class PositiveSystem implements AutoCloseable {
  /** Columns eliminated in one step: enough for fast products, few enough for a cheap diagonal. */
  private static final int WIDE_PANEL = 128;

  private static final int NARROW_PANEL = 32;

  /** The side from which wide panels are faster. */
  private static final int LARGE = 800;

  /** A pivot this large takes its unknown out of the system. */
  private static final double INFINITE_PIVOT = 1e128;

  private final int side;
  private final int panel;
  private final Triangle triangle;
  private final double[] diagonal;
  private final double[] corner;
  private final BitSet lost = new BitSet();

  /** A system for a computation of {@code work} multiplications in all. */
  public PositiveSystem(int side, double work) {
    this(
        side,
        side > NARROW_PANEL && OpenBlas.repays(work) && OpenBlas.available()
            ? new NativeTriangle(side)
            : new HeapTriangle(side));
  }

  PositiveSystem(int side, Triangle triangle) {
    this.side = side;
    this.triangle = triangle;
    panel = side < LARGE ? NARROW_PANEL : WIDE_PANEL;
    diagonal = new double[side];
    corner = new double[panel * panel];
  }

  /** Sets a row up to its diagonal. Different rows may be set from different threads. */
  public void setRow(int row, double[] values) {
    diagonal[row] = values[row];
    triangle.write(row, 0, values, 0);
  }

  /**
   * Factors the rows that were set. A row whose pivot is at most {@code threshold} times its
   * diagonal entry counts as dependent on the earlier ones, and solutions are zero there.
   *
   * @return those rows
   */
  public BitSet factor(double threshold, Runnable checkpoint) {
    lost.clear();
    factorCorner(0, Math.min(panel, side), threshold);
    for (int left = 0; left + panel < side; left += panel) {
      factorPanel(left, threshold, checkpoint);
    }
    return (BitSet) lost.clone();
  }

  /** Overwrites the first entries of x, as many as there are rows, by the solution. */
  public void solve(double[] x) {
    triangle.solve(x);
  }

  /**
   * Finishes the columns from {@code left} below their corner, one strip of rows for each worker.
   * The first strip is shorter, since its worker goes on to factor the next corner.
   */
  private void factorPanel(int left, double threshold, Runnable checkpoint) {
    int right = left + panel;
    int rows = side - right;
    int share = Math.max(panel, (rows + panel + Parallel.WORKERS - 1) / Parallel.WORKERS);
    int first = Math.min(rows, Math.max(panel, share - panel));
    int strips = 1 + (rows - first + share - 1) / share;
    Parallel.run(
        strips,
        (double) rows * right * panel / 16,
        checkpoint,
        (strip, worker) -> {
          int top = strip == 0 ? right : right + first + (strip - 1) * share;
          int bottom = Math.min(side, right + first + strip * share);
          triangle.eliminate(top, bottom, left, right);
          triangle.divide(top, bottom, left, right);
          if (strip == 0) {
            factorCorner(right, Math.min(side, right + panel), threshold);
          }
        });
  }

  private void factorCorner(int from, int to, double threshold) {
    triangle.eliminate(from, to, from, to);
    for (int i = 0; i < to - from; i++) {
      int row = i * panel;
      triangle.read(from + i, from, corner, row);
      double pivot = Loops.choleskyRow(corner, panel, i);
      if (!(pivot > threshold * diagonal[from + i])) {
        lost.set(from + i);
        pivot = INFINITE_PIVOT;
      }
      corner[row + i] = Math.sqrt(pivot);
      triangle.write(from + i, from, corner, row);
    }
  }

  @Override
  public void close() {
    triangle.close();
  }
}
