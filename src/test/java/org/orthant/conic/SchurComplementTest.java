package org.orthant.conic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The sparse Schur complement against its definition, Fᵀ·W⁻¹·W⁻ᵀ·F, away from the starting point.
 */
class SchurComplementTest {
  @Test
  void everyConeAgreesWithTheDefinition() {
    ConeProgram program = RandomPrograms.feasible(5, 2, 30);
    compare(program);
    compare(RandomPrograms.feasible(6, 40, 9));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 8})
  void hankelBlocksWithShortAndLongFormsAgreeWithTheDefinition(int terms) {
    int side = 12;
    ConeProgram.Builder program = ConeProgram.builder(2 * side + terms);
    Block.Builder block = program.block(Cone.PSD, side);
    for (int i = 0; i < side; i++) {
      for (int j = 0; j <= i; j++) {
        for (int k = 0; k < terms; k++) {
          block.add(i, j, i + j + k - 1, 1.0 - 0.3 * k);
        }
      }
    }
    compare(program.build());
  }

  private static void compare(ConeProgram program) {
    Presolve presolve = new Presolve(program, () -> {});
    int variables = presolve.objective().costs().length - 1;
    ProductCone cones = new ProductCone(presolve.constraints(), variables, () -> {});
    ConeVector image = cones.newVector();
    cones.apply(new Random(1).doubles(variables + 1, -1, 1).toArray(), image);
    ConeVector zero = cones.newVector();
    assertThat(cones.step(0.8 / Math.max(1, cones.boundaryRate(image, zero)), image, zero))
        .isTrue();
    cones.prepareSchur();
    for (int v = 0; v < variables; v++) {
      double[] unit = new double[variables + 1];
      unit[v] = 1;
      double[] expected = new double[variables + 1];
      cones.apply(unit, image);
      cones.adjoint(image, expected);
      double[] row = new double[v + 1];
      cones.addSchurRow(v, row, 0);
      assertThat(row).containsExactly(Arrays.copyOf(expected, v + 1), within(1e-10));
    }
  }
}
