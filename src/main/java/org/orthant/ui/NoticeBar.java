package org.orthant.ui;

import javafx.animation.PauseTransition;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;

/**
 * A sentence that floats over the foot of the window for as long as it takes to read. A click
 * dismisses it.
 */
final class NoticeBar extends Label {
  private static final double SECONDS_TO_NOTICE = 3;
  private static final double CHARACTERS_A_SECOND = 15;
  private static final double LONGEST_LINE_EM = 52;

  private final PauseTransition timer = new PauseTransition();

  NoticeBar() {
    setId("notice");
    setWrapText(true);
    StackPane.setAlignment(this, Pos.BOTTOM_CENTER);
    setVisible(false);
    timer.setOnFinished(event -> setVisible(false));
    setOnMouseClicked(event -> setVisible(false));
  }

  /** No wider than its words, and no longer a line than is easy to read. */
  @Override
  protected double computeMaxWidth(double height) {
    return Math.min(computePrefWidth(height), LONGEST_LINE_EM * getFont().getSize());
  }

  void say(String message) {
    setText(message);
    setVisible(true);
    timer.setDuration(Duration.seconds(SECONDS_TO_NOTICE + message.length() / CHARACTERS_A_SECOND));
    timer.playFromStart();
  }
}
