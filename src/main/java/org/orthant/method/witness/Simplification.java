package org.orthant.method.witness;

import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.orthant.algebra.SymmetricTensor;
import org.orthant.method.copositive.Certificates;
import org.orthant.problem.Answer;
import org.orthant.proof.SeparationCheck;

/** Trades a witness for one that is easier to read: fewer rows, and fewer digits. */
final class Simplification {
  private static final double MOST_CYCLES = 2e6;
  private static final int MOST_UNKNOWNS = 130;
  private static final int RESCALINGS = 4;
  private static final int MOST_DIGITS = 6;

  /** A witness of fewer bits than this is as plain as a Horn matrix of small integers. */
  private static final int PLAIN_BITS = 120;

  private final SymmetricTensor tensor;
  private final Runnable checkpoint;

  Simplification(SymmetricTensor tensor, Runnable checkpoint) {
    this.tensor = tensor;
    this.checkpoint = checkpoint;
  }

  Answer.Separation of(Answer.Separation given) {
    if (bits(given) <= PLAIN_BITS
        && given.certificate() != null
        && given.certificate().terms().size() <= 1) {
      return given;
    }
    Optional<Answer.Separation> screened =
        Flattenings.negativeEntry(tensor).or(() -> Flattenings.find(tensor, 0, checkpoint));
    if (screened.isPresent()) {
      return shorter(screened.get(), given);
    }
    Part part = Part.of(tensor, support(given.witness()));
    if (tensor.d() == 2) {
      return HornScan.find(part, 0, MOST_CYCLES, checkpoint)
          .orElseGet(() -> rounded(part, given).map(found -> shorter(given, found)).orElse(given));
    }
    return MomentSeparation.moments(part, tensor.d() + 1, MOST_UNKNOWNS)
        .flatMap(moments -> MomentSeparation.find(part, moments, RESCALINGS, checkpoint))
        .map(found -> shorter(given, found))
        .orElse(given);
  }

  private static Answer.Separation shorter(Answer.Separation first, Answer.Separation second) {
    return bits(second) < bits(first) ? second : first;
  }

  private static long bits(Answer.Separation separation) {
    return separation.witness().entries().stream()
        .filter(entry -> entry.signum() != 0)
        .mapToLong(
            entry ->
                entry.getNumerator().abs().bitLength() + entry.getDenominator().abs().bitLength())
        .sum();
  }

  private static int[] support(SymmetricTensor witness) {
    return IntStream.range(0, witness.shape().size())
        .filter(index -> witness.entry(index).signum() != 0)
        .flatMap(index -> Arrays.stream(witness.shape().label(index)))
        .distinct()
        .sorted()
        .toArray();
  }

  /**
   * Drops the rows that matter least and rounds the entries up, which keeps a matrix copositive.
   * Enumeration then takes the place of the certificate.
   */
  private Optional<Answer.Separation> rounded(Part part, Answer.Separation given) {
    SymmetricTensor witness = given.witness();
    List<Integer> rows =
        IntStream.range(0, part.n())
            .boxed()
            .sorted(
                Comparator.comparing(
                        (Integer i) ->
                            witness
                                .get(part.rows().get(i), part.rows().get(i))
                                .divide(part.factors().get(i).pow(2)))
                    .reversed())
            .map(part.rows()::get)
            .toList();
    for (int count = 2;
        count <= Math.min(rows.size(), SeparationCheck.MOST_ROWS_WITHOUT_CERTIFICATE);
        count++) {
      int[] kept = rows.stream().limit(count).mapToInt(Integer::intValue).toArray();
      Part small = Part.unscaled(tensor, kept);
      SymmetricTensor principal = witness.principal(kept);
      for (int digits = 1; digits <= MOST_DIGITS; digits++) {
        checkpoint.run();
        MathContext up = new MathContext(digits, RoundingMode.CEILING);
        SymmetricTensor raised =
            SymmetricTensor.of(
                principal.shape(), index -> Certificates.toDigits(principal.entry(index), up));
        if (small.scaled().inner(raised).signum() < 0) {
          return Optional.of(small.lift(raised, null, "a copositive matrix"));
        }
      }
    }
    return Optional.empty();
  }
}
