package org.orthant.proof;

import org.orthant.algebra.SymmetricTensor;
import org.orthant.problem.Answer;
import org.orthant.problem.Bounds;
import org.orthant.problem.ConeElement;
import org.orthant.problem.PrimalPoint;
import org.orthant.problem.Problem;
import org.orthant.problem.Program;
import org.orthant.problem.Proof;
import org.orthant.problem.TensorCone;

/** Checks the three answers to an optimization problem. */
final class OptimumCheck {
  /** Stated values may differ from recomputed ones by rounding. */
  private static final double ROUNDING = 1e-12;

  private final Duality duality;
  private final Runnable checkpoint;

  OptimumCheck(Problem problem, Runnable checkpoint) {
    this.duality = new Duality(problem);
    this.checkpoint = checkpoint;
  }

  void require(Answer.Optimum answer) {
    requireFeasible(answer.primal());
    requireInCone(duality.dual().cone(), answer.dual().element(), "The dual optimiser");
    Rejection.unless(duality.isFeasible(answer.dual()), "The dual optimiser is not feasible.");
    double value = duality.value(answer.primal());
    double scale = duality.scale(value);
    Rejection.unless(
        Double.isFinite(value) && Math.abs(value - answer.value()) <= ROUNDING * scale,
        "The optimiser does not have the stated value.");
    Bounds shown = duality.bounds(answer.primal(), answer.dual());
    Rejection.unless(
        shown.gap() <= Duality.WIDEST_GAP * scale, "The dual bound does not meet the value.");
    Rejection.unless(
        answer.bounds().lower() <= shown.lower() + ROUNDING * scale
            && answer.bounds().upper() >= shown.upper() - ROUNDING * scale,
        "The stated bounds are tighter than the evidence shows.");
  }

  void require(Answer.Infeasible answer) {
    ConeElement element = answer.ray().element();
    requireRay(duality.dual(), new PrimalPoint(duality.variables(answer.ray()), element));
    Rejection.unless(
        answer.proof() == Proof.NUMERICAL
            || duality.dual().cone() == TensorCone.COPOSITIVE
            || SymmetricTensor.sumOf(element.tensor().shape(), element.atoms())
                .equals(element.tensor()),
        "The ray is called exact, but its atoms do not sum to it.");
  }

  void require(Answer.Unbounded answer) {
    requireFeasible(answer.feasible());
    requireRay(duality.program(), answer.ray());
  }

  private void requireFeasible(PrimalPoint point) {
    Rejection.unless(
        duality.isInRange(),
        "The data lie beyond the range of floating point, in which the tolerances are checked.");
    requireInCone(duality.program().cone(), point.element(), "The tensor");
    Rejection.unless(duality.isFeasible(point), "The stated point is not feasible.");
  }

  /** A ray has no tolerance of its own: any error in it would grow without end. */
  private void requireRay(Program program, PrimalPoint ray) {
    ConeElement element = ray.element();
    Rejection.unless(
        ray.w().size() == program.variables()
            && Feasibility.isRay(program, ray.w())
            && program.homogeneous().at(ray.w()).equals(element.tensor()),
        "The ray breaks a constraint, or does not improve the objective.");
    requireInCone(program.cone(), element, "The ray's tensor");
    if (program.cone() == TensorCone.CP) {
      AtomCheck.rowsHaveScale(element.tensor(), "The ray's tensor");
    }
    Rejection.unless(
        program.cone() == TensorCone.CP
            ? AtomCheck.residual(element.tensor(), element.atoms(), checkpoint)
                <= Answer.Decomposition.TOLERANCE
            : element.shift().signum() <= 0,
        "The ray's tensor is not shown to lie in its cone.");
  }

  private void requireInCone(TensorCone cone, ConeElement element, String name) {
    if (cone == TensorCone.CP) {
      AtomCheck.wellFormed(element.atoms(), duality.program().shape().n());
    } else {
      CopositiveCheck.require(
          element.tensor().shifted(element.shift()), element.certificate(), name, checkpoint);
    }
  }
}
