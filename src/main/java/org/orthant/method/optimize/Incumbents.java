package org.orthant.method.optimize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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
  private static final double GAP = 3e-7;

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
    return within(GAP);
  }

  /** The same with the widest gap allowed, for a program whose dual optimum is not attained. */
  Optional<Answer> nearlyClosed() {
    return within(Duality.WIDEST_GAP);
  }

  private Optional<Answer> within(double gap) {
    return primals.stream()
        .flatMap(
            primal ->
                duals.stream()
                    .map(
                        dual ->
                            new Answer.Optimum(
                                duality.value(primal), primal, dual, duality.bounds(primal, dual))))
        .filter(optimum -> optimum.bounds().gap() <= gap * duality.scale(optimum.value()))
        .min(Comparator.comparingDouble(optimum -> optimum.bounds().gap()))
        .map(Answer.class::cast);
  }
}
