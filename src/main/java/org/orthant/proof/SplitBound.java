package org.orthant.proof;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Shows that a principal part of an integer matrix is strictly copositive: it exceeds some V·Vᵀ in
 * every entry. V is guessed in floating point, but it is rounded and compared in integers, so a bad
 * guess costs only time.
 */
final class SplitBound {
  /**
   * V is rounded to this many binary places. Its rows are shorter than 4, so products fit a long.
   */
  private static final int BITS = 28;

  /**
   * The scaled diagonal is below 2; an entry beyond ±4 is as good, or as bad, as any larger one.
   */
  private static final BigInteger CAP = BigInteger.ONE.shiftLeft(2 * BITS + 2);

  /**
   * Guessing takes about as long for this many multiplications as the search does for one entry.
   */
  private static final int FLOPS_PER_ENTRY = 400;

  private static final long FIRST_CREDIT = 100_000;

  /** A success is taken to have saved this many times its cost. */
  private static final int REWARD = 4;

  /** The entries, scaled by powers of two to a diagonal near 2^(2·BITS), and rounded down. */
  private final long[][] floors;

  private final double[] suspicion;
  private final Runnable checkpoint;

  /**
   * Failed guesses may take as long as the search itself, in units of its entries, and no longer.
   */
  private long credit = FIRST_CREDIT;

  SplitBound(BigInteger[][] matrix, Runnable checkpoint) {
    this.checkpoint = checkpoint;
    int n = matrix.length;
    floors = new long[n][n];
    suspicion = new double[n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        int twos = 2 * BITS - matrix[i][i].bitLength() / 2 - matrix[j][j].bitLength() / 2;
        floors[i][j] = matrix[i][j].shiftLeft(twos).min(CAP).max(CAP.negate()).longValue();
      }
    }
  }

  /** How much a row stood in the way of the last guess that held it: the search takes it first. */
  double suspicion(int row) {
    return suspicion[row];
  }

  void earn(long entries) {
    credit += entries;
  }

  boolean showsStrict(int[] rows) {
    if (credit < 0) {
      return false;
    }
    double[][] part = new double[rows.length][rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows.length; j++) {
        part[i][j] = Math.scalb((double) floors[rows[i]][rows[j]], -2 * BITS);
      }
    }
    SplitGuess guess = SplitGuess.of(part, checkpoint);
    boolean shown = guess.fits() && isBelow(guess.factor(), rows);
    long cost = guess.flops() / FLOPS_PER_ENTRY;
    credit += shown ? REWARD * cost : -cost;
    for (int i = 0; !shown && i < rows.length; i++) {
      suspicion[rows[i]] = guess.strain(i);
    }
    return shown;
  }

  private boolean isBelow(double[][] factor, int[] rows) {
    long[][] v =
        Arrays.stream(factor)
            .map(
                row -> Arrays.stream(row).mapToLong(x -> Math.round(Math.scalb(x, BITS))).toArray())
            .toArray(long[][]::new);
    for (int i = 0; i < v.length; i++) {
      for (int j = 0; j <= i; j++) {
        long product = 0;
        for (int k = 0; k < v[i].length; k++) {
          product = Math.addExact(product, Math.multiplyExact(v[i][k], v[j][k]));
        }
        long floor = floors[rows[i]][rows[j]];
        if (product >= floor || floor == -CAP.longValue()) {
          return false;
        }
      }
    }
    return true;
  }
}
