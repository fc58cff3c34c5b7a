package org.orthant.conic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.Random;
import org.orthant.linalg.Parallel;
import org.orthant.linalg.PositiveSystem;
import org.orthant.linalg.Vectors;

/**
 * Solves z = b − F̃·x, F̃ᵀ·z = g through the Schur complement H = F̃ᵀ·F̃. Near the optimum H is too
 * ill-conditioned for its Cholesky factor to be trusted, so the factor then serves as the
 * preconditioner of conjugate gradients. Vectors of variables carry a last entry for τ, which is 0.
 */
final class NormalEquations implements AutoCloseable {
  /**
   * At the start, a variable with a relative pivot below this may be a combination of the others.
   */
  private static final double SUSPECT = 1e-9;

  /** With a relative pivot below this it counts as one. */
  private static final double DEPENDENT = 1e-13;

  /** The tolerance of the solutions that decide this. */
  private static final double EXACT = 1e-15;

  /** Later, a relative pivot below this is all rounding error. */
  private static final double LOST = 1e-17;

  /** Each diagonal entry grows by this fraction, about the error in forming it. */
  private static final double SHIFT = 1e-15;

  /** Refinement gives up after this many steps that do not halve the error. */
  private static final int FRUITLESS_REFINEMENTS = 60;

  /** Lost pivots beyond this many would crowd other directions out of the search space. */
  private static final int MAX_RECOVERED = 30;

  private static final int ROWS_PER_TASK = 8;

  /** About what an entry of H takes in a moment relaxation. */
  private static final double CYCLES_PER_ENTRY = 40;

  private final ProductCone cones;
  private final int variables;
  private final Runnable checkpoint;
  private final PositiveSystem system;
  private final double[][] rows;
  private final double[] residual;
  private final SearchSpace space;
  private final double[] search;
  private final ConeVector image;
  private BitSet dependent = new BitSet();

  NormalEquations(ProductCone cones, int variables, Runnable checkpoint) {
    this.cones = cones;
    this.variables = variables;
    this.checkpoint = checkpoint;
    rows = new double[Parallel.WORKERS][variables];
    residual = new double[variables + 1];
    space = new SearchSpace(cones);
    search = new double[variables + 1];
    image = cones.newVector();
    system = new PositiveSystem(variables, cones.work());
  }

  /**
   * Factors H at the starting point, and leaves the variables that depend on others at zero for
   * good.
   *
   * @return if there are any, the x with F·x = 0 that best lowers c·x by their means
   */
  Optional<double[]> factorFirst(double[] costs) {
    form();
    dependent = system.factor(SUSPECT, checkpoint);
    if (!dependent.isEmpty() && !suspectsAreDependent()) {
      dependent = new BitSet();
      form();
      dependent = system.factor(DEPENDENT, checkpoint);
    }
    if (dependent.isEmpty()) {
      return Optional.empty();
    }
    ConeVector z = cones.newVector();
    double[] x = new double[variables + 1];
    refine(costs, EXACT, x, z);
    cones.adjoint(z, x);
    Vectors.addScaled(-1, costs, x);
    return Optional.of(nullVector(x));
  }

  /**
   * A small pivot may also come from columns that are merely close; a generic null vector tells.
   */
  private boolean suspectsAreDependent() {
    double[] x = nullVector(new Random(variables).doubles(variables, 1, 2).toArray());
    cones.apply(x, image);
    return image.maxAbs() <= DEPENDENT * variables * Vectors.maxAbs(x);
  }

  /** The x that has these values at the dependent variables, and makes F·x least. */
  private double[] nullVector(double[] values) {
    double[] x = new double[variables + 1];
    dependent.stream().forEach(v -> x[v] = values[v]);
    cones.apply(x, image);
    ConeVector z = cones.newVector();
    z.set(-1, image);
    refine(new double[variables + 1], EXACT * Vectors.maxAbs(x), x, z);
    space.clear();
    return x;
  }

  void factor() {
    form();
    BitSet lost = system.factor(LOST, checkpoint);
    // The factor never moves these variables, so refinement must.
    lost.andNot(dependent);
    for (int v : lost.stream().limit(MAX_RECOVERED).toArray()) {
      Arrays.fill(search, 0);
      search[v] = 1;
      space.extend(search);
    }
  }

  void solve(ConeVector b, double[] g, double[] x, ConeVector z) {
    measure(b, g);
    System.arraycopy(residual, 0, x, 0, x.length);
    system.solve(x);
    cones.apply(x, image);
    z.set(b);
    z.add(-1, image);
  }

  /**
   * Improves x and z, keeping z + F̃·x, until F̃ᵀ·z misses g by at most the tolerance or stops
   * improving.
   *
   * @return whether there was anything to improve
   */
  boolean refine(double[] g, double tolerance, double[] x, ConeVector z) {
    double error = measure(z, g);
    if (!(error > tolerance)) {
      return false;
    }
    double best = error;
    int steps = 0;
    for (int fruitless = 0; error > tolerance && fruitless < FRUITLESS_REFINEMENTS; steps++) {
      if (steps > 0 || space.isEmpty()) {
        System.arraycopy(residual, 0, search, 0, residual.length);
        system.solve(search);
        if (!space.extend(search)) {
          break;
        }
      }
      space.improve(residual, x, z);
      error = measure(z, g);
      fruitless = error < best / 2 ? 0 : fruitless + 1;
      best = Math.min(best, error);
    }
    return true;
  }

  /** Sets the residual F̃ᵀ·z − g, and returns its size. */
  private double measure(ConeVector z, double[] g) {
    cones.adjoint(z, residual);
    Vectors.addScaled(-1, g, residual);
    residual[variables] = 0;
    for (int v = dependent.nextSetBit(0); v >= 0; v = dependent.nextSetBit(v + 1)) {
      residual[v] = 0;
    }
    return Vectors.maxAbs(residual);
  }

  private void form() {
    space.clear();
    cones.prepareSchur();
    int tasks = (variables + ROWS_PER_TASK - 1) / ROWS_PER_TASK;
    Parallel.run(
        tasks,
        CYCLES_PER_ENTRY * variables * variables / 2,
        checkpoint,
        (task, worker) -> {
          int end = variables - task * ROWS_PER_TASK;
          for (int v = Math.max(0, end - ROWS_PER_TASK); v < end; v++) {
            formRow(v, rows[worker], worker);
          }
        });
  }

  private void formRow(int variable, double[] row, int worker) {
    Arrays.fill(row, 0, variable + 1, 0);
    if (!dependent.get(variable)) {
      cones.addSchurRow(variable, row, worker);
    }
    row[variable] *= 1 + SHIFT;
    system.setRow(variable, row);
  }

  @Override
  public void close() {
    system.close();
  }
}
