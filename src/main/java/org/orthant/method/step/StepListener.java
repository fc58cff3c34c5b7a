package org.orthant.method.step;

/** Receives a run's steps, on the thread that solves. */
@FunctionalInterface
public interface StepListener {
  /** Ignores every step. */
  StepListener NONE = step -> {};

  /** May block to pause the run; that time does not count against the limit. */
  void onStep(Step step);

  /** Polled often, from any thread. Once it is true the run ends undecided. */
  default boolean isCancelled() {
    return false;
  }
}
