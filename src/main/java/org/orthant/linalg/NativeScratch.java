package org.orthant.linalg;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRowMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dgemm;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;

/**
 * A thread's own native buffers for small products. Given Java arrays, JavaCPP allocates and copies
 * each of the three both ways, which takes longer than the product.
 */
final class NativeScratch {
  /** Entries of the largest matrix worth a buffer that lives as long as its thread. */
  static final int LARGEST = 1 << 17;

  private static final int CACHE_LINE = 64;
  private static final ThreadLocal<NativeScratch> OF_THREAD = new ThreadLocal<>();

  private DoubleBuffer left = allocate(0);
  private DoubleBuffer right = left;
  private DoubleBuffer product = left;
  private DoubleBuffer heldAgain = left;

  private NativeScratch() {}

  static NativeScratch current() {
    NativeScratch scratch = OF_THREAD.get();
    if (scratch == null) {
      scratch = new NativeScratch();
      OF_THREAD.set(scratch);
    }
    return scratch;
  }

  void multiply(Matrix a, int transposeA, Matrix b, int transposeB, Matrix c) {
    hold(a.data(), a.data().length);
    right = atLeast(right, b.data().length).put(0, b.data());
    product = atLeast(product, c.data().length);
    int inner = transposeA == CblasTrans ? a.rows() : a.columns();
    cblas_dgemm(
        CblasRowMajor,
        transposeA,
        transposeB,
        c.rows(),
        c.columns(),
        inner,
        1,
        left,
        a.columns(),
        right,
        b.columns(),
        0,
        product,
        c.columns());
    product.get(0, c.data());
  }

  void hold(double[] values, int length) {
    if (length > left.capacity()) {
      left = atLeast(left, length);
      heldAgain = left.duplicate();
    }
    left.position(0).put(0, values, 0, length);
  }

  /**
   * out = Aᵀ·B, where A and B lie in what is held, at these offsets, with {@code inner} rows each.
   */
  void multiplyHeld(
      int offsetA,
      int columnsA,
      int offsetB,
      int columnsB,
      int inner,
      int stride,
      double[] out,
      int outStart,
      int outStride) {
    product = atLeast(product, columnsA * outStride);
    cblas_dgemm(
        CblasRowMajor,
        CblasTrans,
        CblasNoTrans,
        columnsA,
        columnsB,
        inner,
        1,
        left.position(offsetA),
        stride,
        heldAgain.position(offsetB),
        stride,
        0,
        product,
        outStride);
    product.get(0, out, outStart, columnsA * outStride);
  }

  private static DoubleBuffer atLeast(DoubleBuffer buffer, int length) {
    return length <= buffer.capacity() ? buffer : allocate(Math.max(length, 2 * buffer.capacity()));
  }

  private static DoubleBuffer allocate(int length) {
    return ByteBuffer.allocateDirect(Double.BYTES * length + 2 * CACHE_LINE)
        .alignedSlice(CACHE_LINE)
        .slice(0, Double.BYTES * length)
        .order(ByteOrder.nativeOrder())
        .asDoubleBuffer();
  }
}
