package org.orthant.ui.gallery;

import javafx.scene.control.*;
import javafx.scene.layout.*;
import org.orthant.gallery.Example;

/** A button that shows an example: a picture, its question, what it teaches and its source. */
final class ExampleCard extends Region {
  private final HBox content;
  private final Button button = new Button();

  ExampleCard(Example example, Runnable onChoose) {
    VBox words =
        new VBox(
            label(example.title(), "name"),
            label(GalleryModel.kind(example), "kind"),
            label(example.shows(), "shows"),
            label(example.source(), "source"));
    words.getStyleClass().add("words");
    HBox.setHgrow(words, Priority.ALWAYS);
    content = new HBox(new Thumbnail(example.problem()), words);
    content.getStyleClass().add("content");
    content.setMouseTransparent(true);
    button.setId("example-" + example.id().replace('.', '_'));
    button.setAccessibleText(example.title() + ". " + example.shows());
    button.setOnAction(event -> onChoose.run());
    getStyleClass().add("example-card");
    // The words lie over the button: as its graphic they would not wrap to the card's width.
    getChildren().addAll(button, content);
  }

  Button button() {
    return button;
  }

  private static Label label(String text, String styleClass) {
    Label label = new Label(text);
    label.getStyleClass().add(styleClass);
    label.setWrapText(true);
    label.setMinHeight(USE_PREF_SIZE);
    return label;
  }

  @Override
  public javafx.geometry.Orientation getContentBias() {
    return javafx.geometry.Orientation.HORIZONTAL;
  }

  @Override
  protected double computeMinWidth(double height) {
    return 0;
  }

  @Override
  protected double computeMinHeight(double width) {
    return computePrefHeight(width);
  }

  @Override
  protected double computePrefHeight(double width) {
    return content.prefHeight(width);
  }

  @Override
  protected void layoutChildren() {
    getChildren().forEach(child -> child.resizeRelocate(0, 0, getWidth(), getHeight()));
  }
}
