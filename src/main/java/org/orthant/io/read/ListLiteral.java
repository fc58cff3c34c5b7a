package org.orthant.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A list in brackets: either further lists, as in Python, JSON and Mathematica, or entries, in rows
 * as MATLAB parts them and in slices as Julia does.
 */
final class ListLiteral {

  private static final Pattern SEMICOLONS = Pattern.compile("(;++)");

  private final Cursor cursor;
  private final List<ListLiteral> lists = new ArrayList<>();
  private final List<List<Row>> slices = new ArrayList<>(List.of(new ArrayList<>()));
  private final List<String> row = new ArrayList<>();
  private int rowLine;

  private ListLiteral(Cursor cursor) {
    this.cursor = cursor;
  }

  /** The list whose opening bracket has just been taken. */
  static CellArray parse(Cursor cursor, String opening) {
    return new ListLiteral(cursor).read(opening, opening.equals("[")).array();
  }

  private ListLiteral read(String opening, boolean linesAreRows) {
    String closing = opening.equals("[") ? "]" : opening.equals("{") ? "}" : ")";
    boolean afterComma = true;
    while (true) {
      if (cursor.skipSpace() && linesAreRows) {
        endRow();
      }
      char next = cursor.peek();
      if (cursor.take(closing)) {
        endRow();
        return this;
      } else if (next == ';') {
        semicolons(cursor.take(SEMICOLONS).orElseThrow());
      } else if (next != ',') {
        item();
      } else if (afterComma) {
        throw cursor.refusal(
            "has a comma with no entry before it. Write 0, or * for an unknown entry");
      } else {
        cursor.take(",");
      }
      afterComma = next == ',';
    }
  }

  private void item() {
    Optional<String> opening = cursor.takeListOpening();
    if (opening.isPresent()) {
      lists.add(cursor.nested(() -> new ListLiteral(cursor).read(opening.get(), false)));
    } else {
      rowLine = row.isEmpty() ? cursor.line() : rowLine;
      String entry = cursor.entry();
      Cells.refuseEllipsis(entry);
      row.add(entry);
    }
  }

  private void semicolons(String run) {
    endRow();
    if (run.length() == 3) {
      slices.add(new ArrayList<>());
    } else if (run.length() > 1) {
      throw cursor.refusal(
          "has " + run + ", which Orthant does not read. Give the array as Julia prints it");
    }
  }

  private void endRow() {
    if (!row.isEmpty()) {
      slices.get(slices.size() - 1).add(new Row(rowLine, row));
      row.clear();
    }
  }

  private boolean isOneRow() {
    return lists.isEmpty() && slices.size() == 1 && slices.get(0).size() == 1;
  }

  private CellArray array() {
    if (isOneRow()) {
      List<String> cells = slices.get(0).get(0).cells();
      return CellArray.flat(new int[] {cells.size()}, false, cells::get);
    } else if (lists.isEmpty()) {
      List<CellArray> matrices = slices.stream().map(rows -> Tables.array(rows, false)).toList();
      return matrices.size() == 1 ? matrices.get(0) : CellArray.stack(matrices, true);
    } else if (!slices.get(0).isEmpty() || slices.size() > 1) {
      throw cursor.refusal("mixes entries and lists within one pair of brackets");
    } else if (lists.stream().allMatch(ListLiteral::isOneRow)) {
      return Tables.array(lists.stream().map(list -> list.slices.get(0).get(0)).toList(), false);
    } else if (lists.stream().anyMatch(list -> list.lists.isEmpty())) {
      throw cursor.refusal(
          "has a matrix made of blocks, or lists of unequal depth. Write out the whole array");
    }
    return CellArray.stack(lists.stream().map(ListLiteral::array).toList(), false);
  }
}
