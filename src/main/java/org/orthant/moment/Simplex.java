package org.orthant.moment;

import java.util.ArrayList;
import java.util.List;
import org.orthant.algebra.Polynomial;

/** The simplex as the relaxations describe it: by the polynomials that are nonnegative on it. */
public final class Simplex {
  private Simplex() {}

  /** The blocks of the cone (12) at order k, for a tensor of dimension n. */
  public static List<Localizer> dehomogenized(int n, int k) {
    List<Localizer> blocks = facets(n, k);
    blocks.add(ball(n - 1, k));
    return blocks;
  }

  /** The blocks of (34), in all n variables. */
  static List<Localizer> classical(int n, int k) {
    List<Localizer> blocks = orthant(n, k);
    blocks.add(ball(n, k));
    return blocks;
  }

  /** The moment matrix, and the localizing matrices of x1, …, x(n−1) and 1 − Σx. */
  static List<Localizer> facets(int n, int k) {
    List<Localizer> blocks = orthant(n - 1, k);
    blocks.add(new Localizer("1 − Σx", Dehomogenization.lastCoordinate(n - 1), k - 1));
    return blocks;
  }

  private static List<Localizer> orthant(int variables, int k) {
    List<Localizer> blocks = new ArrayList<>();
    blocks.add(new Localizer("1", Polynomial.one(variables), k));
    for (int i = 0; i < variables; i++) {
      blocks.add(new Localizer("x" + (i + 1), Polynomial.variable(variables, i), k - 1));
    }
    return blocks;
  }

  private static Localizer ball(int variables, int k) {
    Polynomial ball = Polynomial.one(variables);
    for (int i = 0; i < variables; i++) {
      ball = ball.minus(Polynomial.variable(variables, i).pow(2));
    }
    return new Localizer("1 − ‖x‖²", ball, k - 1);
  }
}
