package org.orthant.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import org.junit.jupiter.api.Test;

class KeysViewTest {
  @Test
  void theListHoldsEveryKeyOfTheMenusAndNoEmptySection()
      throws java.util.concurrent.TimeoutException {
    org.testfx.api.FxToolkit.registerPrimaryStage();
    MenuItem step = new MenuItem("_Step…");
    step.setAccelerator(KeyCombination.valueOf("F8"));
    List<Menu> menus =
        List.of(
            new Menu("_Run", null, new MenuItem("Plain"), new Menu("More", null, step)),
            new Menu("Empty"));
    assertThat(KeysView.sections(menus))
        .startsWith(new KeysView.Section("Run", List.of(new KeysView.Key("F8", "Step"))))
        .noneMatch(section -> section.title().equals("Empty"));
  }
}
