package org.orthant.conic;

/** The kinds of cone that a block of a program may lie in. */
public enum Cone {
  /** Every entry is zero. */
  ZERO,
  /** Every entry is at least zero. */
  NONNEGATIVE,
  /** Entry 0 is at least the Euclidean norm of the others. */
  SECOND_ORDER,
  /** A symmetric matrix with no negative eigenvalue. */
  PSD
}
