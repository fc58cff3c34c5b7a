package org.orthant.method.witness;

import java.math.BigDecimal;
import java.util.List;
import org.orthant.algebra.Rationals;
import org.orthant.algebra.SymmetricTensor;

/** Tells when a verdict hangs on digits that the input does not have. */
final class TypedDigits {
  /** With fewer decimal places than this, entries such as 1.5 or 0.25 are taken as meant. */
  private static final int FEWEST_PLACES = 3;

  private TypedDigits() {}

  /**
   * Whether changing the nonzero entries by half a unit in their last digit could undo the witness.
   */
  static boolean couldUndo(SymmetricTensor tensor, SymmetricTensor witness) {
    List<BigDecimal> decimals =
        tensor.entries().stream()
            .flatMap(entry -> Rationals.decimal(entry).stream())
            .map(BigDecimal::stripTrailingZeros)
            .toList();
    int places = decimals.stream().mapToInt(BigDecimal::scale).max().orElse(0);
    int digits = decimals.stream().mapToInt(BigDecimal::precision).max().orElse(0);
    if (decimals.size() < tensor.entries().size()
        || places < FEWEST_PLACES
        || digits < FEWEST_PLACES) {
      return false;
    }
    // Trailing zeros are lost on reading, so each entry is credited with as many digits as any has.
    SymmetricTensor adverse =
        SymmetricTensor.of(
            tensor.shape(),
            index -> {
              BigDecimal entry = decimals.get(index);
              int last = Math.min(places, entry.scale() + digits - entry.precision());
              return Rationals.of(
                  BigDecimal.valueOf(
                      5L * Math.abs(entry.signum()) * witness.entry(index).signum(), last + 1));
            });
    return tensor.plus(adverse).inner(witness).signum() >= 0;
  }
}
