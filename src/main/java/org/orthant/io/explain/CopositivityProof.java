package org.orthant.io.explain;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.orthant.algebra.Decimals;
import org.orthant.algebra.Polynomial;
import org.orthant.algebra.Shape;
import org.orthant.io.write.Latex;
import org.orthant.problem.Certificate;

/** Why a form is nonnegative on the orthant: by its certificate, or by enumeration. */
final class CopositivityProof {
  private static final int MOST_SQUARES = 6;

  /** Terms shown of each polynomial inside a square's line. */
  private static final int MOST_TERMS = 5;

  private CopositivityProof() {}

  /** The argument for the form of the tensor with this name, raised by the shift. */
  static String argument(String name, @Nullable Certificate certificate, BigFraction shift) {
    String form = name + "(x)";
    String raised = "";
    if (shift.signum() != 0) {
      raised =
          "Let $f(x) = "
              + form
              + (shift.signum() > 0 ? " + " : " - ")
              + Wording.number(shift.abs())
              + "\\,(x_1 + \\dots + x_n)^d$. If $f$ is copositive, then $"
              + form
              + " \\ge "
              + Wording.number(shift.negate())
              + "$ on the simplex.\n\n";
      form = "f(x)";
    }
    return raised + (certificate == null ? enumeration() : identity(form, certificate));
  }

  static String check(String name, @Nullable Certificate certificate) {
    return certificate == null
        ? "The principal submatrices of "
            + name
            + " were searched in exact arithmetic, and none has a negative point."
        : "The certificate of "
            + name
            + " was expanded in rational arithmetic, and leaves no negative coefficient.";
  }

  private static String enumeration() {
    return "A matrix fails to be [[copositive]] exactly when one of its nonsingular principal submatrices $B$ has a solution $x \\ge 0$ of "
        + Wording.display("Bx = -(1, \\dots, 1)^{T}.")
        + " There are finitely many submatrices. Each was examined or ruled out in exact arithmetic, and none has such a solution.";
  }

  private static String identity(String form, Certificate certificate) {
    boolean plain =
        certificate.multiplier().equals(Polynomial.one(certificate.multiplier().variables()));
    List<Certificate.Term> terms = certificate.terms();
    String multiplier = plain ? "" : "\n\n" + multiplier(certificate.multiplier());
    if (terms.isEmpty()) {
      return plain
          ? "No coefficient of $"
              + form
              + "$ is negative, so it is nonnegative wherever $x \\ge 0$."
          : "Neither $m(x)$ nor the product $m(x)\\,"
              + form
              + "$ has a negative coefficient, so $"
              + form
              + "$ is nonnegative wherever $x \\ge 0$."
              + multiplier;
    }
    return "The [[certificate]] is the identity "
        + Wording.display(
            (plain ? "" : "m(x)\\,")
                + form
                + " = "
                + (terms.size() == 1
                    ? "g_1(x)\\, q_1(x)^2"
                    : "\\sum_{j=1}^{" + terms.size() + "} g_j(x)\\, q_j(x)^2")
                + " + r(x),")
        + " in which "
        + (plain ? "" : "the multiplier $m$, ")
        + "the weights $g_j$ and the remainder $r$ have no negative coefficient."
        + " Wherever $x \\ge 0$ the right side is nonnegative, and so is $"
        + form
        + "$."
        + multiplier
        + squares(terms);
  }

  private static String multiplier(Polynomial multiplier) {
    int n = multiplier.variables();
    int degree = multiplier.degree();
    boolean power =
        n > 3
            && multiplier.terms().size() == Shape.count(n, degree)
            && multiplier.equals(Polynomial.sumOfVariables(n).pow(degree));
    if (!power || degree == 0) {
      return Wording.polynomial("m(x)", multiplier);
    }
    String sum = "x_1 + \\dots + x_{" + n + "}";
    return "$m(x) = " + (degree == 1 ? sum : "(" + sum + ")^{" + degree + "}") + "$";
  }

  private static String squares(List<Certificate.Term> terms) {
    StringBuilder text = new StringBuilder();
    for (int j = 0; j < Math.min(MOST_SQUARES, terms.size()); j++) {
      text.append("\n\n")
          .append(
              Wording.flowing(
                  "g_"
                      + (j + 1)
                      + " = "
                      + Latex.polynomial(terms.get(j).weight(), 3, Wording.DIGITS)
                      + ",\\quad q_"
                      + (j + 1)
                      + " =",
                  Latex.terms(terms.get(j).square(), MOST_TERMS, Wording.DIGITS)));
    }
    if (terms.size() > MOST_SQUARES) {
      text.append("\n\nThere " + (terms.size() == MOST_SQUARES + 1 ? "is " : "are "))
          .append(Decimals.count(terms.size() - MOST_SQUARES, "more square"))
          .append('.');
    }
    return text.toString();
  }
}
