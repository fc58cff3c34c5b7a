package org.orthant.conic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.orthant.conic.ConicSolution.Outcome;
import org.orthant.conic.ConicSolution.Stop;
import org.orthant.linalg.Vectors;

/** Judges each iterate, keeps the best, and says when to stop. */
final class Monitor {
  /** An iterate less accurate than this shows nothing. */
  private static final double LEAST_ACCURACY = 1e-4;

  /** A ray found before any iteration is taken only if it is this good. */
  private static final double FREE_RAY_ACCURACY = 1e-9;

  /** Iterations in a row without headway after which the solver has stalled. */
  private static final int PATIENCE = 3;

  private static final double HEADWAY = 0.9;

  /** An error that grows by this factor does not come back down. */
  private static final double RUIN = 100;

  /** When τ has fallen by this factor since the best iterate, that is being left. */
  private static final double RELAPSE = 10;

  private final ConicOptions options;
  private final Objective objective;
  private final Consumer<Progress> listener;
  private final Candidate optimum;
  private final Candidate ray;
  private double leastError = Double.POSITIVE_INFINITY;
  private double firstDualResidual;
  private double tauAtBest;
  private int idle;
  private int iteration = -1;

  /** An iterate, normalised for what it would show. */
  private static final class Candidate {
    final double[] point;
    final ConeVector dual;
    Outcome outcome = Outcome.UNKNOWN;
    double accuracy = Double.POSITIVE_INFINITY;
    double primalObjective;
    double dualObjective;

    Candidate(ProductCone cones, int length) {
      point = new double[length];
      dual = cones.newVector();
    }

    void keep(
        Outcome shown,
        double error,
        double[] x,
        double primalFactor,
        ConeVector z,
        double dualFactor) {
      outcome = shown;
      accuracy = error;
      Arrays.fill(point, 0);
      Vectors.addScaled(primalFactor, x, point);
      dual.set(dualFactor, z);
      if (shown != Outcome.OPTIMAL) {
        point[point.length - 1] = 0;
        primalObjective =
            shown == Outcome.INFEASIBLE ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        dualObjective = primalObjective;
      }
    }
  }

  Monitor(
      ConicOptions options, Objective objective, ProductCone cones, Consumer<Progress> listener) {
    this.options = options;
    this.objective = objective;
    this.listener = listener;
    optimum = new Candidate(cones, objective.costs().length);
    ray = new Candidate(cones, objective.costs().length);
  }

  double tolerance() {
    return options.tolerance();
  }

  /** Looks at the iterate that a step has led to; empty if the solver should go on. */
  Optional<Stop> review(Embedding iterate, double step) {
    iteration++;
    Progress progress = progress(iterate, step);
    listener.accept(progress);
    considerOptimum(iterate, progress);
    if (iterate.kappa() > iterate.tau()) {
      considerRays(iterate);
    }
    if (Math.min(optimum.accuracy, ray.accuracy) <= options.tolerance()) {
      return Optional.of(Stop.CONVERGED);
    }
    if (!makesHeadway(iterate) || isPastItsBest(iterate)) {
      return Optional.of(Stop.STALLED);
    }
    return iteration >= options.maxIterations()
        ? Optional.of(Stop.ITERATION_LIMIT)
        : Optional.empty();
  }

  /** Takes an x that no constraint feels as the answer, if it lowers the objective. */
  boolean acceptsFreeRay(double[] x, ConeVector image) {
    double descent = -Vectors.dot(objective.costs(), x);
    double error = image.maxAbs() / descent;
    if (descent > options.tolerance() * Vectors.maxAbs(x)
        && error <= Math.max(options.tolerance(), FREE_RAY_ACCURACY)) {
      ray.keep(Outcome.UNBOUNDED, error, x, 1 / (descent * objective.unit()), image, 0);
    }
    return ray.outcome == Outcome.UNBOUNDED;
  }

  /** The best iterate, as a solution of the presolved program. */
  ConicSolution solution(Stop stop) {
    Candidate best =
        ray.accuracy < optimum.accuracy
                && ray.accuracy <= Math.max(LEAST_ACCURACY, options.tolerance())
            ? ray
            : optimum;
    boolean shown = best.accuracy <= LEAST_ACCURACY || stop == Stop.CONVERGED;
    return new ConicSolution(
        shown ? best.outcome : Outcome.UNKNOWN,
        best.accuracy,
        stop,
        best.point,
        List.of(best.dual.parts()),
        best.primalObjective,
        best.dualObjective,
        Math.max(0, iteration));
  }

  private Progress progress(Embedding iterate, double step) {
    double tau = iterate.tau();
    double primal = objective.original(iterate.primalValue() / tau);
    double dual = objective.original(iterate.dualValue() / tau);
    double gap =
        Math.max(
                Math.abs(iterate.primalValue() - iterate.dualValue()),
                iterate.complementarity() / tau)
            / tau;
    double size =
        Math.max(Math.min(1, objective.unit()), Math.min(Math.abs(primal), Math.abs(dual)));
    return new Progress(
        iteration,
        primal,
        dual,
        iterate.primalResidual() / tau,
        Vectors.maxAbs(iterate.dualResidual()) / tau,
        gap * objective.unit() / size,
        step);
  }

  /**
   * Whether the iterates are leaving an optimum for a ray that, with κ so small, would be all
   * rounding.
   */
  private boolean isPastItsBest(Embedding iterate) {
    return RELAPSE * iterate.tau() < tauAtBest
        && Math.ulp(1.0) > iterate.kappa() * optimum.accuracy;
  }

  private void considerOptimum(Embedding iterate, Progress progress) {
    double error =
        Math.max(progress.gap(), Math.max(progress.primalResidual(), progress.dualResidual()));
    if (error < optimum.accuracy) {
      optimum.keep(
          Outcome.OPTIMAL,
          error,
          iterate.point(),
          1 / iterate.tau(),
          iterate.dual(),
          1 / iterate.tau());
      tauAtBest = iterate.tau();
      optimum.primalObjective = progress.primalObjective();
      optimum.dualObjective = progress.dualObjective();
    }
  }

  private void considerRays(Embedding iterate) {
    double infeasible = iterate.infeasibilityError();
    double unbounded = iterate.unboundednessError();
    if (infeasible < ray.accuracy) {
      ray.keep(
          Outcome.INFEASIBLE,
          infeasible,
          iterate.point(),
          0,
          iterate.dual(),
          1 / (iterate.dualValue() * objective.unit()));
    }
    if (unbounded < ray.accuracy && infeasible > options.tolerance()) {
      ray.keep(
          Outcome.UNBOUNDED,
          unbounded,
          iterate.point(),
          -1 / (iterate.primalValue() * objective.unit()),
          iterate.dual(),
          0);
    }
  }

  /** In exact arithmetic μ and the residuals fall together, whatever the outcome will be. */
  private boolean makesHeadway(Embedding iterate) {
    double dualResidual = Vectors.maxAbs(iterate.dualResidual());
    if (iteration == 0) {
      firstDualResidual = Math.max(1, dualResidual);
    }
    double error =
        Math.max(
            Math.max(iterate.mu(), iterate.primalResidual()), dualResidual / firstDualResidual);
    if (error < HEADWAY * leastError) {
      leastError = error;
      idle = 0;
    }
    return idle++ < PATIENCE && error < RUIN * leastError;
  }
}
