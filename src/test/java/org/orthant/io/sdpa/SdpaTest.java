package org.orthant.io.sdpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.orthant.conic.ConeProgram.CONSTANT;
import static org.orthant.conic.ConicSolution.Outcome.OPTIMAL;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthant.conic.Block;
import org.orthant.conic.Cone;
import org.orthant.conic.ConeProgram;
import org.orthant.conic.ConicSolution;
import org.orthant.conic.RandomPrograms;
import org.orthant.conic.Recheck;
import org.orthant.problem.InputException;

class SdpaTest {
  @Test
  void readsCommentsLabelsBracesAndFortranExponents() {
    ConeProgram program =
        SdpaReader.read(
            """
        "The least x + y with x·y ≥ 4 and x ≥ 4"
        * A second comment
          2 = mDIM
          2 = nBLOCK
          (2, -1) = bLOCKsTRUCT
        {+1.0, 10D-1}
        0 1 1 2 -2\r
        1 1 1 1 1
        2 1 2 2 1e0

        0 2 1 1 4
        1 2 1 1 1""");
    assertThat(Recheck.solve(program, OPTIMAL).primalObjective()).isCloseTo(5, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ''                            | Line 1: the file ends where the number of variables
      hello                         | Line 1: the number of variables must be a finite number, not "hello"
      999999999/1/1                 | Line 1: the number of variables must be a whole number from 0 to 50000
      1/1/100000/1                  | Line 3: the blocks are too large
      1/1/0/1                       | Line 3: block 1 has size 0
      2/1/2/1                       | Line 4: the file ends where a coefficient
      1/1/2/1/2 1 1 1 1             | Line 5: the matrix number must be a whole number from 0 to 1, not 2
      1/1/2/1/1 1 3 1 1             | Line 5: the row must be a whole number from 1 to 2, not 3
      1/1/-2/1/1 1 1 2 1            | Line 5: block 1 is diagonal
      1/1/2/1/1 1 1 1/1 1 2 2 1     | Line 5: an entry needs five numbers
      1/1/2/1/1 1 1 1 1e999         | Line 5: the value must be a finite number
      """)
  void namesTheLineAndTheCause(String lines, String message) {
    assertThatThrownBy(() -> SdpaReader.read(lines.replace('/', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void writesEachPlaceOnceAndTheOffsetAsAComment() throws IOException {
    ConeProgram.Builder program = ConeProgram.builder(1).minimise(0, 0.5).minimise(CONSTANT, 2);
    program.block(Cone.PSD, 2).add(1, 0, 0, 1).add(0, 1, 0, 2).add(1, 1, CONSTANT, 1e-9);
    assertThat(written(program.build()))
        .isEqualTo("* Add 2 to the objective value.\n1\n1\n2\n0.5\n0 1 2 2 -1.0e-9\n1 1 1 2 3\n");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aSolutionOfTheWrittenFileSolvesTheOriginalProgram(boolean csdp) throws IOException {
    ConeProgram program = RandomPrograms.feasible(4, 9, 4);
    ConeProgram reread = SdpaReader.read(written(program));
    ConicSolution outside = Recheck.solve(reread, OPTIMAL);
    SdpaSolution solution =
        SdpaSolution.read(csdp ? asCsdp(reread, outside) : asSdpa(outside), program);
    assertThat(Recheck.optimum(program, solution.x(), solution.duals()))
        .isCloseTo(outside.primalObjective() + program.offset(), within(1e-6));
  }

  @Test
  void refusesTheSolutionOfAnotherProgram() {
    assertThatThrownBy(
            () -> SdpaSolution.read("1 2 3\n2 1 1 1 1\n", RandomPrograms.feasible(4, 9, 4)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("3 values, but the relaxation has 9 unknowns");
  }

  private static String written(ConeProgram program) throws IOException {
    StringBuilder text = new StringBuilder();
    SdpaWriter.write(program, text);
    return text.toString();
  }

  private static String asCsdp(ConeProgram program, ConicSolution solution) {
    StringBuilder text = new StringBuilder(joined(solution.x(), " ") + "\n1 1 1 1 99\n");
    for (int b = 0; b < program.blocks().size(); b++) {
      Block block = program.blocks().get(b);
      int stride = block.cone() == Cone.PSD ? block.size() : 0;
      for (int j = 0; j < block.size(); j++) {
        for (int i = stride > 0 ? 0 : j; i <= j; i++) {
          text.append(
              "2 "
                  + (b + 1)
                  + " "
                  + (i + 1)
                  + " "
                  + (j + 1)
                  + " "
                  + solution.duals().get(b)[i * stride + j]
                  + "\n");
        }
      }
    }
    return text.toString();
  }

  private static String asSdpa(ConicSolution solution) {
    String duals =
        solution.duals().stream()
            .map(dual -> "{" + joined(dual, ",") + "}\n")
            .collect(Collectors.joining());
    return "phase.value = pdOPT\nxVec = \n{"
        + joined(solution.x(), ",")
        + "}\nxMat = \n{\n{+9.9e+01}\n}\nyMat = \n{\n"
        + duals
        + "}\n    main loop time = 0.01\n";
  }

  private static String joined(double[] values, String separator) {
    return Arrays.stream(values).mapToObj(Double::toString).collect(Collectors.joining(separator));
  }
}
