package org.orthant.io.read;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.orthant.algebra.Decimals;
import org.orthant.algebra.Rationals;
import org.orthant.io.Limits;
import org.orthant.problem.InputException;

/**
 * The cell texts of an array of any extents: what every format but JSON and forms comes down to.
 *
 * @param cell the text at given indices, counting from 0
 * @param line the line of the file on which a cell stands, or 0 if there is none
 * @param rounding the relative error with which the cells' number type rounds
 */
record CellArray(
    int[] extents,
    Function<int[], String> cell,
    ToIntFunction<int[]> line,
    double rounding,
    List<String> notes) {

  static CellArray of(int[] extents, Function<int[], String> cell) {
    return new CellArray(extents, cell, at -> 0, Math.ulp(1.0), List.of());
  }

  /** An array whose cells lie in a row, with either the first or the last index running fastest. */
  static CellArray flat(int[] extents, boolean firstFastest, IntFunction<String> cell) {
    return of(
        extents,
        at -> {
          int position = 0;
          for (int p = 0; p < at.length; p++) {
            int axis = firstFastest ? at.length - 1 - p : p;
            position = position * extents[axis] + at[axis];
          }
          return cell.apply(position);
        });
  }

  /** Arrays of the same extents, as the slices along a new index, first or last. */
  static CellArray stack(List<CellArray> slices, boolean asLast) {
    CellArray first = slices.get(0);
    for (int i = 1; i < slices.size(); i++) {
      if (!Arrays.equals(slices.get(i).extents, first.extents)) {
        throw new InputException(
            first.extents.length == 1 && slices.get(i).extents.length == 1
                ? "Row "
                    + (i + 1)
                    + " has length "
                    + slices.get(i).size()
                    + ", but row 1 has length "
                    + first.size()
                    + "."
                : "Slice "
                    + (i + 1)
                    + " is "
                    + slices.get(i).size()
                    + ", but slice 1 is "
                    + first.size()
                    + ".");
      }
    }
    int order = first.extents.length;
    int axis = asLast ? order : 0;
    int from = asLast ? 0 : 1;
    int[] extents = new int[order + 1];
    System.arraycopy(first.extents, 0, extents, from, order);
    extents[axis] = slices.size();
    return new CellArray(
        extents,
        at -> slices.get(at[axis]).cell.apply(Arrays.copyOfRange(at, from, from + order)),
        at -> slices.get(at[axis]).line.applyAsInt(Arrays.copyOfRange(at, from, from + order)),
        first.rounding,
        slices.stream().flatMap(slice -> slice.notes.stream()).distinct().toList());
  }

  /** The number of cells for these extents; it saturates rather than overflow. */
  static long count(int[] extents) {
    return (long) Arrays.stream(extents).asDoubleStream().reduce(1, (a, b) -> a * b);
  }

  CellArray noting(List<String> more) {
    return new CellArray(
        extents, cell, line, rounding, Stream.concat(more.stream(), notes.stream()).toList());
  }

  CellArray onLines(ToIntFunction<int[]> lineOf) {
    return new CellArray(extents, cell, lineOf, rounding, notes);
  }

  CellArray roundedTo(double value) {
    return new CellArray(extents, cell, line, value, notes);
  }

  /** Every number multiplied by a factor; other cells stay, to be refused in their place. */
  CellArray times(BigFraction factor) {
    return factor.equals(BigFraction.ONE)
        ? this
        : new CellArray(extents, cell.andThen(text -> scaled(text, factor)), line, rounding, notes);
  }

  private static String scaled(String text, BigFraction factor) {
    try {
      return Cells.parse(text)
          .map(factor::multiply)
          .map(
              value ->
                  Rationals.decimal(value)
                      .map(BigDecimal::toPlainString)
                      .orElseGet(() -> Rationals.format(value)))
          .orElse(text);
    } catch (InputException notANumber) {
      return text;
    }
  }

  /** The array with its indices in reverse order. */
  CellArray transposed() {
    return new CellArray(
        reversed(extents),
        cell.compose(CellArray::reversed),
        at -> line.applyAsInt(reversed(at)),
        rounding,
        notes);
  }

  private static int[] reversed(int[] values) {
    return IntStream.range(0, values.length).map(p -> values[values.length - 1 - p]).toArray();
  }

  /** Every cell, with the last index running fastest. */
  Stream<String> cells() {
    List<String> cells = new ArrayList<>();
    int[] at = new int[extents.length];
    for (boolean more = count(extents) > 0; more; more = advance(at)) {
      cells.add(cell.apply(at));
    }
    return cells.stream();
  }

  String first() {
    return cell.apply(new int[extents.length]);
  }

  /** {@code 3 × 3}. */
  String size() {
    return extents.length == 0
        ? "a single number"
        : Arrays.stream(extents).mapToObj(Integer::toString).collect(Collectors.joining(" × "));
  }

  boolean isSquare() {
    return extents.length >= 2 && Arrays.stream(extents).allMatch(extent -> extent == extents[0]);
  }

  /** The rows of a matrix; a vector is one row. */
  List<List<String>> rows() {
    if (extents.length < 2) {
      return stack(List.of(this), false).rows();
    } else if (extents.length > 2) {
      throw new InputException("This is a " + size() + " array, not a block of rows and columns.");
    }
    return IntStream.range(0, extents[0])
        .mapToObj(
            i ->
                IntStream.range(0, extents[1]).mapToObj(j -> cell.apply(new int[] {i, j})).toList())
        .toList();
  }

  /** The symmetric tensor with these cells. */
  Input.Tensor fold() {
    if (count(extents) == 0) {
      throw new InputException("The array is empty.");
    } else if (extents.length < 2 && count(extents) == 1) {
      return stack(List.of(this), false).fold();
    } else if (!isSquare()) {
      throw new InputException(notSquare());
    }
    Folding folding = new Folding(Limits.shape(extents[0], extents.length), rounding);
    Limits.require(count(extents), Limits.FILE_BYTES / Double.BYTES, "The number of cells");
    int[] at = new int[extents.length];
    do {
      folding.add(at, cell.apply(at), line.applyAsInt(at));
    } while (advance(at));
    return folding.tensor(notes);
  }

  private String notSquare() {
    String cause =
        switch (extents.length) {
          case 1 ->
              "This is one list of "
                  + size()
                  + " numbers, but a matrix must be square, with a line or a list for each row.";
          case 2 ->
              "The matrix must be square, but it has "
                  + Decimals.count(extents[0], "row")
                  + " and "
                  + Decimals.count(extents[1], "column")
                  + ".";
          default ->
              "A symmetric tensor is square, with the same length along every index, but this array is "
                  + size()
                  + ".";
        };
    return Stream.concat(Stream.of(cause), notes.stream()).collect(Collectors.joining(" "));
  }

  private boolean advance(int[] at) {
    for (int p = at.length - 1; p >= 0; p--) {
      if (++at[p] < extents[p]) {
        return true;
      }
      at[p] = 0;
    }
    return false;
  }
}
