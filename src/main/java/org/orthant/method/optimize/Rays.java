package org.orthant.method.optimize;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.orthant.algebra.SymmetricTensor;
import org.orthant.method.step.Run;
import org.orthant.problem.Answer;
import org.orthant.problem.ConeElement;
import org.orthant.problem.PrimalPoint;
import org.orthant.problem.Program;
import org.orthant.problem.Proof;

/** Makes "infeasible" and "unbounded" of numerical rays, where they can be made exact. */
public final class Rays {
  private final Formulation formulation;
  private final Function<PrimalPoint, Optional<Answer>> along;
  private final Run run;

  /** The function settles feasibility, without which a ray does not show unboundedness. */
  Rays(Formulation formulation, Function<PrimalPoint, Optional<Answer>> along, Run run) {
    this.formulation = formulation;
    this.along = along;
    this.run = run;
  }

  /** The answer that follows if this is a ray of the program over the CP cone. */
  public Optional<Answer> fromPrimal(Iterate ray) {
    return formulation.dualized ? infeasible(ray.w()) : unbounded(ray.w());
  }

  /** The answer that follows if this is a ray of its dual. */
  public Optional<Answer> fromDual(Iterate ray) {
    if (formulation.dualized) {
      return ray.multipliers().isEmpty() ? Optional.empty() : unbounded(ray.multipliers().get(0));
    }
    return infeasible(
        Stream.concat(Stream.of(ray.x()), ray.multipliers().stream())
            .flatMapToDouble(Arrays::stream)
            .toArray());
  }

  private Optional<Answer> infeasible(double[] direction) {
    if (formulation.nearest) {
      return Optional.empty();
    }
    return ExactRay.near(formulation.duality.dual(), direction, run)
        .map(
            ray -> {
              ConeElement x = ray.element();
              boolean exact =
                  !formulation.dualized
                      || SymmetricTensor.sumOf(x.tensor().shape(), x.atoms()).equals(x.tensor());
              return new Answer.Infeasible(
                  formulation.duality.asDual(ray), exact ? Proof.EXACT : Proof.NUMERICAL);
            });
  }

  private Optional<Answer> unbounded(double[] direction) {
    Program program = formulation.duality.program();
    if (direction.length != program.variables()) {
      return Optional.empty();
    }
    return ExactRay.near(program, direction, run).flatMap(along);
  }
}
