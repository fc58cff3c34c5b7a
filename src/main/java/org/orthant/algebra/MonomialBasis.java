package org.orthant.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The paper's [x]_d: all monomials up to a degree, in {@link Monomial}'s order. A monomial has the
 * same position in every basis that holds it.
 */
public final class MonomialBasis {
  /** Labels over the constant and the variables: their lexicographic order is the graded one. */
  private final Shape shape;

  private final List<Monomial> monomials;

  public MonomialBasis(int variables, int degree) {
    Shape labels = Shape.of(variables + 1, degree);
    shape = labels;
    monomials =
        IntStream.range(0, labels.size())
            .mapToObj(i -> Monomial.of(Arrays.copyOfRange(labels.exponent(i), 1, variables + 1)))
            .toList();
  }

  /** The number of monomials up to a degree, found without building them. */
  public static long count(int variables, int degree) {
    return degree < 0 ? 0 : Shape.count(variables + 1L, degree);
  }

  public int variables() {
    return shape.n() - 1;
  }

  public int degree() {
    return shape.d();
  }

  public int size() {
    return shape.size();
  }

  /** The number of leading monomials whose degree is at most this. */
  public int size(int degree) {
    return (int) count(variables(), degree);
  }

  public Monomial get(int index) {
    return monomials.get(index);
  }

  /** The leading monomials whose degree is at most this. */
  public List<Monomial> upTo(int degree) {
    return monomials.subList(0, size(degree));
  }

  public int index(Monomial monomial) {
    if (monomial.degree() > degree()) {
      throw new IllegalArgumentException(monomial + " is above degree " + degree());
    }
    int[] exponent = new int[shape.n()];
    exponent[0] = degree() - monomial.degree();
    for (int i = 1; i < exponent.length; i++) {
      exponent[i] = monomial.exponent(i - 1);
    }
    return shape.indexOfExponent(exponent);
  }
}
