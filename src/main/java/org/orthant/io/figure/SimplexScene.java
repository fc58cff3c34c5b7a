package org.orthant.io.figure;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What there is to see on a simplex, however it is looked at.
 *
 * @param n the number of vertices
 * @param shading the form under the marks
 */
public record SimplexScene(int n, List<Mark> marks, @Nullable Shading shading) {
  public SimplexScene {
    marks = List.copyOf(marks);
  }

  public SimplexScene withShading(@Nullable Shading other) {
    return new SimplexScene(n, marks, other);
  }
}
