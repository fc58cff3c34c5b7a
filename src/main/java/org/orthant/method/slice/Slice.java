package org.orthant.method.slice;

import java.util.List;
import java.util.SortedMap;

/**
 * What is known so far of a box in a plane.
 *
 * @param orders the outer approximation of each order that has been begun
 * @param shownCp points whose tensors have a checked decomposition
 * @param activity what is being worked on; empty at the end
 * @param remarks on whatever is missing from the picture
 */
public record Slice(
    Plane plane,
    Box box,
    Polygon doublyNonnegative,
    SortedMap<Integer, Polygon> orders,
    List<Point> shownCp,
    String activity,
    List<String> remarks) {
  /** Everything between points that are CP is CP. */
  public Polygon cpHull() {
    return Polygon.hull(shownCp);
  }
}
