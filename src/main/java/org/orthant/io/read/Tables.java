package org.orthant.io.read;

import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.orthant.algebra.Decimals;
import org.orthant.problem.InputException;

/** Makes a matrix of rows that hold nothing but entries: all of them, or one triangle. */
final class Tables {
  private Tables() {}

  /** For {@code commaIsLikely} see {@link DecimalMark#of}. */
  static CellArray array(List<Row> written, boolean commaIsLikely) {
    List<Row> rows =
        written.stream()
            .map(row -> new Row(row.line(), row.cells().stream().map(Tables::respelt).toList()))
            .toList();
    DecimalMark mark =
        DecimalMark.of(
            () -> rows.stream().flatMap(row -> row.cells().stream()).iterator(), commaIsLikely);
    CellArray array = layOut(rows);
    return new CellArray(
        array.extents(),
        array.cell().andThen(mark::toPoint),
        array.line(),
        array.rounding(),
        array.notes());
  }

  /** A word stays as it was written, for the message that will quote it. */
  private static String respelt(String cell) {
    Cells.refuseEllipsis(cell);
    String respelt = Cells.respelt(cell);
    return respelt.equals(cell) || Cells.isEntry(respelt) ? respelt : cell;
  }

  private static CellArray layOut(List<Row> rows) {
    int n = rows.size();
    if (n > 1 && all(n, i -> rows.get(i).width() == i + 1)) {
      return triangle(rows, "lower", Math::max, Math::min);
    } else if (n > 1 && all(n, i -> rows.get(i).width() == n - i)) {
      return triangle(rows, "upper", Math::min, (i, j) -> Math.abs(i - j));
    } else if (n > 1
        && all(n, i -> rows.get(i).width() == n && rows.get(i).leading(String::isEmpty) == i)) {
      return triangle(rows, "upper", Math::min, Math::max);
    }
    return CellArray.of(new int[] {n, commonWidth(rows)}, at -> rows.get(at[0]).cell(at[1]))
        .onLines(at -> rows.get(at[0]).line());
  }

  private static boolean all(int n, IntPredicate test) {
    return IntStream.range(0, n).allMatch(test);
  }

  /** The matrix whose entry (i, j) is the cell at row(i, j) and column(i, j). */
  private static CellArray triangle(
      List<Row> rows, String which, IntBinaryOperator row, IntBinaryOperator column) {
    int n = rows.size();
    return CellArray.of(
            new int[] {n, n},
            at -> rows.get(row.applyAsInt(at[0], at[1])).cell(column.applyAsInt(at[0], at[1])))
        .onLines(at -> rows.get(row.applyAsInt(at[0], at[1])).line())
        .noting(
            List.of(
                "Only the "
                    + which
                    + " triangle was given, and the rest was filled in by symmetry."));
  }

  /** The width of every row, or a refusal that names the odd one out. */
  private static int commonWidth(List<Row> rows) {
    int n = rows.size();
    int usual = IntStream.range(0, n).filter(i -> rows.get(i).width() == n).findFirst().orElse(0);
    int width = n == 0 ? 0 : rows.get(usual).width();
    for (int i = 0; i < n; i++) {
      Row row = rows.get(i);
      if (row.width() != width) {
        throw new InputException(
            "Row "
                + (i + 1)
                + (row.line() == i + 1 || row.line() == 0 ? "" : " (line " + row.line() + ")")
                + " has "
                + Decimals.count(row.width(), "cell")
                + ", but row "
                + (usual + 1)
                + " has "
                + width
                + "."
                + row.cells().stream()
                    .filter(Cells::isWord)
                    .findFirst()
                    .map(word -> " Its cell " + Cells.quote(word) + " is not a number.")
                    .orElse(""));
      }
    }
    return width;
  }
}
