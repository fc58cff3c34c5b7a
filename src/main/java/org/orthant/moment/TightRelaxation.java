package org.orthant.moment;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.orthant.algebra.MonomialBasis;
import org.orthant.algebra.Polynomial;
import org.orthant.algebra.SymmetricTensor;

/** The moment side of (53): the form's minimum on the simplex, with its optimality conditions. */
public final class TightRelaxation {
  private TightRelaxation() {}

  /**
   * Minimises ⟨ϖ(f), z⟩ with z0 = 1, the blocks of g and of the Lagrange multipliers λ, and the
   * ideal of the products λi·gi. What does not fit in degree 2k is left out.
   */
  public static Relaxation of(SymmetricTensor tensor, int k) {
    int n = tensor.n();
    MonomialBasis basis = new MonomialBasis(n - 1, 2 * k);
    List<Affine> z =
        IntStream.range(0, basis.size())
            .mapToObj(i -> i == 0 ? Affine.constant(1) : Affine.term(i - 1, 1))
            .toList();
    BitSet fixed = new BitSet();
    fixed.set(0);
    Relaxation.Builder builder = new Relaxation.Builder(n, basis, z, fixed, basis.size() - 1);
    Polynomial f = Dehomogenization.of(tensor.form());
    f.terms().forEach((monomial, c) -> builder.minimise(monomial, c.doubleValue()));

    List<Localizer> facets = Simplex.facets(n, k);
    facets.forEach(builder::require);
    List<Polynomial> multipliers = multipliers(f);
    for (int i = 0; i < n; i++) {
      Polynomial lambda = multipliers.get(i);
      builder.require(new Localizer("λ" + (i + 1), lambda, k - (lambda.degree() + 1) / 2));
    }
    for (int i = 0; i < n; i++) {
      builder.requireIdeal(multipliers.get(i).times(facets.get(i + 1).g()));
    }
    return builder.build();
  }

  /** λi = ∂f/∂xi − xᵀ∇f for the facets xi ≥ 0, and −xᵀ∇f for the last one. */
  private static List<Polynomial> multipliers(Polynomial f) {
    int variables = f.variables();
    Polynomial last = Polynomial.zero(variables);
    for (int i = 0; i < variables; i++) {
      last = last.minus(f.derivative(i).times(Polynomial.variable(variables, i)));
    }
    List<Polynomial> multipliers = new ArrayList<>();
    for (int i = 0; i < variables; i++) {
      multipliers.add(f.derivative(i).plus(last));
    }
    multipliers.add(last);
    return multipliers;
  }
}
