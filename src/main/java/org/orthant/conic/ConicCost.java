package org.orthant.conic;

/** A rough forecast of what solving a program takes, known before the program is built. */
public record ConicCost(double bytes, double seconds) {
  private static final int ITERATIONS = 20;
  private static final double DENSE_FLOPS_PER_SECOND = 6e10;
  private static final double CELL_PAIRS_PER_SECOND = 1e9;

  /** Iterates, directions, scalings and scratch, each as large as the block. */
  private static final int COPIES_OF_A_BLOCK = 40;

  /** Products and decompositions of a block in one iteration, in units of its side cubed. */
  private static final int FLOPS_PER_BLOCK = 300;

  static double multiplications(ConeProgram program) {
    double cubes = 0;
    for (Block block : program.blocks()) {
      cubes += cube(block.cone(), block.size());
    }
    return multiplications(program.variables(), cubes);
  }

  /** The multiplications in one product of a block's matrices; a vector has none to speak of. */
  static double cube(Cone cone, double size) {
    return cone == Cone.PSD ? size * size * size : 0;
  }

  /**
   * The dense multiplications in a solution, given the sum of the cubes of the PSD blocks' sides.
   */
  static double multiplications(double unknowns, double cubes) {
    return ITERATIONS * (unknowns * unknowns * unknowns / 6 + 40 * cubes);
  }

  /** The cost of a moment relaxation with these unknowns and sides of PSD blocks. */
  public static ConicCost estimate(double unknowns, double... sides) {
    double entries = unknowns * unknowns / 2;
    double flops = unknowns * unknowns * unknowns / 3;
    double cellPairs = 0;
    for (double side : sides) {
      entries += COPIES_OF_A_BLOCK * side * side;
      flops += FLOPS_PER_BLOCK * side * side * side;
      cellPairs += Math.pow(side, 4) / 8;
    }
    double iteration = flops / DENSE_FLOPS_PER_SECOND + cellPairs / CELL_PAIRS_PER_SECOND;
    return new ConicCost(Double.BYTES * entries, ITERATIONS * iteration);
  }
}
