package org.orthant.io.figure;

/** Thins out numbered labels that would not all fit. */
final class Ticks {
  private Ticks() {}

  /** The first of 1, 2, 5, 10, 20, 50, … that is at least this. */
  static int stride(double least) {
    int power = 1;
    while (5.0 * power < least && power < 100_000_000) {
      power *= 10;
    }
    return power >= least ? power : 2 * power >= least ? 2 * power : 5 * power;
  }

  /** Whether a number, counting from 1, keeps its label. The first does where there is room. */
  static boolean shows(int number, int stride) {
    return number % stride == 0 || (number == 1 && stride >= 10);
  }
}
