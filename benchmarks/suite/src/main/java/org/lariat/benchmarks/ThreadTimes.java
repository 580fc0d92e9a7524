package org.lariat.benchmarks;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.lariat.Lariat;
import org.lariat.Lasso;
import org.lariat.datasets.DataReader;
import org.lariat.linalg.Dataset;

/**
 * Times a path, then a cross-validation, on one thread and on two. The two take turns in one JVM,
 * so a drift in the machine's speed touches both alike. Each line holds a pair of times, in
 * seconds.
 */
public final class ThreadTimes {
  private static final Duration BUDGET = Duration.ofSeconds(20);
  private static final int LEAST_PAIRS = 6;

  private ThreadTimes() {}

  /** Takes the file of features, that of the response, the family, and then each λ. */
  public static void main(String[] arguments) {
    Dataset data =
        DataReader.create().responseFile(Path.of(arguments[1])).read(Path.of(arguments[0])).get();
    Lasso request =
        Lariat.create()
            .lasso(data)
            .family(arguments[2])
            .standardize(false)
            .lambdas(Arrays.stream(arguments).skip(3).mapToDouble(Double::parseDouble).toArray());
    alternate("path", threads -> request.threads(threads).path().get());
    alternate("cv", threads -> request.threads(threads).crossValidate().get());
  }

  private static void alternate(String name, IntConsumer job) {
    long start = System.nanoTime();
    for (int pair = 0; pair < LEAST_PAIRS || System.nanoTime() - start < BUDGET.toNanos(); pair++) {
      System.out.println(name + " " + seconds(job, 1) + " " + seconds(job, 2));
    }
  }

  private static double seconds(IntConsumer job, int threads) {
    long start = System.nanoTime();
    job.accept(threads);
    return (System.nanoTime() - start) / 1e9;
  }
}
