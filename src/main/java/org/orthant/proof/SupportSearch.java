package org.orthant.proof;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.orthant.algebra.Graphs;
import org.orthant.algebra.Rationals;
import org.orthant.algebra.SymmetricTensor;

/**
 * Looks for a smallest principal submatrix B that is not copositive, or that has a zero.
 *
 * <p>If B is of order m and not copositive, its parts of order m − 2 are positive definite, those
 * of order m − 1 semidefinite, and B⁻¹ has no positive entry and no zero off its diagonal (Cottle,
 * Habetler and Lemke 1970). So it is met by growing positive definite supports, row by row, in any
 * order. A branch is cut where it cannot hold all of B: the negative entries of each Schur
 * complement of B connect its rows, the directions keep the support positive, and B is not part of
 * a matrix known to be copositive. The same holds for a minimal zero.
 */
final class SupportSearch {
  /** With fewer candidates than this, trying every support is cheaper than bounding them. */
  private static final int FEWEST_TO_BOUND = 9;

  /** Enough for a picture; a matrix can have exponentially many. */
  private static final int MOST_ZEROS = 64;

  private final int n;
  private final BigInteger[][] matrix;
  private final Runnable checkpoint;
  private final SplitBound bound;
  private final Set<List<BigFraction>> zeros = new LinkedHashSet<>();
  private @Nullable List<BigFraction> negativePoint;

  SupportSearch(SymmetricTensor tensor, Runnable checkpoint) {
    this.checkpoint = checkpoint;
    n = tensor.n();
    BigInteger[] entries = Rationals.cleared(tensor.entries());
    matrix = new BigInteger[n][n];
    for (int index = 0; index < entries.length; index++) {
      int[] label = tensor.shape().label(index);
      matrix[label[0]][label[1]] = entries[index];
      matrix[label[1]][label[0]] = entries[index];
    }
    bound = new SplitBound(matrix, checkpoint);
  }

  MatrixCopositivity decide() {
    for (int i = 0; i < n; i++) {
      if (matrix[i][i].signum() <= 0) {
        examine(new int[] {i}, new BigInteger[] {BigInteger.ONE}, matrix[i][i].signum());
      }
    }
    Tableau root =
        new Tableau(matrix, IntStream.range(0, n).filter(i -> matrix[i][i].signum() > 0).toArray());
    search(root, root.positions());
    return new MatrixCopositivity(
        Optional.ofNullable(negativePoint), negativePoint == null ? List.copyOf(zeros) : List.of());
  }

  private void search(Tableau tableau, int[] open) {
    for (int[] part : Graphs.components(open, tableau::isNegative)) {
      if (negativePoint == null
          && part.length > 1
          && tableau.canBePositive(part)
          && !isBounded(tableau, part)) {
        branch(tableau, part);
      }
    }
  }

  /** The supports with one more row, and then those without it. */
  private void branch(Tableau tableau, int[] open) {
    checkpoint.run();
    int j = open[0];
    for (int c : open) {
      j = bound.suspicion(tableau.row(c)) > bound.suspicion(tableau.row(j)) ? c : j;
    }
    int chosen = j;
    int[] others = Arrays.stream(open).filter(c -> c != chosen).toArray();
    IntStream.Builder definite = IntStream.builder();
    for (int c : others) {
      int curvature = tableau.curvatureAfter(j, c);
      if (curvature > 0) {
        definite.add(c);
      } else if (tableau.isNegative(j, c)) {
        examine(tableau.rowsWith(j, c), tableau.directionAfter(j, c), curvature);
      }
    }
    int[] kept = definite.build().toArray();
    bound.earn((long) kept.length * kept.length + open.length);
    if (kept.length > 1) {
      Tableau next = tableau.pivot(j, kept);
      search(next, next.positions());
    }
    search(tableau, others);
  }

  /** Until one zero is known, only a strictly copositive part may be skipped. */
  private boolean isBounded(Tableau tableau, int[] open) {
    return open.length >= FEWEST_TO_BOUND
        && ((!zeros.isEmpty() && tableau.isSemidefinite(open, checkpoint))
            || bound.showsStrict(tableau.rowsWith(open)));
  }

  /** Takes note of a vector on these rows where the form has this sign, zero or negative. */
  private void examine(int[] rows, BigInteger[] direction, int sign) {
    if (negativePoint != null || Arrays.stream(direction).anyMatch(x -> x.signum() < 0)) {
      return;
    }
    BigInteger[] x = new BigInteger[n];
    Arrays.fill(x, BigInteger.ZERO);
    for (int i = 0; i < rows.length; i++) {
      x[rows[i]] = direction[i];
    }
    if (sign < 0 || stepsDown(rows, x)) {
      negativePoint = onSimplex(x);
    } else if (zeros.size() < MOST_ZEROS) {
      zeros.add(onSimplex(x));
    }
  }

  /** Moves a zero x to a negative point, if the form falls from it along some coordinate. */
  private boolean stepsDown(int[] rows, BigInteger[] x) {
    for (int k = 0; k < n; k++) {
      BigInteger slope = BigInteger.ZERO;
      for (int i : rows) {
        slope = slope.add(matrix[k][i].multiply(x[i]));
      }
      if (slope.signum() < 0) {
        // At p·x − slope·e_k the form is slope²·(A_kk − 2p).
        BigInteger p = matrix[k][k].max(BigInteger.ONE);
        Arrays.setAll(x, i -> x[i].multiply(p));
        x[k] = x[k].subtract(slope);
        return true;
      }
    }
    return false;
  }

  private static List<BigFraction> onSimplex(BigInteger[] x) {
    BigInteger sum = Arrays.stream(x).reduce(BigInteger.ZERO, BigInteger::add);
    return Arrays.stream(x).map(coordinate -> BigFraction.of(coordinate, sum)).toList();
  }
}
