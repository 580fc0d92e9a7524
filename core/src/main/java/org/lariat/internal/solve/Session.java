package org.lariat.internal.solve;

import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.lariat.Progress;
import org.lariat.Status;
import org.lariat.api.Failure;
import org.lariat.api.Plugin;
import org.lariat.api.Setting;
import org.lariat.api.Settings;
import org.lariat.api.Workers;
import org.lariat.api.solver.Solver;
import org.lariat.internal.plugins.Blame;

/** One run of a request: its options, its clock, its threads and its progress. */
public final class Session {
  private final Engine engine;
  private final SolveOptions options;
  private final Blame blame;
  private final Workers workers;
  private final Thread caller = Thread.currentThread();
  private final long started = System.nanoTime();
  private final double allowedNanos;
  private final List<Setting<?>> claimed = new ArrayList<>();
  private int done;
  private int total = 1;

  Session(Engine engine, SolveOptions options, Blame blame) {
    this.blame = blame;
    this.engine = engine;
    this.options = options;
    this.workers = options.threads == 1 ? Workers.sequential() : new PooledWorkers(options.threads);
    this.allowedNanos =
        options.timeLimit == null
            ? Double.POSITIVE_INFINITY
            : options.timeLimit.toSeconds() * 1e9 + options.timeLimit.toNanosPart();
  }

  /** The plugins. */
  public Engine engine() {
    return engine;
  }

  /** The request's options. */
  public SolveOptions options() {
    return options;
  }

  /** The outside plugins that the request has used. */
  public Blame blame() {
    return blame;
  }

  /** The request's threads. */
  public Workers workers() {
    return workers;
  }

  /** The results of tasks 0, 1, …, run so many at a time, or the failure of the first with one. */
  public <T> Either<Failure, List<T>> inParallel(
      int count, int atOnce, IntFunction<Either<Failure, T>> task) {
    AtomicReferenceArray<Either<Failure, T>> results = new AtomicReferenceArray<>(count);
    for (int begun = 0; begun < count; begun += Math.min(atOnce, count)) {
      int first = begun;
      workers.forEach(
          Math.min(atOnce, count - first), k -> results.set(first + k, task.apply(first + k)));
    }
    List<T> values = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      if (results.get(k).isLeft()) {
        return Either.left(results.get(k).getLeft());
      }
      values.add(results.get(k).get());
    }
    return Either.right(values);
  }

  /** The given values of a loss's, penalty's or problem's settings. The rest go to the solver. */
  public Either<Failure, Settings> claim(Plugin plugin) {
    claimed.addAll(plugin.settings());
    Map<String, String> own = new HashMap<>(options.settings);
    own.keySet().retainAll(plugin.settings().stream().map(Setting::name).toList());
    return Settings.parse(plugin.settings(), own);
  }

  /** The solver's settings. A key that nobody declares is a failure that lists them all. */
  Either<Failure, Settings> settingsFor(Solver solver) {
    return Settings.parse(
            Stream.concat(solver.settings().stream(), claimed.stream()).toList(), options.settings)
        .mapLeft(failure -> Failure.of(failure.kind(), "solver " + solver.name() + ": ", failure));
  }

  /** The status that every solve must now end with, if the request is cancelled or out of time. */
  Optional<Status> interruption() {
    if (caller.isInterrupted()) {
      return Optional.of(Status.CANCELLED);
    }
    return options.timeLimit != null && System.nanoTime() - started >= allowedNanos
        ? Optional.of(Status.TIME_LIMIT)
        : Optional.empty();
  }

  /** Says how many problems there are to solve. */
  public synchronized void expect(int problems) {
    total = problems;
    advance(0);
  }

  /** Says that some are solved. */
  public synchronized void advance(int problems) {
    done += problems;
    Progress listener = options.progress;
    int solved = done;
    int expected = total;
    if (listener != null) {
      ListenerFault.guard(() -> listener.update(solved, expected));
    }
  }
}
