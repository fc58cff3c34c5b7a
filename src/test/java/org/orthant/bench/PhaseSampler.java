package org.orthant.bench;

import java.util.HashMap;
import java.util.Map;

/**
 * Finds where a thread's time goes by looking at its stack now and then. Parts measured in one run
 * suffer the same noise, which parts timed one after the other on a shared machine do not.
 */
final class PhaseSampler {
  private static final String REST = "the rest";

  private static final long PERIOD_MILLIS = 7;

  private PhaseSampler() {}

  /**
   * Runs a job on a thread of its own, and returns the seconds of each phase.
   *
   * @param phases their names by {@code Class.method}; the innermost on the stack counts
   */
  static Map<String, Double> seconds(Map<String, String> phases, Runnable job)
      throws InterruptedException {
    Map<String, Double> seconds = new HashMap<>();
    Thread thread = new Thread(job);
    long last = System.nanoTime();
    thread.start();
    while (thread.isAlive()) {
      thread.join(PERIOD_MILLIS);
      String phase = phaseOf(thread.getStackTrace(), phases);
      long now = System.nanoTime();
      seconds.merge(phase, (now - last) / 1e9, Double::sum);
      last = now;
    }
    return seconds;
  }

  private static String phaseOf(StackTraceElement[] stack, Map<String, String> phases) {
    for (StackTraceElement frame : stack) {
      String type = frame.getClassName();
      String phase =
          phases.get(type.substring(type.lastIndexOf('.') + 1) + "." + frame.getMethodName());
      if (phase != null) {
        return phase;
      }
    }
    return REST;
  }
}
