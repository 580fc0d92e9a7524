package org.lariat.internal.streaming;

import io.vavr.control.Either;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lariat.api.Failure;
import org.lariat.api.Settings;
import org.lariat.internal.model.ModelOptions;
import org.lariat.internal.model.Specs;
import org.lariat.internal.solve.Checks;
import org.lariat.internal.solve.Session;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Schema;
import org.lariat.linalg.internal.PreparedMatrix;
import org.lariat.linalg.internal.Storage;
import org.lariat.problems.internal.family.Family;
import org.lariat.problems.internal.model.ModelSpec;

/** Reads some {@link Batches} into each fold's Gram sums. */
final class BatchSummer {
  /**
   * What is held at once beyond the folds' sums, in sums: copies, a factor, the solver's arrays.
   */
  private static final int WORKING_COPIES = 8;

  /** A fold of prepared rows has sums of its training and held-out rows, beside the usual ones. */
  private static final int SUMS_PER_PREPARED_FOLD = 3;

  private final Session session;
  private final ModelOptions options;
  private final FoldSums sums = new FoldSums();
  private final PreparedFolds prepared = new PreparedFolds();
  private final int folds;
  private @Nullable Opened opened;
  private long rows;

  private record Opened(ModelSpec spec, BlockPacker packer) {}

  /** Carries a failure out of the reader's loop. */
  private static final class Stop extends RuntimeException {
    final transient Failure failure;

    Stop(Failure failure) {
      super(failure.message(), null, false, false);
      this.failure = failure;
    }
  }

  BatchSummer(Session session, ModelOptions options, int folds) {
    this.session = session;
    this.options = options;
    this.folds = folds;
  }

  Either<Failure, Reduction> reduce(Batches batches) {
    try {
      return session
          .engine()
          .losses()
          .find(options.family)
          .filterOrElse(
              loss -> Family.of(loss, Settings.defaults()).isLeastSquares(),
              loss ->
                  Failure.unsupported(
                      "family "
                          + loss.name()
                          + " needs the rows in memory, and only family gaussian can be streamed. Give Java more memory with -Xmx, as in JAVA_OPTS=-Xmx8g."))
          .flatMap(loss -> read(batches, this::add))
          .flatMap(schema -> finish(batches, schema));
    } catch (Stop stop) {
      return Either.left(stop.failure);
    }
  }

  private Either<Failure, Schema> read(Batches batches, Consumer<DealtBatch> sink) {
    FoldDealer dealer = new FoldDealer(folds, session.options().seed);
    return batches.read(
        batch -> {
          if (opened == null) {
            opened = open(batch).getOrElseThrow(Stop::new);
          }
          sink.accept(dealer.deal(batch));
        });
  }

  private void add(DealtBatch batch) {
    rows += batch.response().length;
    batch.pack(Storage.of(batch.features()), fold -> fold, Objects.requireNonNull(opened).packer());
    if (folds > 0) {
      PreparedMatrix.behind(batch.features()).ifPresent(matrix -> prepared.learn(batch, matrix));
    }
  }

  private Either<Failure, Opened> open(Dataset first) {
    Schema schema = first.schema();
    int features = schema.features().size();
    double sets =
        Math.max(
            1.0,
            PreparedMatrix.behind(first.features()).isPresent()
                ? (double) SUMS_PER_PREPARED_FOLD * folds
                : folds);
    double needed =
        (double) FoldSums.bytes(features, 1) * (sets + WORKING_COPIES)
            + Double.BYTES * sets * (double) BlockPacker.capacity(features);
    long heap = Runtime.getRuntime().maxMemory();
    if (needed > heap) {
      return Either.left(
          Failure.unsupported(
              "streaming "
                  + features
                  + " features"
                  + (folds == 0 ? "" : " in " + folds + " folds")
                  + " takes about "
                  + Math.round(needed / (1 << 20))
                  + " MB, and the Java heap has "
                  + (heap >> 20)
                  + " MB. Give Java more memory with -Xmx, as in JAVA_OPTS=-Xmx8g."));
    }
    return new Checks()
        .that(
            schema.classes().isEmpty(),
            "the response \""
                + schema.response()
                + "\" holds text, and streaming needs numbers. For two classes, use family binomial with the data in memory.")
        .then(() -> Specs.of(session, schema, options))
        .map(spec -> new Opened(spec, new BlockPacker(features, sums::add)));
  }

  private Either<Failure, Reduction> finish(Batches batches, Schema schema) {
    if (opened == null) {
      return Either.left(Failure.invalid("the data has no rows"));
    }
    opened.packer().flush();
    if (sums.folds().isEmpty()) {
      return Either.left(Failure.invalid("every row's weight is 0"));
    }
    Either<Failure, GramReduced> whole =
        GramReduced.ofSums(session, options, schema, opened.spec(), rows, sums.folds());
    if (whole.isLeft() || prepared.count() < 2) {
      return Either.narrow(whole);
    }
    return read(
            batches,
            batch -> prepared.sum(batch, PreparedMatrix.behind(batch.features()).orElseThrow()))
        .map(same -> whole.get().withSplits(prepared.finish()));
  }
}
