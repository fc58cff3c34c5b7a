package org.orthant.io.figure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.orthant.algebra.SymmetricTensor;

/**
 * A form to draw under the marks. It keeps its contours, which do not depend on a figure's size.
 */
public final class Shading {
  /** Enough for a tetrahedron's four faces and some going to and fro. */
  private static final int KEPT = 16;

  private final String name;
  private final SymmetricTensor tensor;
  private final Map<List<?>, Relief> reliefs = new HashMap<>();

  /**
   * @param name a noun for the legend, such as "witness"
   */
  public Shading(String name, SymmetricTensor tensor) {
    this.name = name;
    this.tensor = tensor;
  }

  public String name() {
    return name;
  }

  public SymmetricTensor tensor() {
    return tensor;
  }

  /** The form's value at a point whose nonzero coordinates all belong to the face. */
  public double valueAt(List<Integer> face, double[] point) {
    return on(face).value(face.stream().mapToDouble(vertex -> point[vertex]).toArray());
  }

  FaceForm on(List<Integer> face) {
    return new FaceForm(tensor.principal(face.stream().mapToInt(Integer::intValue).toArray()));
  }

  /** The contours on a triangle of a face, at levels that all triangles of that face share. */
  synchronized Relief relief(List<Integer> triangle, List<Integer> face, boolean surroundings) {
    if (reliefs.size() > KEPT) {
      reliefs.clear();
    }
    return reliefs.computeIfAbsent(
        List.of(triangle, face, surroundings),
        key -> Relief.of(on(triangle), on(face).range(), surroundings));
  }
}
