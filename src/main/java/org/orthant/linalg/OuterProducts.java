package org.orthant.linalg;

import java.util.Arrays;

/**
 * The symmetric matrix Σ (u_q·v_qᵀ + v_q·u_qᵀ) of a few pairs of vectors, produced in strips small
 * enough to stay in the processor's first cache. An instance serves one thread.
 */
public final class OuterProducts {
  /** The rows in a strip. */
  public static final int STRIP = 32;

  /** Multiplications in a processor cycle, in OpenBLAS and in Java. */
  private static final double NATIVE_SPEED = 8;

  private static final double JAVA_SPEED = 0.7;

  private final int side;
  private final boolean useNative;

  /** The u, the v, and the u again, so that both orders of the pairs lie in one stretch each. */
  private double[] vectors = new double[0];

  private int pairs;

  /**
   * For vectors of length {@code side}, in a computation of {@code work} multiplications in all.
   */
  public OuterProducts(int side, double work) {
    this.side = side;
    useNative = OpenBlas.isFor(work);
  }

  /** About how many processor cycles one entry takes. */
  public double cycles(int count) {
    return 1 + 2 * count / (useNative ? NATIVE_SPEED : JAVA_SPEED);
  }

  /**
   * Begins a sum. Write u_q at {@code q * side} of the array returned, and v_q at {@code (count +
   * q) * side}.
   */
  public double[] begin(int count) {
    pairs = count;
    if (vectors.length < 3 * count * side) {
      vectors = new double[6 * count * side];
    }
    return vectors;
  }

  /** Call once the vectors are written. */
  public void end() {
    System.arraycopy(vectors, 0, vectors, 2 * pairs * side, pairs * side);
    if (useNative) {
      NativeScratch.current().hold(vectors, 3 * pairs * side);
    }
  }

  /**
   * Writes the entry (top + r, c) to {@code out[start + c * STRIP + r]}, for c below {@code
   * columns}. The thread must have used no other kernel since {@link #end}.
   */
  public void strip(int top, int columns, double[] out, int start) {
    int rows = Math.min(STRIP, side - top);
    if (useNative) {
      NativeScratch.current()
          .multiplyHeld(pairs * side, columns, top, rows, 2 * pairs, side, out, start, STRIP);
      return;
    }
    Arrays.fill(out, start, start + columns * STRIP, 0);
    for (int c = 0; c < columns; c++) {
      for (int q = 0; q < 2 * pairs; q++) {
        Vectors.addScaled(
            vectors[(pairs + q) * side + c], vectors, q * side + top, out, start + c * STRIP, rows);
      }
    }
  }
}
