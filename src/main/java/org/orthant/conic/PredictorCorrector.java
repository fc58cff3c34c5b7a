package org.orthant.conic;

/** Mehrotra's choice of a direction and a step, with the corrector repeated while that pays. */
final class PredictorCorrector {
  private static final int CORRECTORS = 1;

  private final NewtonSystem newton;
  private Direction best;
  private Direction trial;

  PredictorCorrector(NewtonSystem newton, ProductCone cones, int variables) {
    this.newton = newton;
    best = new Direction(cones, variables);
    trial = new Direction(cones, variables);
  }

  Direction direction() {
    newton.linearise();
    newton.predict(trial);
    double sigma = Math.max(0, Math.pow(1 - Math.min(1, trial.reach), 3));
    newton.correct(sigma, trial, best);
    for (int k = 1; k < CORRECTORS; k++) {
      newton.correct(sigma, best, trial);
      if (!(trial.reach > best.reach)) {
        break;
      }
      Direction better = trial;
      trial = best;
      best = better;
    }
    newton.polish(best);
    return best;
  }

  /** The nearer the boundary is, the further from it the step stops, to stay well centred. */
  static double stepLength(Direction direction) {
    double fraction = 0.9 + 0.09 * Math.min(1, direction.reach);
    return Math.min(1, fraction * direction.reach);
  }
}
