package org.orthant.method.optimize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.orthant.method.step.Run;
import org.orthant.method.step.Step;
import org.orthant.problem.Answer;
import org.orthant.problem.Bounds;
import org.orthant.problem.DualPoint;
import org.orthant.problem.PrimalPoint;
import org.orthant.proof.Duality;

/** The feasible points and dual bounds that a run has established, and the best pair among them. */
final class Incumbents {
  /** The relative gap at which an optimum is announced. */
  private static final double GAP = 1e-6;

  /**
   * Where value and bound agree this well, the gap is the certificate's alone, and may be wider.
   */
  private static final double AGREED = 1e-9;

  private static final double GAP_WHEN_AGREED = 1e-5;

  private final Duality duality;
  private final Run run;
  private final List<PrimalPoint> primals = new ArrayList<>();
  private final List<DualPoint> duals = new ArrayList<>();

  Incumbents(Duality duality, Run run) {
    this.duality = duality;
    this.run = run;
  }

  void add(PrimalPoint point) {
    primals.add(point);
    narrow(new Bounds(Double.NEGATIVE_INFINITY, duality.value(point)));
  }

  void add(DualPoint point) {
    duals.add(point);
    narrow(new Bounds(duality.bound(point), Double.POSITIVE_INFINITY));
  }

  /** Reports the bounds, if this improves one of them visibly. */
  void narrow(Bounds news) {
    Bounds known = run.bounds();
    double lower = Math.max(known.lower(), Math.min(news.lower(), known.upper()));
    double upper = Math.min(known.upper(), Math.max(news.upper(), lower));
    if (lower > known.lower() + GAP * Math.abs(lower)
        || upper < known.upper() - GAP * Math.abs(upper)
        || Double.isFinite(lower) != Double.isFinite(known.lower())
        || Double.isFinite(upper) != Double.isFinite(known.upper())) {
      run.report(new Step.BoundsImproved(new Bounds(lower, upper)));
    }
  }

  Optional<PrimalPoint> feasible() {
    return primals.stream().findFirst();
  }

  /** The optimum, if a pair meets. */
  Optional<Answer> closed() {
    return pairs()
        .filter(
            pair ->
                isWithin(pair.bounds().gap(), GAP, pair)
                    || (isWithin(pair.value() - duality.bound(pair.dual()), AGREED, pair)
                        && isWithin(pair.bounds().gap(), GAP_WHEN_AGREED, pair)))
        .findFirst()
        .map(Answer.class::cast);
  }

  /** The same with the widest gap allowed, for a program whose dual optimum is not attained. */
  Optional<Answer> nearlyClosed() {
    return pairs()
        .filter(pair -> isWithin(pair.bounds().gap(), Duality.WIDEST_GAP, pair))
        .findFirst()
        .map(Answer.class::cast);
  }

  private boolean isWithin(double gap, double tolerance, Answer.Optimum pair) {
    return Math.abs(gap) <= tolerance * duality.scale(pair.value());
  }

  /** Every pair, the closest first. */
  private Stream<Answer.Optimum> pairs() {
    return primals.stream()
        .flatMap(
            primal ->
                duals.stream()
                    .map(
                        dual ->
                            new Answer.Optimum(
                                duality.value(primal), primal, dual, duality.bounds(primal, dual))))
        .sorted(Comparator.comparingDouble(pair -> pair.bounds().gap()));
  }
}
