package org.lariat.internal.model;

import io.vavr.control.Either;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lariat.CrossValidation;
import org.lariat.Model;
import org.lariat.api.Failure;
import org.lariat.api.Mention;
import org.lariat.api.Settings;
import org.lariat.internal.diagnosis.Diagnosis;
import org.lariat.internal.fitted.Fit;
import org.lariat.internal.fitted.Provenance;
import org.lariat.internal.solve.Checks;
import org.lariat.internal.solve.Session;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Schema;
import org.lariat.linalg.internal.PreparedMatrix;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.family.Criterion;
import org.lariat.problems.internal.family.Family;
import org.lariat.problems.internal.model.Regression;
import org.lariat.problems.internal.model.Sample;

/** Rows on the heap. With each at hand, it can also rank them, and look in them for notes. */
public final class InMemory extends RegressionFitter {
  /** The share of the heap that the folds' own copies of the features may take together. */
  private static final double HEAP_FOR_COPIES = 0.25;

  private static final int MOST_BYTES_PER_ENTRY = Double.BYTES + Integer.BYTES;

  final Dataset data;
  final Sample sample;
  final SummedSample summed;
  final List<Fold> folds;

  /** Whether some fold has no AUC, so that all are scored together. */
  final boolean pools;

  private InMemory(
      ModelRun run, Dataset data, SummedSample summed, Regression whole, List<int[]> folds) {
    super(run, census(data, summed.whole(), folds), whole);
    this.data = data;
    this.sample = summed.whole();
    this.summed = summed;
    this.folds =
        IntStream.range(0, folds.size()).mapToObj(k -> new Fold(this, k, folds.get(k))).toList();
    pools =
        criterion(run).filter(Criterion.Pairwise.class::isInstance).isPresent()
            && this.folds.stream().anyMatch(Fold::holdsOneResponse);
  }

  /** A data set, or why the caller's arrays do not make one, as the data of a request. */
  public static Source source(Either<Failure, Dataset> rows) {
    return new Source() {
      @Override
      public Either<Failure, Fitter> open(Session session, ModelOptions options, int folds) {
        return rows.flatMap(
            data ->
                ModelRun.of(session, options, data.schema()).flatMap(run -> of(run, data, folds)));
      }

      @Override
      public Failure explain(Failure failure, Session session, ModelOptions options) {
        Either<Failure, Family> family =
            session
                .engine()
                .losses()
                .find(options.family)
                .map(loss -> Family.of(loss, Settings.defaults()));
        return rows.isRight() && family.isRight()
            ? Diagnosis.explain(failure, rows.get(), family.get())
            : failure;
      }
    };
  }

  private static Either<Failure, Fitter> of(ModelRun run, Dataset data, int folds) {
    return Samples.of(data, run.spec().family()::response)
        .flatMap(sample -> of(named(run, data, sample), data, sample, folds));
  }

  private static Either<Failure, Fitter> of(ModelRun run, Dataset data, Sample sample, int folds) {
    Either<Failure, List<int[]>> split = split(run, data, sample, folds);
    // A fold that prepares features of its own has no use for the sums of these.
    boolean shared = PreparedMatrix.behind(data.features()).isEmpty();
    SummedSample summed =
        SummedSample.of(run, sample, shared ? split.getOrElse(List.of()) : List.of());
    return Regression.of(summed.whole(), run.spec(), run.session().workers())
        .flatMap(whole -> split.map(rows -> new InMemory(run, data, summed, whole, rows)));
  }

  private static Either<Failure, List<int[]>> split(
      ModelRun run, Dataset data, Sample sample, int folds) {
    if (folds == 0) {
      return Either.right(List.of());
    }
    return new Checks()
        .require(
            criterion(run).isPresent(),
            Mention.option("measure"),
            ": AUC and the error rate need two classes; use ",
            new Mention(Mention.Subject.OPTION, "family", "family"),
            " binomial")
        .then(() -> Folds.of(sample, data.folds(), folds, run.session().options().seed));
  }

  static Optional<Criterion> criterion(ModelRun run) {
    return Measures.of(run.spec().family(), run.options().measure);
  }

  /** The run with a name for each class and for the offset. */
  private static ModelRun named(ModelRun run, Dataset data, Sample sample) {
    Schema schema = sample.response().describe(data.schema());
    return new ModelRun(run.session(), run.options(), Samples.withOffset(schema, data), run.spec());
  }

  private static Census census(Dataset data, Sample sample, List<int[]> folds) {
    double[] shares = sample.weights().shares();
    return new Census(
        shares.length,
        sample.weights().positive(),
        folds.stream()
            .mapToDouble(rows -> Arrays.stream(Vectors.gather(shares, rows)).sum())
            .toArray(),
        data.folds().isPresent());
  }

  @Override
  protected Split split(int fold) {
    return folds.get(fold).split();
  }

  @Override
  int pathsAtOnce() {
    double room =
        HEAP_FOR_COPIES
            * (double) Runtime.getRuntime().maxMemory()
            / (MOST_BYTES_PER_ENTRY * (double) sample.features().entries());
    boolean copies = PreparedMatrix.behind(data.features()).isPresent();
    return copies ? (int) Math.max(1, room) : super.pathsAtOnce();
  }

  @Override
  Optional<Failure> fault(int fold) {
    return folds.get(fold).fault();
  }

  @Override
  protected List<Model> models(Provenance provenance, List<Fit> fits) {
    return new Diagnosis(sample, run.spec(), data.schema())
        .models(provenance, fits, !folds.isEmpty());
  }

  @Override
  Optional<CrossValidation> pooled(List<Model> path, List<FoldResult> results) {
    return criterion(run)
        .filter(any -> pools)
        .map(pairwise -> PooledAuc.of(this, (Criterion.Pairwise) pairwise, path, results));
  }
}
