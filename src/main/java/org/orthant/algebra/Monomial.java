package org.orthant.algebra;

import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A power product x^α, ordered by degree and then as in 1, x1, x2, x1², x1·x2, x2². */
public final class Monomial implements Comparable<Monomial> {
  private final int[] exponents;
  private final int degree;

  private Monomial(int[] exponents) {
    this.exponents = exponents;
    int sum = 0;
    for (int exponent : exponents) {
      if (exponent < 0) {
        throw new IllegalArgumentException("a negative exponent");
      }
      sum = Math.addExact(sum, exponent);
    }
    degree = sum;
  }

  public static Monomial of(int... exponents) {
    return new Monomial(exponents.clone());
  }

  /** The monomial 1. */
  public static Monomial one(int variables) {
    return new Monomial(new int[variables]);
  }

  /** The variable with this index, counting from 0. */
  public static Monomial variable(int variables, int index) {
    int[] exponents = new int[variables];
    exponents[index] = 1;
    return new Monomial(exponents);
  }

  public int variables() {
    return exponents.length;
  }

  public int degree() {
    return degree;
  }

  public int exponent(int variable) {
    return exponents[variable];
  }

  public int[] exponents() {
    return exponents.clone();
  }

  public Monomial times(Monomial other) {
    int[] sum = exponents.clone();
    for (int i = 0; i < sum.length; i++) {
      sum[i] += other.exponents[i];
    }
    return new Monomial(sum);
  }

  public double evaluate(double[] point) {
    double product = 1;
    for (int i = 0; i < exponents.length; i++) {
      for (int e = 0; e < exponents[i]; e++) {
        product *= point[i];
      }
    }
    return product;
  }

  @Override
  public int compareTo(Monomial other) {
    return degree != other.degree
        ? Integer.compare(degree, other.degree)
        : Arrays.compare(other.exponents, exponents);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Monomial monomial && Arrays.equals(exponents, monomial.exponents);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(exponents);
  }

  /** {@code x1^2*x3}, or {@code 1}. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner("*").setEmptyValue("1");
    for (int i = 0; i < exponents.length; i++) {
      if (exponents[i] > 0) {
        text.add("x" + (i + 1) + (exponents[i] > 1 ? "^" + exponents[i] : ""));
      }
    }
    return text.toString();
  }
}
