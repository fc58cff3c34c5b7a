package org.orthant.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PositiveSystemTest {
  private static final double LITTLE_WORK = 0;
  private static final double MUCH_WORK = 1e12;

  @ParameterizedTest
  @CsvSource({"1, 0", "33, 0", "150, 0", "33, 1e12", "150, 1e12", "830, 1e12"})
  void solvesOnTheHeapAndNatively(int side, double work) {
    Matrix a = KernelsTest.random(side, side);
    a.symmetrise();
    for (int i = 0; i < side; i++) {
      a.add(i, i, 3 * Math.sqrt(side));
    }
    double[] x = KernelsTest.random(1, side).data();
    double[] b = a.times(x);
    try (PositiveSystem system = filled(a, work)) {
      assertThat(system.factor(1e-13, () -> {}).isEmpty()).isTrue();
      system.solve(b);
    }
    assertThat(b).containsExactly(x, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {LITTLE_WORK, MUCH_WORK})
  void reportsDependentRowsAndSolvesWithoutThem(double work) {
    Matrix columns = KernelsTest.random(200, 70);
    for (int i = 0; i < columns.rows(); i++) {
      columns.set(i, 40, columns.get(i, 3) - columns.get(i, 35));
    }
    Matrix a = Kernels.standard().gram(columns);
    double[] b = a.times(KernelsTest.random(1, 70).data());
    double[] x = b.clone();
    try (PositiveSystem system = filled(a, work)) {
      assertThat(system.factor(1e-13, () -> {}).stream()).containsExactly(40);
      system.solve(x);
    }
    assertThat(a.times(x)).containsExactly(b, within(1e-10));
  }

  private static PositiveSystem filled(Matrix a, double work) {
    PositiveSystem system = new PositiveSystem(a.rows(), work);
    for (int i = 0; i < a.rows(); i++) {
      system.setRow(i, a.row(i));
    }
    return system;
  }
}
