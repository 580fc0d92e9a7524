package org.lariat.spark.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;

/** How large one partition's sums may be, given the heaps and the limits of an application. */
final class MemoryBudget {
  /** Spark keeps this much of every heap for itself, and expects data to fill 60% of the rest. */
  private static final long RESERVED_BYTES = 300L << 20;

  private static final double USABLE_SHARE = 0.6;

  /** A task holds its sums, and twice their bytes as it sends them. */
  private static final int COPIES_IN_A_TASK = 3;

  /** The driver takes in two sums at least, each as bytes and as arrays. */
  private static final int COPIES_IN_A_MERGE = 4;

  /** The sums, their total, its factor and the solver's arrays. */
  private static final int COPIES_IN_A_SOLVE = 9;

  /** The rest of a message is its framing. */
  private static final double PAYLOAD_SHARE = 0.9;

  /** Smaller sums are no threat to a heap in which Spark starts at all. */
  private static final long LEAST_BYTES = 1L << 20;

  private static final Pattern LOCAL = Pattern.compile("local(?:\\[(\\d+|\\*)(?:\\s*,.*)?])?");

  private MemoryBudget() {}

  /**
   * The most bytes in one sum.
   *
   * @param heap the driver's, in bytes
   * @param processors the driver's, which also stand for those of a standalone worker
   * @param partitions how many tasks a pass has
   */
  static long largestSum(SparkConf conf, long heap, int processors, int partitions) {
    String master = conf.get("spark.master");
    Matcher local = LOCAL.matcher(master);
    int cores =
        local.matches()
            ? threads(local, processors)
            : conf.getInt("spark.executor.cores", master.startsWith("spark:") ? processors : 1);
    int tasks = Math.max(1, Math.min(partitions, cores / conf.getInt("spark.task.cpus", 1)));
    double inTasks =
        local.matches()
            ? usable(heap) / (COPIES_IN_A_TASK * tasks + COPIES_IN_A_MERGE)
            : usable(size(conf, "spark.executor.memory", "1g")) / (COPIES_IN_A_TASK * tasks);
    double inHeaps = Math.max(LEAST_BYTES, Math.min(inTasks, usable(heap) / COPIES_IN_A_SOLVE));
    return (long) Math.min(inHeaps, PAYLOAD_SHARE * (double) largestMessage(conf));
  }

  private static int threads(Matcher local, int processors) {
    String count = local.group(1);
    return count == null ? 1 : count.equals("*") ? processors : Integer.parseInt(count);
  }

  /** A result is one array and one Kryo buffer, and the driver must accept two of them. */
  private static long largestMessage(SparkConf conf) {
    long results = conf.getSizeAsBytes("spark.driver.maxResultSize", "1g");
    long buffer =
        conf.get("spark.serializer", "").endsWith("KryoSerializer")
            ? size(conf, "spark.kryoserializer.buffer.max", "64m")
            : Integer.MAX_VALUE;
    return results == 0 ? buffer : Math.min(buffer, results / 2);
  }

  /** The bytes in a setting whose plain numbers are megabytes. */
  private static long size(SparkConf conf, String key, String otherwise) {
    return conf.getSizeAsMb(key, otherwise) << 20;
  }

  private static double usable(long heap) {
    return USABLE_SHARE * (double) (heap - RESERVED_BYTES);
  }
}
