package org.orthant.linalg;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasLower;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNonUnit;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRight;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRowMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dgemm;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dgemv;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dsyrk;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dtrmm;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dtrsm;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dtrsv;

import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.Pointer;

/**
 * A triangle outside the Java heap, where OpenBLAS works on it without a copy. It is half of a
 * square whose other half is never touched, and so takes no physical memory. Below it lie the
 * vector being solved for, and the inverses of the leaves.
 */
final class NativeTriangle implements Triangle {
  /**
   * OpenBLAS multiplies by an inverse four times as fast as it substitutes. That multiplies the
   * rounding error by the condition number, so it is done only with leaves that are this good.
   */
  private static final double WELL_CONDITIONED = 200;

  /**
   * Rows that a solution substitutes at a time. It is bound by memory, which each core reads apart.
   */
  private static final int SOLVE_ROWS = 256;

  private static final int CYCLES_PER_ENTRY = 2;

  private final int side;
  private final int stride;
  private final DoublePointer entries;
  private final double[] leafInverse = new double[LEAF * LEAF];
  private final boolean[] inverted;

  NativeTriangle(int side) {
    this.side = side;
    inverted = new boolean[side / LEAF];
    // An odd number of cache lines, so that a column does not fall into one cache set.
    stride = 8 * ((side + 7) / 8 | 1);
    // The system would promise any amount, and kill the process once it is used.
    if ((long) Double.BYTES * side * side / 2 > Runtime.getRuntime().maxMemory()) {
      throw new OutOfMemoryError("No room for a matrix of side " + side);
    }
    // Not JavaCPP's own allocation, which would count the untouched half against that limit.
    entries = new DoublePointer(Pointer.malloc((long) Double.BYTES * stride * (side + 1 + LEAF)));
    if (entries.isNull()) {
      throw new OutOfMemoryError("No room for a matrix of side " + side);
    }
  }

  @Override
  public void read(int row, int from, double[] target, int offset) {
    at(row, from).get(target, offset, row + 1 - from);
  }

  @Override
  public void write(int row, int from, double[] source, int offset) {
    at(row, from).put(source, offset, row + 1 - from);
  }

  @Override
  public void eliminate(int top, int bottom, int left, int right) {
    subtractProduct(top, bottom, left, right, top);
    cblas_dsyrk(
        CblasRowMajor,
        CblasLower,
        CblasNoTrans,
        bottom - top,
        right - left,
        -1,
        at(top, left),
        stride,
        1,
        at(top, top),
        stride);
  }

  @Override
  public void factored(int from, double[] leaf) {
    inverted[from / LEAF] = Loops.invertLower(leaf, LEAF, leafInverse) <= WELL_CONDITIONED;
    if (inverted[from / LEAF]) {
      inverse(from).put(leafInverse);
    }
  }

  @Override
  public void divide(int top, int bottom, int left, int right) {
    if (right - left > LEAF) {
      int middle = Triangle.middle(left, right);
      divide(top, bottom, left, middle);
      subtractProduct(top, bottom, left, middle, right);
      divide(top, bottom, middle, right);
    } else if (inverted[left / LEAF]) {
      cblas_dtrmm(
          CblasRowMajor,
          CblasRight,
          CblasLower,
          CblasTrans,
          CblasNonUnit,
          bottom - top,
          LEAF,
          1,
          inverse(left),
          LEAF,
          at(top, left),
          stride);
    } else {
      cblas_dtrsm(
          CblasRowMajor,
          CblasRight,
          CblasLower,
          CblasTrans,
          CblasNonUnit,
          bottom - top,
          LEAF,
          1,
          at(left, left),
          stride,
          at(top, left),
          stride);
    }
  }

  private DoublePointer inverse(int leaf) {
    return at(side + 1, leaf * LEAF);
  }

  /** A[R, middle:end] −= A[R, start:middle]·A[middle:end, start:middle]ᵀ. */
  private void subtractProduct(int top, int bottom, int start, int middle, int end) {
    cblas_dgemm(
        CblasRowMajor,
        CblasNoTrans,
        CblasTrans,
        bottom - top,
        end - middle,
        middle - start,
        -1,
        at(top, start),
        stride,
        at(middle, start),
        stride,
        1,
        at(top, middle),
        stride);
  }

  @Override
  public void solve(double[] x) {
    at(side, 0).put(x, 0, side);
    for (int top = 0; top < side; top += SOLVE_ROWS) {
      substituteForward(top, Math.min(SOLVE_ROWS, side - top));
    }
    for (int top = (side - 1) / SOLVE_ROWS * SOLVE_ROWS; top >= 0; top -= SOLVE_ROWS) {
      substituteBack(top, Math.min(SOLVE_ROWS, side - top));
    }
    at(side, 0).get(x, 0, side);
  }

  private void substituteForward(int top, int rows) {
    int parts = top == 0 ? 0 : Parallel.WORKERS;
    Parallel.run(
        parts,
        (double) CYCLES_PER_ENTRY * rows * top,
        () -> {},
        (part, worker) -> {
          int from = top + rows * part / parts;
          int to = top + rows * (part + 1) / parts;
          cblas_dgemv(
              CblasRowMajor,
              CblasNoTrans,
              to - from,
              top,
              -1,
              at(from, 0),
              stride,
              at(side, 0),
              1,
              1,
              at(side, from),
              1);
        });
    cblas_dtrsv(
        CblasRowMajor,
        CblasLower,
        CblasNoTrans,
        CblasNonUnit,
        rows,
        at(top, top),
        stride,
        at(side, top),
        1);
  }

  private void substituteBack(int top, int rows) {
    cblas_dtrsv(
        CblasRowMajor,
        CblasLower,
        CblasTrans,
        CblasNonUnit,
        rows,
        at(top, top),
        stride,
        at(side, top),
        1);
    int parts = top == 0 ? 0 : Parallel.WORKERS;
    Parallel.run(
        parts,
        (double) CYCLES_PER_ENTRY * rows * top,
        () -> {},
        (part, worker) -> {
          int from = top * part / parts;
          int to = top * (part + 1) / parts;
          cblas_dgemv(
              CblasRowMajor,
              CblasTrans,
              rows,
              to - from,
              -1,
              at(top, from),
              stride,
              at(side, top),
              1,
              1,
              at(side, from),
              1);
        });
  }

  private DoublePointer at(int row, int column) {
    return new DoublePointer(entries).position((long) row * stride + column);
  }

  @Override
  public void close() {
    Pointer.free(entries);
    entries.setNull();
  }
}
