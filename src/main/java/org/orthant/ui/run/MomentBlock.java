package org.orthant.ui.run;

import java.util.Arrays;
import java.util.BitSet;
import org.orthant.algebra.Decimals;
import org.orthant.algebra.MonomialBasis;
import org.orthant.algebra.Scripts;
import org.orthant.moment.Localizer;
import org.orthant.moment.Moments;

/**
 * The cells of a moment or localizing matrix. Each holds the position of the monomial row·column,
 * which alone decides its value, so equal cells are found by comparing two integers.
 */
final class MomentBlock {
  /** Colour spans at most this many decades; anything smaller is noise of the solver. */
  private static final double DECADES = 7;

  private final Moments moments;
  private final Localizer localizer;
  private final int side;
  private final int[] monomials;
  private final double[] values;
  private final int[] counts;
  private final BitSet fixed = new BitSet();
  private final double greatest;
  private final double least;

  /** Visits every cell, so it is not for the JavaFX thread. */
  MomentBlock(Moments moments, Localizer localizer) {
    this.moments = moments;
    this.localizer = localizer;
    MonomialBasis basis = moments.basis();
    side = basis.size(localizer.degree());
    monomials = new int[side * side];
    values = new double[basis.size(2 * localizer.degree())];
    counts = new int[values.length];
    for (int row = 0; row < side; row++) {
      for (int column = row; column < side; column++) {
        fill(row, column, basis.index(basis.get(row).times(basis.get(column))));
      }
    }
    double top = Math.max(Double.MIN_NORMAL, Arrays.stream(values).map(Math::abs).max().orElse(0));
    double floor = top / Math.pow(10, DECADES);
    greatest = top;
    least =
        Math.min(
            top / 10,
            Arrays.stream(values).map(Math::abs).filter(size -> size > floor).min().orElse(top));
  }

  private void fill(int row, int column, int monomial) {
    if (counts[monomial] == 0) {
      values[monomial] = moments.cell(localizer, row, column);
      fixed.set(monomial, moments.isFixed(localizer, row, column));
    }
    counts[monomial] += row == column ? 1 : 2;
    monomials[row * side + column] = monomial;
    monomials[column * side + row] = monomial;
  }

  Moments moments() {
    return moments;
  }

  Localizer localizer() {
    return localizer;
  }

  boolean isMomentMatrix() {
    return localizer.g().degree() == 0;
  }

  int side() {
    return side;
  }

  /** The number of different monomials in the cells. */
  int monomialCount() {
    return values.length;
  }

  /** The position in the basis of the product of a cell's row and column. */
  int monomial(int row, int column) {
    return monomials[row * side + column];
  }

  double value(int monomial) {
    return values[monomial];
  }

  boolean isFixed(int monomial) {
    return fixed.get(monomial);
  }

  /** The least size that colour tells from zero. */
  double least() {
    return least;
  }

  double greatest() {
    return greatest;
  }

  /** Where a value's size lies on the logarithmic scale from least, 0, to greatest, 1. */
  double share(int monomial) {
    return Math.log(Math.abs(values[monomial]) / least) / Math.log(greatest / least);
  }

  /** The monomial at a position of the basis, as x₁²x₂. */
  String label(int position) {
    return Scripts.monomial(moments.basis().get(position));
  }

  /** What a cell holds and where that comes from. */
  String describe(int row, int column) {
    int monomial = monomial(row, column);
    String integrand =
        isMomentMatrix() ? label(monomial) : monomial == 0 ? "g" : "g·" + label(monomial);
    return "⟨"
        + integrand
        + ", z⟩ = "
        + Decimals.text(values[monomial], 5)
        + ", "
        + (isFixed(monomial) ? "fixed, " : "")
        + "in "
        + Decimals.count(counts[monomial], "cell");
  }

  double[][] toArray() {
    double[][] rows = new double[side][side];
    for (int row = 0; row < side; row++) {
      for (int column = 0; column < side; column++) {
        rows[row][column] = values[monomial(row, column)];
      }
    }
    return rows;
  }
}
