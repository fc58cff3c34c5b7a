package org.orthant.conic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthant.linalg.Kernels;
import org.orthant.linalg.Matrix;
import org.orthant.linalg.Vectors;

/**
 * Every way of forming the products, at sides below, at and above the height of a strip, and in two
 * bands.
 */
class CellProductsTest {
  private static final int MATRICES = 7;

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 31, 32, 33, 70, 270})
  void agreeWithDenseProducts(int side) {
    Random random = new Random(side);
    Matrix g = new Matrix(side, side, random.doubles((long) side * side, -1, 1).toArray());
    g.symmetrise();
    Matrix[] dense = new Matrix[MATRICES];
    SparseBuilder builder = new SparseBuilder(side * side);
    for (int a = 0; a < MATRICES; a++) {
      dense[a] = new Matrix(side, side);
      for (int cell = 0; cell < a * a * a; cell++) {
        int i = random.nextInt(side);
        int j = random.nextInt(i + 1);
        double value = random.nextGaussian();
        builder.add(i * side + j, value);
        dense[a].add(i, j, value);
        dense[a].add(j, i, value);
      }
      builder.endRow();
    }
    SparseMatrix cells = builder.build();
    List<CellProducts> ways =
        List.of(
            new PairwiseProducts(side, cells),
            new StripProducts(side, cells, 0),
            new StripProducts(side, cells, Double.POSITIVE_INFINITY));
    for (int a = 0; a < MATRICES; a++) {
      Matrix sandwich = Kernels.standard().multiply(g, Kernels.standard().multiply(dense[a], g));
      double[] expected = new double[a + 1];
      Arrays.setAll(expected, b -> Vectors.dot(dense[b].data(), sandwich.data()));
      for (CellProducts way : ways) {
        double[] found = new double[a + 1];
        way.addProducts(a, g.data(), found, 0);
        assertThat(found).containsExactly(expected, within(1e-8));
      }
    }
  }
}
