package org.orthant.ui;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.jspecify.annotations.Nullable;

/**
 * Finds a node by id, also in controls that have no skin yet, and opens the tabs on the way to it.
 */
final class Reveal {
  private Reveal() {}

  static Optional<Node> within(@Nullable Node node, String id) {
    if (node == null || id.equals(node.getId())) {
      return Optional.ofNullable(node);
    }
    if (node instanceof TabPane tabs) {
      return inTabs(tabs, id);
    }
    if (node instanceof ScrollPane scroll) {
      return within(scroll.getContent(), id);
    }
    List<Node> children =
        node instanceof SplitPane split
            ? split.getItems()
            : node instanceof Parent parent ? parent.getChildrenUnmodifiable() : List.of();
    return List.copyOf(children).stream().flatMap(child -> within(child, id).stream()).findFirst();
  }

  private static Optional<Node> inTabs(TabPane tabs, String id) {
    for (Tab tab : tabs.getTabs()) {
      Optional<Node> inside = within(tab.getContent(), id);
      if (inside.isPresent() || id.equals(tab.getId())) {
        tabs.getSelectionModel().select(tab);
        return inside.or(() -> Optional.ofNullable(tab.getContent()));
      }
    }
    return Optional.empty();
  }
}
