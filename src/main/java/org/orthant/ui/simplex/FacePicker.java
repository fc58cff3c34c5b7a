package org.orthant.ui.simplex;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;

/** Chooses a face: a button for each vertex where they fit, else a field for their numbers. */
final class FacePicker extends HBox {
  private static final int MOST_BUTTONS = 10;

  private final SimplexModel model;
  private final List<ToggleButton> buttons = new ArrayList<>();
  private final TextField field = new TextField();
  private final Label caption = new Label();
  private int n;

  FacePicker(SimplexModel model) {
    this.model = model;
    getStyleClass().add("face-picker");
    caption.getStyleClass().add(Styles.TEXT_MUTED);
    field.setId("face-vertices");
    field.getStyleClass().add(Styles.SMALL);
    field.setPrefColumnCount(10);
    field.setAccessibleText("Vertices of the face");
    field.textProperty().addListener((value, was, now) -> read(now));
    managedProperty().bind(visibleProperty());
    model.figureProperty().subscribe(figure -> update());
  }

  /** One to four distinct numbers from 1 to n, as vertices counting from 0. */
  static Optional<List<Integer>> parse(String text, int n) {
    if (!text.matches("[\\s,]*\\d{1,6}([\\s,]+\\d{1,6}){0,3}[\\s,]*")) {
      return Optional.empty();
    }
    List<Integer> face =
        Arrays.stream(text.split("[\\s,]+"))
            .filter(word -> !word.isEmpty())
            .map(word -> Integer.parseInt(word) - 1)
            .distinct()
            .sorted()
            .toList();
    return face.get(0) >= 0 && face.get(face.size() - 1) < n ? Optional.of(face) : Optional.empty();
  }

  private void read(String text) {
    Optional<List<Integer>> face = parse(text, n);
    field.pseudoClassStateChanged(Styles.STATE_DANGER, face.isEmpty());
    face.filter(vertices -> !vertices.equals(model.viewpoint().face()))
        .ifPresent(model::lookAtFace);
  }

  private void update() {
    setVisible(model.showsFace());
    if (!model.showsFace()) {
      return;
    }
    if (n != model.scene().n()) {
      build(model.scene().n());
    }
    List<Integer> face = model.viewpoint().face();
    IntStream.range(0, buttons.size())
        .forEach(vertex -> buttons.get(vertex).setSelected(face.contains(vertex)));
    if (!parse(field.getText(), n).equals(Optional.of(face))) {
      field.setText(
          face.stream()
              .map(vertex -> Integer.toString(vertex + 1))
              .collect(Collectors.joining(" ")));
    }
  }

  private void build(int vertices) {
    n = vertices;
    buttons.clear();
    getChildren().setAll(caption);
    if (n > MOST_BUTTONS) {
      caption.setText("Up to four vertices, from 1 to " + n);
      getChildren().add(field);
    } else {
      caption.setText("Vertices");
      IntStream.range(0, n).mapToObj(this::button).forEach(buttons::add);
      getChildren().addAll(buttons);
    }
  }

  private ToggleButton button(int vertex) {
    ToggleButton button = new ToggleButton(Integer.toString(vertex + 1));
    button.setId("vertex-" + (vertex + 1));
    button.getStyleClass().add(Styles.SMALL);
    button.setMinWidth(USE_PREF_SIZE);
    button.setAccessibleText("Vertex " + (vertex + 1));
    button.setOnAction(
        event -> {
          model.toggleVertex(vertex);
          update();
        });
    return button;
  }
}
