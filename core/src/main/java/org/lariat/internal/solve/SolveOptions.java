package org.lariat.internal.solve;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lariat.Checkpoint;
import org.lariat.Progress;
import org.lariat.api.Failure;

/** The state of a {@code Request}, whose setters describe these fields. */
public final class SolveOptions {
  public final Map<String, String> settings = new LinkedHashMap<>();
  public String solver = SolverChoice.AUTO;
  public double tolerance = 1e-6;
  public @Nullable Long maxIterations;
  public @Nullable Duration timeLimit;
  public int threads = Runtime.getRuntime().availableProcessors();
  public long seed = 1;
  public @Nullable Progress progress;
  public @Nullable Consumer<Checkpoint> trace;

  Optional<Failure> fault() {
    return new Checks()
        .that(tolerance > 0 && tolerance < 1, "tol", "above 0 and below 1", tolerance)
        .that(
            maxIterations == null || maxIterations > 0,
            "max-iterations",
            "at least 1",
            maxIterations)
        .that(
            timeLimit == null || !timeLimit.isNegative(),
            "time-limit",
            "0 or more",
            timeLimit == null ? null : timeLimit.toMillis() / 1e3)
        .that(threads > 0, "threads", "at least 1", threads)
        .fault();
  }
}
