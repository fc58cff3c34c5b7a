package org.orthant.method.copositive;

import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.orthant.algebra.Rationals;
import org.orthant.algebra.Shape;
import org.orthant.algebra.SymmetricTensor;
import org.orthant.problem.Certificate;
import org.orthant.proof.Scales;

/**
 * A form f, and g(y) = f(t∘y) in coordinates that suit floating point.
 *
 * @param factors t
 */
record ScaledForm(SymmetricTensor original, List<BigFraction> factors, SymmetricTensor scaled) {
  /** Up to this spread of the diagonal, plainer factors are worth more than a better balance. */
  private static final double MILD_SPREAD = 50;

  /** Each sweep of the equilibration takes a fixed share off its error in the logarithms. */
  private static final int SWEEPS = 30;

  private static final MathContext BOUND_DIGITS = new MathContext(2, RoundingMode.CEILING);

  /** One power of ten for all coordinates if that will do, else one for each, else any factors. */
  static ScaledForm of(SymmetricTensor form) {
    List<BigFraction> balanced = Scales.balancing(form);
    List<BigFraction> tens = balanced.stream().map(ScaledForm::powerOfTen).toList();
    return of(
        form,
        Stream.of(Collections.nCopies(form.n(), tens.get(0)), tens)
            .filter(factors -> isMild(factors, balanced, form.d()))
            .findFirst()
            .orElse(balanced));
  }

  private static BigFraction powerOfTen(BigFraction near) {
    return BigFraction.of(10).pow((int) Math.rint(Scales.log2(near) * Math.log10(2)));
  }

  private static boolean isMild(List<BigFraction> factors, List<BigFraction> balanced, int d) {
    DoubleSummaryStatistics logs =
        IntStream.range(0, factors.size())
            .mapToDouble(i -> Scales.log2(factors.get(i).divide(balanced.get(i))))
            .summaryStatistics();
    return Math.pow(2, (logs.getMax() - logs.getMin()) * d) <= MILD_SPREAD;
  }

  /**
   * The scaling that puts this zero at coordinates 0 and 1 alone, unless it is far from the present
   * one. It undoes any scaling of a textbook form, whose squares have simple coefficients again.
   */
  ScaledForm withOnesAt(List<BigFraction> zero) {
    int top =
        IntStream.range(0, zero.size())
            .boxed()
            .max(Comparator.comparing(i -> zero.get(i).divide(factors.get(i))))
            .orElseThrow();
    BigFraction ratio = factors.get(top).divide(zero.get(top));
    List<BigFraction> moved =
        IntStream.range(0, zero.size())
            .mapToObj(i -> zero.get(i).signum() > 0 ? zero.get(i).multiply(ratio) : factors.get(i))
            .toList();
    return isMild(moved, Scales.balancing(original), original.d()) ? of(original, moved) : this;
  }

  /**
   * The scaling that gives each coordinate a largest entry near 1, if that is far from this one. A
   * diagonal entry that is tiny against its neighbours says little of the size of its coordinate.
   */
  Optional<ScaledForm> equilibrated() {
    Shape shape = scaled.shape();
    double[] sizes =
        scaled.entries().stream()
            .mapToDouble(
                entry -> entry.signum() == 0 ? Double.NEGATIVE_INFINITY : Scales.log2(entry))
            .toArray();
    double[] logs = new double[shape.n()];
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      double[] largest = new double[shape.n()];
      Arrays.fill(largest, Double.NEGATIVE_INFINITY);
      for (int index = 0; index < sizes.length; index++) {
        int[] label = shape.label(index);
        double size = sizes[index] + Arrays.stream(label).mapToDouble(i -> logs[i]).sum();
        for (int i : label) {
          largest[i] = Math.max(largest[i], size);
        }
      }
      Arrays.setAll(logs, i -> Double.isFinite(largest[i]) ? logs[i] - largest[i] / shape.d() : 0);
    }
    List<BigFraction> moved =
        ShortVectors.times(
            factors,
            Arrays.stream(logs)
                .mapToObj(log -> BigFraction.of(2).pow((int) Math.rint(log)))
                .toList());
    return isMild(moved, factors, shape.d()) ? Optional.empty() : Optional.of(of(original, moved));
  }

  static ScaledForm of(SymmetricTensor form, List<BigFraction> factors) {
    return new ScaledForm(form, factors, form.rescaled(factors));
  }

  /** A search on g, whose values are relative to its largest entry. */
  SimplexSearch search() {
    return new SimplexSearch(scaled.shape(), Scales.relativeEntries(scaled));
  }

  /** The direction x = t∘y. */
  List<BigFraction> direction(double[] y) {
    return ShortVectors.times(factors, Rationals.listOf(y));
  }

  /** From a certificate for g, one for f. */
  Certificate certificate(Certificate forScaled) {
    return Certificates.substituted(
        forScaled,
        original.n(),
        IntStream.range(0, original.n()).toArray(),
        factors.stream().map(BigFraction::reciprocal).toList());
  }

  /** A shift of f that adds at least as much to each entry as this shift of g does. */
  BigFraction shift(BigFraction ofScaled) {
    BigFraction factor =
        ofScaled.signum() < 0 ? Collections.max(factors) : Collections.min(factors);
    return Certificates.toDigits(ofScaled.divide(factor.pow(original.d())), BOUND_DIGITS);
  }
}
