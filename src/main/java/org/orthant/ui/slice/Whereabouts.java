package org.orthant.ui.slice;

import java.util.ArrayList;
import java.util.List;
import org.orthant.algebra.Decimals;
import org.orthant.method.slice.Point;
import org.orthant.method.slice.Slice;

/** A slice in words. */
final class Whereabouts {
  private Whereabouts() {}

  static String coordinates(Point point) {
    return "(" + Decimals.text(point.x(), 7) + ", " + Decimals.text(point.y(), 7) + ")";
  }

  /** Which of the regions, as they are drawn, hold a point. */
  static String of(Slice slice, Point point) {
    if (slice.cpHull().contains(point)) {
      return coordinates(point) + ": completely positive, since it lies between points that are.";
    }
    List<String> inside = new ArrayList<>();
    List<String> outside = new ArrayList<>();
    slice
        .orders()
        .forEach((k, region) -> (region.contains(point) ? inside : outside).add("order " + k));
    (slice.doublyNonnegative().contains(point) ? inside : outside)
        .add(SliceChart.screenName(slice));
    return coordinates(point)
        + ":"
        + (inside.isEmpty()
            ? ""
            : " inside " + String.join(", ", inside) + (outside.isEmpty() ? "." : ";"))
        + (outside.isEmpty() ? "" : " outside " + String.join(", ", outside) + ".");
  }

  static String status(Slice slice) {
    if (!slice.activity().isEmpty()) {
      return slice.activity() + "…";
    }
    return slice.remarks().isEmpty()
        ? "The cone's own boundary runs between the green region and the nearest line outside it."
        : String.join(" ", slice.remarks());
  }
}
