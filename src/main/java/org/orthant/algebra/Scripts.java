package org.orthant.algebra;

/** Subscripts and superscripts in plain Unicode text, for labels that are not typeset. */
public final class Scripts {
  private Scripts() {}

  /** {@code ₁₂} for 12. */
  public static String below(int natural) {
    return inDigits("₀₁₂₃₄₅₆₇₈₉", natural);
  }

  /** {@code ¹²} for 12. */
  public static String above(int natural) {
    return inDigits("⁰¹²³⁴⁵⁶⁷⁸⁹", natural);
  }

  /** {@code x₁²x₃}, or {@code 1}. */
  public static String monomial(Monomial monomial) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < monomial.variables(); i++) {
      int exponent = monomial.exponent(i);
      if (exponent > 0) {
        text.append('x').append(below(i + 1)).append(exponent > 1 ? above(exponent) : "");
      }
    }
    return text.isEmpty() ? "1" : text.toString();
  }

  private static String inDigits(String digits, int natural) {
    StringBuilder text = new StringBuilder();
    Integer.toString(natural).chars().forEach(digit -> text.append(digits.charAt(digit - '0')));
    return text.toString();
  }
}
