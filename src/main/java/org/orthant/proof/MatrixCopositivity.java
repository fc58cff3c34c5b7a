package org.orthant.proof;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.orthant.algebra.SymmetricTensor;

/**
 * The exact decision for a matrix.
 *
 * @param negativePoint a point of the simplex where the form is negative, if there is one
 * @param zeros of a copositive matrix: points of the simplex where the form vanishes, with minimal
 *     supports. It is empty only if there are none, but need not list them all.
 */
public record MatrixCopositivity(
    Optional<List<BigFraction>> negativePoint, List<List<BigFraction>> zeros) {
  /** Decides a tensor of order 2. The checkpoint is called often, and may throw to cancel. */
  public static MatrixCopositivity decide(SymmetricTensor matrix, Runnable checkpoint) {
    return new SupportSearch(matrix, checkpoint).decide();
  }

  public boolean copositive() {
    return negativePoint.isEmpty();
  }

  /** Whether the form is positive on the whole simplex. */
  public boolean strict() {
    return copositive() && zeros.isEmpty();
  }
}
