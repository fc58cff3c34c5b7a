package org.orthant.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.orthant.algebra.Atom;
import org.orthant.algebra.Decimals;
import org.orthant.algebra.Rationals;
import org.orthant.algebra.SymmetricTensor;
import org.orthant.problem.Answer;
import org.orthant.problem.Certificate;

/** Checks that a tensor is copositive, or that it is not. */
public final class CopositiveCheck {

  /** How far the values at two minimisers may differ, relative to the largest entry. */
  private static final BigFraction MINIMISER_TOLERANCE = BigFraction.of(1, 100_000);

  private CopositiveCheck() {}

  /**
   * By the certificate or, for a matrix without one, by enumeration.
   *
   * @param name of the tensor, within a sentence: "the witness"
   */
  static void require(
      SymmetricTensor tensor, @Nullable Certificate certificate, String name, Runnable checkpoint) {
    if (certificate != null) {
      CertificateCheck.require(tensor, certificate, name, checkpoint);
    } else {
      enumerate(tensor, name, checkpoint);
    }
  }

  private static MatrixCopositivity enumerate(
      SymmetricTensor tensor, String name, Runnable checkpoint) {
    Rejection.unless(
        tensor.d() == 2,
        "There is no certificate that "
            + name
            + " is copositive, and only a matrix may go without.");
    MatrixCopositivity decision = MatrixCopositivity.decide(tensor, checkpoint);
    Rejection.unless(
        decision.copositive(), "Enumeration shows that " + name + " is not copositive.");
    return decision;
  }

  static void negativePoint(SymmetricTensor tensor, List<BigFraction> point) {
    AtomCheck.onSimplex(point, tensor.n(), "The point");
    Rejection.unless(tensor.evaluate(point).signum() < 0, "The form is not negative at the point.");
  }

  static void answer(SymmetricTensor tensor, Answer.Copositive answer, Runnable checkpoint) {
    List<BigFraction> values = valuesAtMinimisers(tensor, answer.minimisers());
    Boolean strict = null;
    if (answer.certificate() == null && answer.shift().signum() == 0) {
      strict = enumerate(tensor, "the input", checkpoint).strict();
    } else {
      require(tensor.shifted(answer.shift()), answer.certificate(), "the input", checkpoint);
    }
    if (answer.shift().signum() > 0) {
      smallShift(tensor, answer, checkpoint);
    }
    if (answer.strict() != null) {
      boolean shown = strict != null ? strict : strictness(tensor, answer, values, checkpoint);
      Rejection.unless(
          shown == answer.strict(),
          shown
              ? "The form is said to have a zero on the simplex, but it is strictly copositive."
              : "The form is called strictly copositive, but it has a zero on the simplex.");
    }
  }

  private static boolean strictness(
      SymmetricTensor tensor,
      Answer.Copositive answer,
      List<BigFraction> values,
      Runnable checkpoint) {
    if (answer.shift().signum() < 0 || isPlainlyStrict(tensor)) {
      return true;
    }
    if (values.stream().anyMatch(value -> value.signum() == 0)) {
      return false;
    }
    Rejection.unless(
        tensor.d() == 2,
        "Whether the form is strictly copositive is stated, but neither a positive lower bound nor a zero shows it.");
    return enumerate(tensor, "the input", checkpoint).strict();
  }

  /** No negative entry, and a positive diagonal. */
  private static boolean isPlainlyStrict(SymmetricTensor tensor) {
    return tensor.entries().stream().allMatch(entry -> entry.signum() >= 0)
        && IntStream.range(0, tensor.n())
            .allMatch(i -> tensor.entry(tensor.shape().diagonal(i)).signum() > 0);
  }

  /**
   * A shift adds the same to every entry, and could hide a negative part on a small scale. So the
   * certificate must also hold when the tolerance is added at unit diagonal in its place.
   */
  private static void smallShift(
      SymmetricTensor tensor, Answer.Copositive answer, Runnable checkpoint) {
    Rejection.unless(
        tensor.d() > 2,
        "Up to order 2 copositivity is decided exactly, so no positive shift is allowed.");
    for (int i = 0; i < tensor.n(); i++) {
      Rejection.unless(
          !fallsFromVertex(tensor, i),
          "The form is negative at or beside vertex " + (i + 1) + " of the simplex.");
    }
    List<BigFraction> sizes =
        Scales.balancing(tensor).stream().map(BigFraction::reciprocal).toList();
    SymmetricTensor allowed =
        SymmetricTensor.sumOf(
            tensor.shape(), List.of(new Atom(Rationals.of(Answer.Copositive.TOLERANCE), sizes)));
    Rejection.unless(
        allowed.entries().stream().anyMatch(entry -> entry.subtract(answer.shift()).signum() >= 0),
        "The shift "
            + Decimals.text(answer.shift().doubleValue(), 2)
            + " is more than "
            + Decimals.text(Answer.Copositive.TOLERANCE, 1)
            + " at unit diagonal.");
    require(
        tensor.plus(allowed),
        answer.certificate(),
        "the input, to the tolerance at unit diagonal,",
        checkpoint);
  }

  /**
   * A coordinate without a positive diagonal entry has no scale on which a dip could be called
   * small.
   */
  private static boolean fallsFromVertex(SymmetricTensor tensor, int i) {
    int sign = tensor.entry(tensor.shape().diagonal(i)).signum();
    int[] label = new int[tensor.d()];
    for (int j = 0; sign == 0 && j < tensor.n(); j++) {
      Arrays.fill(label, i);
      label[0] = j;
      if (tensor.get(label).signum() < 0) {
        return true;
      }
    }
    return sign < 0;
  }

  private static List<BigFraction> valuesAtMinimisers(
      SymmetricTensor tensor, List<List<BigFraction>> minimisers) {
    List<BigFraction> values = new ArrayList<>();
    for (List<BigFraction> point : minimisers) {
      String name = "Minimiser " + (values.size() + 1);
      AtomCheck.onSimplex(point, tensor.n(), name);
      BigFraction value = tensor.evaluate(point);
      values.add(value);
      Rejection.unless(
          value.signum() >= 0, "The form is negative at minimiser " + values.size() + ".");
      BigFraction difference = value.subtract(values.get(0)).abs().divide(MINIMISER_TOLERANCE);
      Rejection.unless(
          tensor.entries().stream()
              .anyMatch(entry -> entry.abs().subtract(difference).signum() >= 0),
          name + " gives the form another value than minimiser 1 does.");
    }
    return values;
  }
}
