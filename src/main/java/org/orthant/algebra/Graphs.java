package org.orthant.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Graphs given by a test for an edge. */
public final class Graphs {
  /** A symmetric relation between vertices. */
  @FunctionalInterface
  public interface Edges {
    boolean join(int a, int b);
  }

  private Graphs() {}

  /** The connected components among these vertices, each in breadth-first order. */
  public static List<int[]> components(int[] vertices, Edges edges) {
    List<int[]> components = new ArrayList<>();
    int[] order = vertices.clone();
    for (int start = 0, end = 0; start < order.length; start = end) {
      end++;
      for (int head = start; head < end; head++) {
        for (int next = end; next < order.length; next++) {
          int vertex = order[next];
          if (edges.join(order[head], vertex)) {
            order[next] = order[end];
            order[end++] = vertex;
          }
        }
      }
      components.add(Arrays.copyOfRange(order, start, end));
    }
    return components;
  }
}
