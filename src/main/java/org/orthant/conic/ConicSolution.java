package org.orthant.conic;

import java.util.List;

/**
 * What the solver found, how accurately, and why it stopped.
 *
 * @param accuracy for an optimum the largest of the relative residuals and gap; for a ray its
 *     relative residual. Residuals are those of the program with its rows and columns scaled to
 *     size 1.
 * @param x the point; if unbounded, a ray with c·x = −1 and Σ x_i·F_bi in every cone
 * @param duals Z_b for each block, a matrix in full, row by row; if infeasible, a ray with Σ ⟨F_b0,
 *     Z_b⟩ = −1 and Σ ⟨F_bi, Z_b⟩ = 0
 * @param primalObjective with the offset; +∞ if infeasible and −∞ if unbounded, as is the dual one
 */
public record ConicSolution(
    Outcome outcome,
    double accuracy,
    Stop stop,
    double[] x,
    List<double[]> duals,
    double primalObjective,
    double dualObjective,
    int iterations) {
  /** What the best iterate shows, to the accuracy reached, which is 1e-4 at worst. */
  public enum Outcome {
    OPTIMAL,
    /** No x satisfies the constraints. */
    INFEASIBLE,
    /** The dual is infeasible: the program is unbounded if it has a feasible point at all. */
    UNBOUNDED,
    /** Nothing is shown; the point is the iterate that came nearest to an optimum. */
    UNKNOWN
  }

  /** Why the iteration ended. */
  public enum Stop {
    /** The tolerance was met. */
    CONVERGED,
    /** Rounding errors left no way to improve. */
    STALLED,
    ITERATION_LIMIT
  }
}
