package org.orthant.ui.kit;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import org.orthant.io.write.ExportFormat;

/** The button "Copy as", which puts a value on the clipboard as LaTeX, MATLAB, NumPy or CSV. */
public final class CopyMenu extends MenuButton {
  private final Consumer<String> announce;

  /**
   * Something that can be copied.
   *
   * @param name as a menu shows it, such as "Witness"
   */
  public record Subject(String name, Function<ExportFormat, String> text) {}

  /**
   * @param announce is told what was copied
   */
  public CopyMenu(Consumer<String> announce, Subject... subjects) {
    super("Copy as");
    this.announce = announce;
    getStyleClass().add(Styles.SMALL);
    setMinWidth(USE_PREF_SIZE);
    setSubjects(List.of(subjects));
  }

  /** The formats for the first subject head the menu; each other subject has a submenu. */
  public void setSubjects(List<Subject> subjects) {
    setDisable(subjects.isEmpty());
    getItems().setAll(subjects.isEmpty() ? List.of() : items(subjects.get(0)));
    if (subjects.size() > 1) {
      getItems().add(new SeparatorMenuItem());
    }
    subjects.stream()
        .skip(1)
        .forEach(
            subject ->
                getItems()
                    .add(new Menu(subject.name(), null, items(subject).toArray(MenuItem[]::new))));
  }

  private List<MenuItem> items(Subject subject) {
    return Arrays.stream(ExportFormat.values())
        .map(
            format -> {
              MenuItem item = new MenuItem(format.title());
              item.setOnAction(event -> copy(subject, format));
              return item;
            })
        .toList();
  }

  private void copy(Subject subject, ExportFormat format) {
    ClipboardContent content = new ClipboardContent();
    content.putString(subject.text().apply(format));
    Clipboard.getSystemClipboard().setContent(content);
    announce.accept(subject.name() + " copied as " + format.title() + ".");
  }
}
