package org.orthant.method.hierarchy;

import java.util.Optional;
import java.util.function.Function;
import org.orthant.algebra.Decimals;
import org.orthant.algebra.Rationals;
import org.orthant.algebra.Shape;
import org.orthant.algebra.SymmetricTensor;
import org.orthant.conic.ConicSolution;
import org.orthant.method.optimize.Iterate;
import org.orthant.method.optimize.Optimization;
import org.orthant.method.optimize.OuterRelaxation;
import org.orthant.method.optimize.Projection;
import org.orthant.method.optimize.ScaledProgram;
import org.orthant.method.step.Algorithm;
import org.orthant.method.step.Run;
import org.orthant.moment.Measure;
import org.orthant.moment.Moments;
import org.orthant.moment.Relaxation;
import org.orthant.moment.RelaxationSize;
import org.orthant.problem.Answer;
import org.orthant.problem.Method;
import org.orthant.problem.Problem;

/**
 * Algorithm 4.1 of Nie, Tang, Yang and Zhong, <i>Dehomogenization for completely positive
 * tensors</i>. A program over the copositive cone is solved through its dual.
 */
public final class OptimizationHierarchy extends Hierarchy {
  private final Problem problem;
  private final Optimization optimization;
  private final ScaledProgram program;

  OptimizationHierarchy(Problem problem, Optimization optimization, Run run) {
    super(run);
    this.problem = problem;
    this.optimization = optimization;
    program = new ScaledProgram(Optimization.overCp(problem));
  }

  /** Climbs from the first order, with whatever the optimization already knows. */
  public static Answer decide(Problem problem, Optimization optimization, Run run) {
    return new OptimizationHierarchy(problem, optimization, run).climb();
  }

  @Override
  Optional<Answer> examine(Order order) {
    // Step 1: solve the pair (43) and (44).
    OuterRelaxation outer = new OuterRelaxation(program, order.k);
    ConicSolution solution = order.solve(outer.relaxation());
    Iterate relaxed = outer.iterate(solution);
    if (Order.isRay(solution)) {
      order.solved(solution, null, null);
      return followRay(solution.outcome(), relaxed);
    }
    Shape shape = problem.shape();
    Moments moments = outer.relaxation().moments(solution.x(), program.tensorScale());
    order.solved(solution, moments, new SymmetricTensor(shape, Rationals.listOf(relaxed.x())));
    order.bound(solution).ifPresent(optimization::bound);

    // Step 2: if M_t is flat, w is optimal. The solver returns the optimiser of highest rank, so an
    // order can be tight without being flat; then A(w) itself is tested.
    SymmetricTensor tensor = new SymmetricTensor(shape, Rationals.listOf(moments.tensor(shape)));
    double size = Math.max(Rationals.largest(tensor.entries()), program.dataSize());
    double dualScale = program.objectiveScale() / program.tensorScale();
    Function<Measure, Optional<Answer>> close =
        atoms ->
            reportGap(
                optimization.close(
                    relaxed.withAtoms(atoms),
                    () -> Squares.of(outer.relaxation(), solution, order.k, dualScale)));
    return order
        .testRanks(
            moments,
            firstOrder(),
            (t, rank) ->
                ExtractionTrial.approximate(tensor, size, moments, t, rank, run).flatMap(close))
        .or(() -> testMembership(relaxed, tensor, size).flatMap(close));
  }

  private Optional<Measure> testMembership(Iterate relaxed, SymmetricTensor tensor, double size) {
    Projection nearest = Projection.ontoCone(tensor, size, run);
    boolean member = nearest.error() <= ExtractionTrial.FITS;
    run.attempt(
        "Is A(w) CP?",
        member
            ? "No flat pair settled it, but A(w) is a sum of "
                + Decimals.count(nearest.atoms().size(), "atom")
                + " to "
                + Decimals.text(nearest.error(), 1)
                + ", so w is feasible and this order is tight."
            : "The nearest sum of atoms misses A(w) by "
                + Decimals.text(nearest.error(), 1)
                + ", so w is not feasible.",
        member);
    if (!member) {
      optimization.consider(relaxed.withAtoms(nearest.atoms()));
    }
    return member ? Optional.of(nearest.atoms()) : Optional.empty();
  }

  private Optional<Answer> reportGap(Optional<Answer> answer) {
    run.attempt(
        "Duality gap",
        answer.isPresent()
            ? "After polishing, the value of the atoms meets the bound of a dual optimiser that was checked."
            : "After polishing, no checked dual bound meets the value of the atoms yet.",
        answer.isPresent());
    return answer;
  }

  private Optional<Answer> followRay(ConicSolution.Outcome outcome, Iterate ray) {
    Optional<Answer> answer =
        outcome == ConicSolution.Outcome.INFEASIBLE
            ? optimization.rays().fromDual(ray)
            : optimization.rays().fromPrimal(ray);
    run.attempt(
        "Exact ray",
        answer.isPresent()
            ? "The relaxation's ray was rounded, and it is a ray of the program itself."
            : "The relaxation's ray could not be shown to be a ray of the program itself.",
        answer.isPresent());
    return answer;
  }

  @Override
  Optional<Answer> lastResort() {
    return optimization.search().or(optimization::salvage);
  }

  @Override
  Algorithm algorithm() {
    return Algorithm.OPTIMIZATION;
  }

  @Override
  int firstOrder() {
    return Relaxations.firstOrder(problem);
  }

  @Override
  RelaxationSize size(int k) {
    return Relaxations.size(problem, Method.HIERARCHY, k);
  }

  @Override
  Relaxation relaxation(int k) {
    return new OuterRelaxation(program, k).relaxation();
  }

  @Override
  double valueScale() {
    return optimization.sign() * program.objectiveScale();
  }
}
