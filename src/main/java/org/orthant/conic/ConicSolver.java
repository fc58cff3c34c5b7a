package org.orthant.conic;

import java.util.function.Consumer;

/** The interior-point solver. */
public final class ConicSolver {
  private ConicSolver() {}

  /** Solves a program. The checkpoint is called often, on this thread, and may throw to cancel. */
  public static ConicSolution solve(
      ConeProgram program, ConicOptions options, Runnable checkpoint, Consumer<Progress> listener) {
    checkpoint.run();
    throw new UnsupportedOperationException("The iteration has not landed yet.");
  }
}
