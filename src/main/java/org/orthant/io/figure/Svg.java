package org.orthant.io.figure;

import java.awt.Dimension;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Element;

/** Records a figure as SVG. Text stays text, so that it can be edited for a paper. */
final class Svg {
  private Svg() {}

  static String of(Figure figure, double width, double height, Palette palette) {
    SVGGraphics2D g = new SVGGraphics2D(context(), false);
    Dimension size = new Dimension((int) Math.ceil(width), (int) Math.ceil(height));
    g.setSVGCanvasSize(size);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    g.setColor(palette.background());
    g.fill(new Rectangle2D.Double(0, 0, size.width, size.height));
    figure.draw(g, width, height, palette);
    Element root = g.getRoot();
    root.setAttribute("viewBox", "0 0 " + size.width + " " + size.height);
    StringWriter text = new StringWriter();
    try {
      g.stream(root, text, false, true);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().substring(text.toString().indexOf("<svg"));
  }

  static byte[] png(RenderedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      ImageIO.write(image, "png", bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static SVGGeneratorContext context() {
    try {
      SVGGeneratorContext context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
      context.setComment("Drawn by Orthant");
      context.setImageHandler(new EmbeddedPng());
      return context;
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Batik's own encoder needs its codec module, which ImageIO makes unnecessary. */
  private static final class EmbeddedPng extends ImageHandlerBase64Encoder {
    @Override
    public void encodeImage(RenderedImage image, OutputStream out) {
      try {
        out.write(png(image));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
