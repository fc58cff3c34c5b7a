package org.orthant.method.witness;

import java.util.Optional;
import org.orthant.algebra.Decimals;
import org.orthant.algebra.Shape;
import org.orthant.method.copositive.HomogeneousMoments;
import org.orthant.method.step.Run;
import org.orthant.problem.Answer;

/**
 * One round of the search for a witness. Each round does new work, about twice that of the last.
 */
final class WitnessSearch {
  /**
   * Up to this order every doubly nonnegative matrix is CP, so the screens have said everything.
   */
  private static final int MOST_TRIVIAL_ROWS = 4;

  /** The cycles of the first round: all of those in 30 rows. */
  private static final double FIRST_CYCLES = 2e6;

  /** The unknowns of a relaxation in the first round, their growth, and the most that fit. */
  private static final int FIRST_UNKNOWNS = 130;

  private static final double GROWTH = 1.45;
  private static final int MOST_UNKNOWNS = 6_000;

  /** Multinomial coefficients of a higher degree leave the solver no accuracy. */
  private static final int MOST_RAISES = 12;

  /** Programs for one degree, each under a better scaling; a large relaxation gets fewer. */
  private static final int RESCALINGS = 6;

  private static final int FEW_RESCALINGS = 2;
  private static final int MOST_SMALL_UNKNOWNS = 400;
  private static final int FIT_ITERATIONS = 60;

  /** A fit has one equation for each entry, and is too slow beyond these. */
  private static final int MOST_FIT_ENTRIES = 5_500;

  private final Part part;
  private final int round;
  private final Run run;

  WitnessSearch(Part part, int round, Run run) {
    this.part = part;
    this.round = round;
    this.run = run;
  }

  Optional<Answer.Separation> find() {
    int d = part.whole().d();
    if (d == 1 || part.n() == 1 || (d == 2 && part.n() <= MOST_TRIVIAL_ROWS)) {
      return Optional.empty();
    }
    return horn().or(this::parts).or(this::relaxations);
  }

  private Optional<Answer.Separation> horn() {
    double from = FIRST_CYCLES * (Math.pow(2, round) - 1);
    double to = 2 * from + FIRST_CYCLES;
    double all = HornScan.cycles(part.n());
    if (part.whole().d() != 2 || from >= all) {
      return Optional.empty();
    }
    return reported(
        "Horn matrices",
        HornScan.find(part, from, to, run::checkpoint),
        "No scaled Horn matrix separates, on any of "
            + Decimals.count((long) Math.min(all, to), "cycle")
            + " of five rows.");
  }

  private static int unknownsIn(int round) {
    return (int) Math.min(MOST_UNKNOWNS, FIRST_UNKNOWNS * Math.pow(GROWTH, round));
  }

  /** The degrees that this round can afford, and the last could not. */
  private Optional<Answer.Separation> relaxations() {
    for (int raise = 1; raise <= Math.min(round + 1, MOST_RAISES); raise++) {
      int degree = part.whole().d() + raise;
      Optional<HomogeneousMoments> moments =
          MomentSeparation.moments(part, degree, unknownsIn(round));
      if (moments.isPresent()
          && (raise == round + 1 || moments.get().size() > unknownsIn(round - 1))) {
        Optional<Answer.Separation> found =
            reported(
                "Moments of degree " + degree,
                relaxation(part, moments.get()),
                "The relaxation in "
                    + Decimals.count(moments.get().size(), "moment")
                    + " of degree "
                    + degree
                    + " gives no witness.");
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Answer.Separation> relaxation(Part of, HomogeneousMoments moments) {
    return MomentSeparation.find(
        of,
        moments,
        moments.size() <= MOST_SMALL_UNKNOWNS ? RESCALINGS : FEW_RESCALINGS,
        run::checkpoint);
  }

  /**
   * Relaxations on the few rows that a fit of atoms finds hardest, if the whole is too large for
   * them.
   */
  private Optional<Answer.Separation> parts() {
    Shape shape = part.scaled().shape();
    if (round == 0
        || Shape.count(shape.n(), shape.d() + 1) <= FIRST_UNKNOWNS
        || shape.size() > Math.min(MOST_FIT_ENTRIES, 3 * unknownsIn(round))) {
      return Optional.empty();
    }
    return NearestFit.of(
            part, FIT_ITERATIONS * round, run.random("nearest fit " + round), run::checkpoint)
        .flatMap(
            fit ->
                reported(
                    "Principal parts",
                    onSuspects(fit),
                    "The parts where a fit of atoms misses most give no witness."));
  }

  private Optional<Answer.Separation> onSuspects(NearestFit fit) {
    int d = part.whole().d();
    for (int rows = d == 2 ? MOST_TRIVIAL_ROWS + 1 : 2;
        rows < part.n() && Shape.count(rows, d + 1) <= unknownsIn(round);
        rows += 1 + rows / 6) {
      Part small = part.at(fit.suspects(rows));
      for (int raise = 1; raise <= round; raise++) {
        Optional<Answer.Separation> found =
            MomentSeparation.moments(small, d + raise, unknownsIn(round) / raise)
                .flatMap(moments -> relaxation(small, moments));
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Answer.Separation> reported(
      String title, Optional<Answer.Separation> found, String failure) {
    run.attempt(title, found.map(Witnesses::sentence).orElse(failure), found.isPresent());
    return found;
  }
}
