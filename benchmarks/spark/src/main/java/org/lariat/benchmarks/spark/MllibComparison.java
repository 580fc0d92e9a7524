package org.lariat.benchmarks.spark;

import com.google.errorprone.annotations.FormatMethod;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.spark.ml.classification.LogisticRegression;
import org.apache.spark.ml.classification.LogisticRegressionModel;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.ml.regression.LinearRegression;
import org.apache.spark.ml.regression.LinearRegressionModel;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.lariat.Model;
import org.lariat.spark.LariatEstimator;

/**
 * Times a 100-value Lasso path down to λmax/100, and one fit from its middle, with both sides at
 * their default tolerances on one cached DataFrame. MLlib has no path: it is timed on the middle
 * value of each ten, and the total is multiplied by ten. Where it has two solvers, the faster runs.
 */
public final class MllibComparison {
  private static final double WARM_UP_SHARE = 0.03;
  private static final int STRIDE = 10;

  /** MLlib's normal equations take no more features than this. */
  private static final int WIDEST_NORMAL = 4096;

  private final Workload workload;
  private final Dataset<Row> data;

  private MllibComparison(SparkSession spark, Workload workload) {
    this.workload = workload;
    this.data = workload.cached(spark);
  }

  /**
   * Takes dense or sparse; then, optionally, gaussian or binomial, and a share of the full size.
   */
  public static void main(String[] arguments) {
    if (!String.join(" ", arguments)
        .matches("(dense|sparse)( (gaussian|binomial)( [0-9]*\\.?[0-9]+)?)?")) {
      System.err.println("usage: run dense|sparse [gaussian|binomial] [SHARE OF THE FULL SIZE]");
      System.exit(2);
    }
    boolean sparse = arguments[0].equals("sparse");
    boolean logistic = arguments.length > 1 && arguments[1].equals("binomial");
    double share = arguments.length > 2 ? Double.parseDouble(arguments[2]) : 1;
    SparkSession spark = SparkSession.builder().appName("Lariat against MLlib").getOrCreate();
    try {
      new MllibComparison(spark, Workload.of(sparse, logistic, WARM_UP_SHARE)).warmUp();
      new MllibComparison(spark, Workload.of(sparse, logistic, share)).compare();
    } finally {
      spark.stop();
    }
  }

  private void warmUp() {
    double lambda = lariat().setNumLambdas(STRIDE).fit(data).path().get(STRIDE / 2).lambda();
    solvers().forEach(solver -> mllib(lambda, solver));
    data.unpersist();
  }

  private void compare() {
    System.out.println(workload);
    Costed<List<Model>> path = Costed.of(() -> lariat().fit(data).path());
    describe("path", path.cost(), path.value());
    double lambda = path.value().get(path.value().size() / 2).lambda();
    Costed<Model> one = Costed.bestOfTwo(() -> lariat().setRegParam(lambda).fit(data).model());
    describe("one lambda", one.cost(), List.of(one.value()));

    Map<String, Costed<ScoredFit>> bySolver = new TreeMap<>();
    for (String solver : solvers()) {
      Costed<ScoredFit> timed = Costed.bestOfTwo(() -> mllib(lambda, solver));
      print("MLlib, one lambda, %s: %s", solver, timed.cost());
      bySolver.put(solver, timed);
    }
    String faster =
        Collections.min(
            bySolver.keySet(),
            Comparator.comparingDouble(
                solver -> Objects.requireNonNull(bySolver.get(solver)).seconds()));
    Costed<ScoredFit> theirs = Objects.requireNonNull(bySolver.get(faster));
    judge(
        "One lambda",
        theirs.seconds() / one.seconds(),
        List.of(one.value()),
        List.of(theirs.value()));

    List<Model> sampled =
        IntStream.range(0, STRIDE)
            .mapToObj(k -> path.value().get(k * STRIDE + STRIDE / 2))
            .toList();
    Costed<List<ScoredFit>> ten =
        Costed.of(() -> sampled.stream().map(model -> mllib(model.lambda(), faster)).toList());
    print("MLlib, ten of the path's values, %s: %s", faster, ten.cost());
    judge("Path", STRIDE * ten.seconds() / path.seconds(), sampled, ten.value());
  }

  private LariatEstimator lariat() {
    return new LariatEstimator()
        .setFamily(workload.logistic() ? "binomial" : "gaussian")
        .setNumFolds(0)
        .setLambdaMinRatio(0.01);
  }

  private List<String> solvers() {
    return workload.logistic() || workload.features() > WIDEST_NORMAL
        ? List.of("l-bfgs")
        : List.of("normal", "l-bfgs");
  }

  private ScoredFit mllib(double lambda, String solver) {
    if (workload.logistic()) {
      LogisticRegressionModel model =
          new LogisticRegression().setElasticNetParam(1).setRegParam(lambda).fit(data);
      return new ScoredFit(lambda, model.intercept(), model.coefficients().toDense());
    }
    LinearRegressionModel model =
        new LinearRegression()
            .setElasticNetParam(1)
            .setRegParam(lambda)
            .setSolver(solver)
            .fit(data);
    return new ScoredFit(lambda, model.intercept(), model.coefficients().toDense());
  }

  private static void describe(String name, String cost, List<Model> models) {
    Model last = models.get(models.size() - 1);
    print(
        "Lariat, %s: %s, %d of %d converged; passes %d, last support %d",
        name,
        cost,
        models.stream().filter(model -> model.verdict().converged()).count(),
        models.size(),
        last.verdict().counts().getOrDefault("passes", 1L),
        last.coefficients().count());
  }

  private void judge(String name, double ratio, List<Model> ours, List<ScoredFit> theirs) {
    List<ScoredFit> all = new ArrayList<>(theirs);
    ours.forEach(
        model ->
            all.add(
                new ScoredFit(
                    model.lambda(),
                    model.intercept(),
                    Vectors.dense(model.coefficients().toArray()))));
    double[] objectives = ScoredFit.objectives(all, data, workload);
    double[] excess =
        IntStream.range(0, theirs.size())
            .mapToDouble(k -> objectives[theirs.size() + k] / objectives[k] - 1)
            .sorted()
            .toArray();
    print(
        "%s: %.1f times as fast; objective over MLlib's, less 1: from %.1e to %.1e; load average %.1f",
        name,
        ratio,
        excess[0],
        excess[excess.length - 1],
        ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage());
  }

  @FormatMethod
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
