package org.orthant.io.figure;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A form on a triangle as a contour map, in the coordinates of {@link Lattice}.
 *
 * @param positive the regions above rising levels
 * @param negative the regions below falling levels, the first being zero
 * @param touching runs of zeros at which the sign does not change
 */
record Relief(
    List<Lattice.Contour> positive, List<Lattice.Contour> negative, List<List<Point2D>> touching) {
  static final int BANDS = 8;

  private static final int PARTS = 120;

  /** How far below zero the coordinates go in a figure that shows the triangle's surroundings. */
  private static final double REACH = 1;

  /** Levels rise as squares, which spaces them evenly across the valley of a double zero. */
  static Relief of(FaceForm form, FaceForm.Range range, boolean surroundings) {
    if (form.range().size() == 0 || !Double.isFinite(range.size())) {
      return new Relief(List.of(), List.of(), List.of());
    }
    double reach = surroundings ? REACH : 0;
    Lattice lattice = new Lattice(form, surroundings ? 2 * PARTS : PARTS, reach);
    double step = range.size() / (BANDS * BANDS);
    return new Relief(
        IntStream.range(1, BANDS)
            .mapToObj(k -> lattice.above(step * k * k))
            .filter(band -> !band.isEmpty())
            .toList(),
        IntStream.range(0, BANDS)
            .mapToObj(k -> lattice.below(-step * k * k - range.noise()))
            .filter(band -> !band.isEmpty())
            .toList(),
        TouchingZeros.find(form, lattice, range.noise(), reach));
  }

  boolean hasZeroCurve() {
    return touching.stream().anyMatch(run -> run.size() > 1)
        || (!negative.isEmpty() && negative.get(0).line().getCurrentPoint() != null);
  }

  static Color positiveColour(Palette palette, int band) {
    return Palette.mix(palette.background(), palette.accent(), 0.04 + 0.4 * band / BANDS);
  }

  static Color negativeColour(Palette palette, int band) {
    return Palette.mix(palette.background(), palette.negative(), 0.3 + 0.25 * band / BANDS);
  }

  /** Draws over {@code ground}, with the transform taking (a, b) to the figure. */
  void draw(Pen pen, Shape ground, AffineTransform place) {
    Palette palette = pen.palette();
    pen.fill(ground, positiveColour(palette, 0));
    for (int k = 0; k < positive.size(); k++) {
      pen.fill(
          place.createTransformedShape(positive.get(k).region()), positiveColour(palette, k + 1));
    }
    for (int k = 0; k < negative.size(); k++) {
      pen.fill(place.createTransformedShape(negative.get(k).region()), negativeColour(palette, k));
    }
    if (!negative.isEmpty()) {
      pen.zeroLine(place.createTransformedShape(negative.get(0).line()));
    }
    for (List<Point2D> run : touching) {
      List<Point2D> points = run.stream().map(point -> place.transform(point, null)).toList();
      if (points.size() == 1) {
        pen.zeroPoint(points.get(0));
      } else {
        pen.zeroLine(Pen.polyline(points));
      }
    }
  }
}
