package org.orthant.conic;

import java.util.ArrayList;
import java.util.List;
import org.orthant.linalg.Vectors;

/**
 * The directions p that conjugate gradients have found at one iterate, with orthonormal images
 * F̃·p. They span what the Cholesky factor gets wrong, so every later right-hand side starts from
 * them.
 */
final class SearchSpace {
  /** Each costs a solution and two passes over the cones: in all, a few iterations' worth. */
  private static final int MAX_DIRECTIONS = 150;

  /** The images together take at most 160 MB. */
  private static final long MAX_ENTRIES = 20_000_000;

  /** A direction whose image shrinks by more than this is mostly rounding error. */
  private static final double NOVELTY = 1e-6;

  private final ProductCone cones;
  private final List<double[]> directions = new ArrayList<>();
  private final List<ConeVector> images = new ArrayList<>();
  private int size;

  SearchSpace(ProductCone cones) {
    this.cones = cones;
  }

  boolean isEmpty() {
    return size == 0;
  }

  void clear() {
    size = 0;
  }

  /** Adds what is new in a direction; false if nothing is, or there is no room. */
  boolean extend(double[] direction) {
    if (size == images.size()) {
      if (size == MAX_DIRECTIONS || (size > 0 && size * images.get(0).length() > MAX_ENTRIES)) {
        return false;
      }
      directions.add(new double[direction.length]);
      images.add(cones.newVector());
    }
    double[] p = directions.get(size);
    ConeVector image = images.get(size);
    System.arraycopy(direction, 0, p, 0, p.length);
    cones.apply(p, image);
    double before = image.dot(image);
    for (int k = 0; k < size; k++) {
      double overlap = image.dot(images.get(k));
      image.add(-overlap, images.get(k));
      Vectors.addScaled(-overlap, directions.get(k), p);
    }
    double after = image.dot(image);
    if (!(after > NOVELTY * NOVELTY * before)) {
      return false;
    }
    image.set(1 / Math.sqrt(after), image);
    Vectors.scale(1 / Math.sqrt(after), p);
    size++;
    return true;
  }

  /** Moves x and z, keeping z + F̃·x, so that the residual F̃ᵀ·z − g is orthogonal to the space. */
  void improve(double[] residual, double[] x, ConeVector z) {
    for (int k = 0; k < size; k++) {
      double length = Vectors.dot(residual, directions.get(k));
      Vectors.addScaled(length, directions.get(k), x);
      z.add(-length, images.get(k));
    }
  }
}
