package org.lariat.internal.solve;

import java.lang.reflect.UndeclaredThrowableException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.lariat.api.Workers;

/**
 * The calling thread and some helpers, taking tasks from one counter. The caller never waits for a
 * helper to start, so a short job is at worst sequential. Waking a thread takes as long as a small
 * sweep, so a helper spins briefly for the next job before it goes back to the pool.
 */
final class PooledWorkers implements Workers {
  static final long SPIN_NANOS = 2_000_000;

  private static final Executor POOL =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "lariat-worker");
            thread.setDaemon(true);
            return thread;
          });

  private final int threads;
  private final AtomicInteger helpers = new AtomicInteger();
  private final AtomicReference<@Nullable Job> current = new AtomicReference<>();

  PooledWorkers(int threads) {
    this.threads = threads;
  }

  @Override
  public void forEach(int count, IntConsumer task) {
    Job job = new Job(count, task);
    // A job inside a job runs where it is: the outer one already has the threads.
    if (count < 2 || !current.compareAndSet(null, job)) {
      Workers.sequential().forEach(count, task);
      return;
    }
    try {
      while (enlist(Math.min(threads, count) - 1)) {
        POOL.execute(this::help);
      }
      job.work();
      job.await();
    } finally {
      current.set(null);
    }
  }

  private void help() {
    // A job that began as this helper was leaving has counted on it, so it looks once more.
    do {
      linger();
      helpers.decrementAndGet();
    } while (hasWork() && enlist(threads - 1));
  }

  /** Works on every job that comes, until none has for a while. */
  @SuppressWarnings("ThreadPriorityCheck") // No result depends on the scheduler.
  private void linger() {
    long idleSince = System.nanoTime();
    while (hasWork() || System.nanoTime() - idleSince < SPIN_NANOS) {
      Job job = current.get();
      if (job != null && job.work()) {
        idleSince = System.nanoTime();
      }
      // Not a busy spin, which would starve the compiler of a processor while the JVM warms up.
      Thread.yield();
    }
  }

  private boolean hasWork() {
    Job job = current.get();
    return job != null && job.next.get() < job.count;
  }

  /** Counts one more helper, unless there are this many already. */
  private boolean enlist(int most) {
    return helpers.getAndUpdate(count -> count < most ? count + 1 : count) < most;
  }

  private static final class Job {
    private final int count;
    private final IntConsumer task;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger finished = new AtomicInteger();
    private volatile @Nullable Throwable fault;

    Job(int count, IntConsumer task) {
      this.count = count;
      this.task = task;
    }

    /** Runs tasks until none is left, and returns whether there were any. */
    boolean work() {
      boolean worked = false;
      for (int k; next.get() < count && (k = next.getAndIncrement()) < count; worked = true) {
        try {
          if (fault == null) {
            task.accept(k);
          }
        } catch (Throwable thrown) {
          fault = thrown;
        } finally {
          finished.incrementAndGet();
        }
      }
      return worked;
    }

    void await() {
      long since = System.nanoTime();
      while (finished.get() < count) {
        if (System.nanoTime() - since < SPIN_NANOS) {
          Thread.onSpinWait();
        } else {
          LockSupport.parkNanos(SPIN_NANOS);
        }
      }
      if (fault instanceof Error error) {
        throw error;
      }
      if (fault instanceof RuntimeException exception) {
        throw exception;
      }
      if (fault != null) {
        // Other JVM languages throw checked exceptions undeclared.
        throw new UndeclaredThrowableException(fault, fault.toString());
      }
    }
  }
}
