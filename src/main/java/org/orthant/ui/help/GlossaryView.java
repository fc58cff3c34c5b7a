package org.orthant.ui.help;

import javafx.application.Platform;
import javafx.scene.control.*;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.*;
import org.jspecify.annotations.Nullable;

/** The whole glossary: a search, the terms, and the chosen term's definition. */
final class GlossaryView extends HBox {
  private final TextField search = new TextField();
  private final ListView<String> names = new ListView<>();
  private final VBox definition = new VBox();

  GlossaryView() {
    setId("glossary");
    getStyleClass().add("glossary");
    getStylesheets().add(Help.stylesheet());
    search.setId("glossary-search");
    search.setPromptText("Search");
    search.setAccessibleText("Search the glossary");
    search.setOnKeyPressed(this::moveSelection);
    names.setAccessibleText("Terms");
    names.getStyleClass().add(atlantafx.base.theme.Styles.DENSE);
    names.setPlaceholder(new Label("No term matches."));
    definition.getStyleClass().add("definition");
    names.getSelectionModel().selectedItemProperty().subscribe(this::show);
    search.textProperty().subscribe(this::filter);
    // A dialog gives the keyboard to its button as it opens.
    Platform.runLater(search::requestFocus);

    VBox index = new VBox(search, names);
    index.getStyleClass().add("index");
    VBox.setVgrow(names, Priority.ALWAYS);
    ScrollPane page = new ScrollPane(definition);
    page.setFitToWidth(true);
    setHgrow(page, Priority.ALWAYS);
    getChildren().addAll(index, page);
  }

  private void filter(String text) {
    names.getItems().setAll(Terms.search(text).stream().map(Terms.Term::name).toList());
    names.getSelectionModel().selectFirst();
  }

  private void moveSelection(KeyEvent key) {
    if (key.getCode() == KeyCode.DOWN) {
      names.requestFocus();
      key.consume();
    }
  }

  private void show(@Nullable String name) {
    if (name == null) {
      definition.getChildren().clear();
    } else {
      Glossary.define(Terms.get(name), definition, this::goTo);
    }
  }

  private void goTo(Terms.Term term) {
    search.clear();
    names.getSelectionModel().select(term.name());
    names.scrollTo(term.name());
  }
}
