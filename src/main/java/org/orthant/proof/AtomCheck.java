package org.orthant.proof;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.orthant.algebra.Atom;
import org.orthant.algebra.Decimals;
import org.orthant.algebra.Rationals;
import org.orthant.algebra.Shape;
import org.orthant.algebra.SymmetricTensor;
import org.orthant.problem.Answer;

/** Checks atoms, and that they sum to a tensor. */
final class AtomCheck {
  /** Coordinates written as doubles sum to 1 only this closely. */
  private static final double SIMPLEX_TOLERANCE = 1e-12;

  /** Two floating-point sums of the same atoms, in different orders, may differ by this much. */
  private static final double SUMMATION_NOISE = 1e-13;

  private AtomCheck() {}

  static void decomposition(
      SymmetricTensor tensor, Answer.Decomposition answer, Runnable checkpoint) {
    wellFormed(answer.atoms(), tensor.n());
    rowsHaveScale(tensor, "The tensor");
    double residual = residual(tensor, answer.atoms(), checkpoint);
    String miss = "The atoms miss the tensor by " + Decimals.text(residual, 2);
    Rejection.unless(
        residual <= Answer.Decomposition.TOLERANCE,
        miss
            + ", and at most "
            + Decimals.text(Answer.Decomposition.TOLERANCE, 1)
            + " is allowed.");
    Rejection.unless(
        answer.residual() >= 0 && Math.abs(answer.residual() - residual) <= SUMMATION_NOISE,
        miss + ", not by the stated " + Decimals.text(answer.residual(), 2) + ".");
    int fewest = answer.atoms().size();
    List<Atom> exact = answer.exactAtoms();
    if (exact != null) {
      wellFormed(exact, tensor.n());
      checkpoint.run();
      Rejection.unless(
          SymmetricTensor.sumOf(tensor.shape(), exact).equals(tensor),
          "The atoms are called exact, but they do not sum to the tensor exactly.");
      fewest = Math.min(fewest, exact.size());
    }
    Rejection.unless(
        answer.rankLowerBound() >= 0 && answer.rankLowerBound() <= fewest,
        "The CP-rank is said to be at least "
            + answer.rankLowerBound()
            + ", but the decomposition has "
            + Decimals.count(fewest, "atom")
            + ".");
  }

  /**
   * A row whose diagonal entry is not positive has no scale of its own, and on a borrowed one any
   * entry could pass for rounding. In a CP tensor such a row is zero.
   */
  static void rowsHaveScale(SymmetricTensor tensor, String name) {
    Shape shape = tensor.shape();
    for (int index = 0; index < shape.size(); index++) {
      for (int p = 0; p < shape.d() && tensor.entry(index).signum() != 0; p++) {
        int row = shape.label(index, p);
        if (tensor.entry(shape.diagonal(row)).signum() <= 0) {
          throw new Rejection(
              name
                  + " is not CP: row "
                  + (row + 1)
                  + " is not zero, but its diagonal entry is not positive.");
        }
      }
    }
  }

  /** Positive weights, at distinct points of the simplex in n coordinates. */
  static void wellFormed(List<Atom> atoms, int n) {
    Set<List<BigFraction>> seen = new HashSet<>();
    for (int a = 0; a < atoms.size(); a++) {
      String name = "Atom " + (a + 1);
      Rejection.unless(atoms.get(a).weight().signum() > 0, name + " has no positive weight.");
      onSimplex(atoms.get(a).point(), n, name);
      Rejection.unless(
          seen.add(atoms.get(a).point()), name + " repeats the point of an earlier atom.");
    }
  }

  /** The name opens the sentence of a rejection. */
  static void onSimplex(List<BigFraction> point, int n, String name) {
    Rejection.unless(
        point.size() == n,
        name + " has " + Decimals.count(point.size(), "coordinate") + ", not " + n + ".");
    Rejection.unless(
        point.stream().allMatch(x -> x.signum() >= 0), name + " has a negative coordinate.");
    double sum = Arrays.stream(Rationals.toDoubles(point)).sum();
    Rejection.unless(
        Math.abs(sum - 1) <= SIMPLEX_TOLERANCE,
        name + " is off the simplex: its coordinates sum to " + Decimals.text(sum, 15) + ".");
  }

  /**
   * The largest entry error of the atoms' sum at unit diagonal. Powers of two are taken out of each
   * coordinate first, exactly, so that no scale of the input can overflow a double.
   */
  static double residual(SymmetricTensor tensor, List<Atom> atoms, Runnable checkpoint) {
    Shape shape = tensor.shape();
    double[] logs = Scales.ofDiagonal(tensor);
    int[] twos = Arrays.stream(logs).mapToInt(log -> (int) Math.rint(log)).toArray();
    double[] error = Scales.dividedByTwos(tensor, twos);
    for (Atom atom : atoms) {
      checkpoint.run();
      int share = (int) Math.rint(Scales.log2(atom.weight()) / shape.d());
      double weight = Scales.timesTwoTo(atom.weight(), -share * shape.d());
      double[] point = new double[shape.n()];
      Arrays.setAll(point, i -> Scales.timesTwoTo(atom.point().get(i), share - twos[i]));
      for (int index = 0; index < error.length; index++) {
        error[index] -= weight * shape.power(index, point);
      }
    }
    double[] rest = new double[shape.n()];
    Arrays.setAll(rest, i -> Math.pow(2, logs[i] - twos[i]));
    return IntStream.range(0, error.length)
        .mapToDouble(index -> Math.abs(error[index]) / shape.power(index, rest))
        .max()
        .orElseThrow();
  }
}
