package org.lariat;

import com.google.inject.Guice;
import io.vavr.control.Either;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lariat.api.Failure;
import org.lariat.api.Plugin;
import org.lariat.api.Settings;
import org.lariat.api.oracle.Loss;
import org.lariat.api.oracle.Penalty;
import org.lariat.api.problem.Problem;
import org.lariat.api.problem.ProblemFactory;
import org.lariat.api.solver.Solver;
import org.lariat.internal.fitted.ModelReader;
import org.lariat.internal.fitted.Version;
import org.lariat.internal.model.InMemory;
import org.lariat.internal.solve.Engine;
import org.lariat.internal.streaming.BatchPasses;
import org.lariat.internal.sums.SummedRows;
import org.lariat.internal.task.ProblemSource;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Matrix;
import org.lariat.problems.internal.family.Family;

/**
 * Fits models and solves problems with the plugins that were found. It prints nothing, and one
 * instance is safe to share across threads.
 *
 * <pre>{@code
 * Either<Failure, Model> model = Lariat.create().lasso(x, y).lambda(0.1).solver("fista").fit();
 * }</pre>
 */
public final class Lariat {
  private final Plugins plugins;
  private final Engine engine;

  Lariat(Plugins plugins, Engine engine) {
    this.plugins = plugins;
    this.engine = engine;
  }

  /**
   * With the plugins on the class path.
   *
   * @throws IllegalStateException if two of them share a name, which is a fault in the class path
   */
  public static Lariat create() {
    return create(Plugins.onClassPath())
        .getOrElseThrow(failure -> new IllegalStateException(failure.message()));
  }

  /** With the given plugins, or a failure if two of them share a name. */
  public static Either<Failure, Lariat> create(Plugins plugins) {
    Optional<Failure> clash = plugins.clash();
    return clash.isPresent()
        ? Either.left(clash.get())
        : Either.right(Guice.createInjector(new LariatModule(plugins)).getInstance(Lariat.class));
  }

  /**
   * As {@link #create(Plugins)}, but no plugin has its {@code @Inject} members set. That spares a
   * short-lived program the start of Guice.
   */
  public static Either<Failure, Lariat> withoutInjection(Plugins plugins) {
    Optional<Failure> clash = plugins.clash();
    return clash.isPresent()
        ? Either.left(clash.get())
        : Either.right(
            new Lariat(
                plugins,
                Engine.of(
                    byName(plugins.all(Solver.class)),
                    byName(plugins.all(Loss.class)),
                    byName(plugins.all(Penalty.class)),
                    byName(plugins.all(ProblemFactory.class)))));
  }

  private static <T extends Plugin> Map<String, T> byName(List<T> plugins) {
    Map<String, T> byName = new HashMap<>();
    for (T plugin : plugins) {
      byName.put(plugin.name(), plugin);
    }
    return byName;
  }

  /** The version of this library. */
  public static String version() {
    return Version.NUMBER;
  }

  /** The plugins that this instance was made with. */
  public Plugins plugins() {
    return plugins;
  }

  /** Starts a request for a linear model of {@code y[i]} on {@code x[i][j]}. */
  public Lasso lasso(double[][] x, double[] y) {
    return new Lasso(
        engine, InMemory.source(Matrix.ofRows(x).map(matrix -> Dataset.of(matrix, y))));
  }

  /** Starts a request for a linear model on a dense or sparse matrix. */
  public Lasso lasso(Matrix x, double[] y) {
    return lasso(Dataset.of(x, y));
  }

  /** Starts a request for a linear model on a data set. */
  public Lasso lasso(Dataset data) {
    return new Lasso(engine, InMemory.source(Either.right(data)));
  }

  /** Whether a family of this name exists, and can be fitted without keeping the rows. */
  public boolean canStream(String family) {
    return engine
        .losses()
        .find(family)
        .exists(loss -> Family.of(loss, Settings.defaults()).isLeastSquares());
  }

  /** Starts a request for a linear model on rows that are not held in memory. */
  public Lasso lasso(RowSource rows) {
    RowSource source = rows instanceof Batches batches ? BatchPasses.over(batches.reading()) : rows;
    return new Lasso(engine, new SummedRows(source));
  }

  /** Starts a request to solve a problem that the caller built. */
  public Task solve(Problem problem) {
    return new Task(engine, ProblemSource.of(problem));
  }

  /** Starts a request to solve a named problem, such as {@code dantzig}, on a data set. */
  public Task solve(String problem, Dataset data) {
    return new Task(engine, ProblemSource.onTable(problem, data));
  }

  /** Starts a request to solve a named problem, such as {@code qp}, on the arrays that it names. */
  public Task solve(String problem, Map<String, Matrix> matrices, Map<String, double[]> vectors) {
    return new Task(engine, ProblemSource.onArrays(problem, matrices, vectors));
  }

  /** Opens a model that {@link Model#save} wrote, in this or any earlier release. */
  public Either<Failure, Model> load(Path file) {
    return ModelReader.read(file, engine.losses());
  }
}
