package org.orthant.method.slice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Traces a convex set from its furthest points. Between two of them the boundary lies in the
 * triangle of their chord and their two tangents; the next direction is the normal of the chord
 * whose triangle is highest. A polygon comes out exactly, and a curve with few solves.
 */
final class Outline {
  /** A triangle this low, in a box of half-width 1, is under a pixel. */
  private static final double TOLERANCE = 2e-3;

  private static final int MOST_SOLVES = 48;

  /** The point furthest in the unit direction {@code normal}. */
  private record Support(Point normal, Point point) {}

  private final Function<Point, Optional<Point>> furthest;

  /** Anticlockwise by normal. */
  private final List<Support> supports = new ArrayList<>();

  /** Each support whose chord to the next cannot be improved, because the solver failed there. */
  private final Set<Support> givenUp = new HashSet<>();

  /** Finds the four extreme points. If one is missing the outline is empty. */
  Outline(Function<Point, Optional<Point>> furthest) {
    this.furthest = furthest;
    for (Point normal :
        List.of(new Point(1, 0), new Point(0, 1), new Point(-1, 0), new Point(0, -1))) {
      Optional<Point> point = furthest.apply(normal);
      if (point.isEmpty()) {
        supports.clear();
        return;
      }
      supports.add(new Support(normal, point.get()));
    }
  }

  /** Makes one more solve where it is most needed; false if none is. */
  boolean refine() {
    Optional<Integer> worst =
        IntStream.range(0, supports.size())
            .boxed()
            .filter(i -> !givenUp.contains(supports.get(i)) && height(i) > TOLERANCE)
            .max(Comparator.comparingDouble(this::height));
    if (worst.isEmpty() || supports.size() + givenUp.size() >= MOST_SOLVES) {
      return false;
    }
    int i = worst.get();
    Point chord = chord(i);
    Point normal = new Point(chord.y() / chord.length(), -chord.x() / chord.length());
    furthest
        .apply(normal)
        .ifPresentOrElse(
            point -> supports.add(i + 1, new Support(normal, point)),
            () -> givenUp.add(supports.get(i)));
    return true;
  }

  /** The boundary points found, anticlockwise. */
  List<Point> points() {
    return supports.stream().map(Support::point).toList();
  }

  private Support next(int i) {
    return supports.get((i + 1) % supports.size());
  }

  private Point chord(int i) {
    return next(i).point().minus(supports.get(i).point());
  }

  /** With each end at a distance a or b inside the other's tangent, it is a·b/(chord·sin angle). */
  private double height(int i) {
    Point chord = chord(i);
    double a = -supports.get(i).normal().dot(chord);
    double b = next(i).normal().dot(chord);
    double sine = supports.get(i).normal().cross(next(i).normal());
    return Math.min(a, b) <= TOLERANCE / 4 || sine <= 0 ? 0 : a * b / (chord.length() * sine);
  }
}
