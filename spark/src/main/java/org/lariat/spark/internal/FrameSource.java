package org.lariat.spark.internal;

import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.storage.StorageLevel;
import org.lariat.api.Failure;
import org.lariat.internal.model.ModelOptions;
import org.lariat.internal.model.Specs;
import org.lariat.internal.solve.Session;
import org.lariat.internal.streaming.FoldSums;
import org.lariat.internal.streaming.GramReduced;
import org.lariat.internal.streaming.Reduction;
import org.lariat.internal.streaming.RowBlock;
import org.lariat.linalg.Schema;
import org.lariat.linalg.internal.GramSums;
import org.lariat.spark.internal.rounds.Cluster;
import org.lariat.spark.internal.rounds.Failures;
import org.lariat.spark.internal.rounds.Margins;
import org.lariat.spark.internal.rounds.Query;
import org.lariat.spark.internal.rounds.Rounds;
import org.lariat.spark.internal.rounds.Scaling;
import org.lariat.spark.internal.rounds.Sums;

/** A DataFrame as the data of a request. Closing it frees whatever it put on the executors. */
public final class FrameSource implements Reduction.Source, AutoCloseable {
  private static final Parcel<Scaling> SCALING = new Parcel<>(Scaling.class);
  private static final Parcel<Query[]> QUERIES = new Parcel<>(Query[].class);

  private final Dataset<?> data;
  private final Roles roles;
  private final int widestGram;
  private final List<Runnable> releases = new ArrayList<>();

  /**
   * A source whose columns have passed {@link Roles#check}.
   *
   * @param widestGram the most features whose Gram matrix may be summed
   */
  public FrameSource(Dataset<?> data, Roles roles, int widestGram) {
    this.data = data;
    this.roles = roles;
    this.widestGram = widestGram;
  }

  @Override
  public Either<Failure, Reduction> reduce(Session session, ModelOptions options, int folds) {
    return schema()
        .flatMap(
            schema ->
                Specs.of(session, schema, options)
                    .flatMap(
                        spec -> {
                          int features = schema.features().size();
                          boolean classes = spec.family().classes() > 0;
                          JavaRDD<RowBlock> blocks =
                              roles
                                  .select(data)
                                  .queryExecution()
                                  .toRdd()
                                  .toJavaRDD()
                                  .mapPartitions(
                                      new RowReader(
                                          roles, features, classes, folds, session.options().seed));
                          Runtime driver = Runtime.getRuntime();
                          long largestSum =
                              MemoryBudget.largestSum(
                                  blocks.context().getConf(),
                                  driver.maxMemory(),
                                  driver.availableProcessors(),
                                  blocks.getNumPartitions());
                          // Rounds cannot certify λ = 0, so there the Gram matrix is the only hope.
                          boolean fits =
                              FoldSums.bytes(features, folds) <= largestSum || asksForZero(options);
                          if (classes || features > widestGram || !fits) {
                            return Rounds.of(
                                session,
                                classes ? schema.withClasses(List.of("0", "1")) : schema,
                                spec,
                                new Cached(blocks, Margins.bytes(features, folds), largestSum),
                                widestGram);
                          }
                          List<GramSums> sums =
                              new OrderedSum(blocks, largestSum)
                                  .over(
                                      FoldSums.class,
                                      FoldSums.bytes(features, folds),
                                      FrameSource::gramSums,
                                      FoldSums::merge)
                                  .folds();
                          long rows = sums.stream().mapToLong(fold -> fold.margins().rows()).sum();
                          return rows == 0
                              ? Either.left(Failures.noRows())
                              : GramReduced.of(session, options, schema, spec, rows, sums);
                        }));
  }

  @Override
  public void close() {
    releases.forEach(Runnable::run);
  }

  private static boolean asksForZero(ModelOptions options) {
    return Objects.equals(options.lambda, 0.0)
        || (options.lambdas != null
            && Arrays.stream(options.lambdas).anyMatch(lambda -> lambda == 0));
  }

  private static FoldSums gramSums(Iterator<RowBlock> blocks) {
    FoldSums sums = new FoldSums();
    blocks.forEachRemaining(sums::add);
    return sums;
  }

  private static Margins marginsOf(Iterator<RowBlock> blocks) {
    Margins margins = new Margins();
    blocks.forEachRemaining(margins::add);
    return margins;
  }

  private Either<Failure, Schema> schema() {
    StructField column = data.schema().apply(roles.features());
    int declared = AttributeGroup.fromStructField(column).size();
    int size = declared >= 0 ? declared : sizeOfFirstVector();
    if (size < 0) {
      return Either.left(Failures.noRows());
    }
    List<String> names = VectorNames.of(column);
    return Either.right(
        Schema.of(names.isEmpty() ? Schema.numbered(size).features() : names, roles.label()));
  }

  /** Only the size comes to the driver; it is −1 if there are no rows. */
  private int sizeOfFirstVector() {
    List<Integer> first =
        data.select(ColumnChecks.named(roles.features()))
            .queryExecution()
            .toRdd()
            .toJavaRDD()
            .map(row -> row.isNullAt(0) ? -1 : RowReader.vector(row).size())
            .take(1);
    if (first.equals(List.of(-1))) {
      throw ColumnChecks.nullIn(roles.features());
    }
    return first.isEmpty() ? -1 : first.get(0);
  }

  /** Blocks that the first pass leaves on the executors for the others. */
  private final class Cached implements Cluster {
    private final JavaRDD<RowBlock> blocks;
    private final long marginBytes;
    private final long largestSum;
    private final OrderedSum passes;

    Cached(JavaRDD<RowBlock> blocks, long marginBytes, long largestSum) {
      // A Kryo that takes registered classes only could not spill blocks, so they are read again.
      boolean strict =
          blocks.context().getConf().getBoolean("spark.kryo.registrationRequired", false);
      this.blocks =
          blocks.persist(strict ? StorageLevel.MEMORY_ONLY() : StorageLevel.MEMORY_AND_DISK());
      this.marginBytes = marginBytes;
      this.largestSum = largestSum;
      passes = new OrderedSum(blocks, largestSum);
      releases.add(() -> blocks.unpersist(false));
    }

    @Override
    public long largestSum() {
      return largestSum;
    }

    @Override
    public Margins margins() {
      return passes.over(Margins.class, marginBytes, FrameSource::marginsOf, Margins::merge);
    }

    @Override
    public Function<Query[], Sums[]> rounds(Scaling scaling) {
      JavaSparkContext context = JavaSparkContext.fromSparkContext(blocks.context());
      Broadcast<byte[]> shared = context.broadcast(SCALING.pack(scaling));
      releases.add(shared::destroy);
      return queries -> {
        Broadcast<byte[]> asked = context.broadcast(QUERIES.pack(queries));
        try {
          return passes.over(
              Sums[].class,
              Arrays.stream(queries).mapToLong(query -> query.answerBytes(scaling)).sum(),
              part ->
                  Sums.over(part, SCALING.unpack(shared.value()), QUERIES.unpack(asked.value())),
              Sums::merge);
        } finally {
          asked.destroy();
        }
      };
    }
  }
}
