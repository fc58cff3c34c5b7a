package org.orthant.conic;

import static org.orthant.linalg.OuterProducts.STRIP;

import java.util.Arrays;
import org.orthant.linalg.OuterProducts;
import org.orthant.linalg.Parallel;
import org.orthant.linalg.Vectors;

/**
 * Products read from G·A_a·G. That is a sum of outer products of rows of G, one pair for each row
 * of A_a that has a cell, so dense kernels form it quickly. It is formed one strip of rows at a
 * time, and only as far to the right as the matrices up to A_a have cells.
 */
final class StripProducts implements CellProducts {
  private static final double CYCLES_PER_CELL = 3;
  private static final double CYCLES_PER_STRIP = 1500;

  private final int side;
  private final SparseMatrix matrices;
  private final OuterProducts[] outer = new OuterProducts[Parallel.WORKERS];
  private final double[][] strips;

  // All cells, by strip and within a strip by owner.
  private final int[] stripStarts;
  private final Gather gather;

  /** The number of columns that the cells of a strip take up, as far as this one. */
  private final int[] widths;

  StripProducts(int side, SparseMatrix matrices, double work) {
    this.side = side;
    this.matrices = matrices;
    for (int worker = 0; worker < outer.length; worker++) {
      outer[worker] = new OuterProducts(side, work);
    }
    strips = new double[outer.length][side * STRIP];
    int count = matrices.entries();
    int[] stripOf = new int[count];
    for (int c = 0; c < count; c++) {
      stripOf[c] = matrices.columns()[c] / side / STRIP;
    }
    stripStarts = new int[(side + STRIP - 1) / STRIP + 1];
    int[] order = SparseMatrix.groupBy(stripOf, count, stripStarts);
    int[] ownerOf = matrices.rowOfEachEntry();
    int[] owners = new int[count];
    int[] offsets = new int[count];
    double[] values = new double[count];
    gather = new Gather(owners, offsets, values);
    widths = new int[count];
    for (int c = 0; c < count; c++) {
      int cell = matrices.columns()[order[c]];
      owners[c] = ownerOf[order[c]];
      offsets[c] = cell % side * STRIP + cell / side % STRIP;
      values[c] = 2 * matrices.values()[order[c]];
      widths[c] =
          Math.max(cell % side + 1, c == stripStarts[stripOf[order[c]]] ? 0 : widths[c - 1]);
    }
  }

  static double cycles(int side, int count, double cells, double work) {
    int pairs = (int) Math.min(side, Math.ceil(cells / Math.max(1, count)));
    double area = side * (side + STRIP) / 3.0;
    double forming =
        area * new OuterProducts(side, work).cycles(pairs)
            + CYCLES_PER_STRIP * (1 + side / (double) STRIP);
    return count * (forming + CYCLES_PER_CELL * cells / 2) + 2 * cells * side;
  }

  @Override
  public void addProducts(int a, double[] g, double[] out, int worker) {
    if (matrices.isEmpty(a)) {
      return;
    }
    writePairs(matrices.starts()[a], matrices.starts()[a + 1], g, outer[worker]);
    for (int s = 0; s < stripStarts.length - 1; s++) {
      int end = gather.endOf(a, stripStarts[s], stripStarts[s + 1]);
      if (end > stripStarts[s]) {
        outer[worker].strip(s * STRIP, widths[end - 1], strips[worker]);
        gather.add(stripStarts[s], end, strips[worker], out);
      }
    }
  }

  /** For each row i with cells, the pair G_i and Σ_j A_ij·G_j. */
  private void writePairs(int from, int to, double[] g, OuterProducts sum) {
    int[] cells = matrices.columns();
    int pairs = 1;
    for (int c = from + 1; c < to; c++) {
      pairs += cells[c] / side == cells[c - 1] / side ? 0 : 1;
    }
    double[] vectors = sum.begin(pairs);
    Arrays.fill(vectors, pairs * side, 2 * pairs * side, 0);
    int pair = -1;
    for (int c = from; c < to; c++) {
      int row = cells[c] / side;
      if (c == from || row != cells[c - 1] / side) {
        pair++;
        System.arraycopy(g, row * side, vectors, pair * side, side);
      }
      Vectors.addScaled(
          matrices.values()[c], g, cells[c] % side * side, vectors, (pairs + pair) * side, side);
    }
    sum.end();
  }
}
