package org.orthant.method.copositive;

import java.util.Optional;
import java.util.function.Function;

/**
 * Gives up work after a number of checkpoints. Unlike a time limit, this ends alike in every run.
 */
final class Allowance implements Runnable {
  private final Runnable checkpoint;
  private int left;

  private Allowance(int steps, Runnable checkpoint) {
    this.checkpoint = checkpoint;
    left = steps;
  }

  static <T> Optional<T> within(int steps, Runnable checkpoint, Function<Runnable, T> work) {
    try {
      return Optional.of(work.apply(new Allowance(steps, checkpoint)));
    } catch (Spent spent) {
      return Optional.empty();
    }
  }

  @Override
  public void run() {
    checkpoint.run();
    if (--left < 0) {
      throw new Spent();
    }
  }

  private static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }
}
