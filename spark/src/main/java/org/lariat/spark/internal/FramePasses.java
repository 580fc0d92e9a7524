package org.lariat.spark.internal;

import io.vavr.control.Either;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;
import org.lariat.api.Failure;
import org.lariat.internal.rows.Passes;
import org.lariat.internal.rows.RowBlock;
import org.lariat.internal.rows.Sum;
import org.lariat.linalg.Schema;
import scala.Tuple2;

/**
 * Sums over a DataFrame's partitions in a tree of fixed shape. Spark's own aggregations merge in
 * the order in which tasks end, so their last bits depend on timing and on which executors survive.
 *
 * @param blocks the rows
 * @param schema their names
 * @param folds how many they are in
 * @param widestGram the most features whose Gram matrix may be summed
 */
record FramePasses(JavaRDD<RowBlock> blocks, Schema schema, int folds, int widestGram)
    implements Passes.Resident {
  /** The driver, and each task that merges, takes in about this much at most. */
  private static final long BYTES_AT_ONCE = 128L << 20;

  private static final int WIDEST_MERGE = 128;

  @Override
  public void keep() {
    // A Kryo that takes registered classes only could not spill blocks, so they are read again.
    boolean strict = conf().getBoolean("spark.kryo.registrationRequired", false);
    blocks.persist(strict ? StorageLevel.MEMORY_ONLY() : StorageLevel.MEMORY_AND_DISK());
  }

  /** Frees whatever {@link #keep} put on the executors. */
  void release() {
    if (blocks.getStorageLevel().isValid()) {
      blocks.unpersist(false);
    }
  }

  @Override
  public long largestSum() {
    Runtime driver = Runtime.getRuntime();
    return MemoryBudget.largestSum(
        conf(), driver.maxMemory(), driver.availableProcessors(), blocks.getNumPartitions());
  }

  @Override
  public <T> Either<Failure, T> sum(Sum<T> sum) {
    long room = Math.min(BYTES_AT_ONCE, 2 * largestSum());
    long fitting = room / sum.bytes(schema.features().size(), folds);
    Broadcast<byte[]> shared =
        JavaSparkContext.fromSparkContext(blocks.context()).broadcast(Parcel.pack(sum));
    try {
      return Either.right(
          inOrder(sum, tree(shared, (int) Math.max(2, Math.min(WIDEST_MERGE, fitting))).collect()));
    } catch (Exception failed) {
      // Scala throws SparkException without declaring it.
      Optional<IllegalArgumentException> badValue = BadValue.behind(failed);
      if (badValue.isPresent()) {
        throw badValue.get();
      }
      throw failed;
    } finally {
      shared.destroy();
    }
  }

  /** At most {@code fanIn} totals, each with its place in their order. */
  private JavaRDD<Tuple2<Integer, byte[]>> tree(Broadcast<byte[]> shared, int fanIn) {
    JavaRDD<Tuple2<Integer, byte[]>> level =
        blocks.mapPartitionsWithIndex(
            (index, part) -> {
              Sum<Object> sum = unpackSum(shared);
              Object total = sum.zero();
              part.forEachRemaining(block -> sum.add(total, block));
              return List.of(new Tuple2<>(index, Parcel.pack(total))).iterator();
            },
            false);
    while (level.getNumPartitions() > fanIn) {
      level =
          level
              .groupBy(total -> total._1() / fanIn, (level.getNumPartitions() - 1) / fanIn + 1)
              .map(
                  group ->
                      new Tuple2<>(
                          group._1(), Parcel.pack(inOrder(unpackSum(shared), group._2()))));
    }
    return level;
  }

  @SuppressWarnings("unchecked")
  private static Sum<Object> unpackSum(Broadcast<byte[]> shared) {
    return (Sum<Object>) Parcel.unpack(shared.value());
  }

  @SuppressWarnings("unchecked")
  private static <T> T inOrder(Sum<T> sum, Iterable<Tuple2<Integer, byte[]>> totals) {
    Map<Integer, byte[]> sorted = new TreeMap<>();
    totals.forEach(part -> sorted.put(part._1(), part._2()));
    T total = sum.zero();
    sorted.values().forEach(bytes -> sum.merge(total, (T) Parcel.unpack(bytes)));
    return total;
  }

  private SparkConf conf() {
    return blocks.context().getConf();
  }
}
