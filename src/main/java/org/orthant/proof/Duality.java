package org.orthant.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.orthant.algebra.Atom;
import org.orthant.algebra.Rationals;
import org.orthant.algebra.Shape;
import org.orthant.algebra.SymmetricTensor;
import org.orthant.problem.Bounds;
import org.orthant.problem.ConeElement;
import org.orthant.problem.DualPoint;
import org.orthant.problem.PrimalPoint;
import org.orthant.problem.Problem;
import org.orthant.problem.Program;
import org.orthant.problem.Programs;
import org.orthant.problem.SideConstraint;
import org.orthant.problem.TensorCone;

/**
 * Weak duality for one optimization problem: which points count as feasible, and what a primal and
 * a dual point together say of the optimal value.
 */
public final class Duality {
  /** The widest gap, relative to {@link #scale}, at which a value may be called optimal. */
  public static final double WIDEST_GAP = 1e-4;

  /** How far below zero a copositive form may go on the simplex, relative to its largest term. */
  public static final double LARGEST_SHIFT = 1e-7;

  /** A value below this share of what the data suggest counts as zero when gaps are judged. */
  private static final double SMALLEST_SCALE = 1e-2;

  private final Shape shape;
  private final @Nullable SymmetricTensor target;
  private final Program program;
  private final Program dual;

  /** For a {@link Problem.Nearest}, a {@link Problem.Completion} or a {@link Program}. */
  public Duality(Problem problem) {
    shape = problem.shape();
    // The nearest tensor needs no variables: its program only names the cone and the data.
    target = problem instanceof Problem.Nearest nearest ? nearest.tensor() : null;
    program = target == null ? Programs.of(problem) : Programs.membership(TensorCone.CP, target);
    dual =
        target == null
            ? Programs.dual(program)
            : Programs.membership(TensorCone.COPOSITIVE, target);
  }

  /** The problem as a program. */
  public Program program() {
    return program;
  }

  /** Its dual, as a program. */
  public Program dual() {
    return dual;
  }

  /** The variables of {@link #dual} at a dual point. */
  public List<BigFraction> variables(DualPoint point) {
    Rejection.unless(
        point.element().tensor().shape().equals(shape)
            && point.multipliers().stream()
                .map(List::size)
                .toList()
                .equals(program.constraints().stream().map(side -> side.offset().size()).toList()),
        "The dual point does not have the shape of the program.");
    return Stream.concat(
            point.element().tensor().entries().stream(),
            point.multipliers().stream().flatMap(List::stream))
        .toList();
  }

  /** The point of {@link #dual} as a dual point of the program. */
  public DualPoint asDual(PrimalPoint point) {
    List<List<BigFraction>> multipliers = new ArrayList<>();
    int first = shape.size();
    for (SideConstraint side : program.constraints()) {
      multipliers.add(point.w().subList(first, first + side.offset().size()));
      first += side.offset().size();
    }
    return new DualPoint(point.element(), multipliers);
  }

  /** Whether the point is feasible to the tolerance, its copositivity apart. */
  public boolean isFeasible(PrimalPoint point) {
    SymmetricTensor tensor = point.element().tensor();
    if (!tensor.shape().equals(shape) || point.w().size() != program.variables()) {
      return false;
    }
    return target != null
        ? fits(Programs.membership(TensorCone.CP, tensor), point.element())
        : isFeasible(program, point.w(), point.element());
  }

  /** Whether the dual point is feasible to the tolerance, its copositivity apart. */
  public boolean isFeasible(DualPoint point) {
    List<BigFraction> variables = variables(point);
    SymmetricTensor x = point.element().tensor();
    return target != null
        ? x.inner(x).compareTo(BigFraction.ONE) <= 0
            && fits(Programs.membership(TensorCone.COPOSITIVE, x), point.element())
        : isFeasible(dual, variables, point.element());
  }

  private boolean isFeasible(Program within, List<BigFraction> w, ConeElement element) {
    return Feasibility.sidesHold(within, w)
        && element.tensor().equals(within.at(w))
        && fits(within, element)
        && element.shift().doubleValue() <= ceilingOnShift(within);
  }

  /** A shift is added to every entry, so it must be small beside each entry of the diagonal. */
  private double ceilingOnShift(Program within) {
    double[] ceilings = Ceilings.ofEntries(within);
    return IntStream.range(0, shape.n())
        .mapToDouble(i -> ceilings[shape.diagonal(i)])
        .min()
        .orElseThrow();
  }

  /**
   * The largest shift that the copositive tensor of a feasible point or dual point may have for its
   * data.
   */
  public double ceilingOnShift() {
    return target != null
        ? Double.POSITIVE_INFINITY
        : ceilingOnShift(program.cone() == TensorCone.CP ? dual : program);
  }

  /**
   * Whether doubles, in which the tolerances are worked out, can hold the data and the size of the
   * value.
   */
  public boolean isInRange() {
    Stream<List<BigFraction>> sides =
        program.constraints().stream()
            .flatMap(side -> Stream.concat(Stream.of(side.offset()), side.columns().stream()));
    return Double.isFinite(scale(0))
        && Stream.of(
                Stream.of(program.objective()),
                program.tensors().stream().map(SymmetricTensor::entries),
                sides)
            .flatMap(lists -> lists)
            .allMatch(Duality::isInRange);
  }

  private static boolean isInRange(List<BigFraction> values) {
    double largest = Rationals.largest(values);
    return largest >= Double.MIN_NORMAL
        ? Double.isFinite(largest)
        : values.stream().allMatch(value -> value.signum() == 0);
  }

  private boolean fits(Program within, ConeElement element) {
    if (within.cone() == TensorCone.CP) {
      return Feasibility.atomsFit(within, element.tensor(), sum(element.atoms()));
    }
    double size =
        Math.max(
            Rationals.largest(within.tensors().get(0).entries()),
            Rationals.largest(element.tensor().entries()));
    return element.shift().doubleValue() <= LARGEST_SHIFT * size;
  }

  private double[] sum(List<Atom> atoms) {
    double[] sum = new double[shape.size()];
    for (Atom atom : atoms) {
      double weight = atom.weight().doubleValue();
      double[] point = atom.coordinates();
      Arrays.setAll(sum, index -> sum[index] + weight * shape.power(index, point));
    }
    return sum;
  }

  /** The objective at a point. */
  public double value(PrimalPoint point) {
    return target != null
        ? point.element().tensor().minus(target).norm()
        : Rationals.dot(program.objective(), point.w()).doubleValue();
  }

  /** The lower bound that a dual point gives. */
  public double bound(DualPoint point) {
    BigFraction negated =
        target != null
            ? target.inner(point.element().tensor())
            : Rationals.dot(dual.objective(), variables(point));
    return negated.negate().doubleValue();
  }

  /**
   * The value and the bound, moved apart by what the tolerances of the two points could be worth.
   * Their difference is ⟨X, A(w)⟩ + η·f(w) + r·w, with r the dual residual; the first two terms are
   * not negative when both points are exactly feasible, and the third is zero.
   */
  public Bounds bounds(PrimalPoint primal, DualPoint point) {
    boolean overCp = program.cone() == TensorCone.CP;
    ConeElement positive = overCp ? primal.element() : point.element();
    ConeElement copositive = overCp ? point.element() : primal.element();
    double mass = positive.atoms().stream().mapToDouble(atom -> atom.weight().doubleValue()).sum();
    double shifted = Math.max(0, copositive.shift().doubleValue()) * mass;
    SymmetricTensor atoms = new SymmetricTensor(shape, Rationals.listOf(sum(positive.atoms())));
    double missed =
        Math.abs(copositive.tensor().inner(positive.tensor().minus(atoms)).doubleValue());
    double below = overCp ? shifted : missed;
    double above = overCp ? missed : shifted;
    if (program.variables() > 0) {
      below +=
          Math.abs(
              Rationals.dot(dual.constraints().get(0).at(variables(point)), primal.w())
                  .doubleValue());
    }
    for (int b = 0; b < program.constraints().size(); b++) {
      above +=
          Math.max(
              0,
              -Rationals.dot(
                      point.multipliers().get(b), program.constraints().get(b).at(primal.w()))
                  .doubleValue());
    }
    double value = value(primal);
    double bound = bound(point);
    double lower = Math.min(value, bound) - below;
    return new Bounds(target != null ? Math.max(0, lower) : lower, Math.max(value, bound) + above);
  }

  /** The size against which a gap at this value is judged. */
  public double scale(double value) {
    double suggested =
        target != null ? target.norm() : Rationals.largest(program.objective()) * program.unit();
    return Math.max(Math.abs(value), SMALLEST_SCALE * suggested);
  }
}
