package org.orthant.method.hierarchy;

import java.util.Arrays;
import java.util.List;
import org.orthant.algebra.Decimals;
import org.orthant.algebra.MonomialBasis;
import org.orthant.conic.ConeProgram;
import org.orthant.conic.ConicCost;
import org.orthant.conic.ConicSolution;
import org.orthant.method.optimize.Optimization;
import org.orthant.method.step.Run;
import org.orthant.method.step.StepListener;
import org.orthant.method.step.Stopped;
import org.orthant.moment.MembershipRelaxation;
import org.orthant.moment.RelaxationSize;
import org.orthant.problem.Answer;
import org.orthant.problem.InputException;
import org.orthant.problem.Method;
import org.orthant.problem.Problem;
import org.orthant.problem.Program;
import org.orthant.problem.Programs;
import org.orthant.problem.Settings;
import org.orthant.problem.Task;
import org.orthant.problem.TensorCone;

/**
 * The relaxations of a problem from outside: their sizes, their export, and the way back from it.
 */
public final class Relaxations {
  /** Past this order the monomials are dependent in floating point, whatever the dimension. */
  private static final int HIGHEST_ORDER = 200;

  /** The memory that one term of a block takes while a relaxation is built and written. */
  private static final int BYTES_PER_TERM = 80;

  private Relaxations() {}

  /** d1 for membership, else d0 = ⌈d/2⌉. */
  public static int firstOrder(Problem problem) {
    int d = problem.shape().d();
    return problem.task() == Task.CP ? MembershipRelaxation.firstOrder(d) : (d + 1) / 2;
  }

  /** The size of order k, before any facial reduction. */
  public static RelaxationSize size(Problem problem, Method method, int k) {
    int n = problem.shape().n();
    int variables = method == Method.CLASSICAL && problem.task() == Task.CP ? n : n - 1;
    long moments = MonomialBasis.count(variables, 2 * k);
    long side = MonomialBasis.count(variables, k);
    long unknowns =
        switch (problem.task()) {
          case CP -> moments - problem.shape().size();
          case COPOSITIVE -> moments - 1;
          default ->
              Math.min(moments, Long.MAX_VALUE / 2)
                  - problem.shape().size()
                  + variablesOverCp(problem);
        };
    double[] sides = new double[problem.task() == Task.COPOSITIVE ? 2 * n + 1 : n + 2];
    Arrays.fill(sides, (double) MonomialBasis.count(variables, k - 1));
    sides[0] = (double) side;
    ConicCost cost = ConicCost.estimate((double) unknowns, sides);
    return new RelaxationSize(moments, unknowns, side, cost.bytes(), cost.seconds());
  }

  private static int variablesOverCp(Problem problem) {
    return problem instanceof Program program && program.cone() == TensorCone.COPOSITIVE
        ? program.shape().size()
            + program.constraints().stream().mapToInt(side -> side.offset().size()).sum()
        : Programs.variables(problem);
  }

  static boolean fits(RelaxationSize size) {
    return size.bytes() <= 0.8 * Runtime.getRuntime().maxMemory();
  }

  /**
   * The order-k relaxation as the paper states it, with an objective in the problem's units. Over
   * the copositive cone it relaxes the dual, and its value is the problem's with the sign changed.
   *
   * @throws InputException if there is no such order, or it is too large to build
   */
  public static ConeProgram program(Problem problem, Settings settings, int k) {
    Hierarchy hierarchy = hierarchy(problem, k, new Run(settings, StepListener.NONE));
    ConeProgram program = hierarchy.relaxation(k).program();
    double factor = exportScale(problem, hierarchy);
    return new ConeProgram(
        Arrays.stream(program.objective()).map(c -> factor * c).toArray(),
        factor * program.offset(),
        program.blocks());
  }

  /** The value of a membership relaxation is that of an arbitrary R, so it stays at unit mass. */
  private static double exportScale(Problem problem, Hierarchy hierarchy) {
    return problem.task() == Task.CP ? 1 : Math.abs(hierarchy.valueScale());
  }

  /**
   * Goes on from another program's solution of {@link #program}, with ranks, atoms and evidence.
   */
  public static Answer resume(Problem problem, int k, double[] x, List<double[]> duals, Run run) {
    Hierarchy hierarchy = hierarchy(problem, k, run);
    double factor = 1 / exportScale(problem, hierarchy);
    ConicSolution solution =
        OutsideSolution.of(
            hierarchy.relaxation(k).program(),
            x,
            duals.stream()
                .map(dual -> Arrays.stream(dual).map(entry -> factor * entry).toArray())
                .toList());
    hierarchy.start(k);
    Order order = new Order(k, hierarchy.size(k), hierarchy.valueScale(), run, solution);
    return order
        .finish(hierarchy.examine(order))
        .orElseThrow(
            () ->
                new Stopped(
                    "This solution of order "
                        + k
                        + " does not settle the question. Check that it belongs to this problem, order and seed; then solve it more accurately, or export order "
                        + (k + 1)
                        + "."));
  }

  private static Hierarchy hierarchy(Problem problem, int k, Run run) {
    int least = (problem.shape().d() + 1) / 2;
    if (k < least || k > HIGHEST_ORDER) {
      throw new InputException(
          "For a tensor of order "
              + problem.shape().d()
              + " the relaxation order must lie between "
              + least
              + " and "
              + HIGHEST_ORDER
              + ", not "
              + k
              + ".");
    }
    RelaxationSize size = size(problem, run.settings().method(), k);
    if (BYTES_PER_TERM * Math.pow((double) size.side(), 2)
        > Runtime.getRuntime().maxMemory() / 2.0) {
      throw new InputException(
          "Order "
              + k
              + " is too large to build: its moment matrix has "
              + Decimals.count(size.side(), "row")
              + ".");
    }
    if (problem instanceof Problem.Membership membership) {
      return new MembershipHierarchy(membership.tensor(), run);
    }
    try {
      return problem instanceof Problem.Copositivity copositivity
          ? new CopositivityHierarchy(copositivity.tensor(), run)
          : new OptimizationHierarchy(problem, new Optimization(problem, run), run);
    } catch (Stopped tooLarge) {
      throw new InputException(String.valueOf(tooLarge.getMessage()), tooLarge);
    }
  }
}
