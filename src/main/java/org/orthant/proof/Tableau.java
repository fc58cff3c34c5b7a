package org.orthant.proof;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An integer matrix A after fraction-free pivots on a support S, where A_S is positive definite.
 *
 * <p>Each candidate c has a direction u_c: it is det A_S at c, zero elsewhere outside S, and on S
 * it makes the form least. {@code schur[c][k]} is u_cᵀ·A·u_k / det A_S, and {@code onSupport[s][c]}
 * is the coordinate of u_c at the s-th row of S. Candidates are counted by position, not by row.
 */
final class Tableau {
  private final int[] support;
  private final int[] candidates;
  private final BigInteger determinant;
  private final BigInteger[][] schur;
  private final BigInteger[][] onSupport;

  /** The empty support, with these rows of the matrix as candidates. */
  Tableau(BigInteger[][] matrix, int[] rows) {
    this(new int[0], rows, BigInteger.ONE);
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows.length; j++) {
        schur[i][j] = matrix[rows[i]][rows[j]];
      }
    }
  }

  private Tableau(int[] support, int[] candidates, BigInteger determinant) {
    this.support = support;
    this.candidates = candidates;
    this.determinant = determinant;
    schur = new BigInteger[candidates.length][candidates.length];
    onSupport = new BigInteger[support.length][candidates.length];
  }

  /** The positions of all candidates. */
  int[] positions() {
    return IntStream.range(0, candidates.length).toArray();
  }

  int row(int position) {
    return candidates[position];
  }

  /** The rows of the support and of these candidates. */
  int[] rowsWith(int... positions) {
    int[] rows = Arrays.copyOf(support, support.length + positions.length);
    for (int i = 0; i < positions.length; i++) {
      rows[support.length + i] = candidates[positions[i]];
    }
    return rows;
  }

  boolean isNegative(int c, int k) {
    return schur[c][k].signum() < 0;
  }

  /** The sign of the form at the direction of c, once j has joined the support. */
  int curvatureAfter(int j, int c) {
    return schur[j][j].multiply(schur[c][c]).compareTo(schur[j][c].multiply(schur[j][c]));
  }

  /**
   * The direction of c once j has joined the support, on {@code rowsWith(j, c)}, times a positive
   * number.
   */
  BigInteger[] directionAfter(int j, int c) {
    BigInteger[] direction = new BigInteger[support.length + 2];
    for (int s = 0; s < support.length; s++) {
      direction[s] = pivoted(onSupport[s], j, c);
    }
    direction[support.length] = schur[j][c].negate();
    direction[support.length + 1] = schur[j][j];
    return direction;
  }

  /**
   * Whether each coordinate of the support is positive in the direction of one of these candidates.
   */
  boolean canBePositive(int[] positions) {
    for (BigInteger[] coordinate : onSupport) {
      if (Arrays.stream(positions).noneMatch(c -> coordinate[c].signum() > 0)) {
        return false;
      }
    }
    return true;
  }

  /** Moves candidate j into the support, and keeps only these others. */
  Tableau pivot(int j, int[] kept) {
    Tableau next =
        new Tableau(rowsWith(j), Arrays.stream(kept).map(this::row).toArray(), schur[j][j]);
    for (int c = 0; c < kept.length; c++) {
      for (int k = 0; k <= c; k++) {
        next.schur[c][k] = pivoted(schur[kept[k]], j, kept[c]);
        next.schur[k][c] = next.schur[c][k];
      }
      for (int s = 0; s < support.length; s++) {
        next.onSupport[s][c] = pivoted(onSupport[s], j, kept[c]);
      }
      next.onSupport[support.length][c] = schur[j][kept[c]].negate();
    }
    return next;
  }

  /** Bareiss's step: the division leaves no remainder. */
  private BigInteger pivoted(BigInteger[] line, int j, int c) {
    return line[c]
        .multiply(schur[j][j])
        .subtract(line[j].multiply(schur[j][c]))
        .divide(determinant);
  }

  /** Whether A is positive semidefinite on the support and these candidates. */
  boolean isSemidefinite(int[] positions, Runnable checkpoint) {
    if (positions.length < 2) {
      return true;
    }
    checkpoint.run();
    int j = positions[0];
    List<Integer> kept = new ArrayList<>();
    List<Integer> flat = new ArrayList<>();
    for (int i = 1; i < positions.length; i++) {
      int curvature = curvatureAfter(j, positions[i]);
      if (curvature < 0) {
        return false;
      }
      (curvature > 0 ? kept : flat).add(positions[i]);
    }
    for (int c : flat) {
      if (Arrays.stream(positions).anyMatch(k -> pivoted(schur[k], j, c).signum() != 0)) {
        return false;
      }
    }
    Tableau next = pivot(j, kept.stream().mapToInt(Integer::intValue).toArray());
    return next.isSemidefinite(next.positions(), checkpoint);
  }
}
