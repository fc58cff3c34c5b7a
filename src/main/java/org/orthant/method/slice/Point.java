package org.orthant.method.slice;

/** A point or direction of a plane. */
public record Point(double x, double y) {
  Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }

  /** This share of the way to another point. */
  Point towards(Point other, double share) {
    return new Point(x + share * (other.x - x), y + share * (other.y - y));
  }

  double dot(Point other) {
    return x * other.x + y * other.y;
  }

  /** Positive when the other direction lies anticlockwise of this one. */
  double cross(Point other) {
    return x * other.y - y * other.x;
  }

  double length() {
    return Math.hypot(x, y);
  }
}
