package org.orthant.ui.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.orthant.algebra.Shape;

/** The tensor's entries in a symmetric grid: a matrix, slices, or a list by monomial. */
final class GridEditor extends VBox {
  /** From this order on, slices repeat each entry so often that the list is the better start. */
  private static final int LISTED_ORDER = 4;

  private final InputModel model;
  private final SheetEditor sheet;
  private final FlowPane pickers = new FlowPane();
  private final List<Integer> picks = new ArrayList<>();
  private @Nullable Shape shape;
  private boolean byMonomial;

  GridEditor(
      InputModel model,
      ObservableValue<Boolean> showing,
      Consumer<String> announce,
      Consumer<String> importer) {
    this.model = model;
    sheet =
        new SheetEditor(
            "Entries of the tensor",
            model,
            announce,
            (changes, gesture) -> model.editTensor(tensor -> tensor.with(changes), gesture));
    sheet.setId("grid");
    sheet.setImporter(
        text -> {
          boolean whole = !sheet.clipboard().isPart(text);
          if (whole) {
            importer.accept(text);
          }
          return whole;
        });
    sheet.widthProperty().addListener((width, was, now) -> Platform.runLater(this::showSheet));
    Label readout = new Label();
    readout.setId("readout");
    readout.textProperty().bind(sheet.readoutProperty());
    pickers.getStyleClass().add("pickers");
    pickers.setMinHeight(USE_PREF_SIZE);
    getStyleClass().add("editor");
    getChildren().addAll(pickers, sheet, readout);
    model.watch(showing, this::redraw);
  }

  private void redraw() {
    Shape next = model.tensor().shape();
    if (!next.equals(shape)) {
      if (shape == null || shape.d() != next.d()) {
        byMonomial = next.d() >= LISTED_ORDER;
      }
      shape = next;
      resetPickers(next);
    }
    showSheet();
  }

  private void resetPickers(Shape current) {
    picks.clear();
    pickers.getChildren().clear();
    if (current.d() >= 3) {
      ChoiceBox<Integer> layout =
          Widgets.choice(
              "Layout of the entries",
              List.of("By slices", "By monomial"),
              byMonomial ? 1 : 0,
              picked -> {
                byMonomial = picked == 1;
                picks.clear();
                pickers.getChildren().remove(1, pickers.getChildren().size());
                addPickers(current);
                showSheet();
              });
      layout.setId("tensor-layout");
      pickers.getChildren().add(layout);
    }
    addPickers(current);
    Widgets.show(pickers, !pickers.getChildren().isEmpty());
  }

  private void addPickers(Shape current) {
    for (TensorSheet.Picker picker :
        byMonomial ? MonomialSheet.pickers(current) : SliceSheet.pickers(current)) {
      int position = picks.size();
      picks.add(0);
      Node box =
          Widgets.choice(
              picker.label(),
              picker.options(),
              0,
              picked -> {
                picks.set(position, picked);
                showSheet();
              });
      box.setId("picker-" + position);
      pickers.getChildren().add(Widgets.row(Widgets.label(picker.label()), box));
    }
  }

  private void showSheet() {
    TensorDraft tensor = model.tensor();
    if (!tensor.shape().equals(shape)) {
      return;
    }
    int across =
        SheetGrid.slicesAcross(sheet.getWidth() / sheet.em(), tensor.shape().n(), tensor.entries());
    sheet.show(
        byMonomial
            ? new MonomialSheet(tensor.shape(), List.copyOf(picks))
            : new SliceSheet(tensor.shape(), List.copyOf(picks), across),
        tensor.entries());
  }

  SheetEditor sheet() {
    return sheet;
  }
}
