package org.orthant.conic;

import static org.orthant.conic.ConeProgram.CONSTANT;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Seeded programs over all four cones. */
public final class RandomPrograms {
  private RandomPrograms() {}

  /**
   * A program with an optimum: its slack is e at a random x, and its costs make e dual feasible.
   */
  public static ConeProgram feasible(long seed, int variables, int size) {
    Random random = new Random(seed);
    double[] x = random.doubles(variables, -1, 1).toArray();
    ConeProgram.Builder program = ConeProgram.builder(variables).minimise(CONSTANT, 3);
    for (Cone cone : Cone.values()) {
      int n = cone == Cone.ZERO ? Math.min(size, variables / 3) : size;
      Block.Builder block = program.block(cone, n);
      for (int i = 0; i < n; i++) {
        for (int j = cone == Cone.PSD ? 0 : i; j <= i; j++) {
          boolean unit = i == j && (cone != Cone.SECOND_ORDER || i == 0);
          block.add(i, j, CONSTANT, unit && cone != Cone.ZERO ? 1 : 0);
          for (int term = 0; term < 4; term++) {
            int v = random.nextInt(variables);
            double value = random.nextGaussian();
            block.add(i, j, v, value).add(i, j, CONSTANT, -value * x[v]);
            program.minimise(v, unit ? value : 0);
          }
        }
      }
    }
    return program.build();
  }

  /** The program with the added constraint that its objective is at most a level. */
  static ConeProgram atMost(ConeProgram program, double level) {
    ConeProgram.Builder extra = ConeProgram.builder(program.variables());
    Block.Builder row = extra.block(Cone.NONNEGATIVE, 1).add(0, CONSTANT, level - program.offset());
    for (int v = 0; v < program.variables(); v++) {
      row.add(0, v, -program.objective()[v]);
    }
    List<Block> blocks = new ArrayList<>(program.blocks());
    blocks.addAll(extra.build().blocks());
    return new ConeProgram(program.objective(), program.offset(), blocks);
  }
}
