package org.orthant.moment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthant.algebra.MonomialBasis;
import org.orthant.algebra.Polynomial;
import org.orthant.algebra.Rationals;
import org.orthant.algebra.Shape;
import org.orthant.algebra.SymmetricTensor;

class DehomogenizationTest {
  private static String moments(SymmetricTensor tensor) {
    return Dehomogenization.moments(tensor).stream()
        .map(Rationals::format)
        .collect(Collectors.joining(" "));
  }

  @Test
  void example33() {
    assertThat(moments(SymmetricTensor.parse(3, 3, "3 3 1 2 -1 0 2 2 3 3")))
        .isEqualTo("35 11 14 7 4 6 3 3 2 2");
  }

  @ParameterizedTest
  @CsvSource({
    "6 4 1 2 2 5 0 1 3 3 1 2 1 1 5, 54 15 13 7 6 6 4 1 2 5 0 1 3 1 1",
    "2 1 0 0 0 2 1 0 0 2 2 2 3 3 4, 31 3 4 7 8 2 1 0 0 2 1 0 2 2 3",
    "1 1 2 3 4 1 3 2 3 3 3 3 1 4 5, 67 11 10 14 13 1 1 2 3 1 3 2 3 3 1"
  })
  void theThreeVectorsOfExample51(String entries, String expected) {
    assertThat(moments(SymmetricTensor.parse(5, 2, entries))).isEqualTo(expected);
  }

  @Test
  void theHornForm() {
    assertThat(
            Dehomogenization.of(
                SymmetricTensor.parse(5, 2, "1 -1 1 1 -1 1 -1 1 1 1 -1 1 1 -1 1").form()))
        .hasToString("1 - 4*x1 - 4*x4 + 4*x1^2 + 4*x1*x3 + 8*x1*x4 - 4*x2*x3 + 4*x2*x4 + 4*x4^2");
  }

  @Test
  void theMapHasItsInverseAndItsAdjoint() {
    Random random = new Random(18);
    for (int trial = 0; trial < 30; trial++) {
      Shape shape = Shape.of(1 + random.nextInt(4), 1 + random.nextInt(4));
      SymmetricTensor a = SymmetricTensor.of(shape, i -> BigFraction.of(random.nextInt(19) - 9));
      SymmetricTensor x = SymmetricTensor.of(shape, i -> BigFraction.of(random.nextInt(19) - 9, 3));
      Polynomial p = Dehomogenization.of(x.form());
      List<BigFraction> coefficients =
          new MonomialBasis(shape.n() - 1, shape.d())
              .upTo(shape.d()).stream().map(p::coefficient).toList();
      assertThat(Rationals.dot(coefficients, Dehomogenization.moments(a))).isEqualTo(a.inner(x));
      assertThat(Dehomogenization.homogenize(p, shape.d())).isEqualTo(x.form());
    }
  }
}
