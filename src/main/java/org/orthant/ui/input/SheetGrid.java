package org.orthant.ui.input;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.geometry.Bounds;
import javafx.scene.control.TableCell;
import javafx.scene.control.TablePosition;
import org.controlsfx.control.spreadsheet.GridBase;
import org.controlsfx.control.spreadsheet.SpreadsheetCell;
import org.controlsfx.control.spreadsheet.SpreadsheetColumn;
import org.controlsfx.control.spreadsheet.SpreadsheetView;

/**
 * A {@link SpreadsheetView} that shows entries as a sheet lays them out, and selects among them.
 */
final class SheetGrid extends SpreadsheetView {
  /** A place in the grid. */
  record Cell(int row, int column) {}

  private static final double ROW_EM = 2.1;
  private static final double GAP_EM = 0.9;
  private static final double DIGIT_EM = 0.64;
  private static final double PADDING_EM = 1.1;
  private static final double NARROWEST_EM = 2.4;
  private static final double ROOMY_EM = 4.6;
  private static final double SCROLL_BAR_EM = 1;

  private Sheet sheet = new Sheet.Plain(List.of(), List.of(), (row, column) -> "");
  private List<Entry> entries = List.of();
  private List<EntryCell> lit = List.of();
  private List<EntryCell> cells = List.of();
  private int[] slots = {};
  private int columns;
  private int longest;
  private double em;

  SheetGrid() {
    super(new GridBase(0, 0));
    setEditable(false);
    setFixingRowsAllowed(false);
    setFixingColumnsAllowed(false);
  }

  /** How many slices of dimension n fit side by side in a width, given in em. */
  static int slicesAcross(double width, int n, List<Entry> entries) {
    double free = width - NARROWEST_EM - SCROLL_BAR_EM + GAP_EM;
    return (int) (free / (n * columnEm(longest(entries)) + GAP_EM));
  }

  private static int longest(List<Entry> entries) {
    return entries.stream().mapToInt(Entry::shownLength).max().orElse(1);
  }

  private static double columnEm(int characters) {
    return Math.max(NARROWEST_EM, characters * DIGIT_EM + PADDING_EM);
  }

  /** Shows the entries. The cells are made anew only if the sheet or the font size has changed. */
  void show(Sheet layout, List<Entry> values, double fontSize) {
    entries = values;
    if (!layout.equals(sheet) || fontSize != em) {
      Cell kept = focused();
      sheet = layout;
      em = fontSize;
      rebuild();
      if (!cells.isEmpty()) {
        moveTo(nearestEntry(kept));
      }
    } else {
      fill();
    }
  }

  private void rebuild() {
    List<String> rowHeaders = sheet.rowHeaders();
    List<String> columnHeaders = sheet.columnHeaders();
    columns = columnHeaders.size();
    slots =
        IntStream.range(0, rowHeaders.size() * columns)
            .map(i -> sheet.slot(i / columns, i % columns))
            .toArray();
    cells =
        IntStream.range(0, slots.length)
            .mapToObj(i -> new EntryCell(i / columns, i % columns))
            .toList();
    fill();
    GridBase grid = new GridBase(rowHeaders.size(), columns);
    grid.setRows(
        IntStream.range(0, rowHeaders.size())
            .mapToObj(
                row ->
                    FXCollections.<SpreadsheetCell>observableArrayList(
                        cells.subList(row * columns, (row + 1) * columns)))
            .toList());
    grid.getRowHeaders().setAll(rowHeaders);
    grid.getColumnHeaders().setAll(columnHeaders);
    grid.setRowHeightCallback(row -> rowHeight());
    grid.setResizableRows(new BitSet());
    addCaptions(grid);
    getSelectionModel().clearSelection();
    setGrid(grid);
    setRowHeaderWidth(
        Math.ceil(em * columnEm(rowHeaders.stream().mapToInt(String::length).max().orElse(1))));
  }

  private void addCaptions(GridBase grid) {
    for (int i = 0; i < slots.length; i++) {
      if (slots[i] == Sheet.NONE) {
        cells.get(i).showCaption(sheet.caption(i / columns, i % columns));
        if (sheet.span(i / columns, i % columns) > 1) {
          grid.spanColumn(sheet.span(i / columns, i % columns), i / columns, i % columns);
        }
      }
    }
  }

  private void fill() {
    longest =
        Math.max(
            longest(entries),
            sheet.columnHeaders().stream().mapToInt(String::length).max().orElse(1));
    for (int i = 0; i < slots.length; i++) {
      if (slots[i] != Sheet.NONE) {
        cells.get(i).show(entries.get(slots[i]), sheet, slots[i]);
      }
    }
  }

  private double rowHeight() {
    return Math.round(ROW_EM * em);
  }

  /** Gives every column one width: as much as is free, within what digits need and looks well. */
  void fitColumns(double width) {
    long gaps = IntStream.range(0, columns).filter(sheet::isGap).count();
    double free = width - getRowHeaderWidth() - (gaps * GAP_EM + SCROLL_BAR_EM) * em;
    double each =
        Math.floor(
            Math.max(columnEm(longest) * em, Math.min(ROOMY_EM * em, free / (columns - gaps))));
    for (int c = 0; c < columns; c++) {
      SpreadsheetColumn column = getColumns().get(c);
      double wanted = sheet.isGap(c) ? Math.floor(GAP_EM * em) : each;
      if (column.getMaxWidth() != wanted) {
        column.setResizable(false);
        column.setMinWidth(wanted);
        column.setMaxWidth(wanted);
      }
    }
  }

  /** The height of all rows, the header and a scroll bar. */
  double contentHeight() {
    return (rows() + 1) * rowHeight() + SCROLL_BAR_EM * em;
  }

  Sheet sheet() {
    return sheet;
  }

  int rows() {
    return columns == 0 ? 0 : slots.length / columns;
  }

  int columns() {
    return columns;
  }

  /** {@link Sheet#NONE} also outside the grid. */
  int slot(Cell cell) {
    boolean inside =
        cell.row() >= 0 && cell.row() < rows() && cell.column() >= 0 && cell.column() < columns;
    return inside ? slots[cell.row() * columns + cell.column()] : Sheet.NONE;
  }

  Optional<Entry> entry(Cell cell) {
    return slot(cell) == Sheet.NONE ? Optional.empty() : Optional.of(entries.get(slot(cell)));
  }

  List<Entry> entries() {
    return entries;
  }

  Cell focused() {
    TablePosition<?, ?> position = getSelectionModel().getFocusedCell();
    return new Cell(position.getRow(), position.getColumn());
  }

  /** The selected cells that hold entries. */
  List<Cell> selected() {
    List<Cell> selected = new ArrayList<>();
    for (TablePosition<?, ?> position : getSelectionModel().getSelectedCells()) {
      selected.add(new Cell(position.getRow(), position.getColumn()));
    }
    selected.removeIf(cell -> slot(cell) == Sheet.NONE);
    return selected;
  }

  private Cell nearestEntry(Cell wanted) {
    int first =
        IntStream.range(0, slots.length).filter(i -> slots[i] != Sheet.NONE).findFirst().orElse(0);
    return slot(wanted) != Sheet.NONE ? wanted : new Cell(first / columns, first % columns);
  }

  /** Selects one cell. */
  void moveTo(Cell cell) {
    getSelectionModel().clearAndSelect(cell.row(), getColumns().get(cell.column()));
  }

  /** Lights every other cell that shows the focused entry: its permutations. */
  void lightTwins() {
    Cell focused = focused();
    int slot = slot(focused);
    lit.forEach(cell -> cell.mark("twin", false));
    lit =
        IntStream.range(0, slots.length)
            .filter(
                i ->
                    slot != Sheet.NONE
                        && slots[i] == slot
                        && i != focused.row() * columns + focused.column())
            .mapToObj(cells::get)
            .toList();
    lit.forEach(cell -> cell.mark("twin", true));
  }

  /** The node that draws a cell, after scrolling to it if need be. */
  Optional<TableCell<?, ?>> reveal(Cell cell) {
    layout();
    if (nodeOf(cell).filter(this::isWhollyVisible).isEmpty()) {
      scrollToRow(Math.max(0, cell.row() - (int) (getHeight() / rowHeight() / 2)));
      layout();
    }
    if (nodeOf(cell).filter(this::isWhollyVisible).isEmpty()) {
      scrollToColumnIndex(cell.column());
      layout();
    }
    return nodeOf(cell);
  }

  private boolean isWhollyVisible(TableCell<?, ?> node) {
    Bounds bounds = sceneToLocal(node.localToScene(node.getLayoutBounds()));
    return bounds.getMinX() >= getRowHeaderWidth() - 1
        && bounds.getMaxX() <= getWidth()
        && bounds.getMinY() >= rowHeight() / 2
        && bounds.getMaxY() <= getHeight();
  }

  private Optional<TableCell<?, ?>> nodeOf(Cell cell) {
    return lookupAll(".spreadsheet-cell").stream()
        .<TableCell<?, ?>>flatMap(
            node -> node instanceof TableCell<?, ?> drawn ? Stream.of(drawn) : Stream.empty())
        .filter(
            drawn ->
                drawn.isVisible()
                    && drawn.getParent().isVisible()
                    && cellOf(drawn).equals(Optional.of(cell)))
        .findFirst();
  }

  /** The cell that a node draws. */
  static Optional<Cell> cellOf(TableCell<?, ?> node) {
    return node.getItem() instanceof EntryCell cell
        ? Optional.of(new Cell(cell.getRow(), cell.getColumn()))
        : Optional.empty();
  }
}
