package org.orthant.ui.input;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.orthant.algebra.Shape;
import org.orthant.problem.SideConstraint;

/**
 * A side constraint as typed.
 *
 * @param size the length of its vector, or the side of its matrix
 * @param table a row for each component: the offset, then the coefficient of each variable
 */
record ConstraintDraft(SideConstraint.Kind kind, int size, Table table) {
  static ConstraintDraft of(SideConstraint constraint) {
    List<List<Entry>> columns =
        Stream.concat(Stream.of(constraint.offset()), constraint.columns().stream())
            .map(Entry::listOf)
            .toList();
    return new ConstraintDraft(
        constraint.kind(),
        constraint.size(),
        Table.of(
            constraint.offset().size(),
            columns.size(),
            (row, column) -> columns.get(column).get(row)));
  }

  /** w ≥ 0, the commonest constraint, as a start. */
  static ConstraintDraft nonnegativeVariables(int variables) {
    int size = Math.max(1, variables);
    return new ConstraintDraft(
        SideConstraint.Kind.NONNEGATIVE,
        size,
        Table.of(size, variables + 1, (row, column) -> column == row + 1 ? Entry.ONE : Entry.ZERO));
  }

  ConstraintDraft withTable(Table changed) {
    return new ConstraintDraft(kind, size, changed);
  }

  /** Keeps the components; those of a matrix keep their places in it. */
  ConstraintDraft reshaped(SideConstraint.Kind newKind, int newSize) {
    if (newKind != SideConstraint.Kind.PSD) {
      return new ConstraintDraft(newKind, newSize, table.resized(newSize, table.columns()));
    }
    Shape after = Shape.of(newSize, 2);
    Shape before = Shape.of(size, 2);
    return new ConstraintDraft(
        newKind,
        newSize,
        Table.of(
            after.size(),
            table.columns(),
            (row, column) -> {
              int[] label = after.label(row);
              if (label[1] >= size) {
                return Entry.ZERO;
              }
              if (kind == SideConstraint.Kind.PSD) {
                return table.get(before.index(label), column);
              }
              return label[0] == label[1] ? table.get(label[0], column) : Entry.ZERO;
            }));
  }

  /** A name for each component: its number, or its place in the matrix. */
  List<String> rowNames() {
    IntFunction<String> name =
        kind == SideConstraint.Kind.PSD
            ? Shape.of(size, 2)::describe
            : row -> Integer.toString(row + 1);
    return IntStream.range(0, table.rows()).mapToObj(name).toList();
  }

  static String place(int number, int row, int column) {
    return (column == 0 ? "The constant" : "The coefficient of w" + column)
        + " in row "
        + (row + 1)
        + " of constraint "
        + number;
  }

  SideConstraint read(int number) {
    List<List<BigFraction>> columns =
        IntStream.range(0, table.columns())
            .mapToObj(
                column ->
                    IntStream.range(0, table.rows())
                        .mapToObj(
                            row -> table.get(row, column).require(() -> place(number, row, column)))
                        .toList())
            .toList();
    return new SideConstraint(kind, columns.get(0), columns.subList(1, columns.size()));
  }
}
