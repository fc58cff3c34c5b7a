package org.orthant.method.factor;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.orthant.linalg.Kernels;
import org.orthant.linalg.Matrix;
import org.orthant.moment.FactorFit;

/**
 * Takes atoms out of a decomposition for as long as the others can be refitted to do without them.
 */
final class Thinning {
  private static final int ITERATIONS = 60;

  /** Single atoms that are tried in turn before the count is left as it is. */
  private static final int TRIES = 4;

  /** A thinner fit must be this good, so that an atom is not lost merely for being faint. */
  private static final double CLEAN = 5e-14;

  /**
   * Mergers that change the sum by less undo what a fit with surplus atoms leaves, and go first.
   */
  private static final double TWIN = 1e-7;

  private Thinning() {}

  /** Stops at the lower bound, or when the allowance of work no longer covers a fit. */
  static Matrix of(Matrix start, Work work, double allowance) {
    int d = work.shape.d();
    int lowerBound = work.lowerBound;
    double limit = work.spent() + allowance;
    Matrix factor = Factors.simplified(start, d, 0, 0, 0);
    double clean = Math.max(CLEAN, work.target.residual(work.target.measure(factor)));
    int twins = 0;
    for (Matrix rest = factor;
        rest.rows() > lowerBound && mergers(rest, d).get(0).change() < TWIN;
        twins++) {
      rest = without(rest, 0, d);
    }
    int batch = Math.max(1, twins > 0 ? twins : (factor.rows() - lowerBound) / 2);
    int failures = 0;
    while (factor.rows() > lowerBound
        && failures < Math.min(TRIES, factor.rows())
        && work.spent() + work.iterationCost(factor.rows()) < limit
        && Decompositions.hasTimeToSpare(work.run)) {
      Matrix fewer = factor;
      for (int k = 0; k < batch && fewer.rows() > lowerBound; k++) {
        fewer = without(fewer, failures, d);
      }
      FactorFit.Fit fit = work.fitUntil(limit, fewer, ITERATIONS);
      if (fit.residual() <= clean) {
        factor = Factors.simplified(fit.factor(), d, 0, 0, 0);
        failures = 0;
      } else if (batch > 1) {
        batch /= 2;
      } else {
        failures++;
      }
    }
    return factor;
  }

  /**
   * An atom, the one nearest to it in direction, and about how much the sum changes if that one
   * takes over its mass.
   */
  private record Merger(int atom, int into, double change) {}

  /** The factor after the merger that changes it least, or after a later one in that order. */
  private static Matrix without(Matrix factor, int skip, int d) {
    List<double[]> atoms = Factors.rows(factor);
    Merger merger = mergers(factor, d).get(skip);
    atoms.set(merger.into(), Factors.merged(atoms.get(merger.into()), atoms.get(merger.atom()), d));
    atoms.remove(merger.atom());
    return Factors.of(atoms, factor.columns());
  }

  private static List<Merger> mergers(Matrix factor, int d) {
    Matrix gram = Kernels.standard().multiply(factor, false, factor, true);
    return IntStream.range(0, factor.rows())
        .mapToObj(a -> merger(gram, a, d))
        .sorted(Comparator.comparingDouble(Merger::change))
        .toList();
  }

  private static Merger merger(Matrix gram, int a, int d) {
    IntToDoubleFunction sineSquared =
        b -> 1 - gram.get(a, b) / gram.get(a, a) * gram.get(a, b) / gram.get(b, b);
    int into =
        IntStream.range(0, gram.rows())
            .filter(b -> b != a)
            .boxed()
            .min(Comparator.comparingDouble(sineSquared::applyAsDouble))
            .orElseThrow();
    return new Merger(a, into, Math.pow(gram.get(a, a), d / 2.0) * sineSquared.applyAsDouble(into));
  }
}
