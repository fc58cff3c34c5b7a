package org.orthant.ui.gallery;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.layout.*;
import org.apache.commons.numbers.fraction.BigFraction;
import org.orthant.algebra.PartialTensor;
import org.orthant.algebra.Shape;
import org.orthant.algebra.SymmetricTensor;
import org.orthant.problem.Problem;
import org.orthant.problem.Program;

/** A small heat map of an example's matrix, or of one slice of its tensor. */
final class Thumbnail extends GridPane {
  /** So that the least nonzero entry still differs from zero. */
  private static final double FAINTEST = 0.15;

  Thumbnail(Problem problem) {
    getStyleClass().add("thumbnail");
    PartialTensor tensor =
        problem instanceof Program program ? pattern(program) : problem.input().orElseThrow();
    Shape shape = tensor.shape();
    pseudoClassStateChanged(javafx.css.PseudoClass.getPseudoClass("stacked"), shape.d() > 2);
    int n = shape.n();
    int[] slice =
        IntStream.range(0, n * n)
            .map(
                cell ->
                    shape.index(
                        IntStream.concat(
                                IntStream.of(cell / n, cell % n),
                                IntStream.range(2, shape.d()).map(p -> p % n))
                            .toArray()))
            .toArray();
    double largest =
        Arrays.stream(slice)
            .mapToDouble(index -> Math.abs(tensor.known().entry(index).doubleValue()))
            .max()
            .orElse(1);
    for (int cell = 0; cell < slice.length; cell++) {
      add(cell(tensor.entry(slice[cell]), largest), cell % n, cell / n);
    }
  }

  /** A0, with the entries that the variables change as unknowns, unless they change them all. */
  private static PartialTensor pattern(Program program) {
    SymmetricTensor constant = program.tensors().get(0);
    PartialTensor pattern =
        PartialTensor.of(
            program.shape(),
            index ->
                program.tensors().stream()
                        .skip(1)
                        .anyMatch(tensor -> tensor.entry(index).signum() != 0)
                    ? Optional.empty()
                    : Optional.of(constant.entry(index)));
    return pattern.known().isZero() ? PartialTensor.of(constant) : pattern;
  }

  private static Region cell(Optional<BigFraction> entry, double largest) {
    Region cell = new Region();
    setHgrow(cell, Priority.ALWAYS);
    setVgrow(cell, Priority.ALWAYS);
    cell.getStyleClass()
        .add(
            entry
                .map(value -> List.of("negative", "zero", "positive").get(value.signum() + 1))
                .orElse("unknown"));
    entry
        .filter(value -> value.signum() != 0)
        .ifPresent(
            value ->
                cell.setOpacity(
                    FAINTEST + (1 - FAINTEST) * Math.abs(value.doubleValue()) / largest));
    return cell;
  }
}
