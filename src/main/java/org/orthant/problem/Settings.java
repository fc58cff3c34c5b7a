package org.orthant.problem;

import java.util.OptionalDouble;

/**
 * How to run.
 *
 * @param seed fixes every generic choice, so that a run repeats
 * @param maxOrder the last relaxation order to try
 * @param timeLimit in seconds of solving, not counting pauses; may be infinite
 * @param rankTolerance a fixed relative tolerance for ranks, or empty to try those that the gaps in
 *     the spectrum suggest
 */
public record Settings(
    Method method, long seed, int maxOrder, double timeLimit, OptionalDouble rankTolerance) {
  /** Auto, seed 1, orders up to 32, five minutes, ranks by gaps. */
  public static final Settings DEFAULT =
      new Settings(Method.AUTO, 1, 32, 300, OptionalDouble.empty());

  public Settings {
    if (maxOrder < 1) {
      throw new InputException("The largest order must be at least 1.");
    }
    if (Double.isNaN(timeLimit) || timeLimit <= 0) {
      throw new InputException("The time limit must be a positive number of seconds.");
    }
    if (rankTolerance.stream().anyMatch(tolerance -> !(tolerance > 0 && tolerance < 1))) {
      throw new InputException("The rank tolerance must lie between 0 and 1.");
    }
  }

  public Settings withMethod(Method value) {
    return new Settings(value, seed, maxOrder, timeLimit, rankTolerance);
  }

  public Settings withSeed(long value) {
    return new Settings(method, value, maxOrder, timeLimit, rankTolerance);
  }

  public Settings withMaxOrder(int value) {
    return new Settings(method, seed, value, timeLimit, rankTolerance);
  }

  public Settings withTimeLimit(double value) {
    return new Settings(method, seed, maxOrder, value, rankTolerance);
  }

  public Settings withRankTolerance(OptionalDouble value) {
    return new Settings(method, seed, maxOrder, timeLimit, value);
  }
}
