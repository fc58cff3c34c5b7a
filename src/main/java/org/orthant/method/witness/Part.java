package org.orthant.method.witness;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.orthant.algebra.Decimals;
import org.orthant.algebra.Shape;
import org.orthant.algebra.SymmetricTensor;
import org.orthant.method.copositive.Certificates;
import org.orthant.method.copositive.ShortVectors;
import org.orthant.problem.Answer;
import org.orthant.problem.Certificate;
import org.orthant.proof.Scales;
import org.orthant.proof.SeparationCheck;

/**
 * A principal part of a tensor, in coordinates y where its entries suit floating point. A witness
 * X(y) of the part is the witness X(t∘x) of the whole, which ignores the other rows.
 *
 * @param rows of the whole
 * @param factors t
 * @param scaled the principal part, rescaled by t
 */
record Part(
    SymmetricTensor whole, List<Integer> rows, List<BigFraction> factors, SymmetricTensor scaled) {
  /** More rows than this are counted, not listed. */
  private static final int MOST_NAMED = 8;

  /** The part on these rows, near unit diagonal. */
  static Part of(SymmetricTensor whole, int... rows) {
    SymmetricTensor principal = whole.principal(rows);
    List<BigFraction> factors = Scales.balancing(principal);
    return new Part(
        whole, Arrays.stream(rows).boxed().toList(), factors, principal.rescaled(factors));
  }

  /** The part on these rows, in the input's own coordinates. */
  static Part unscaled(SymmetricTensor whole, int... rows) {
    return new Part(
        whole,
        Arrays.stream(rows).boxed().toList(),
        Collections.nCopies(rows.length, BigFraction.ONE),
        whole.principal(rows));
  }

  int n() {
    return rows.size();
  }

  /** The smaller part at these positions of this one. */
  Part at(int... positions) {
    return new Part(
        whole,
        Arrays.stream(positions).mapToObj(rows::get).toList(),
        Arrays.stream(positions).mapToObj(factors::get).toList(),
        scaled.principal(positions));
  }

  Part rescaled(List<BigFraction> by) {
    return new Part(whole, rows, ShortVectors.times(factors, by), scaled.rescaled(by));
  }

  /** The separation of the whole by a witness of the scaled part. */
  Answer.Separation lift(
      SymmetricTensor witness, @Nullable Certificate certificate, String origin) {
    Shape shape = whole.shape();
    SymmetricTensor unscaled = witness.rescaled(factors);
    BigFraction[] entries = new BigFraction[shape.size()];
    Arrays.fill(entries, BigFraction.ZERO);
    for (int index = 0; index < witness.shape().size(); index++) {
      entries[shape.index(Arrays.stream(witness.shape().label(index)).map(rows::get).toArray())] =
          unscaled.entry(index);
    }
    SymmetricTensor lifted = new SymmetricTensor(shape, List.of(entries));
    return new Answer.Separation(
        lifted,
        certificate == null
            ? null
            : Certificates.substituted(
                certificate,
                shape.n(),
                rows.stream().mapToInt(Integer::intValue).toArray(),
                factors),
        SeparationCheck.margin(whole, lifted),
        origin + place());
  }

  /** " on rows 2, 3 and 7", or nothing for the whole. */
  String place() {
    if (n() == whole.n()) {
      return "";
    }
    String noun = whole.d() == 2 ? "row" : "coordinate";
    if (n() > MOST_NAMED) {
      return " on " + n() + " of the " + Decimals.count(whole.n(), noun);
    }
    List<String> names = rows.stream().sorted().map(row -> Integer.toString(row + 1)).toList();
    return n() == 1
        ? " on " + noun + " " + names.get(0)
        : " on "
            + noun
            + "s "
            + String.join(", ", names.subList(0, n() - 1))
            + " and "
            + names.get(n() - 1);
  }
}
