package org.orthant.ui.lesson;

import java.util.Optional;
import javafx.animation.FadeTransition;
import javafx.geometry.*;
import javafx.geometry.Bounds;
import javafx.scene.*;
import javafx.scene.layout.*;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** A frame round one node of a scene, which follows the part of it that can be seen. */
final class Spotlight {
  private static final Duration PULSE = Duration.millis(220);

  /** An odd number, so that the frame ends at full strength. */
  private static final int PULSES = 3;

  /** In pixels: a node lower than this is framed from outside, by the margin. */
  private static final double SHORT = 60;

  private static final double MARGIN = 7;

  private final Region frame = new Region();
  private final FadeTransition pulse = new FadeTransition(PULSE, frame);
  private final Runnable follow = this::follow;
  private final Scene scene;
  private final Pane root;
  private @Nullable Node target;

  /** Lays the frame over a scene whose root is a pane, until {@link #remove}. */
  Spotlight(Scene scene) {
    this.scene = scene;
    root = (Pane) scene.getRoot();
    frame.setId("spotlight");
    frame.getStyleClass().add("spotlight");
    frame.getStylesheets().add(LessonPane.stylesheet());
    frame.setManaged(false);
    frame.setMouseTransparent(true);
    frame.setVisible(false);
    frame.setViewOrder(-1);
    pulse.setFromValue(0.1);
    pulse.setToValue(1);
    pulse.setAutoReverse(true);
    pulse.setCycleCount(PULSES);
    root.getChildren().add(frame);
    scene.addPostLayoutPulseListener(follow);
  }

  void pointAt(Optional<Node> node) {
    target = node.orElse(null);
    follow();
    pulse.playFromStart();
  }

  void remove() {
    pulse.stop();
    scene.removePostLayoutPulseListener(follow);
    root.getChildren().remove(frame);
  }

  private void follow() {
    Optional<Bounds> seen =
        target == null || target.getScene() == null ? Optional.empty() : seenPart(target);
    frame.setVisible(seen.isPresent());
    seen.map(root::sceneToLocal)
        .map(Spotlight::clearOfText)
        .ifPresent(
            at -> frame.resizeRelocate(at.getMinX(), at.getMinY(), at.getWidth(), at.getHeight()));
  }

  /** A frame inside the bounds of a line or two of text would touch its letters. */
  private static Bounds clearOfText(Bounds at) {
    double margin = at.getHeight() < SHORT ? MARGIN : 0;
    return new BoundingBox(
        at.getMinX() - margin,
        at.getMinY() - margin,
        at.getWidth() + 2 * margin,
        at.getHeight() + 2 * margin);
  }

  /** The node's bounds in the scene, cut to those of its ancestors; empty if it is hidden. */
  private static Optional<Bounds> seenPart(Node node) {
    double left = 0;
    double top = 0;
    double right = Double.MAX_VALUE;
    double bottom = Double.MAX_VALUE;
    for (Node outer = node; outer != null; outer = outer.getParent()) {
      if (!outer.isVisible()) {
        return Optional.empty();
      }
      Bounds bounds = outer.localToScene(outer.getLayoutBounds());
      left = Math.max(left, bounds.getMinX());
      top = Math.max(top, bounds.getMinY());
      right = Math.min(right, bounds.getMaxX());
      bottom = Math.min(bottom, bounds.getMaxY());
    }
    return right > left && bottom > top
        ? Optional.of(new BoundingBox(left, top, right - left, bottom - top))
        : Optional.empty();
  }
}
