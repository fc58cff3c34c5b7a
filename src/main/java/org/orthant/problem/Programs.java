package org.orthant.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.orthant.algebra.PartialTensor;
import org.orthant.algebra.Rationals;
import org.orthant.algebra.Shape;
import org.orthant.algebra.SymmetricTensor;

/** Other problems written as programs of the form (35). */
public final class Programs {
  private Programs() {}

  /** The problem itself, or (50) for the nearest tensor, or (51) for a completion. */
  public static Program of(Problem problem) {
    if (problem instanceof Problem.Nearest nearest) {
      return nearest(nearest.tensor());
    }
    return problem instanceof Problem.Completion completion
        ? completion(completion.tensor())
        : (Program) problem;
  }

  /** The number of variables of {@link #of}, found without building it. */
  public static int variables(Problem problem) {
    if (problem instanceof Problem.Completion completion) {
      return completion.tensor().unknown().size();
    }
    return problem instanceof Program program ? program.variables() : problem.shape().size() + 1;
  }

  /** The program without variables that is feasible if the tensor lies in the cone. */
  public static Program membership(TensorCone cone, SymmetricTensor tensor) {
    return new Program(cone, List.of(), List.of(tensor), List.of());
  }

  private static Program completion(PartialTensor tensor) {
    Shape shape = tensor.shape();
    List<SymmetricTensor> tensors = new ArrayList<>(List.of(tensor.known()));
    tensor.unknown().forEach(index -> tensors.add(unit(shape, index)));
    List<BigFraction> objective =
        tensor.unknown().stream()
            .map(index -> BigFraction.of(shape.exactMultiplicity(index)))
            .toList();
    return new Program(TensorCone.CP, objective, tensors, List.of());
  }

  /** The variables are the entries and then the distance. Its square roots are rounded. */
  private static Program nearest(SymmetricTensor target) {
    Shape shape = target.shape();
    int entries = shape.size();
    List<BigFraction> offset = new ArrayList<>(List.of(BigFraction.ZERO));
    List<List<BigFraction>> columns = new ArrayList<>();
    for (int index = 0; index < entries; index++) {
      BigFraction weight = Rationals.of(Math.sqrt(shape.multiplicity(index)));
      offset.add(target.entry(index).multiply(weight).negate());
      columns.add(unit(entries + 1, index + 1, weight));
    }
    columns.add(unit(entries + 1, 0, BigFraction.ONE));
    return new Program(
        TensorCone.CP,
        unit(entries + 1, entries, BigFraction.ONE),
        entriesAsVariables(shape, entries + 1),
        List.of(new SideConstraint(SideConstraint.Kind.SECOND_ORDER, offset, columns)));
  }

  /**
   * The dual (36) as a minimisation, so with the opposite value, over the other cone. Its variables
   * are the entries of X and then each η. Its first constraint, if the program has variables, is ci
   * − ⟨Ai, X⟩ − fi·η = 0, whose multipliers are the program's w.
   */
  public static Program dual(Program program) {
    int variables =
        program.shape().size()
            + program.constraints().stream().mapToInt(c -> c.offset().size()).sum();
    List<SideConstraint> constraints = new ArrayList<>();
    if (program.variables() > 0) {
      List<List<BigFraction>> rows =
          IntStream.rangeClosed(1, program.variables()).mapToObj(i -> pairing(program, i)).toList();
      constraints.add(
          new SideConstraint(
              SideConstraint.Kind.ZERO,
              program.objective(),
              IntStream.range(0, variables)
                  .mapToObj(v -> rows.stream().map(row -> row.get(v).negate()).toList())
                  .toList()));
    }
    int first = program.shape().size();
    for (SideConstraint side : program.constraints()) {
      if (side.kind() != SideConstraint.Kind.ZERO) {
        constraints.add(multiplierCone(side, first, variables));
      }
      first += side.offset().size();
    }
    TensorCone cone = program.cone() == TensorCone.CP ? TensorCone.COPOSITIVE : TensorCone.CP;
    return new Program(
        cone, pairing(program, 0), entriesAsVariables(program.shape(), variables), constraints);
  }

  /** The coefficients of ⟨Ai, X⟩ + fi·η, where f0 is the offset. */
  private static List<BigFraction> pairing(Program program, int i) {
    List<BigFraction> row = new ArrayList<>();
    for (int index = 0; index < program.shape().size(); index++) {
      row.add(
          program.tensors().get(i).entry(index).multiply(program.shape().exactMultiplicity(index)));
    }
    program
        .constraints()
        .forEach(side -> row.addAll(i == 0 ? side.offset() : side.columns().get(i - 1)));
    return row;
  }

  /** η ∈ K*. Under the plain dot product an entry off the diagonal of a matrix stands for two. */
  private static SideConstraint multiplierCone(SideConstraint side, int first, int variables) {
    int length = side.offset().size();
    double[] counts = side.multiplicities();
    List<BigFraction> zero = Collections.nCopies(length, BigFraction.ZERO);
    List<List<BigFraction>> columns = new ArrayList<>(Collections.nCopies(variables, zero));
    for (int j = 0; j < length; j++) {
      columns.set(first + j, unit(length, j, BigFraction.of(1, (int) counts[j])));
    }
    return new SideConstraint(side.kind(), zero, columns);
  }

  /** A0 = 0, then a unit tensor for each entry, then zero tensors for the other variables. */
  private static List<SymmetricTensor> entriesAsVariables(Shape shape, int variables) {
    return IntStream.range(-1, variables).mapToObj(index -> unit(shape, index)).toList();
  }

  private static SymmetricTensor unit(Shape shape, int index) {
    return new SymmetricTensor(shape, unit(shape.size(), index, BigFraction.ONE));
  }

  private static List<BigFraction> unit(int length, int index, BigFraction value) {
    return IntStream.range(0, length).mapToObj(i -> i == index ? value : BigFraction.ZERO).toList();
  }
}
