package org.orthant.conic;

/**
 * A step of the embedding. The point (x, τ) moves by dx + growth·(x, τ), so that a step along the
 * point itself, which changes nothing but its scale, is never computed as a difference of large
 * terms.
 */
final class Direction {
  final double[] dx;

  /** The changes of s and z, scaled. */
  final ConeVector ds;

  final ConeVector dz;

  /** dτ/τ. */
  double growth;

  /** dκ/κ. */
  double kappaGrowth;

  /** The fraction of the residuals that a full step removes. */
  double reduction;

  /** The longest step that stays in the cones. */
  double reach;

  Direction(ProductCone cones, int variables) {
    dx = new double[variables + 1];
    ds = cones.newVector();
    dz = cones.newVector();
  }
}
