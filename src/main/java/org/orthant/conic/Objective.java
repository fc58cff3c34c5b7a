package org.orthant.conic;

/**
 * The objective of a presolved program: the original one is offset + unit·(c·x).
 *
 * @param costs c, with a last entry 0 for τ
 */
record Objective(double[] costs, double unit, double offset) {
  double original(double scaled) {
    return offset + unit * scaled;
  }
}
