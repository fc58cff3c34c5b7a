package org.orthant.conic;

import java.util.Optional;
import java.util.function.Consumer;
import org.orthant.conic.ConicSolution.Stop;
import org.orthant.linalg.Kernels;

/**
 * A primal-dual interior-point method on the homogeneous self-dual embedding, with Nesterov-Todd
 * scaling and Mehrotra's corrector.
 */
public final class ConicSolver {
  private ConicSolver() {}

  /** Solves a program. The checkpoint is called often, on this thread, and may throw to cancel. */
  public static ConicSolution solve(
      ConeProgram program, ConicOptions options, Runnable checkpoint, Consumer<Progress> listener) {
    Kernels.prepareFor(ConicCost.multiplications(program));
    Presolve presolve = new Presolve(program, checkpoint);
    Optional<ConicSolution> refutation = presolve.refutation();
    if (refutation.isPresent()) {
      return refutation.get();
    }
    Objective objective = presolve.objective();
    int variables = objective.costs().length - 1;
    ProductCone cones = new ProductCone(presolve.constraints(), variables, checkpoint);
    Monitor monitor = new Monitor(options, objective, cones, listener);
    try (NormalEquations equations = new NormalEquations(cones, variables, checkpoint)) {
      return presolve.restore(
          monitor.solution(iterate(cones, equations, objective.costs(), monitor)));
    }
  }

  private static Stop iterate(
      ProductCone cones, NormalEquations equations, double[] costs, Monitor monitor) {
    Optional<double[]> freeRay = equations.factorFirst(costs);
    if (freeRay.isPresent()) {
      ConeVector image = cones.newVector();
      cones.apply(freeRay.get(), image);
      if (monitor.acceptsFreeRay(freeRay.get(), image)) {
        return Stop.CONVERGED;
      }
    }
    Embedding iterate = new Embedding(cones, costs);
    NewtonSystem newton = new NewtonSystem(cones, equations, iterate, costs, monitor.tolerance());
    PredictorCorrector search = new PredictorCorrector(newton, cones, costs.length - 1);
    Optional<Stop> stop = monitor.review(iterate, 0);
    while (stop.isEmpty()) {
      Direction direction = search.direction();
      double step = iterate.advance(direction, PredictorCorrector.stepLength(direction));
      stop = step > 0 ? monitor.review(iterate, step) : Optional.of(Stop.STALLED);
      if (stop.isEmpty()) {
        equations.factor();
      }
    }
    return stop.get();
  }
}
