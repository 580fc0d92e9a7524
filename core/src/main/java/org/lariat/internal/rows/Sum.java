package org.lariat.internal.rows;

import java.io.Serializable;

/**
 * Something that adds up over blocks of rows. It may be sent to wherever they are.
 *
 * @param <T> its running total, which is serialisable too
 */
public interface Sum<T> extends Serializable {
  /** A new total of no rows. */
  T zero();

  /** Adds a block to a total. */
  void add(T total, RowBlock block);

  /** Adds a later total to an earlier one. The later may not be used again. */
  void merge(T total, T later);

  /** About the size of a total. */
  long bytes(int features, int folds);
}
