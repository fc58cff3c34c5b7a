package org.orthant.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.Node;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.orthant.io.figure.Palette;

/**
 * Remakes the screenshots in assets/. It is no part of the ordinary tests: run {@code mvn test
 * -Dtest=Screenshots}.
 */
class Screenshots extends WindowFixture {
  /**
   * Formulas and figures are painted in the background, so a picture is taken once it has stood
   * this long.
   */
  private static final int STILL_MILLISECONDS = 1500;

  private static final int GAP = 12;

  @Test
  void remake() throws IOException {
    resize(1360, 800);
    // Twice, so that the time shown is not that of loading classes.
    solve();
    solve();
    fx(node("grid", Node.class)::requestFocus);
    key("Right");
    save("window-light", picture(stage.getScene().getRoot()));

    choose("dark");
    load("horn");
    solve();
    node("bounds", Node.class);
    save("window-dark", picture(stage.getScene().getRoot()));

    choose("dark");
    resize(1280, 720);
    save(
        "editors",
        sideBySide(
            editor("5.8", "grid"),
            editor("3.3", "form"),
            editor("5.2i", "atoms-editor"),
            editor("second-order", "program")));
  }

  private void resize(int width, int height) {
    fx(
        () -> {
          stage.setWidth(width);
          stage.setHeight(height);
        });
    await(() -> stage.getScene().getWidth() == width);
  }

  private BufferedImage editor(String example, String tab) {
    load(example);
    fx(node(tab, Node.class)::requestFocus);
    return picture(node("input-pane", Node.class));
  }

  private BufferedImage picture(Node node) {
    BufferedImage before;
    BufferedImage now = snapshot(node);
    do {
      before = now;
      sleep(STILL_MILLISECONDS);
      now = snapshot(node);
    } while (!Arrays.equals(pixels(before), pixels(now)));
    return now;
  }

  private static BufferedImage snapshot(Node node) {
    return SwingFXUtils.fromFXImage(ask(() -> node.snapshot(null, null)), null);
  }

  private static int[] pixels(BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  private static BufferedImage sideBySide(BufferedImage... parts) {
    int width = Arrays.stream(parts).mapToInt(part -> part.getWidth() + GAP).sum() - GAP;
    BufferedImage whole =
        new BufferedImage(width, parts[0].getHeight(), BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = whole.createGraphics();
    int x = 0;
    for (BufferedImage part : parts) {
      graphics.drawImage(part, x, 0, null);
      graphics.setColor(Palette.LIGHT.grid());
      graphics.drawRect(x, 0, part.getWidth() - 1, part.getHeight() - 1);
      x += part.getWidth() + GAP;
    }
    graphics.dispose();
    return whole;
  }

  private static void save(String name, BufferedImage image) throws IOException {
    assertThat(
            ImageIO.write(
                image,
                "png",
                Files.createDirectories(Path.of("assets")).resolve(name + ".png").toFile()))
        .isTrue();
  }
}
