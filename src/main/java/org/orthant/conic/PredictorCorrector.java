package org.orthant.conic;

/**
 * Mehrotra's choice of a direction and a step. The corrector is repeated, each time with the
 * second-order terms of the last, for as long as that lengthens the step: that converges to a point
 * of the central path itself, reuses the factorisation, and halves the number of iterations.
 */
final class PredictorCorrector {
  private static final int CORRECTORS = 8;

  /** σ = (1 − reach)^this. Mehrotra's 3 suits one corrector; several can aim much nearer. */
  private static final int CENTRING_EXPONENT = 8;

  /** The share kept of a corrector that overshoots. */
  private static final double DAMPING = 0.3;

  /** A step this long leaves another corrector too little to gain. */
  private static final double LONG_ENOUGH = 0.97;

  /** A corrector that lengthens the step by less than this is the last. */
  private static final double LEAST_GAIN = 0.003;

  /** The fractions of the way to the boundary that the shortest and the longest steps go. */
  private static final double CAUTIOUS = 0.6;

  private static final double BOLD = 0.99;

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
    double sigma = Math.pow(1 - Math.min(1, trial.reach), CENTRING_EXPONENT);
    newton.correct(sigma, trial, best);
    double gain = 1;
    for (int k = 1; k < CORRECTORS && gain > LEAST_GAIN && best.reach < LONG_ENOUGH; k++) {
      newton.correct(sigma, best, trial);
      if (trial.reach < best.reach) {
        newton.damp(DAMPING, best, trial);
      }
      gain = trial.reach - best.reach;
      if (gain > 0) {
        Direction better = trial;
        trial = best;
        best = better;
      }
    }
    newton.polish(best);
    return best;
  }

  /** The nearer the boundary is, the further from it the step stops, to stay well centred. */
  static double stepLength(Direction direction) {
    double fraction = CAUTIOUS + (BOLD - CAUTIOUS) * Math.min(1, direction.reach);
    return Math.min(1, fraction * direction.reach);
  }
}
