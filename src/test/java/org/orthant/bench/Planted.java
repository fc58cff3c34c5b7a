package org.orthant.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.orthant.algebra.Atom;
import org.orthant.algebra.Polynomial;
import org.orthant.algebra.Rationals;
import org.orthant.algebra.Shape;
import org.orthant.algebra.SymmetricTensor;
import org.orthant.problem.Answer;
import org.orthant.problem.Problem;
import org.orthant.problem.Program;
import org.orthant.problem.Result;
import org.orthant.problem.SideConstraint;
import org.orthant.problem.TensorCone;
import org.orthant.problem.Verdict;

/**
 * A random problem whose answer is known by construction. All kinds start from a copositive form X
 * and a sum P of atoms at its zeros. Then ⟨P, X⟩ = 0, so both lie on the boundary of their cones, P
 * − ε·X is not CP, and the form of X − ε is negative somewhere.
 *
 * @param value the optimal value, if the verdict is optimal
 */
public record Planted(String kind, Problem problem, Verdict verdict, double value) {
  /** The number of kinds that {@link #of} cycles through. */
  public static final int KINDS = 12;

  private record Pair(SymmetricTensor positive, SymmetricTensor copositive) {}

  /** The problem with this number. */
  public static Planted of(int number) {
    Random random = new Random(new SplittableRandom(number).nextLong());
    Pair pair = pair(random);
    SymmetricTensor p = pair.positive();
    SymmetricTensor x = pair.copositive();
    BigFraction epsilon = BigFraction.of(10).pow(-random.nextInt(9));
    return switch (number % KINDS) {
      case 0 -> membership("sum of atoms", atoms(random), Verdict.CP, random);
      case 1 -> membership("on the boundary", p, Verdict.CP, random);
      case 2 ->
          membership(
              "just inside",
              p.plus(anyAtoms(p.shape(), random).times(epsilon)),
              Verdict.CP,
              random);
      case 3 -> membership("just outside", p.minus(x.times(epsilon)), Verdict.NOT_CP, random);
      case 4 -> copositivity("with zeros", x, Verdict.COPOSITIVE, random);
      case 5 -> copositivity("just positive", x.shifted(epsilon), Verdict.COPOSITIVE, random);
      case 6 ->
          copositivity(
              "just negative", x.shifted(epsilon.negate()), Verdict.NOT_COPOSITIVE, random);
      case 7 -> new Planted("nearest", new Problem.Nearest(p.minus(x)), Verdict.OPTIMAL, x.norm());
      case 8 -> optimal(TensorCone.CP, p, x, random);
      case 9 -> optimal(TensorCone.COPOSITIVE, x, p, random);
      case 10 ->
          random.nextBoolean()
              ? infeasible(TensorCone.CP, p, x, random)
              : infeasible(TensorCone.COPOSITIVE, x, p, random);
      default ->
          random.nextBoolean()
              ? unbounded(TensorCone.CP, p, random)
              : unbounded(TensorCone.COPOSITIVE, x, random);
    };
  }

  /** Whether a result states something false. */
  public boolean contradicts(Result result) {
    if (result.answer() instanceof Answer.Undecided open) {
      return verdict == Verdict.OPTIMAL
          && (open.bounds().lower() > value + slack() || open.bounds().upper() < value - slack());
    }
    return result.verdict() != verdict
        || (result.answer() instanceof Answer.Optimum found
            && Math.abs(found.value() - value) > slack());
  }

  private double slack() {
    return 1e-4 * Math.max(1, Math.abs(value));
  }

  /** The tensor with its coordinates permuted, and half the time rescaled over twelve decades. */
  public static SymmetricTensor disguised(SymmetricTensor tensor, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, tensor.n()).boxed().toList());
    Collections.shuffle(order, random);
    SymmetricTensor permuted = tensor.principal(order.stream().mapToInt(i -> i).toArray());
    return random.nextBoolean()
        ? permuted
        : permuted.rescaled(
            order.stream()
                .map(
                    i ->
                        BigFraction.of(10)
                            .pow(random.nextInt(7) - 3)
                            .multiply(1 + random.nextInt(9)))
                .toList());
  }

  private static Planted membership(
      String kind, SymmetricTensor tensor, Verdict verdict, Random random) {
    return new Planted(
        "cp: " + kind, new Problem.Membership(disguised(tensor, random)), verdict, 0);
  }

  private static Planted copositivity(
      String kind, SymmetricTensor tensor, Verdict verdict, Random random) {
    return new Planted(
        "copositive: " + kind, new Problem.Copositivity(disguised(tensor, random)), verdict, 0);
  }

  /**
   * With c = ⟨Ai, dual⟩, the point where A(w) = primal is optimal; a ball around it is never met.
   */
  private static Planted optimal(
      TensorCone cone, SymmetricTensor primal, SymmetricTensor dual, Random random) {
    List<SymmetricTensor> directions = directions(primal.shape(), random);
    List<BigFraction> w = integers(directions.size(), -3, 3, random);
    List<BigFraction> c = directions.stream().map(dual::inner).toList();
    List<List<BigFraction>> columns =
        IntStream.range(0, w.size())
            .mapToObj(
                i ->
                    IntStream.rangeClosed(0, w.size())
                        .mapToObj(row -> BigFraction.of(row == i + 1 ? 1 : 0))
                        .toList())
            .toList();
    List<BigFraction> radius =
        IntStream.rangeClosed(0, w.size())
            .mapToObj(row -> BigFraction.of(row == 0 ? 20 : 0))
            .toList();
    List<SideConstraint> sides =
        random.nextBoolean()
            ? List.of()
            : List.of(new SideConstraint(SideConstraint.Kind.SECOND_ORDER, radius, columns));
    return new Planted(
        "optimize: optimal",
        program(cone, c, primal, directions, w, sides),
        Verdict.OPTIMAL,
        Rationals.dot(c, w).doubleValue());
  }

  /** Every direction is orthogonal to the dual element, and A0 is on its wrong side. */
  private static Planted infeasible(
      TensorCone cone, SymmetricTensor primal, SymmetricTensor dual, Random random) {
    BigFraction square = dual.inner(dual);
    List<SymmetricTensor> directions =
        directions(primal.shape(), random).stream()
            .map(a -> a.minus(dual.times(a.inner(dual).divide(square))))
            .toList();
    SymmetricTensor outside =
        primal.minus(
            dual.times(
                Rationals.round(
                    Math.pow(10, -1 - random.nextInt(3)) * primal.norm() / dual.norm(), 1)));
    List<BigFraction> w = integers(directions.size(), -3, 3, random);
    return new Planted(
        "optimize: infeasible",
        program(cone, integers(w.size(), -3, 3, random), outside, directions, w, List.of()),
        Verdict.INFEASIBLE,
        0);
  }

  private static Planted unbounded(TensorCone cone, SymmetricTensor member, Random random) {
    List<SymmetricTensor> directions = new ArrayList<>(directions(member.shape(), random));
    directions.set(0, anyAtoms(member.shape(), random));
    List<BigFraction> c = new ArrayList<>(integers(directions.size(), -3, 3, random));
    c.set(0, BigFraction.of(-1));
    return new Planted(
        "optimize: unbounded",
        program(cone, c, member, directions, integers(c.size(), -3, 3, random), List.of()),
        Verdict.UNBOUNDED,
        0);
  }

  /** The program with A(w) = at. */
  private static Program program(
      TensorCone cone,
      List<BigFraction> c,
      SymmetricTensor at,
      List<SymmetricTensor> directions,
      List<BigFraction> w,
      List<SideConstraint> sides) {
    SymmetricTensor first = at;
    for (int i = 0; i < w.size(); i++) {
      first = first.minus(directions.get(i).times(w.get(i)));
    }
    return new Program(
        cone, c, Stream.concat(Stream.of(first), directions.stream()).toList(), sides);
  }

  private static List<SymmetricTensor> directions(Shape shape, Random random) {
    return Stream.generate(() -> new SymmetricTensor(shape, integers(shape.size(), -4, 4, random)))
        .limit(1 + random.nextInt(Math.min(shape.size() - 1, 8)))
        .toList();
  }

  private static List<BigFraction> integers(int count, int least, int most, Random random) {
    return random.ints(count, least, most + 1).mapToObj(BigFraction::of).toList();
  }

  /** A sum of up to 2n random atoms, with some zero coordinates, of a random small shape. */
  public static SymmetricTensor atoms(Random random) {
    int d = 2 + random.nextInt(4);
    Shape shape = Shape.of(2 + random.nextInt(d == 2 ? 5 : d == 3 ? 4 : 3), d);
    return sum(
        shape,
        1 + random.nextInt(2 * shape.n()),
        () -> random.ints(shape.n(), -2, 6).map(v -> Math.max(v, 0)).toArray());
  }

  /** Enough positive atoms to lie inside the cone. */
  private static SymmetricTensor anyAtoms(Shape shape, Random random) {
    return sum(
            shape,
            2 * shape.size(),
            () -> random.ints(shape.n(), -1, 4).map(v -> Math.max(v, 0)).toArray())
        .times(BigFraction.of(1, 2 * shape.size()));
  }

  private static SymmetricTensor sum(Shape shape, int count, Supplier<int[]> points) {
    return SymmetricTensor.sumOf(
        shape,
        Stream.generate(points)
            .limit(count)
            .map(
                point ->
                    new Atom(
                        BigFraction.ONE, Arrays.stream(point).mapToObj(BigFraction::of).toList()))
            .toList());
  }

  private static Pair pair(Random random) {
    return switch (random.nextInt(5)) {
      case 0, 1 -> horn(5 + random.nextInt(2), random);
      case 2 -> motzkin(random);
      default -> square(3 + random.nextInt(2), 2 + random.nextInt(3), random);
    };
  }

  /** The Horn form, padded with zeros, vanishes at (a, a + b, b, 0, 0) and its cyclic shifts. */
  private static Pair horn(int n, Random random) {
    Shape shape = Shape.of(n, 2);
    int[] row = {1, -1, 1, 1, -1};
    SymmetricTensor x =
        SymmetricTensor.of(
            shape,
            i ->
                BigFraction.of(
                    shape.label(i, 1) < 5 ? row[shape.label(i, 1) - shape.label(i, 0)] : 0));
    return new Pair(
        sum(
            shape,
            3 + random.nextInt(12),
            () -> {
              int[] point = new int[n];
              Arrays.setAll(point, i -> i < 5 ? 0 : random.nextInt(4));
              int first = random.nextInt(5);
              point[first] = 1 + random.nextInt(3);
              point[(first + 2) % 5] = random.nextInt(4);
              point[(first + 1) % 5] = point[first] + point[(first + 2) % 5];
              return point;
            }),
        x);
  }

  /** x²y + xy² + z³ − 3xyz vanishes at (1, 1, 1) and at two vertices. */
  private static Pair motzkin(Random random) {
    SymmetricTensor x = SymmetricTensor.parse(3, 3, "0 1/3 0 1/3 -1/2 0 0 0 0 1");
    return new Pair(
        SymmetricTensor.sumOf(
            x.shape(),
            List.of(
                Atom.of(1 + random.nextInt(5), 1, 1, 1),
                Atom.of(random.nextInt(5), 1, 0, 0),
                Atom.of(random.nextInt(5), 0, 1, 0))),
        x);
  }

  /** xn^(d−2)·(a·x1 − b·x2 − c·x3)² vanishes on a plane, and for d > 2 on a facet. */
  private static Pair square(int n, int d, Random random) {
    int[] c = random.ints(3, 1, 4).toArray();
    Polynomial plane =
        Polynomial.linear(
            IntStream.range(0, n)
                .mapToObj(i -> BigFraction.of(i == 0 ? c[0] : i < 3 ? -c[i] : 0))
                .toList());
    SymmetricTensor x =
        SymmetricTensor.ofForm(plane.pow(2).times(Polynomial.variable(n, n - 1).pow(d - 2)), d);
    return new Pair(
        sum(
            x.shape(),
            2 + random.nextInt(2 * n),
            () -> {
              int[] point = random.ints(n, 0, 3).toArray();
              point[1]++;
              if (d > 2 && random.nextBoolean()) {
                point[n - 1] = 0;
              } else {
                point[0] = c[1] * point[1] + c[2] * point[2];
                point[1] *= c[0];
                point[2] *= c[0];
              }
              return point;
            }),
        x);
  }
}
