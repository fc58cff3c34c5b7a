package org.orthant.problem;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.orthant.algebra.Rationals;
import org.orthant.algebra.Shape;

/** The constraint that offset + Σ wi·columns[i] lies in a cone. */
public record SideConstraint(Kind kind, List<BigFraction> offset, List<List<BigFraction>> columns) {
  /** The side cones. */
  public enum Kind implements Keyword {
    ZERO,
    NONNEGATIVE,
    /** The first component is at least the norm of the rest. */
    SECOND_ORDER,
    /** The upper triangle by rows, unscaled, of a positive semidefinite matrix. */
    PSD
  }

  public SideConstraint {
    offset = List.copyOf(offset);
    columns = columns.stream().map(List::copyOf).toList();
    if (offset.isEmpty()) {
      throw new InputException("A " + kind.keyword() + " constraint has an empty offset.");
    }
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).size() != offset.size()) {
        throw new InputException(
            "Column "
                + (i + 1)
                + " of a "
                + kind.keyword()
                + " constraint has length "
                + columns.get(i).size()
                + ", but its offset has length "
                + offset.size()
                + ".");
      }
    }
    if (kind == Kind.PSD && Shape.count(side(offset.size()), 2) != offset.size()) {
      throw new InputException(
          "A psd constraint holds an upper triangle (1, 3, 6, 10, … numbers), not "
              + offset.size()
              + ".");
    }
  }

  private static int side(int triangle) {
    return (int) Math.sqrt(2.0 * triangle);
  }

  /** The side of the matrix for {@link Kind#PSD}, else the length of the vector. */
  public int size() {
    return kind == Kind.PSD ? side(offset.size()) : offset.size();
  }

  /** How often each component occurs in the cone's element: twice off the diagonal of a matrix. */
  public double[] multiplicities() {
    double[] counts = new double[offset.size()];
    Arrays.fill(counts, 1);
    if (kind == Kind.PSD) {
      Arrays.setAll(counts, Shape.of(size(), 2)::multiplicity);
    }
    return counts;
  }

  /** The vector that must lie in the cone. */
  public List<BigFraction> at(List<BigFraction> w) {
    return Rationals.affine(offset, columns, w);
  }
}
