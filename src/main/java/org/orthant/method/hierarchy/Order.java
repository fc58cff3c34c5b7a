package org.orthant.method.hierarchy;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.orthant.algebra.Decimals;
import org.orthant.algebra.SymmetricTensor;
import org.orthant.conic.ConicOptions;
import org.orthant.conic.ConicSolution;
import org.orthant.conic.ConicSolver;
import org.orthant.method.step.Run;
import org.orthant.method.step.Step;
import org.orthant.method.step.Stopped;
import org.orthant.moment.FlatTruncation;
import org.orthant.moment.Moments;
import org.orthant.moment.Relaxation;
import org.orthant.moment.RelaxationSize;
import org.orthant.problem.Answer;
import org.orthant.problem.OrderSummary;

/**
 * One order of a hierarchy, from posing to summary. It reports the steps that all hierarchies
 * share.
 */
final class Order {
  /** Ranks are read from gaps in spectra, which widen with every digit that the solver gains. */
  private static final ConicOptions OPTIONS = ConicOptions.DEFAULT.withTolerance(1e-10);

  /** A solution less accurate than this is reported as inaccurate. */
  private static final double ACCURATE = 1e-7;

  /** What to do with a flat pair: step 4 of Algorithm 3.4. */
  interface Trial {
    Optional<Answer> at(int t, int rank);
  }

  final int k;
  private final double valueScale;
  private final Run run;
  private final double began;
  private @Nullable ConicSolution given;
  private OrderSummary.Status status = OrderSummary.Status.FAILED;
  private OptionalDouble value = OptionalDouble.empty();
  private List<Integer> ranks = List.of();
  private OptionalInt flatAt = OptionalInt.empty();

  /** Poses the order, or declines it if it cannot fit in memory. */
  Order(int k, RelaxationSize size, double valueScale, Run run) {
    this(k, valueScale, run);
    if (!Relaxations.fits(size)) {
      throw new Stopped(
          "Order "
              + k
              + " has "
              + Decimals.count(size.unknowns(), "unknown")
              + " and needs about "
              + gigabytes(size.bytes())
              + ", but "
              + gigabytes((double) Runtime.getRuntime().maxMemory())
              + " are allowed. "
              + Hierarchy.advice(run)
              + " The relaxation can also be exported in SDPA format, for a larger machine.");
    }
    run.report(new Step.RelaxationPosed(k, size));
    run.checkpoint();
  }

  /** An order that another program has solved. */
  Order(int k, RelaxationSize size, double valueScale, Run run, ConicSolution given) {
    this(k, valueScale, run);
    this.given = given;
    run.report(new Step.RelaxationPosed(k, size));
  }

  private Order(int k, double valueScale, Run run) {
    this.k = k;
    this.valueScale = valueScale;
    this.run = run;
    began = run.seconds();
  }

  private static String gigabytes(double bytes) {
    return Decimals.text(bytes / 1e9, 2) + " GB";
  }

  /** Whether the solution comes from outside, and so belongs to {@link Hierarchy#relaxation}. */
  boolean isGiven() {
    return given != null;
  }

  ConicSolution solve(Relaxation relaxation) {
    return given != null
        ? given
        : ConicSolver.solve(
            relaxation.program(),
            OPTIONS,
            run::checkpoint,
            p ->
                run.report(
                    new Step.Iteration(
                        k, p.iteration(), p.gap(), p.primalResidual(), p.dualResidual())));
  }

  /** Whether the solver ended on a ray. Otherwise its point is worth a look, however inaccurate. */
  static boolean isRay(ConicSolution solution) {
    return solution.outcome() == ConicSolution.Outcome.INFEASIBLE
        || solution.outcome() == ConicSolution.Outcome.UNBOUNDED;
  }

  /** Reports how the solver ended. */
  void solved(ConicSolution solution, @Nullable Moments moments, @Nullable SymmetricTensor dual) {
    status =
        switch (solution.outcome()) {
          case OPTIMAL ->
              solution.accuracy() <= ACCURATE
                  ? OrderSummary.Status.OPTIMAL
                  : OrderSummary.Status.INACCURATE;
          case INFEASIBLE -> OrderSummary.Status.INFEASIBLE;
          case UNBOUNDED -> OrderSummary.Status.UNBOUNDED;
          case UNKNOWN -> OrderSummary.Status.FAILED;
        };
    if (solution.outcome() == ConicSolution.Outcome.OPTIMAL) {
      value = OptionalDouble.of(valueScale * solution.primalObjective());
    }
    run.report(
        new Step.Solved(
            k, status, value, solution.iterations(), solution.accuracy(), moments, dual));
  }

  /**
   * The value as a bound that the solver's error cannot undo, if the order was solved accurately.
   */
  OptionalDouble bound(ConicSolution solution) {
    double least = Math.min(solution.primalObjective(), solution.dualObjective());
    double error = 10 * solution.accuracy() * (1 + Math.abs(least));
    return isAccurate() ? OptionalDouble.of(valueScale * (least - error)) : OptionalDouble.empty();
  }

  boolean isAccurate() {
    return status == OrderSummary.Status.OPTIMAL;
  }

  /** Whether the order gave a solution, or was unbounded as low orders often are. */
  boolean isUsable() {
    return value.isPresent() || status == OrderSummary.Status.UNBOUNDED;
  }

  /**
   * Steps 2 and 3: compares rank M_t with rank M_(t−1) for t from d0 to k, and tries each flat
   * pair.
   */
  Optional<Answer> testRanks(Moments moments, int d0, Trial trial) {
    OptionalDouble rule = run.settings().rankTolerance();
    double usual = rule.orElseGet(() -> FlatTruncation.clearest(moments));
    for (int t = d0; t <= k; t++) {
      List<Double> gaps = rule.isPresent() ? List.of() : FlatTruncation.candidates(moments, t);
      for (double tolerance : gaps.isEmpty() ? List.of(usual) : gaps) {
        ranks = moments.ranks(tolerance);
        Step.RanksTested test = new Step.RanksTested(k, t, tolerance, ranks);
        run.report(test);
        run.checkpoint();
        Optional<Answer> answer = test.flat() ? trial.at(t, ranks.get(t)) : Optional.empty();
        if (answer.isPresent()) {
          flatAt = OptionalInt.of(t);
          return answer;
        }
      }
    }
    return Optional.empty();
  }

  /** Reports the summary, and passes the answer on. */
  Optional<Answer> finish(Optional<Answer> answer) {
    run.report(
        new Step.OrderFinished(
            new OrderSummary(k, status, value, ranks, flatAt, run.seconds() - began),
            answer.isPresent()));
    return answer;
  }
}
