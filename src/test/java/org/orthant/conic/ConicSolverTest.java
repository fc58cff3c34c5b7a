package org.orthant.conic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.orthant.conic.ConeProgram.CONSTANT;
import static org.orthant.conic.ConicSolution.Outcome.INFEASIBLE;
import static org.orthant.conic.ConicSolution.Outcome.OPTIMAL;
import static org.orthant.conic.ConicSolution.Outcome.UNBOUNDED;
import static org.orthant.conic.ConicSolution.Outcome.UNKNOWN;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthant.conic.ConicSolution.Stop;

class ConicSolverTest {
  @Test
  void findsTheVertexOfALinearProgram() {
    ConeProgram.Builder program = ConeProgram.builder(2).minimise(0, -3).minimise(1, -5);
    program
        .block(Cone.NONNEGATIVE, 3)
        .add(0, CONSTANT, 4)
        .add(0, 0, -1)
        .add(1, CONSTANT, 12)
        .add(1, 1, -2)
        .add(2, CONSTANT, 18)
        .add(2, 0, -3)
        .add(2, 1, -2);
    assertThat(Recheck.solve(program.build(), OPTIMAL).x())
        .containsExactly(new double[] {2, 6}, within(1e-6));
  }

  @Test
  void findsTheDistanceFromAPointToALine() {
    ConeProgram.Builder program = ConeProgram.builder(3).minimise(2, 1);
    program.block(Cone.ZERO, 1).add(0, 0, 3).add(0, 1, 4).add(0, CONSTANT, -10);
    program.block(Cone.SECOND_ORDER, 3).add(0, 2, 1).add(1, 0, 1).add(2, 1, 1);
    assertThat(Recheck.solve(program.build(), OPTIMAL).primalObjective())
        .isCloseTo(2, within(1e-7));
  }

  @Test
  void findsTheLovaszNumberOfThePentagonToTwelveDigits() {
    ConeProgram.Builder program = ConeProgram.builder(6).minimise(5, 1);
    Block.Builder block = program.block(Cone.PSD, 5);
    for (int i = 0; i < 5; i++) {
      block.add(i, i, 5, 1).add(i, (i + 1) % 5, i, 1);
      for (int j = 0; j <= i; j++) {
        block.add(i, j, CONSTANT, -1);
      }
    }
    ConicSolution solution =
        Recheck.solve(program.build(), ConicOptions.DEFAULT.withTolerance(1e-12), OPTIMAL);
    assertThat(solution.primalObjective()).isCloseTo(Math.sqrt(5), within(1e-11));
  }

  @Test
  void solvesRandomProgramsAndRefutesALevelBelowTheirOptimum() {
    for (int seed = 0; seed < 25; seed++) {
      ConeProgram program = RandomPrograms.feasible(seed, 1 + seed, 2 + seed % 6);
      double optimum = Recheck.solve(program, OPTIMAL).primalObjective();
      Recheck.solve(RandomPrograms.atMost(program, optimum - 0.1), INFEASIBLE);
    }
  }

  @Test
  void needsNoInteriorPoint() {
    // The moments 1, 1/2, 1/4 belong only to the point 1/2, so the third is 1/8.
    ConeProgram.Builder program = ConeProgram.builder(2).minimise(0, 1).minimise(1, 1);
    program
        .block(Cone.PSD, 3)
        .add(0, 0, CONSTANT, 1)
        .add(1, 0, CONSTANT, 0.5)
        .add(1, 1, CONSTANT, 0.25)
        .add(2, 0, CONSTANT, 0.25)
        .add(2, 1, 0, 1)
        .add(2, 2, 1, 1);
    ConicSolution solution =
        ConicSolver.solve(program.build(), ConicOptions.DEFAULT, () -> {}, progress -> {});
    assertThat(solution.outcome()).isEqualTo(OPTIMAL);
    assertThat(solution.x()).containsExactly(new double[] {0.125, 0.0625}, within(1e-4));
  }

  @Test
  void givesARayWhenUnbounded() {
    ConeProgram.Builder program = ConeProgram.builder(2).minimise(0, 1).minimise(1, -3);
    program
        .block(Cone.PSD, 2)
        .add(0, 0, 0, 1)
        .add(1, 1, 0, 1)
        .add(1, 0, 1, 1)
        .add(1, 1, CONSTANT, 1);
    Recheck.solve(program.build(), UNBOUNDED);
  }

  @Test
  void repeatedAndDependentEqualitiesDoNoHarm() {
    assertThat(Recheck.solve(chain(0), OPTIMAL).primalObjective())
        .isCloseTo(29 * 0.1, within(1e-7));
  }

  @Test
  void contradictoryEqualitiesAreInfeasible() {
    Recheck.solve(chain(1e-3), INFEASIBLE);
  }

  @Test
  void aVariableThatNoConstraintFeelsIsHarmlessOrUnbounded() {
    for (double cost : new double[] {2, 3}) {
      ConeProgram.Builder program = ConeProgram.builder(3).minimise(0, 1).minimise(1, cost);
      program.block(Cone.NONNEGATIVE, 1).add(0, 0, 1).add(0, 1, 2).add(0, CONSTANT, -1);
      Recheck.solve(program.build(), cost == 2 ? OPTIMAL : UNBOUNDED);
    }
    Recheck.solve(ConeProgram.builder(1).minimise(0, 1).build(), UNBOUNDED);
    Recheck.solve(ConeProgram.builder(1).build(), OPTIMAL);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 1.001, 2})
  void aProgramWithoutVariablesTestsItsConstants(double offDiagonal) {
    ConeProgram.Builder program = ConeProgram.builder(0).minimise(CONSTANT, 7);
    program
        .block(Cone.PSD, 2)
        .add(0, 0, CONSTANT, 1)
        .add(1, 1, CONSTANT, 1)
        .add(0, 1, CONSTANT, offDiagonal);
    program.block(Cone.NONNEGATIVE, 0);
    Recheck.solve(program.build(), offDiagonal <= 1 ? OPTIMAL : INFEASIBLE);
  }

  @Test
  void nearlyParallelColumnsAreNotTakenForDependent() {
    ConeProgram.Builder program = ConeProgram.builder(2).minimise(1, -1e-5);
    program
        .block(Cone.NONNEGATIVE, 2)
        .add(0, 0, 1)
        .add(0, 1, 1)
        .add(1, 0, -1)
        .add(1, 1, -1 - 1e-5)
        .add(1, CONSTANT, 1);
    assertThat(Recheck.solve(program.build(), OPTIMAL).primalObjective())
        .isCloseTo(-1, within(1e-6));
  }

  @Test
  void aDependenceWithLargeCoefficientsIsFound() {
    // Three columns in two rows, the first two of them close.
    ConeProgram.Builder program = ConeProgram.builder(3).minimise(2, 1);
    program
        .block(Cone.NONNEGATIVE, 2)
        .add(0, 0, 1)
        .add(0, 1, 1)
        .add(0, 2, 1)
        .add(1, 0, 1)
        .add(1, 1, 1.01)
        .add(1, 2, -1);
    Recheck.solve(program.build(), UNBOUNDED);
  }

  @Test
  void theUnitsOfTheDataDoNotMatter() {
    // x·y ≥ 1 and x ≥ 2, with x in millionths, y in thousands, and a tiny objective.
    ConeProgram.Builder program = ConeProgram.builder(2).minimise(0, 1e-15).minimise(1, 1e-6);
    program.block(Cone.PSD, 2).add(0, 0, 0, 1e-6).add(1, 1, 1, 1e3).add(1, 0, CONSTANT, 1);
    program.block(Cone.NONNEGATIVE, 1).add(0, 0, 1e-14).add(0, CONSTANT, -2e-8);
    ConicSolution solution =
        ConicSolver.solve(program.build(), ConicOptions.DEFAULT, () -> {}, progress -> {});
    assertThat(solution.outcome()).isEqualTo(OPTIMAL);
    assertThat(solution.primalObjective()).isCloseTo(2.5e-9, within(2.5e-13));
  }

  @Test
  void keepsTheBestIterateWhenAskedForTheImpossible() {
    ConicSolution solution =
        Recheck.solve(
            RandomPrograms.feasible(1, 12, 6), ConicOptions.DEFAULT.withTolerance(0), OPTIMAL);
    assertThat(solution.stop()).isEqualTo(Stop.STALLED);
    assertThat(solution.accuracy()).isLessThan(1e-12);
  }

  @Test
  void claimsNothingAtAnEarlyIterationLimit() {
    ConicSolution solution =
        Recheck.solve(RandomPrograms.feasible(1, 12, 6), new ConicOptions(1e-8, 2), UNKNOWN);
    assertThat(solution.stop()).isEqualTo(Stop.ITERATION_LIMIT);
    assertThat(solution.iterations()).isEqualTo(2);
  }

  @Test
  void aCheckpointCancelsFromTheCallingThread() {
    ConeProgram program = RandomPrograms.feasible(2, 200, 60);
    Thread caller = Thread.currentThread();
    AtomicInteger iteration = new AtomicInteger();
    Runnable checkpoint =
        () -> {
          assertThat(Thread.currentThread()).isSameAs(caller);
          if (iteration.get() == 1) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(
            () ->
                ConicSolver.solve(
                    program,
                    ConicOptions.DEFAULT,
                    checkpoint,
                    progress -> iteration.set(progress.iteration())))
        .isInstanceOf(CancellationException.class);
    assertThat(iteration).hasValue(1);
  }

  @Test
  void portableAndNativeKernelsAgreeAndRepeatThemselves() {
    ConeProgram program = RandomPrograms.feasible(3, 120, 52);
    ConicSolution standard = Recheck.solve(program, OPTIMAL);
    assertThat(Recheck.solve(program, OPTIMAL).x()).containsExactly(standard.x());
    String before = System.getProperty("orthant.kernels", "");
    System.setProperty("orthant.kernels", "portable");
    try {
      assertThat(Recheck.solve(program, OPTIMAL).x()).containsExactly(standard.x(), within(1e-5));
    } finally {
      System.setProperty("orthant.kernels", before);
    }
  }

  /** Minimises x_29 with x_0 ≥ 0 and x_j − x_i = (j − i)/10 for all i and j, but for one error. */
  private static ConeProgram chain(double error) {
    int n = 30;
    ConeProgram.Builder program = ConeProgram.builder(n).minimise(n - 1, 1);
    program.block(Cone.NONNEGATIVE, 1).add(0, 0, 1);
    Block.Builder equalities = program.block(Cone.ZERO, n * n).add(100, CONSTANT, error);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        double scale = 1.0 / (1 + i + j);
        equalities
            .add(i * n + j, j, scale)
            .add(i * n + j, i, -scale)
            .add(i * n + j, CONSTANT, scale * (i - j) * 0.1);
      }
    }
    return program.build();
  }
}
