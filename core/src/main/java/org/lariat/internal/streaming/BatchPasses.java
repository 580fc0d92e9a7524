package org.lariat.internal.streaming;

import io.vavr.control.Either;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lariat.api.Failure;
import org.lariat.api.Mention;
import org.lariat.internal.model.Samples;
import org.lariat.internal.rows.BlockPacker;
import org.lariat.internal.rows.Passes;
import org.lariat.internal.rows.Sum;
import org.lariat.internal.rows.Summable;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Schema;
import org.lariat.linalg.internal.PreparedMatrix;
import org.lariat.linalg.internal.Storage;

/** Passes over rows that come in batches. Each pass is one reading of them. */
public final class BatchPasses implements Passes {
  /**
   * What is held at once beyond the folds' sums, in sums: copies, a factor, the solver's arrays.
   */
  private static final int WORKING_COPIES = 8;

  /** A fold of prepared rows has sums of its training and held-out rows, beside the usual ones. */
  private static final int SUMS_PER_PREPARED_FOLD = 3;

  private final Function<Consumer<Dataset>, Either<Failure, ?>> reading;
  private final Summable.Needs needs;
  private final PreparedFolds prepared = new PreparedFolds();
  private @Nullable Layout layout;
  private long weightless;

  /** The rows of the first reading, or 0 until that is over. */
  private long length;

  /** What every batch must have in common. */
  private record Layout(
      Schema schema, boolean offset, boolean weights, boolean ownFolds, boolean prepared) {
    static Layout of(Dataset batch) {
      return new Layout(
          Samples.withOffset(batch.schema(), batch),
          batch.offset().isPresent(),
          batch.weights().isPresent(),
          batch.folds().isPresent(),
          PreparedMatrix.behind(batch.features()).isPresent());
    }
  }

  /** Carries a failure out of the reader's loop. */
  private static final class Stop extends RuntimeException {
    final transient Failure failure;

    Stop(Failure failure) {
      super(failure.message(), null, false, false);
      this.failure = failure;
    }
  }

  private BatchPasses(
      Function<Consumer<Dataset>, Either<Failure, ?>> reading, Summable.Needs needs) {
    this.reading = reading;
    this.needs = needs;
  }

  /** See {@link org.lariat.RowSource#ofBatches}. */
  public static Summable over(Function<Consumer<Dataset>, Either<Failure, ?>> reading) {
    return needs -> Either.right(new BatchPasses(reading, needs));
  }

  @Override
  public <T> Either<Failure, T> sum(Sum<T> sum) {
    weightless = 0;
    return new Pass<>(sum)
        .run(
            (batch, packer) -> {
              weightless += Arrays.stream(batch.weights()).filter(weight -> weight == 0).count();
              batch.pack(Storage.of(batch.features()), fold -> fold, packer);
              if (needs.folds() > 0) {
                PreparedMatrix.behind(batch.features())
                    .ifPresent(matrix -> prepared.learn(batch, matrix));
              }
            });
  }

  @Override
  public <T> Either<Failure, T> sumPrepared(Sum<T> sum) {
    return prepared.count() < 2 ? Either.right(sum.zero()) : new Pass<>(sum).run(prepared::pack);
  }

  @Override
  public Schema schema() {
    return Objects.requireNonNull(layout).schema();
  }

  @Override
  public long weightless() {
    return weightless;
  }

  /** Why the rows cannot be summed, as far as their first batch shows. */
  private Optional<Failure> objection(Layout first, Sum<?> sum) {
    int features = first.schema().features().size();
    int folds = needs.folds();
    double sets = Math.max(1, first.prepared() ? (double) SUMS_PER_PREPARED_FOLD * folds : folds);
    double needed =
        (double) sum.bytes(features, 1) * (sets + WORKING_COPIES)
            + Double.BYTES * sets * (double) BlockPacker.capacity(features);
    long heap = Runtime.getRuntime().maxMemory();
    if (needed > heap) {
      return Optional.of(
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
    return first.schema().classes().isEmpty()
        ? needs.objection().apply(first.schema())
        : Optional.of(
            Failure.of(
                Failure.Kind.INVALID_INPUT,
                "the response ",
                Mention.column(first.schema().response()),
                " holds text, and streaming needs numbers. For two classes, use ",
                new Mention(Mention.Subject.OPTION, "family", "family"),
                " binomial with the data in memory."));
  }

  /** One reading, whose packer can be made only when the first batch has shown its width. */
  private final class Pass<T> {
    private final Sum<T> sum;
    private final T total;
    private final FoldDealer dealer = new FoldDealer(needs.folds(), needs.seed());
    private @Nullable BlockPacker packer;
    private long batches;
    private long rows;

    Pass(Sum<T> sum) {
      this.sum = sum;
      total = sum.zero();
    }

    Either<Failure, T> run(BiConsumer<DealtBatch, BlockPacker> sink) {
      try {
        return reading
            .apply(
                batch -> {
                  BlockPacker ready = admit(batch);
                  sink.accept(dealer.deal(batch), ready);
                })
            .flatMap(done -> finish());
      } catch (Stop stop) {
        return Either.left(stop.failure);
      }
    }

    private BlockPacker admit(Dataset batch) {
      batches++;
      rows += batch.features().rows();
      Layout own = Layout.of(batch);
      Optional<Failure> fault =
          Samples.check(batch)
              .require(
                  batch.folds().map(folds -> folds.length == batch.features().rows()).orElse(true),
                  "the data set needs one fold number for each row")
              .require(
                  layout == null || layout.equals(own),
                  "its schema, offset, weights or folds are unlike the first batch's; every batch needs the same columns")
              .fault()
              .map(found -> Failure.of(found.kind(), "batch " + batches + ": ", found))
              .or(() -> layout == null ? objection(own, sum) : Optional.empty());
      if (fault.isPresent()) {
        throw new Stop(fault.get());
      }
      layout = own;
      if (packer == null) {
        packer = new BlockPacker(batch.features().columns(), block -> sum.add(total, block));
      }
      return packer;
    }

    private Either<Failure, T> finish() {
      if (length > 0 && rows != length) {
        return Either.left(
            Failure.invalid(
                "the rows changed between two readings; they must be the same each time"));
      }
      length = rows;
      if (packer == null) {
        return Either.left(Failure.invalid("the data has no rows"));
      }
      packer.flush();
      return Either.right(total);
    }
  }
}
