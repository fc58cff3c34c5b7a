package org.orthant.proof;

import java.util.stream.IntStream;
import org.orthant.algebra.Decimals;
import org.orthant.algebra.SymmetricTensor;
import org.orthant.problem.Answer;

/** Checks that a witness separates a tensor from the CP cone. */
public final class SeparationCheck {
  /** With negative entries in more rows than this, a witness must carry a certificate. */
  public static final int MOST_ROWS_WITHOUT_CERTIFICATE = 12;

  /** The margin is a double, and may have been written with fewer digits. */
  private static final double MARGIN_TOLERANCE = 1e-6;

  private SeparationCheck() {}

  /** −⟨A, X⟩/‖X‖ for a nonzero witness X, cut off at the range of doubles. */
  public static double margin(SymmetricTensor tensor, SymmetricTensor witness) {
    int twos = Scales.magnitude(witness);
    double squares = 0;
    for (int index = 0; index < witness.shape().size(); index++) {
      double entry = Scales.timesTwoTo(witness.entry(index), -twos);
      squares += witness.shape().multiplicity(index) * entry * entry;
    }
    return Math.min(
        Double.MAX_VALUE, -Scales.timesTwoTo(tensor.inner(witness), -twos) / Math.sqrt(squares));
  }

  /** Whether a witness may go without a certificate: a matrix, with few rows that matter. */
  public static boolean isEnumerable(SymmetricTensor witness) {
    return witness.d() == 2
        && IntStream.range(0, witness.n())
                .filter(
                    i ->
                        IntStream.range(0, witness.n())
                            .anyMatch(j -> witness.get(i, j).signum() < 0))
                .count()
            <= MOST_ROWS_WITHOUT_CERTIFICATE;
  }

  static void require(SymmetricTensor tensor, Answer.Separation answer, Runnable checkpoint) {
    SymmetricTensor witness = answer.witness();
    Rejection.unless(
        witness.shape().equals(tensor.shape()),
        "The witness has " + witness.shape() + ", but the tensor has " + tensor.shape() + ".");
    Rejection.unless(
        tensor.inner(witness).signum() < 0,
        "The witness does not separate: its inner product with the tensor is not negative.");
    double margin = margin(tensor, witness);
    Rejection.unless(
        Math.abs(answer.margin() - margin) <= MARGIN_TOLERANCE * margin,
        "The margin is "
            + Decimals.text(margin, 7)
            + ", not the stated "
            + Decimals.text(answer.margin(), 7)
            + ".");
    Rejection.unless(
        answer.certificate() != null || isEnumerable(witness),
        "The witness needs a certificate: only a matrix with negative entries in at most "
            + MOST_ROWS_WITHOUT_CERTIFICATE
            + " rows may go without.");
    CopositiveCheck.require(witness, answer.certificate(), "the witness", checkpoint);
  }
}
