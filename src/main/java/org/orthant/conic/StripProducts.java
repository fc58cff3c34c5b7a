package org.orthant.conic;

import static org.orthant.linalg.OuterProducts.STRIP;

import java.util.Arrays;
import org.orthant.linalg.OuterProducts;
import org.orthant.linalg.Parallel;
import org.orthant.linalg.Vectors;

/**
 * Products read from G·A_a·G. That is a sum of outer products of rows of G, one pair for each row
 * of A_a that has a cell, so dense kernels form it quickly. It is formed in strips of rows, each
 * only as far to the right as the matrices up to A_a have cells, and read a band of strips at a
 * time.
 */
final class StripProducts implements CellProducts {
  private static final double CYCLES_PER_CELL = 3;
  private static final double CYCLES_PER_STRIP = 1500;

  /** A band of this many entries stays in the processor's second cache. */
  private static final int BAND_ENTRIES = 1 << 16;

  private final int side;
  private final SparseMatrix matrices;
  private final OuterProducts[] outer = new OuterProducts[Parallel.WORKERS];
  private final int stripsInBand;

  /** For each worker, a band. */
  private final double[][] formed;

  /** For each band, the matrices' cells in it. */
  private final Gather[] gathers;

  /** For each strip and each a, the columns that the cells of the matrices up to A_a take up. */
  private final int[][] widths;

  StripProducts(int side, SparseMatrix matrices, double work) {
    this.side = side;
    this.matrices = matrices;
    for (int worker = 0; worker < outer.length; worker++) {
      outer[worker] = new OuterProducts(side, work);
    }
    widths = new int[(side + STRIP - 1) / STRIP][matrices.height()];
    measureWidths();
    stripsInBand = Math.min(widths.length, Math.max(1, BAND_ENTRIES / (side * STRIP)));
    formed = new double[outer.length][stripsInBand * side * STRIP];
    gathers = new Gather[(widths.length + stripsInBand - 1) / stripsInBand];
    for (int band = 0; band < gathers.length; band++) {
      gathers[band] = new Gather(cellsIn(band));
    }
  }

  private void measureWidths() {
    for (int a = 0; a < matrices.height(); a++) {
      for (int[] strip : widths) {
        strip[a] = strip[Math.max(0, a - 1)];
      }
      for (int c = matrices.starts()[a]; c < matrices.starts()[a + 1]; c++) {
        int cell = matrices.columns()[c];
        int[] strip = widths[cell / side / STRIP];
        strip[a] = Math.max(strip[a], cell % side + 1);
      }
    }
  }

  /** The matrices as rows over the entries of a band, with each cell counted for its mirror too. */
  private SparseMatrix cellsIn(int band) {
    SparseBuilder cells = new SparseBuilder(formed[0].length);
    for (int a = 0; a < matrices.height(); a++) {
      for (int c = matrices.starts()[a]; c < matrices.starts()[a + 1]; c++) {
        int row = matrices.columns()[c] / side;
        int column = matrices.columns()[c] % side;
        if (row / STRIP / stripsInBand == band) {
          cells.add(startOf(row / STRIP) + column * STRIP + row % STRIP, 2 * matrices.values()[c]);
        }
      }
      cells.endRow();
    }
    return cells.build();
  }

  private int startOf(int strip) {
    return strip % stripsInBand * side * STRIP;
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
    for (int band = 0; band < gathers.length; band++) {
      int end = Math.min(widths.length, (band + 1) * stripsInBand);
      for (int strip = band * stripsInBand; strip < end; strip++) {
        if (widths[strip][a] > 0) {
          outer[worker].strip(strip * STRIP, widths[strip][a], formed[worker], startOf(strip));
        }
      }
      gathers[band].add(a, formed[worker], out);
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
