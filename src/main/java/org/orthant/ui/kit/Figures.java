package org.orthant.ui.kit;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.awt.geom.Rectangle2D;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.geometry.Dimension2D;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import org.jfree.chart.JFreeChart;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.orthant.io.AtomicFile;
import org.orthant.io.figure.Figure;
import org.orthant.io.figure.Palette;
import org.orthant.problem.InputException;

/**
 * Takes figures out of the window. They leave in the light palette whatever the theme, since they
 * are going onto paper.
 */
public final class Figures {
  /** Pixels across a saved PNG: 300 to the inch over a page's full width. */
  private static final double PRINT_PIXELS = 2400;

  /** A figure squeezed into a small pane is saved at no less than this size. */
  private static final Dimension2D LEAST = new Dimension2D(480, 360);

  private Figures() {}

  /** A chart as a figure. The function gives the chart in a palette's colours. */
  public static Figure chart(Function<Palette, JFreeChart> chart) {
    return (g, width, height, palette) ->
        chart.apply(palette).draw(g, new Rectangle2D.Double(0, 0, width, height));
  }

  /** A small button whose menu saves or copies what a view shows. */
  public static MenuButton menu(Dialogs dialogs, String fileName, FigureView view) {
    return menu(dialogs, fileName, view::getFigure, view::figureSize);
  }

  /** A small button whose menu saves or copies a figure; the file name has no extension. */
  public static MenuButton menu(
      Dialogs dialogs, String fileName, Supplier<Figure> figure, Supplier<Dimension2D> size) {
    MenuButton button = new MenuButton(null, new FontIcon(Feather.DOWNLOAD));
    button.setId("save-" + fileName);
    button.getStyleClass().addAll(Styles.FLAT, Styles.SMALL, Styles.BUTTON_ICON, Tweaks.NO_ARROW);
    button.setMinWidth(MenuButton.USE_PREF_SIZE);
    button.setAccessibleText("Save or copy this figure");
    button.setTooltip(new Tooltip("Save or copy this figure"));
    Supplier<Sheet> sheet =
        () ->
            new Sheet(
                figure.get(),
                Math.max(LEAST.getWidth(), size.get().getWidth()),
                Math.max(LEAST.getHeight(), size.get().getHeight()));
    button
        .getItems()
        .addAll(
            item("Save as PNG…", () -> save(dialogs, fileName, "png", () -> sheet.get().png())),
            item("Save as SVG…", () -> save(dialogs, fileName, "svg", () -> sheet.get().svg())),
            item("Copy image", () -> sheet.get().copy()));
    return button;
  }

  private static MenuItem item(String text, Runnable action) {
    MenuItem item = new MenuItem(text);
    item.setOnAction(event -> action.run());
    return item;
  }

  private static void save(Dialogs dialogs, String name, String extension, Supplier<byte[]> bytes) {
    Dialogs.FileType type =
        Dialogs.FileType.of(extension.toUpperCase(Locale.ROOT) + " image", extension);
    dialogs
        .chooseFileToSave("Save figure", name + "." + extension, type)
        .ifPresent(
            file -> {
              try {
                AtomicFile.write(file, bytes.get());
              } catch (InputException e) {
                dialogs.error("The figure was not saved", String.valueOf(e.getMessage()));
              }
            });
  }

  private record Sheet(Figure figure, double width, double height) {
    byte[] png() {
      return figure.png(width, height, scale(), Palette.LIGHT);
    }

    byte[] svg() {
      return figure.svg(width, height, Palette.LIGHT).getBytes(StandardCharsets.UTF_8);
    }

    void copy() {
      ClipboardContent content = new ClipboardContent();
      content.putImage(Painter.toFx(figure.image(width, height, scale(), Palette.LIGHT)));
      Clipboard.getSystemClipboard().setContent(content);
    }

    private double scale() {
      return PRINT_PIXELS / Math.max(width, height);
    }
  }
}
