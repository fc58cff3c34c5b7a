package org.orthant.proof;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.orthant.problem.Program;

/**
 * The most by which a point may miss one component of a program, judged from that component's own
 * data. The usual tolerances grow with the point and with the largest entry nearby, so without a
 * ceiling a huge variable or one huge row would excuse any violation.
 */
final class Ceilings {
  /** The share of its constant term by which a component may be missed. */
  private static final double SHARE = 1e-4;

  /** A constant term below this share of the variable part is rounding, and counts as zero. */
  private static final double ROUNDING = 1e-14;

  private Ceilings() {}

  /** One for each entry of A(w). */
  static double[] ofEntries(Program program) {
    return of(program.tensors().get(0).entries(), program.columns(), program.unit());
  }

  /**
   * One for each component of offset + Σ wi·columns[i]; infinite where the data give no size.
   *
   * @param unit the size of w that the data suggest, which serves where the constant term is zero
   */
  static double[] of(List<BigFraction> offset, List<List<BigFraction>> columns, double unit) {
    double[] ceilings = new double[offset.size()];
    for (int row = 0; row < ceilings.length; row++) {
      double variable = 0;
      for (List<BigFraction> column : columns) {
        if (column.get(row).signum() != 0) {
          variable = Math.max(variable, unit * Math.abs(column.get(row).doubleValue()));
        }
      }
      double constant = Math.abs(offset.get(row).doubleValue());
      double size = constant > ROUNDING * variable ? constant : variable;
      ceilings[row] = size == 0 ? Double.POSITIVE_INFINITY : SHARE * size;
    }
    return ceilings;
  }
}
