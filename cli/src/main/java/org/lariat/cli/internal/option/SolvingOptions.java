package org.lariat.cli.internal.option;

import io.vavr.control.Either;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lariat.Request;
import org.lariat.api.Failure;
import org.lariat.cli.internal.run.Console;
import org.lariat.cli.internal.run.ProgressDisplay;
import org.lariat.cli.internal.run.Refusal;
import org.lariat.cli.internal.run.Timed;
import org.lariat.cli.internal.run.VectorModule;
import org.lariat.linalg.Matrix;
import org.lariat.linalg.internal.Storage;
import picocli.CommandLine.Option;

/** The options that every solve shares, and the running of a request under them. */
public final class SolvingOptions {
  private static final int MOST_REPEATS = 1_000_000;

  /** Rough amounts of work, in paths of the default solver. */
  private static final int OTHER_SOLVER_PATHS = 6;

  private static final int NAMED_PROBLEM_PATHS = 70;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = "One from `lariat list` (default: auto).")
  @Nullable String solver;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "An option of the solver, problem, loss or penalty. Repeatable.")
  List<String> settings = new ArrayList<>();

  @Option(
      names = "--tol",
      paramLabel = "T",
      description = "The relative gap that counts as converged (default: 1e-6).")
  @Nullable Double tolerance;

  @Option(
      names = "--max-iterations",
      paramLabel = "N",
      description = "The most iterations for each problem.")
  @Nullable Long maxIterations;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "The most time for all the solving.")
  @Nullable Double timeLimit;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most threads (default: one for each processor).")
  @Nullable Integer threads;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The seed of folds and stochastic solvers (default: 1).")
  @Nullable Long seed;

  @Option(
      names = "--repeat",
      paramLabel = "N",
      description = "Solve N times from scratch, and report each time.")
  @Nullable Integer repeat;

  /** Sets these options on a request. */
  public <R extends Request<R>> R apply(R request) {
    settings().forEach(request::set);
    if (solver != null) {
      request.solver(solver);
    }
    if (tolerance != null) {
      request.tolerance(tolerance);
    }
    if (maxIterations != null) {
      request.maxIterations(maxIterations);
    }
    if (timeLimit != null) {
      Refusal.when(timeLimit < 0, "--time-limit must be 0 or more, not " + timeLimit);
      // The cast saturates, so an infinite limit becomes one of three centuries.
      request.timeLimit(Duration.ofNanos((long) (timeLimit * 1e9)));
    }
    if (threads != null) {
      request.threads(threads);
    }
    return seed == null ? request : request.seed(seed);
  }

  /** Whether this is one run of the default solver. */
  public boolean isPlain() {
    return solver == null && repeat == null;
  }

  /** Picks the kernels for so many paths over so many entries. Call it before the first solve. */
  public void chooseKernels(double entries, int paths) {
    loadKernels(entries, solver == null ? paths : OTHER_SOLVER_PATHS * paths);
  }

  /** Picks the kernels for a named problem on a matrix, which an iterative solver will take. */
  public void chooseKernels(Matrix operand) {
    loadKernels((double) Storage.of(operand).entries(), NAMED_PROBLEM_PATHS);
  }

  private void loadKernels(double entries, int paths) {
    if (repeat != null) {
      VectorModule.load();
    } else {
      VectorModule.loadFor(entries, paths);
    }
  }

  /** Runs a request as often as {@code --repeat} says, timing nothing but the library's call. */
  public <R extends Request<R>, T> Timed<T> run(
      Console console, R request, Function<R, Either<Failure, T>> call) {
    int runs = repeat == null ? 1 : repeat;
    Refusal.when(
        runs < 1 || runs > MOST_REPEATS,
        "--repeat must be from 1 to " + MOST_REPEATS + ", not " + runs);
    double[] seconds = new double[runs];
    try (ProgressDisplay display = ProgressDisplay.start(console, "Solving")) {
      if (runs == 1) {
        request.progress(display);
      }
      for (int k = 0; k < runs - 1; k++) {
        display.update(k, runs);
        time(request, call, seconds, k);
      }
      return new Timed<>(time(request, call, seconds, runs - 1), seconds);
    }
  }

  private static <R, T> T time(
      R request, Function<R, Either<Failure, T>> call, double[] seconds, int run) {
    long start = System.nanoTime();
    Either<Failure, T> outcome = call.apply(request);
    seconds[run] = (System.nanoTime() - start) / 1e9;
    return Refusal.orThrow(outcome);
  }

  /** The values of {@code --set}, by key. */
  public Map<String, String> settings() {
    Map<String, String> byKey = new LinkedHashMap<>();
    for (String setting : settings) {
      int equals = setting.indexOf('=');
      Refusal.when(equals < 1, "--set takes KEY=VALUE, not \"" + setting + "\"");
      byKey.put(setting.substring(0, equals).strip(), setting.substring(equals + 1));
    }
    return byKey;
  }
}
