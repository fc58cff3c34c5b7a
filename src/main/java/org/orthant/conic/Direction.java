package org.orthant.conic;

import org.orthant.linalg.Vectors;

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

  /** this = share·this + (1 − share)·other. */
  void mix(double share, Direction other) {
    Vectors.scale(share, dx);
    Vectors.addScaled(1 - share, other.dx, dx);
    ds.set(share, ds);
    ds.add(1 - share, other.ds);
    dz.set(share, dz);
    dz.add(1 - share, other.dz);
    growth += (1 - share) * (other.growth - growth);
    kappaGrowth += (1 - share) * (other.kappaGrowth - kappaGrowth);
  }
}
