package org.orthant.method.copositive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.orthant.algebra.Atom;
import org.orthant.algebra.ExactMatrix;
import org.orthant.algebra.Monomial;
import org.orthant.algebra.Polynomial;
import org.orthant.algebra.Rationals;
import org.orthant.algebra.Shape;
import org.orthant.algebra.SymmetricTensor;
import org.orthant.linalg.Matrix;
import org.orthant.linalg.Vectors;
import org.orthant.problem.Certificate;

/**
 * An exact certificate for a form whose minimum is zero, where no shift can pay for rounding.
 *
 * <p>Every square must vanish at the zeros where its weight does not. So each Gram matrix is
 * confined to a rational subspace, within which it is positive definite; there it can be rounded,
 * and corrected to meet the equations exactly (after Peyrl and Parrilo 2008).
 */
final class BoundaryCertificate {
  /** Pivots below these shares of the largest are taken to be zero, in turn. */
  private static final double[] NEGLIGIBLE = {1e-6, 1e-4};

  /** The solver finds a singular Gram matrix to about the root of its accuracy. */
  private static final double SUBSPACE_TOLERANCE = 2e-3;

  private static final int[] DIGITS = {2, 4, 8};

  /** The most steps of one exact elimination: a few seconds. */
  private static final double MOST_STEPS = 2e7;

  private BoundaryCertificate() {}

  /**
   * @param zeros rational directions where the form vanishes
   */
  static Optional<Certificate> find(
      SymmetricTensor form,
      List<GramBlock> blocks,
      List<List<BigFraction>> zeros,
      Runnable checkpoint) {
    int degree = blocks.get(0).degree();
    if (Math.pow((double) Shape.count(form.n(), degree), 3) > MOST_STEPS) {
      return Optional.empty();
    }
    double largest = blocks.stream().mapToDouble(GramBlock::largestDiagonal).max().orElseThrow();
    Polynomial multiplier = Polynomial.sumOfVariables(form.n()).pow(degree - form.d());
    Polynomial target = multiplier.times(form.form());
    List<GramBlock> vanishing =
        blocks.stream().map(block -> vanishingAt(block, zeros, checkpoint)).toList();
    for (double negligible : NEGLIGIBLE) {
      List<GramBlock> definite =
          vanishing.stream()
              .map(block -> onRange(block, negligible * largest))
              .filter(block -> !block.basis().isEmpty())
              .toList();
      for (int digits : DIGITS) {
        Optional<List<Certificate.Term>> terms =
            corrected(target, definite, digits - (int) Math.ceil(Math.log10(largest)), checkpoint);
        if (terms.isPresent()) {
          return Optional.of(new Certificate(multiplier, terms.get()));
        }
      }
    }
    return Optional.empty();
  }

  private static GramBlock vanishingAt(
      GramBlock block, List<List<BigFraction>> zeros, Runnable checkpoint) {
    List<List<BigFraction>> binding =
        zeros.stream().filter(zero -> valueAt(block.weight(), zero).signum() != 0).toList();
    ExactMatrix values =
        ExactMatrix.of(
                binding.size(),
                block.basis().size(),
                (z, b) -> valueAt(block.basis().get(b), binding.get(z)))
            .interruptedBy(checkpoint);
    List<Integer> bound = values.echelon().pivots();
    return restricted(
        block,
        values.nullSpace(),
        IntStream.range(0, block.basis().size()).filter(i -> !bound.contains(i)).toArray());
  }

  private static BigFraction valueAt(Polynomial polynomial, List<BigFraction> point) {
    return Rationals.sum(
        polynomial.terms().entrySet().stream()
            .map(
                term ->
                    IntStream.range(0, point.size())
                        .mapToObj(i -> point.get(i).pow(term.getKey().exponent(i)))
                        .reduce(term.getValue(), BigFraction::multiply))
            .toList());
  }

  /** Reads the numerical range, in reduced echelon form, as a rational one. */
  private static GramBlock onRange(GramBlock block, double negligible) {
    List<GramBlock.Root> roots = block.roots(negligible);
    for (int r = roots.size() - 1; r >= 0; r--) {
      double[] row = roots.get(r).coefficients();
      int pivot = roots.get(r).pivot();
      Vectors.scale(1 / row[pivot], row);
      for (GramBlock.Root earlier : roots.subList(0, r)) {
        Vectors.addScaled(-earlier.coefficients()[pivot], row, earlier.coefficients());
      }
    }
    return restricted(
        block,
        roots.stream()
            .map(
                root ->
                    Arrays.stream(root.coefficients())
                        .mapToObj(c -> Rationals.simplest(c, SUBSPACE_TOLERANCE))
                        .toList())
            .toList(),
        roots.stream().mapToInt(GramBlock.Root::pivot).toArray());
  }

  /**
   * The block over combinations of its basis, of which the i-th is 1 at free[i] and 0 at the other
   * free places.
   */
  private static GramBlock restricted(
      GramBlock block, List<List<BigFraction>> combinations, int[] free) {
    double[] gram = new double[free.length * free.length];
    Arrays.setAll(gram, at -> block.gram().get(free[at / free.length], free[at % free.length]));
    return new GramBlock(
        block.weight(),
        combinations.stream().map(block::combination).toList(),
        new Matrix(free.length, free.length, gram));
  }

  private static Optional<List<Certificate.Term>> corrected(
      Polynomial target, List<GramBlock> blocks, int places, Runnable checkpoint) {
    List<Polynomial> products = new ArrayList<>();
    List<BigFraction> cells = new ArrayList<>();
    Polynomial miss = target;
    for (GramBlock block : blocks) {
      for (int i = 0; i < block.basis().size(); i++) {
        checkpoint.run();
        for (int j = 0; j <= i; j++) {
          Polynomial product =
              block
                  .weight()
                  .times(block.basis().get(i))
                  .times(block.basis().get(j))
                  .times(BigFraction.of(i == j ? 1 : 2));
          BigFraction cell = Certificates.toPlaces(block.gram().get(i, j), places);
          products.add(product);
          cells.add(cell);
          miss = miss.minus(product.times(cell));
        }
      }
    }
    List<Monomial> monomials =
        Stream.concat(products.stream(), Stream.of(target))
            .flatMap(p -> p.terms().keySet().stream())
            .distinct()
            .toList();
    return ExactMatrix.of(
            monomials.size(),
            products.size(),
            (m, p) -> products.get(p).coefficient(monomials.get(m)))
        .interruptedBy(checkpoint)
        .solve(monomials.stream().map(miss::coefficient).toList())
        .flatMap(
            change ->
                squares(
                    blocks,
                    IntStream.range(0, cells.size())
                        .mapToObj(c -> cells.get(c).add(change.get(c)))
                        .toList(),
                    checkpoint));
  }

  /** The terms, if all the Gram matrices with these lower triangles are positive semidefinite. */
  private static Optional<List<Certificate.Term>> squares(
      List<GramBlock> blocks, List<BigFraction> cells, Runnable checkpoint) {
    List<Certificate.Term> terms = new ArrayList<>();
    int start = 0;
    for (GramBlock block : blocks) {
      int side = block.basis().size();
      List<BigFraction> triangle = cells.subList(start, start + side * (side + 1) / 2);
      start += triangle.size();
      ExactMatrix.Ldl ldl =
          ExactMatrix.of(
                  side,
                  side,
                  (i, j) ->
                      triangle.get(Math.max(i, j) * (Math.max(i, j) + 1) / 2 + Math.min(i, j)))
              .interruptedBy(checkpoint)
              .ldl();
      if (ldl.negativeDirection().isPresent()) {
        return Optional.empty();
      }
      for (Atom square : ldl.squares()) {
        terms.add(
            new Certificate.Term(
                block.weight().times(square.weight()), block.combination(square.point())));
      }
    }
    return Optional.of(terms);
  }
}
