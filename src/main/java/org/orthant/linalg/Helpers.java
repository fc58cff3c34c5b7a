package org.orthant.linalg;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** The threads that help with {@link Parallel} jobs, one for each core but the caller's. */
final class Helpers {
  /**
   * How long a thread stays awake for more. Jobs come in quick succession, and waking a thread
   * takes about as long as many of them do.
   */
  static final long AWAKE_NANOS = 300_000;

  private static final BlockingQueue<Runnable> REQUESTS = new LinkedBlockingQueue<>();

  static {
    for (int worker = 1; worker < Parallel.WORKERS; worker++) {
      Thread thread = new Thread(Helpers::serve, "Orthant worker " + worker);
      thread.setDaemon(true);
      thread.start();
    }
  }

  private Helpers() {}

  /** One turn of a short wait. The compiler's threads may want the core, early in a run. */
  @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on the scheduler here.
  static void yieldCore() {
    Thread.yield();
  }

  static void request(Runnable help) {
    REQUESTS.add(help);
  }

  private static void serve() {
    try {
      while (true) {
        long start = System.nanoTime();
        while (REQUESTS.isEmpty() && System.nanoTime() - start < AWAKE_NANOS) {
          yieldCore();
        }
        REQUESTS.take().run();
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }
}
