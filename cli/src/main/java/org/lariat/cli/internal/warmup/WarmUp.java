package org.lariat.cli.internal.warmup;

import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import org.lariat.Lariat;
import org.lariat.Lasso;
import org.lariat.cli.internal.run.Library;

/**
 * Solves miniatures of a job on a spare processor while its file is read, so that the real solve
 * finds its classes loaded and its loops compiled. The answers are dropped, and nobody waits for
 * it.
 */
public final class WarmUp implements AutoCloseable {
  /** A file with fewer entries is read before a miniature could be solved. */
  private static final int LEAST_ENTRIES = 2_000;

  /** The miniatures grow by half each time, between these sizes. */
  private static final int FIRST_ENTRIES = 12_000;

  private static final int MOST_ENTRIES = 200_000;

  /** Over a file's first bytes, the spare processor is busy compiling the reader. */
  private static final int BUSY_BYTES = 2_500_000;

  /** The rest of the file affords a path over one entry for so many bytes. */
  private static final int BYTES_PER_ENTRY = 12;

  private static final int MOST_ENTRIES_IN_ALL = 2_000_000;

  /** With less, a miniature might take memory that the data needs. */
  private static final long LEAST_HEAP = 256 << 20;

  private volatile boolean stopped;

  /**
   * Starts, if the machine has room for it.
   *
   * @param options sets the options that decide which code a request runs
   */
  public void start(Library library, Forecast forecast, Job job, UnaryOperator<Lasso> options) {
    Runtime machine = Runtime.getRuntime();
    if (machine.availableProcessors() == 1
        || machine.maxMemory() < LEAST_HEAP
        || forecast.entries() < LEAST_ENTRIES) {
      return;
    }
    Thread thread =
        new Thread(
            () -> library.ifBuiltIn().ifPresent(lariat -> run(lariat, forecast, job, options)),
            "lariat-warm-up");
    thread.setDaemon(true);
    // It ends by an exception when it is stopped. Any real fault is the real solve's to report.
    thread.setUncaughtExceptionHandler((ended, cause) -> {});
    thread.start();
  }

  private void run(Lariat lariat, Forecast forecast, Job job, UnaryOperator<Lasso> options) {
    double affordable = (forecast.bytes() - BUSY_BYTES) / BYTES_PER_ENTRY;
    // The first miniature always pays, by loading the classes.
    double budget = Math.max(1, Math.min(MOST_ENTRIES_IN_ALL, affordable));
    int entries = (int) Math.min(FIRST_ENTRIES, forecast.entries());
    while (budget > 0 && !stopped) {
      Lasso request = options.apply(lariat.lasso(Miniature.of(forecast, entries)));
      if (job.run(request.threads(1).progress((done, total) -> checkWanted())).isLeft()) {
        return;
      }
      budget -= (double) entries * job.miniaturePaths();
      entries = Math.min(MOST_ENTRIES, entries + entries / 2);
    }
  }

  private void checkWanted() {
    if (stopped) {
      throw new CancellationException();
    }
  }

  /** Stops it at its next λ. */
  @Override
  public void close() {
    stopped = true;
  }
}
