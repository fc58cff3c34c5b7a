package org.orthant.proof;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.orthant.algebra.ExactMatrix;
import org.orthant.algebra.Rationals;
import org.orthant.algebra.Shape;
import org.orthant.algebra.SymmetricTensor;
import org.orthant.problem.Program;
import org.orthant.problem.SideConstraint;

/**
 * Checks points and rays of a program (35). Its dual is checked as the program {@link
 * Programs#dual}.
 */
public final class Feasibility {
  /** How far a point may miss a constraint, relative to the terms that make the constraint up. */
  private static final double TOLERANCE = 1e-8;

  /** The same, relative to the largest variable, for constraints whose own terms all vanish. */
  private static final double NOISE = 1e-10;

  /** How far atoms may miss an entry, at unit diagonal. */
  private static final double FIT = 1e-9;

  /** The share of the largest entry that stands in for a diagonal entry near zero. */
  private static final double BORROWED = 1e-2;

  private Feasibility() {}

  /** Whether the side constraints hold at w, to the tolerance. */
  static boolean sidesHold(Program program, List<BigFraction> w) {
    double largest = Rationals.largest(w);
    double unit = program.unit();
    for (SideConstraint side : program.constraints()) {
      double terms = Rationals.largest(side.offset());
      double steepest = 0;
      for (int i = 0; i < w.size(); i++) {
        double column = Rationals.largest(side.columns().get(i));
        terms += column * Math.abs(w.get(i).doubleValue());
        steepest = Math.max(steepest, column);
      }
      double slack = TOLERANCE * terms + NOISE * steepest * largest;
      double[] ceilings = Ceilings.of(side.offset(), side.columns(), unit);
      if (!Double.isFinite(slack)
          || !inCone(side, side.at(w), row -> Rationals.round(Math.min(slack, ceilings[row]), 3))) {
        return false;
      }
    }
    return true;
  }

  /** Whether the objective falls along w, and the side constraints never stop it. Exact. */
  public static boolean isRay(Program program, List<BigFraction> w) {
    return Rationals.dot(program.objective(), w).signum() < 0
        && program.homogeneous().constraints().stream()
            .allMatch(side -> inCone(side, side.at(w), row -> BigFraction.ZERO));
  }

  private static boolean inCone(
      SideConstraint side, List<BigFraction> v, IntFunction<BigFraction> slack) {
    IntStream rows = IntStream.range(0, v.size());
    return switch (side.kind()) {
      case ZERO -> rows.allMatch(row -> v.get(row).abs().compareTo(slack.apply(row)) <= 0);
      case NONNEGATIVE -> rows.allMatch(row -> v.get(row).add(slack.apply(row)).signum() >= 0);
      case SECOND_ORDER -> {
        BigFraction head = v.get(0).add(slack.apply(0));
        List<BigFraction> tail = v.subList(1, v.size());
        yield head.signum() >= 0 && head.multiply(head).compareTo(Rationals.dot(tail, tail)) >= 0;
      }
      case PSD -> {
        SymmetricTensor matrix = new SymmetricTensor(Shape.of(side.size(), 2), v);
        yield ExactMatrix.of(
                side.size(),
                side.size(),
                (i, j) ->
                    i.equals(j)
                        ? matrix.get(i, j).add(slack.apply(matrix.shape().diagonal(i)))
                        : matrix.get(i, j))
            .ldl()
            .negativeDirection()
            .isEmpty();
      }
    };
  }

  /**
   * Whether atoms with this sum stand for A(w). Each entry is judged on the scale of its own
   * diagonal, so that a large row hides nothing in a small one; only a diagonal entry that may be
   * zero borrows a scale from the rest. Entries that no variable touches get no tolerance on their
   * signs.
   */
  static boolean atomsFit(Program program, SymmetricTensor tensor, double[] sum) {
    Shape shape = tensor.shape();
    List<List<BigFraction>> columns = program.columns();
    IntPredicate fixed =
        index -> columns.stream().allMatch(column -> column.get(index).signum() == 0);
    double size =
        Math.max(
            Rationals.largest(tensor.entries()),
            Rationals.largest(program.tensors().get(0).entries()));
    double[] scales = new double[shape.n()];
    double[] occupied = new double[shape.n()];
    for (int i = 0; i < scales.length; i++) {
      double diagonal = Math.abs(tensor.entry(shape.diagonal(i)).doubleValue());
      boolean given = fixed.test(shape.diagonal(i));
      scales[i] =
          Math.pow(given && diagonal > 0 ? diagonal : diagonal + BORROWED * size, 1.0 / shape.d());
      occupied[i] = given && diagonal == 0 ? 0 : 1;
    }
    double[] ceilings = Ceilings.ofEntries(program);
    double noise = FIT * Rationals.largest(program.tensors().get(0).entries());
    for (int index = 0; index < sum.length; index++) {
      // Off the diagonal, a tiny entry between large rows is met only to the accuracy of those
      // rows.
      boolean onDiagonal = shape.label(index, 0) == shape.label(index, shape.d() - 1);
      double ceiling = Math.max(ceilings[index], onDiagonal ? 0 : noise) + FIT * sum[index];
      int sign = tensor.entry(index).signum();
      boolean impossible = sign < 0 || (sign > 0 && shape.power(index, occupied) == 0);
      boolean near =
          Math.abs(tensor.entry(index).doubleValue() - sum[index])
              <= Math.min(ceiling, FIT * shape.power(index, scales));
      if (!near || (impossible && fixed.test(index))) {
        return false;
      }
    }
    return true;
  }
}
