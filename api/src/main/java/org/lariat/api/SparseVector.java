package org.lariat.api;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable vector that stores its non-zero entries only, in order of index. */
public final class SparseVector {
  private final int dimension;
  private final int[] indices;
  private final double[] values;

  private SparseVector(int dimension, int[] indices, double[] values) {
    this.dimension = dimension;
    this.indices = indices;
    this.values = values;
  }

  /** The zero vector. */
  public static SparseVector zero(int dimension) {
    return new SparseVector(dimension, new int[0], new double[0]);
  }

  /** A copy of the array's non-zero entries. */
  public static SparseVector of(double... dense) {
    int[] indices = new int[dense.length];
    double[] values = new double[dense.length];
    int kept = 0;
    for (int j = 0; j < dense.length; j++) {
      if (dense[j] != 0) {
        indices[kept] = j;
        values[kept++] = dense[j];
      }
    }
    return trimmed(dense.length, indices, values, kept);
  }

  /** A copy of the first {@code count} entries, whose indices must rise. Zeros are left out. */
  public static SparseVector of(int dimension, int[] indices, double[] values, int count) {
    int[] keptIndices = new int[count];
    double[] keptValues = new double[count];
    int kept = 0;
    int previous = -1;
    for (int k = 0; k < count; k++) {
      int index = indices[k];
      if (index <= previous || index >= dimension) {
        throw new IllegalArgumentException(
            "index " + index + " is out of order or outside dimension " + dimension);
      }
      previous = index;
      if (values[k] != 0) {
        keptIndices[kept] = index;
        keptValues[kept++] = values[k];
      }
    }
    return trimmed(dimension, keptIndices, keptValues, kept);
  }

  /**
   * Like {@link #of(int, int[], double[], int)} in this dimension. Where the indices are this
   * vector's the two share them, which saves a third of the memory.
   */
  public SparseVector sibling(int[] otherIndices, double[] otherValues, int count) {
    boolean same = Arrays.equals(indices, 0, indices.length, otherIndices, 0, count);
    for (int k = 0; same && k < count; k++) {
      same = otherValues[k] != 0;
    }
    return same
        ? new SparseVector(dimension, indices, Arrays.copyOf(otherValues, count))
        : of(dimension, otherIndices, otherValues, count);
  }

  private static SparseVector trimmed(int dimension, int[] indices, double[] values, int count) {
    return count == indices.length
        ? new SparseVector(dimension, indices, values)
        : new SparseVector(dimension, Arrays.copyOf(indices, count), Arrays.copyOf(values, count));
  }

  /** The length of the vector, zeros included. */
  public int dimension() {
    return dimension;
  }

  /** The number of non-zero entries. */
  public int count() {
    return indices.length;
  }

  /** The index of the k-th non-zero entry. */
  public int index(int k) {
    return indices[k];
  }

  /** The value of the k-th non-zero entry. */
  public double value(int k) {
    return values[k];
  }

  /** The entry at an index, found by binary search. */
  public double get(int index) {
    int k = Arrays.binarySearch(indices, Objects.checkIndex(index, dimension));
    return k < 0 ? 0 : values[k];
  }

  /** A new array with every entry. */
  public double[] toArray() {
    double[] dense = new double[dimension];
    for (int k = 0; k < indices.length; k++) {
      dense[indices[k]] = values[k];
    }
    return dense;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SparseVector that
        && dimension == that.dimension
        && Arrays.equals(indices, that.indices)
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return Objects.hash(dimension, Arrays.hashCode(indices), Arrays.hashCode(values));
  }

  @Override
  public String toString() {
    return IntStream.range(0, count())
        .mapToObj(k -> indices[k] + ": " + values[k])
        .collect(Collectors.joining(", ", "{", "} of " + dimension));
  }
}
