package org.orthant.method.copositive;

import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.orthant.algebra.Rationals;
import org.orthant.algebra.SymmetricTensor;
import org.orthant.problem.Certificate;
import org.orthant.proof.Scales;

/**
 * A form f, and g(y) = f(t∘y) in coordinates that suit floating point.
 *
 * @param factors t
 */
record ScaledForm(SymmetricTensor original, List<BigFraction> factors, SymmetricTensor scaled) {
  /** Up to this spread of the diagonal, the user's own coordinates give the plainer certificate. */
  private static final double MILD_SPREAD = 50;

  private static final MathContext BOUND_DIGITS = new MathContext(2, RoundingMode.CEILING);

  static ScaledForm of(SymmetricTensor form) {
    List<BigFraction> factors = Scales.balancing(form);
    double least = Scales.log2(Collections.min(factors));
    double most = Scales.log2(Collections.max(factors));
    if (Math.pow(2, (most - least) * form.d()) > MILD_SPREAD) {
      return of(form, factors);
    }
    int tens = (int) ((least + most) / 2 * Math.log10(2));
    return of(form, Collections.nCopies(form.n(), BigFraction.of(10).pow(tens)));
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
