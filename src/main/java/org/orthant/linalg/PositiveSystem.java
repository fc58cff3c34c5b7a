package org.orthant.linalg;

import static org.orthant.linalg.Triangle.LEAF;

import java.util.BitSet;

/**
 * A positive semidefinite system of equations that is filled, factored in place and solved, many
 * times over. Unlike LAPACK's, its Cholesky factorisation can be cancelled, and survives a pivot
 * lost to rounding. It may hold native memory, so close it.
 */
public final class PositiveSystem implements AutoCloseable {

  /** OpenBLAS cuts the inner size of a product to this anyway. */
  private static final int WIDEST_PANEL = 384;

  /**
   * With fewer panels than this, too much of the work is in their corners, which one core factors.
   */
  private static final int PANELS = 8;

  /**
   * The multiplications in one task, which bound the wait for a checkpoint: a tenth of a second.
   */
  private static final double NATIVE_TASK = 2e9;

  private static final double JAVA_TASK = 3e7;

  /** A pivot this large takes its unknown out of the system. */
  private static final double INFINITE_PIVOT = 1e128;

  private final int side;
  private final int panel;
  private final double taskSize;
  private final Triangle triangle;
  private final double[] diagonal;
  private final double[] leaf = new double[LEAF * LEAF];
  private final BitSet lost = new BitSet();

  /** A system for a computation of {@code work} multiplications in all. */
  public PositiveSystem(int side, double work) {
    this.side = side;
    boolean useNative = side > LEAF && OpenBlas.isFor(work);
    triangle = useNative ? new NativeTriangle(side) : new HeapTriangle(side);
    taskSize = useNative ? NATIVE_TASK : JAVA_TASK;
    panel = Math.min(WIDEST_PANEL, LEAF * (1 + side / (PANELS * LEAF)));
    diagonal = new double[side];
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
      dividePanel(left, checkpoint);
      eliminatePanel(left, threshold, checkpoint);
    }
    return (BitSet) lost.clone();
  }

  /** Overwrites the first entries of x, as many as there are rows, by the solution. */
  public void solve(double[] x) {
    triangle.solve(x);
  }

  private void dividePanel(int left, Runnable checkpoint) {
    int right = left + panel;
    int rows = side - right;
    double work = (double) rows * panel * panel / 2;
    int strips = tasks(work, rows);
    Parallel.run(
        strips,
        work,
        checkpoint,
        (strip, worker) ->
            triangle.divide(
                right + rows * strip / strips, right + rows * (strip + 1) / strips, left, right));
  }

  /**
   * Updates the rest in strips of equal area. The next corner goes first, and is factored
   * meanwhile.
   */
  private void eliminatePanel(int left, double threshold, Runnable checkpoint) {
    int right = left + panel;
    int rows = side - right;
    int corner = Math.min(panel, rows);
    double area = (double) rows * rows - (double) corner * corner;
    int strips = rows == corner ? 0 : tasks(area * panel / 2, rows - corner) + Parallel.WORKERS - 1;
    Parallel.run(
        1 + strips,
        area * panel / 2,
        checkpoint,
        (task, worker) -> {
          if (task == 0) {
            triangle.eliminate(right, right + corner, left, right);
            factorCorner(right, right + corner, threshold);
          } else {
            triangle.eliminate(
                right + cut(corner, area, task - 1, strips),
                right + cut(corner, area, task, strips),
                left,
                right);
          }
        });
  }

  /** Where strip k begins. Strips shrink towards the end, so that the workers finish together. */
  private static int cut(int corner, double area, int k, int strips) {
    double left = 1 - (double) k / strips;
    return (int) Math.round(Math.sqrt((double) corner * corner + area * (1 - left * left)));
  }

  private int tasks(double work, int rows) {
    return Math.min(
        1 + rows / LEAF, Parallel.WORKERS * (int) Math.ceil(work / taskSize / Parallel.WORKERS));
  }

  private void factorCorner(int from, int to, double threshold) {
    if (to - from <= LEAF) {
      factorLeaf(from, to, threshold);
    } else {
      int middle = Triangle.middle(from, to);
      factorCorner(from, middle, threshold);
      triangle.divide(middle, to, from, middle);
      triangle.eliminate(middle, to, from, middle);
      factorCorner(middle, to, threshold);
    }
  }

  private void factorLeaf(int from, int to, double threshold) {
    for (int i = 0; i < to - from; i++) {
      triangle.read(from + i, from, leaf, i * LEAF);
      double pivot = Loops.choleskyRow(leaf, LEAF, i);
      if (!(pivot > threshold * diagonal[from + i])) {
        lost.set(from + i);
        pivot = INFINITE_PIVOT;
      }
      leaf[i * LEAF + i] = Math.sqrt(pivot);
      triangle.write(from + i, from, leaf, i * LEAF);
    }
    if (to < side) {
      triangle.factored(from, leaf);
    }
  }

  @Override
  public void close() {
    triangle.close();
  }
}
