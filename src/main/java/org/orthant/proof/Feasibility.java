package org.orthant.proof;

import java.util.Arrays;
import java.util.List;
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

  private Feasibility() {}

  /** Whether the side constraints hold at w, to the tolerance. */
  static boolean sidesHold(Program program, List<BigFraction> w) {
    double largest = Rationals.largest(w);
    for (SideConstraint side : program.constraints()) {
      double terms = Rationals.largest(side.offset());
      double steepest = 0;
      for (int i = 0; i < w.size(); i++) {
        double column = Rationals.largest(side.columns().get(i));
        terms += column * Math.abs(w.get(i).doubleValue());
        steepest = Math.max(steepest, column);
      }
      double slack = TOLERANCE * terms + NOISE * steepest * largest;
      if (!Double.isFinite(slack) || !inCone(side, side.at(w), Rationals.round(slack, 3))) {
        return false;
      }
    }
    return true;
  }

  /** Whether the objective falls along w, and the side constraints never stop it. Exact. */
  public static boolean isRay(Program program, List<BigFraction> w) {
    return Rationals.dot(program.objective(), w).signum() < 0
        && program.homogeneous().constraints().stream()
            .allMatch(side -> inCone(side, side.at(w), BigFraction.ZERO));
  }

  private static boolean inCone(SideConstraint side, List<BigFraction> v, BigFraction slack) {
    return switch (side.kind()) {
      case ZERO -> v.stream().allMatch(x -> x.abs().compareTo(slack) <= 0);
      case NONNEGATIVE -> v.stream().allMatch(x -> x.add(slack).signum() >= 0);
      case SECOND_ORDER -> {
        BigFraction head = v.get(0).add(slack);
        List<BigFraction> tail = v.subList(1, v.size());
        yield head.signum() >= 0 && head.multiply(head).compareTo(Rationals.dot(tail, tail)) >= 0;
      }
      case PSD -> {
        SymmetricTensor matrix = new SymmetricTensor(Shape.of(side.size(), 2), v);
        yield ExactMatrix.of(
                side.size(),
                side.size(),
                (i, j) -> i.equals(j) ? matrix.get(i, j).add(slack) : matrix.get(i, j))
            .ldl()
            .negativeDirection()
            .isEmpty();
      }
    };
  }

  /** Whether two tensors agree to the tolerance, each entry on the scale of its own diagonal. */
  static boolean agree(SymmetricTensor tensor, double[] other, double size) {
    Shape shape = tensor.shape();
    double[] entries = tensor.toDoubles();
    double[] scales = new double[shape.n()];
    Arrays.setAll(scales, i -> Math.pow(Math.abs(entries[shape.diagonal(i)]), 1.0 / shape.d()));
    return IntStream.range(0, entries.length)
        .allMatch(
            i ->
                Math.abs(entries[i] - other[i])
                    <= TOLERANCE * shape.power(i, scales) + NOISE * size);
  }
}
