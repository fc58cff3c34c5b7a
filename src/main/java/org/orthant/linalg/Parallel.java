package org.orthant.linalg;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Shares numbered tasks between the calling thread and the other cores. */
public final class Parallel {
  /** How many threads may work at once. */
  public static final int WORKERS = Runtime.getRuntime().availableProcessors();

  /** Multiplications below which waking a thread takes longer than the work. */
  private static final double WORTH_SHARING = 2e5;

  /** One of many tasks that may run at the same time. */
  public interface Task {
    /**
     * Does task {@code index}. No two running tasks have the same worker, which names scratch
     * space.
     */
    void run(int index, int worker);
  }

  private final int count;
  private final Task task;
  private final AtomicInteger next = new AtomicInteger();
  private final CountDownLatch unfinished;
  private volatile @Nullable Throwable failure;

  private Parallel(int count, Task task) {
    this.count = count;
    this.task = task;
    unfinished = new CountDownLatch(count);
  }

  /**
   * Runs tasks 0 to count − 1, begun in that order. When this returns or throws, none is running.
   *
   * @param work the multiplications in all the tasks
   * @param checkpoint called between tasks, on this thread only; it may throw to cancel the rest
   */
  public static void run(int count, double work, Runnable checkpoint, Task task) {
    int workers = work < WORTH_SHARING ? 1 : Math.min(WORKERS, count);
    Parallel job = new Parallel(count, task);
    for (int worker = 1; worker < workers; worker++) {
      int helper = worker;
      Helpers.request(() -> job.work(helper, () -> {}));
    }
    job.work(0, checkpoint);
    job.finish();
  }

  private void work(int worker, Runnable checkpoint) {
    for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
      try {
        if (failure == null) {
          checkpoint.run();
          task.run(index, worker);
        }
      } catch (RuntimeException | Error thrown) {
        failure = thrown;
      } finally {
        unfinished.countDown();
      }
    }
  }

  /** Waits even if interrupted: the caller may go on to free memory that a task is using. */
  private void finish() {
    long start = System.nanoTime();
    while (unfinished.getCount() > 0 && System.nanoTime() - start < Helpers.AWAKE_NANOS) {
      Helpers.yieldCore();
    }
    boolean interrupted = false;
    while (unfinished.getCount() > 0) {
      try {
        unfinished.await();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    if (failure instanceof Error error) {
      throw error;
    }
  }
}
