package org.orthant.linalg;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasLower;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNonUnit;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRight;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRowMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dgemm;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dsyrk;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dtrsm;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dtrsv;

import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.Pointer;

/**
 * A triangle outside the Java heap, where OpenBLAS works on it without a copy. It is half of a
 * square whose other half is never touched, and so takes no physical memory.
 */
final class NativeTriangle implements Triangle {
  /** OpenBLAS multiplies much faster than it substitutes, so wider triangles are halved. */
  private static final int SUBSTITUTION_WIDTH = 32;

  private final int side;
  private final int stride;
  private final DoublePointer entries;

  NativeTriangle(int side) {
    this.side = side;
    // An odd number of cache lines, so that a column does not fall into one cache set.
    stride = 8 * ((side + 7) / 8 | 1);
    // Not JavaCPP's own allocation, which it limits by the size of the Java heap.
    entries = new DoublePointer(Pointer.malloc((long) Double.BYTES * stride * (side + 1)));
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
    if (top == left) {
      cblas_dsyrk(
          CblasRowMajor,
          CblasLower,
          CblasNoTrans,
          bottom - top,
          left,
          -1,
          at(top, 0),
          stride,
          1,
          at(top, left),
          stride);
    } else {
      subtractProduct(top, bottom, 0, left, right);
    }
  }

  @Override
  public void divide(int top, int bottom, int left, int right) {
    if (right - left <= SUBSTITUTION_WIDTH) {
      cblas_dtrsm(
          CblasRowMajor,
          CblasRight,
          CblasLower,
          CblasTrans,
          CblasNonUnit,
          bottom - top,
          right - left,
          1,
          at(left, left),
          stride,
          at(top, left),
          stride);
    } else {
      int middle = (left + right) / 2;
      divide(top, bottom, left, middle);
      subtractProduct(top, bottom, left, middle, right);
      divide(top, bottom, middle, right);
    }
  }

  private void subtractProduct(int top, int bottom, int from, int left, int right) {
    cblas_dgemm(
        CblasRowMajor,
        CblasNoTrans,
        CblasTrans,
        bottom - top,
        right - left,
        left - from,
        -1,
        at(top, from),
        stride,
        at(left, from),
        stride,
        1,
        at(top, left),
        stride);
  }

  @Override
  public void solve(double[] x) {
    DoublePointer spareRow = at(side, 0).put(x, 0, side);
    cblas_dtrsv(
        CblasRowMajor, CblasLower, CblasNoTrans, CblasNonUnit, side, entries, stride, spareRow, 1);
    cblas_dtrsv(
        CblasRowMajor, CblasLower, CblasTrans, CblasNonUnit, side, entries, stride, spareRow, 1);
    spareRow.get(x, 0, side);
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
