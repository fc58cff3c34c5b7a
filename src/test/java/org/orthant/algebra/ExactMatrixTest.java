package org.orthant.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class ExactMatrixTest {
  private static ExactMatrix matrix(int[]... rows) {
    return ExactMatrix.of(rows.length, rows[0].length, (i, j) -> BigFraction.of(rows[i][j]));
  }

  @Test
  void solvesARectangularSystemOrSaysThatItCannot() {
    ExactMatrix m = matrix(new int[] {0, 2}, new int[] {3, 1}, new int[] {3, 3});
    assertThat(m.solve(Rationals.listOf(1, 1, 2)))
        .contains(List.of(BigFraction.of(1, 6), BigFraction.of(1, 2)));
    assertThat(m.solve(Rationals.listOf(1, 1, 3))).isEmpty();
  }

  @Test
  void findsRankAndNullSpace() {
    ExactMatrix m = matrix(new int[] {1, 2, 3}, new int[] {4, 5, 6}, new int[] {7, 8, 9});
    assertThat(m.rank()).isEqualTo(2);
    assertThat(m.nullSpace()).containsExactly(Rationals.listOf(1, -2, 1));
  }

  @Test
  void ldlGivesSquaresOrANegativeDirection() {
    Random random = new Random(1);
    Shape shape = Shape.of(5, 2);
    for (int trial = 0; trial < 60; trial++) {
      List<Atom> terms = new ArrayList<>();
      for (int a = 0; a <= trial % 4; a++) {
        terms.add(
            Atom.of(
                a == 2 && trial % 3 == 0 ? -0.1 : 0.3,
                random.ints(5, -2, 3).asDoubleStream().toArray()));
      }
      SymmetricTensor tensor = SymmetricTensor.sumOf(shape, terms);
      ExactMatrix.Ldl ldl = ExactMatrix.of(tensor).ldl();
      if (ldl.negativeDirection().isPresent()) {
        assertThat(tensor.evaluate(ldl.negativeDirection().get()).signum()).isNegative();
      } else {
        assertThat(SymmetricTensor.sumOf(shape, ldl.squares())).isEqualTo(tensor);
        assertThat(ldl.squares()).hasSize(ExactMatrix.of(tensor).rank());
      }
    }
  }

  @Test
  void aZeroDiagonalUnderANonzeroRowIsIndefinite() {
    SymmetricTensor tensor = SymmetricTensor.parse(3, 2, "1 1 1 1 2 1");
    assertThat(
            tensor
                .evaluate(ExactMatrix.of(tensor).ldl().negativeDirection().orElseThrow())
                .signum())
        .isNegative();
  }
}
