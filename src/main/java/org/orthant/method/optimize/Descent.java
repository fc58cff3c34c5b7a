package org.orthant.method.optimize;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.orthant.linalg.Kernels;
import org.orthant.linalg.Matrix;
import org.orthant.linalg.Vectors;

/** Damped Newton steps on a {@link Lagrangian}, with the factors kept nonnegative. */
final class Descent {
  private static final double LEAST_DAMPING = 1e-13;
  private static final double MOST_DAMPING = 1e8;
  private static final double GRADIENT_NOISE = 1e-15;

  /** How often a step is solved again with the entries that it drives negative held at zero. */
  private static final int BLOCKINGS = 3;

  private final Runnable checkpoint;
  private double damping = 1e-3;
  private int steps;

  Descent(Runnable checkpoint) {
    this.checkpoint = checkpoint;
  }

  /** The number of steps so far, the measure of work. */
  int steps() {
    return steps;
  }

  /** Counts a step that was taken elsewhere. */
  void count() {
    steps++;
  }

  /**
   * Descends until the projected gradient is below the tolerance, or nothing more can be gained.
   */
  Lagrangian minimise(Lagrangian start, double tolerance, int maxSteps) {
    Lagrangian here = start;
    damping = Math.min(damping, 1e-3);
    for (int step = 0; step < maxSteps && slope(here) > tolerance; step++) {
      steps++;
      Optional<Lagrangian> next = step(here);
      if (next.isEmpty()) {
        break;
      }
      here = Factors.withoutIdle(next.get());
    }
    return here;
  }

  /** The largest entry of the gradient among those that may move. */
  static double slope(Lagrangian at) {
    double[] gradient = at.gradient();
    return Arrays.stream(free(at, gradient))
        .mapToDouble(i -> Math.abs(gradient[i]))
        .max()
        .orElse(0);
  }

  private static int[] free(Lagrangian at, double[] gradient) {
    double[] point = at.point();
    return IntStream.range(0, point.length)
        .filter(i -> i < at.w.length || point[i] > 0 || gradient[i] < 0)
        .toArray();
  }

  private Optional<Lagrangian> step(Lagrangian here) {
    double[] gradient = here.gradient();
    Matrix hessian = here.hessian();
    for (; damping <= MOST_DAMPING; damping *= 6) {
      checkpoint.run();
      Optional<Lagrangian> next =
          newton(here, gradient, hessian)
              .map(here::at)
              .filter(trial -> improves(here, gradient, trial));
      if (next.isPresent()) {
        damping = Math.max(LEAST_DAMPING, damping / 5);
        return next;
      }
    }
    return Optional.empty();
  }

  /**
   * Near a minimum a change of value is lost in rounding long before the gradient is. There the
   * trapezoid rule on the two gradients gives the change.
   */
  private static boolean improves(Lagrangian here, double[] gradient, Lagrangian trial) {
    if (Math.abs(trial.value - here.value) > here.noise()) {
      return trial.value < here.value;
    }
    double[] step = trial.point();
    Vectors.addScaled(-1, here.point(), step);
    return Vectors.dot(gradient, step) + Vectors.dot(trial.gradient(), step)
        < -GRADIENT_NOISE * Vectors.norm(step);
  }

  private Optional<double[]> newton(Lagrangian here, double[] gradient, Matrix hessian) {
    double[] point = here.point();
    double[] step = new double[point.length];
    int[] free = free(here, gradient);
    for (int round = 0; round <= BLOCKINGS && free.length > 0; round++) {
      if (!solve(hessian, gradient, free, step)) {
        return Optional.empty();
      }
      int[] kept =
          Arrays.stream(free).filter(i -> i < here.w.length || point[i] + step[i] >= 0).toArray();
      for (int i = here.w.length; i < point.length; i++) {
        step[i] = Math.max(step[i], -point[i]);
      }
      if (kept.length == free.length) {
        break;
      }
      free = kept;
    }
    Vectors.addScaled(1, step, point);
    return Optional.of(point);
  }

  /** Fills in the free entries of the step, given its others; false if the damping is too weak. */
  private boolean solve(Matrix hessian, double[] gradient, int[] free, double[] step) {
    Arrays.stream(free).forEach(i -> step[i] = 0);
    double[] pull = hessian.times(step);
    Matrix part = new Matrix(free.length, free.length);
    double[] right = new double[free.length];
    for (int i = 0; i < free.length; i++) {
      right[i] = -gradient[free[i]] - pull[free[i]];
      for (int j = 0; j < free.length; j++) {
        part.set(i, j, hessian.get(free[i], free[j]));
      }
      part.add(i, i, damping);
    }
    Optional<double[]> solution =
        Kernels.standard().cholesky(part).map(factor -> factor.solve(right));
    solution.ifPresent(x -> IntStream.range(0, free.length).forEach(i -> step[free[i]] = x[i]));
    return solution.isPresent();
  }
}
