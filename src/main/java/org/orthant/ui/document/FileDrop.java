package org.orthant.ui.document;

import java.nio.file.Path;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.TransferMode;

/** Lets a file, or text from another program, be dropped anywhere on the window. */
public final class FileDrop {
  private static final PseudoClass DROPPING = PseudoClass.getPseudoClass("dropping");

  private FileDrop() {}

  public static void install(Node target, Documents documents) {
    target.addEventFilter(
        DragEvent.DRAG_OVER,
        event -> {
          if (isWelcome(event)) {
            event.acceptTransferModes(TransferMode.COPY);
            target.pseudoClassStateChanged(DROPPING, true);
            event.consume();
          }
        });
    target.addEventHandler(
        DragEvent.DRAG_EXITED, event -> target.pseudoClassStateChanged(DROPPING, false));
    target.addEventFilter(
        DragEvent.DRAG_DROPPED,
        event -> {
          if (isWelcome(event)) {
            drop(event.getDragboard(), documents);
            target.pseudoClassStateChanged(DROPPING, false);
            event.setDropCompleted(true);
            event.consume();
          }
        });
  }

  private static boolean isWelcome(DragEvent event) {
    return event.getGestureSource() == null
        && (event.getDragboard().hasFiles() || event.getDragboard().hasString());
  }

  /** Later, since a dialog opened during the drop would hold up the program it came from. */
  private static void drop(Dragboard board, Documents documents) {
    if (board.hasFiles() && !board.getFiles().isEmpty()) {
      Path file = board.getFiles().get(0).toPath();
      Platform.runLater(() -> documents.open(file));
    } else if (board.hasString()) {
      String text = board.getString();
      Platform.runLater(() -> documents.paste(text));
    }
  }
}
