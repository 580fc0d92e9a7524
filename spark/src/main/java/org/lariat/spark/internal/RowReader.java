package org.lariat.spark.internal;

import com.google.common.collect.AbstractIterator;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.Queue;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.SparseVector;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.UserDefinedType;
import org.jspecify.annotations.Nullable;
import org.lariat.internal.rows.BlockPacker;
import org.lariat.internal.rows.Observation;
import org.lariat.internal.rows.RowBlock;

/**
 * Checks a partition's rows, gives each its fold and packs them into blocks. It reads Spark's
 * internal rows, since making a {@code Row} of each would cost as much as its sums.
 *
 * @param roles the columns, which come in the order of {@link Roles#select}
 * @param features the size of each vector
 * @param classes whether labels must be 0 or 1
 * @param folds how many to make unless there is a column of them; 0 puts all rows in one
 * @param seed the seed of those folds
 */
record RowReader(Roles roles, int features, boolean classes, int folds, long seed)
    implements FlatMapFunction<Iterator<InternalRow>, RowBlock> {
  private static final UserDefinedType<?> VECTORS = (UserDefinedType<?>) SQLDataTypes.VectorType();
  private static final int VECTOR_FIELDS = 4;

  /** 2⁶⁴ over the golden ratio, which spreads small numbers over all the bits. */
  private static final long GOLDEN = 0x9e3779b97f4a7c15L;

  @Override
  public Iterator<RowBlock> call(Iterator<InternalRow> rows) {
    Queue<RowBlock> ready = new ArrayDeque<>();
    BlockPacker packer = new BlockPacker(features, ready::add);
    return new AbstractIterator<>() {
      @Override
      protected @Nullable RowBlock computeNext() {
        while (ready.isEmpty() && rows.hasNext()) {
          read(rows.next(), packer);
        }
        if (ready.isEmpty()) {
          packer.flush();
        }
        return ready.isEmpty() ? endOfData() : ready.remove();
      }
    };
  }

  /** The vector in a row's first column, which is not null. */
  static Vector vector(InternalRow row) {
    return (Vector) VECTORS.deserialize(row.getStruct(0, VECTOR_FIELDS));
  }

  private void read(InternalRow row, BlockPacker packer) {
    Vector vector =
        ColumnChecks.checked(roles.features(), row.isNullAt(0) ? null : vector(row), features);
    double label = number(row, 1, roles.label());
    double weight = number(row, 2, roles.weight());
    if (classes && label != 0 && label != 1) {
      throw new BadValue(
          roles.label(), Double.toString(label), "Family binomial needs labels 0 and 1.");
    }
    if (weight < 0) {
      throw new BadValue(roles.weight(), Double.toString(weight), "A weight must be 0 or more.");
    }
    if (weight > 0) {
      Observation observation =
          new Observation(
              vector instanceof SparseVector sparse ? sparse.indices() : null,
              ColumnChecks.stored(vector),
              label,
              weight);
      packer.add(
          folds == 0 ? 0 : roles.fold().isEmpty() ? hashedFold(observation) : givenFold(row),
          observation);
    }
  }

  private static double number(InternalRow row, int position, String column) {
    if (row.isNullAt(position)) {
      throw ColumnChecks.nullIn(column);
    }
    double value = row.getDouble(position);
    if (!Double.isFinite(value)) {
      throw new BadValue(column, Double.toString(value), "Drop such rows.");
    }
    return value;
  }

  private int givenFold(InternalRow row) {
    if (row.isNullAt(3)) {
      throw ColumnChecks.nullIn(roles.fold());
    }
    long fold = row.getLong(3);
    if (fold < 0 || fold >= folds) {
      throw new BadValue(
          roles.fold(),
          Long.toString(fold),
          "A fold must be from 0 to numFolds - 1, which is " + (folds - 1) + ".");
    }
    return (int) fold;
  }

  /** A function of the row's values alone: not of its place, nor of whether zeros are stored. */
  private int hashedFold(Observation row) {
    int[] columns = row.columns();
    long hash = mix(Double.doubleToLongBits(row.response() + 0.0));
    for (int k = 0; k < row.values().length; k++) {
      double value = row.values()[k];
      long column = columns == null ? k : columns[k];
      hash += value == 0 ? 0 : mix(Double.doubleToRawLongBits(value) + (column + 1) * GOLDEN);
    }
    return Math.floorMod(mix(hash + mix(seed + GOLDEN)), folds);
  }

  /** SplitMix64's finaliser. */
  private static long mix(long bits) {
    long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
