package org.lariat.spark.internal.rounds;

import java.util.function.Function;

/** The rows, which stay where they are. Each call that returns sums is one pass over them. */
public interface Cluster {
  /** The most bytes that the sums of one pass should take. */
  long largestSum();

  /** The margins of each fold's columns. */
  Margins margins();

  /** What answers a round of queries about the columns in this scaling. */
  Function<Query[], Sums[]> rounds(Scaling scaling);
}
