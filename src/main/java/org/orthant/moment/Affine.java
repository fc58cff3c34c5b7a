package org.orthant.moment;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import org.orthant.conic.ConeProgram;

/** A constant plus a sparse linear form in a conic program's variables. */
public final class Affine {
  /** By variable; the constant stands under {@link ConeProgram#CONSTANT}. */
  private final Map<Integer, Double> terms;

  private Affine(Map<Integer, Double> terms) {
    this.terms = terms;
  }

  public static Affine constant(double value) {
    return term(ConeProgram.CONSTANT, value);
  }

  public static Affine term(int variable, double coefficient) {
    return new Affine(coefficient == 0 ? Map.of() : Map.of(variable, coefficient));
  }

  /** Σ factors[i]·parts[i]. What cancels to rounding level is dropped. */
  public static Affine combine(List<Affine> parts, IntToDoubleFunction factors) {
    Map<Integer, Double> sum = new TreeMap<>();
    for (int i = 0; i < parts.size(); i++) {
      double factor = factors.applyAsDouble(i);
      parts.get(i).terms.forEach((variable, c) -> sum.merge(variable, factor * c, Affine::add));
    }
    sum.values().removeIf(c -> c == 0);
    return new Affine(sum);
  }

  private static double add(double a, double b) {
    return Math.abs(a + b) <= 4 * Math.ulp(a) ? 0 : a + b;
  }

  public Affine plus(Affine other) {
    return combine(List.of(this, other), i -> 1);
  }

  public boolean isConstant() {
    return terms.keySet().stream().allMatch(variable -> variable == ConeProgram.CONSTANT);
  }

  double at(double[] x) {
    double sum = 0;
    for (Map.Entry<Integer, Double> term : terms.entrySet()) {
      sum += term.getValue() * (term.getKey() == ConeProgram.CONSTANT ? 1 : x[term.getKey()]);
    }
    return sum;
  }

  /** Hands over each variable, or {@link ConeProgram#CONSTANT}, with its coefficient. */
  public void forEach(BiConsumer<Integer, Double> action) {
    terms.forEach(action);
  }
}
