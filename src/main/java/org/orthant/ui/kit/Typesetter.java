package org.orthant.ui.kit;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import javafx.scene.image.Image;
import org.scilab.forge.jlatexmath.Box;
import org.scilab.forge.jlatexmath.ParseException;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;

/** Turns LaTeX into images, and keeps the recent ones. JLaTeXMath allows one thread at a time. */
final class Typesetter {
  /** Enough for every formula on screen in both themes. */
  private static final int KEPT = 300;

  /** Larger textures fail on some graphics cards. */
  private static final double MAX_PIXELS = 4000;

  /** Room for italic overhangs, in pixels. */
  private static final int MARGIN = 2;

  private static final Map<Request, Typeset> RECENT =
      Collections.synchronizedMap(
          new LinkedHashMap<>(KEPT, 0.75f, true) {
            @Override
            protected boolean removeEldestEntry(Map.Entry<Request, Typeset> eldest) {
              return size() > KEPT;
            }
          });

  /**
   * A formula at a font size, in an ARGB colour, for a screen with {@code scale} pixels to the
   * unit.
   */
  record Request(String latex, double size, int colour, double scale) {}

  /** An image with its measures in the scene's units; the baseline counts from the top. */
  record Typeset(Request request, Image image, double width, double height, double baseline) {}

  private Typesetter() {}

  static Optional<Typeset> kept(Request request) {
    return Optional.ofNullable(RECENT.get(request));
  }

  static synchronized Typeset typeset(Request request) {
    Typeset typeset = kept(request).orElseGet(() -> paint(request));
    RECENT.put(request, typeset);
    return typeset;
  }

  private static Typeset paint(Request request) {
    Box box = parse(request.latex()).createTeXIcon(TeXConstants.STYLE_DISPLAY, 1).getBox();
    double extent = request.size() * Math.max(box.getWidth(), box.getHeight() + box.getDepth());
    double scale = Math.min(request.scale(), MAX_PIXELS / extent);
    double em = request.size() * scale;
    int baseline = (int) Math.ceil(Math.max(0, box.getHeight()) * em) + MARGIN;
    int height = baseline + (int) Math.ceil(Math.max(0, box.getDepth()) * em) + MARGIN;
    int width = (int) Math.ceil(Math.max(0, box.getWidth()) * em) + 2 * MARGIN;
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
    Graphics2D g = image.createGraphics();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    g.setColor(new Color(request.colour(), true));
    g.translate(MARGIN, baseline);
    g.scale(em, em);
    box.draw(g, 0, 0);
    g.dispose();
    return new Typeset(
        request, Painter.toFx(image), width / scale, height / scale, baseline / scale);
  }

  /** A lecturer's own lesson may hold a faulty formula; the rest of its page must still show. */
  private static TeXFormula parse(String latex) {
    try {
      return new TeXFormula(latex);
    } catch (ParseException e) {
      return new TeXFormula("\\text{(this formula is not valid LaTeX)}");
    }
  }
}
