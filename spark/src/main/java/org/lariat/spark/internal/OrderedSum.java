package org.lariat.spark.internal;

import java.io.Serializable;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.spark.api.java.JavaRDD;
import org.lariat.internal.streaming.RowBlock;
import org.lariat.linalg.internal.Vectors;
import scala.Tuple2;

/**
 * Sums over partitions in a tree of fixed shape. Spark's own aggregations merge in the order in
 * which tasks end, so their last bits depend on timing and on which executors survive.
 */
final class OrderedSum {
  /** The driver, and each task that merges, takes in about this much at most. */
  private static final long BYTES_AT_ONCE = 128L << 20;

  private static final int WIDEST_MERGE = 128;

  /** The sum of one partition, which may be empty. */
  @FunctionalInterface
  interface Leaf<T> extends Serializable {
    T sum(Iterator<RowBlock> blocks);
  }

  /** The sum of two sums. It may change the first. */
  @FunctionalInterface
  interface Merge<T> extends Serializable {
    T apply(T first, T second);
  }

  private final JavaRDD<RowBlock> blocks;
  private final long bytesAtOnce;

  /** Passes over some blocks, where memory allows for two sums of this many bytes. */
  OrderedSum(JavaRDD<RowBlock> blocks, long largestSum) {
    this.blocks = blocks;
    bytesAtOnce = Math.min(BYTES_AT_ONCE, 2 * largestSum);
  }

  /**
   * One pass over the blocks.
   *
   * @param bytes the size of one sum
   */
  <T> T over(Class<T> type, long bytes, Leaf<T> leaf, Merge<T> merge) {
    if (blocks.getNumPartitions() == 0) {
      return leaf.sum(Collections.emptyIterator());
    }
    int fanIn = (int) Math.max(2, Math.min(WIDEST_MERGE, bytesAtOnce / Math.max(1, bytes)));
    Parcel<T> parcel = new Parcel<>(type);
    JavaRDD<Tuple2<Integer, byte[]>> level =
        blocks.mapPartitionsWithIndex(
            (index, part) -> List.of(new Tuple2<>(index, parcel.pack(leaf.sum(part)))).iterator(),
            false);
    while (level.getNumPartitions() > fanIn) {
      level =
          level
              .groupBy(sum -> sum._1() / fanIn, Vectors.pieces(level.getNumPartitions(), fanIn))
              .map(
                  group ->
                      new Tuple2<>(group._1(), parcel.pack(inOrder(group._2(), parcel, merge))));
    }
    try {
      return inOrder(level.collect(), parcel, merge);
    } catch (Exception failed) {
      // Scala throws SparkException without declaring it.
      Optional<IllegalArgumentException> badValue = BadValue.behind(failed);
      if (badValue.isPresent()) {
        throw badValue.get();
      }
      throw failed;
    }
  }

  private static <T> T inOrder(
      Iterable<Tuple2<Integer, byte[]>> sums, Parcel<T> parcel, Merge<T> merge) {
    Map<Integer, byte[]> sorted = new TreeMap<>();
    sums.forEach(sum -> sorted.put(sum._1(), sum._2()));
    return sorted.values().stream().map(parcel::unpack).reduce(merge::apply).orElseThrow();
  }
}
