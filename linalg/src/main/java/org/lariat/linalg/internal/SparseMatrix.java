package org.lariat.linalg.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lariat.api.SparseVector;
import org.lariat.api.Workers;

/** A matrix in compressed sparse columns. */
public final class SparseMatrix implements Storage {
  private static final long serialVersionUID = 1;

  final int rows;
  final int[] starts;
  final int[] indices;
  final double[] values;

  /** Whether every entry is 1, as with indicators, so that products need only the indices. */
  private final boolean binary;

  /**
   * Takes over the arrays unchecked: within a column the row indices rise, and values are finite.
   * Only {@link #transpose} works on columns that are not sorted.
   */
  public SparseMatrix(int rows, int[] starts, int[] indices, double[] values) {
    this(rows, starts, indices, values, false);
  }

  private SparseMatrix(int rows, int[] starts, int[] indices, double[] values, boolean binary) {
    this.rows = rows;
    this.starts = starts;
    this.indices = indices;
    this.values = values;
    this.binary = binary;
  }

  /** The transpose, with its columns sorted. */
  public SparseMatrix transpose() {
    int count = starts[columns()];
    int[] newStarts = new int[rows + 1];
    for (int k = 0; k < count; k++) {
      newStarts[indices[k] + 1]++;
    }
    for (int i = 0; i < rows; i++) {
      newStarts[i + 1] += newStarts[i];
    }
    int[] next = newStarts.clone();
    int[] newIndices = new int[count];
    double[] newValues = new double[count];
    for (int j = 0; j < columns(); j++) {
      for (int k = starts[j]; k < starts[j + 1]; k++) {
        int at = next[indices[k]]++;
        newIndices[at] = j;
        newValues[at] = values[k];
      }
    }
    return new SparseMatrix(columns(), newStarts, newIndices, newValues);
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public int columns() {
    return starts.length - 1;
  }

  @Override
  public double get(int row, int column) {
    int k = find(Objects.checkIndex(row, rows), column);
    return k < 0 ? 0 : values[k];
  }

  /** Where a cell is stored, or a negative number. */
  private int find(int row, int column) {
    return Arrays.binarySearch(indices, starts[column], starts[column + 1], row);
  }

  @Override
  public long entries() {
    return starts[columns()];
  }

  @Override
  public Moments moments(RowWeights weights, boolean centre, Workers workers) {
    Moments moments = new Moments(columns());
    double[] shares = weights.shares();
    for (int j = 0; j < columns(); j++) {
      double sum = 0;
      double squares = 0;
      for (int k = starts[j]; k < starts[j + 1]; k++) {
        double weighted = shares[indices[k]] * values[k];
        sum += weighted;
        squares += weighted * values[k];
      }
      double mean = centre ? sum : 0;
      // The one-pass variance is sound while zeros keep the mean below the deviation.
      if (!moments.trySet(j, mean, squares - mean * mean) || mean * mean > 0.9 * squares) {
        measureCarefully(j, weights, centre, moments);
      }
    }
    return moments;
  }

  /** Treats all the column's zeros as one more value, with their joint weight. */
  private void measureCarefully(int column, RowWeights weights, boolean centre, Moments moments) {
    int length = starts[column + 1] - starts[column];
    double[] entries = new double[length + 1];
    double[] shares = new double[length + 1];
    double covered = 0;
    int counted = 0;
    for (int k = 0; k < length; k++) {
      entries[k] = values[starts[column] + k];
      shares[k] = weights.shares()[indices[starts[column] + k]];
      covered += shares[k];
      counted += shares[k] > 0 ? 1 : 0;
    }
    shares[length] = counted == weights.positive() ? 0 : Math.max(1 - covered, Math.ulp(1.0));
    moments.setCarefully(column, entries, shares, centre);
  }

  @Override
  public Design view(ColumnTransform transform, Workers workers) {
    int[] shownStarts = starts;
    if (transform.factors.length > columns()) {
      shownStarts = Arrays.copyOf(starts, starts.length + 1);
      shownStarts[starts.length] = starts[columns()];
    }
    double[] shownValues = values;
    double[] centres = transform.centres;
    double[] factors = transform.factors;
    double[] removed = null;
    for (int j = 0; j < columns(); j++) {
      // Centring as x·v − mean·Σv cancels badly when the mean dwarfs the spread. Only a full column
      // can be like that, and it can be centred outright. Products of raw entries must not
      // overflow.
      boolean centred = starts[j + 1] - starts[j] == rows && dwarfsSpread(j, centres[j]);
      if (factors[j] != 0 && (centred || Math.abs(Math.getExponent(factors[j])) > 300)) {
        if (shownValues == values) {
          shownValues = values.clone();
          centres = centres.clone();
          factors = factors.clone();
        }
        double shift = centred ? centres[j] : 0;
        removed = removed == null ? new double[factors.length] : removed;
        removed[j] = shift * factors[j];
        // A power of two rounds no entry.
        double unit = Math.scalb(1.0, Math.getExponent(factors[j]));
        for (int k = starts[j]; k < starts[j + 1]; k++) {
          shownValues[k] = (values[k] - shift) * unit;
        }
        centres[j] = (centres[j] - shift) * unit;
        factors[j] /= unit;
      }
    }
    return new SparseDesign(
        new SparseMatrix(rows, shownStarts, indices, shownValues, allOnes(shownValues)),
        new ColumnTransform(
            centres, factors, transform.rowFactors, transform.squaredNorms, removed),
        workers);
  }

  private boolean allOnes(double[] entries) {
    int count = starts[columns()];
    int k = 0;
    while (k < count && entries[k] == 1) {
      k++;
    }
    return k == count;
  }

  private boolean dwarfsSpread(int column, double centre) {
    int near = 0;
    for (int k = starts[column]; k < starts[column + 1]; k++) {
      near += Math.abs(values[k] - centre) < 0.01 * Math.abs(centre) ? 1 : 0;
    }
    return near > rows / 2;
  }

  @Override
  public void addRows(int column, double factor, int[] chosen, double[] into) {
    int at = 0;
    for (int k = starts[column]; k < starts[column + 1]; k++) {
      int found = Arrays.binarySearch(chosen, at, chosen.length, indices[k]);
      if (found >= 0) {
        into[found] += factor * values[k];
      }
      at = found >= 0 ? found : -found - 1;
    }
  }

  @Override
  public void forEachStored(int column, EntryVisitor visitor) {
    for (int k = starts[column]; k < starts[column + 1]; k++) {
      visitor.visit(indices[k], values[k]);
    }
  }

  @Override
  public Storage filled(Map<Integer, int[]> cells, double[] standIns) {
    // A cell that holds 0 is not stored, so the pattern may grow.
    long absent = 0;
    for (Map.Entry<Integer, int[]> column : cells.entrySet()) {
      absent +=
          Arrays.stream(column.getValue()).filter(row -> find(row, column.getKey()) < 0).count();
    }
    int[] newStarts = new int[starts.length];
    int[] newIndices = new int[Math.toIntExact(entries() + absent)];
    double[] newValues = new double[newIndices.length];
    int[] none = {};
    for (int j = 0, at = 0; j < columns(); j++) {
      int[] chosen = cells.getOrDefault(j, none);
      for (int k = starts[j], c = 0; k < starts[j + 1] || c < chosen.length; at++) {
        int stored = k < starts[j + 1] ? indices[k] : rows;
        boolean fills = c < chosen.length && chosen[c] <= stored;
        newIndices[at] = fills ? chosen[c++] : stored;
        newValues[at] = fills ? standIns[j] : values[k];
        k += newIndices[at] == stored ? 1 : 0;
      }
      newStarts[j + 1] = at;
    }
    return new SparseMatrix(rows, newStarts, newIndices, newValues);
  }

  @Override
  public void fill(Map<Integer, int[]> cells, double[] standIns) {
    cells.forEach(
        (column, chosen) ->
            Arrays.stream(chosen).forEach(row -> values[find(row, column)] = standIns[column]));
  }

  @Override
  public double[] times(SparseVector slopes) {
    double[] product = new double[rows];
    for (int k = 0; k < slopes.count(); k++) {
      axpy(slopes.index(k), slopes.value(k), product);
    }
    return product;
  }

  /** xⱼ·v. Separate sums hide the latency of the additions. */
  double dot(int column, double[] v) {
    int k = starts[column];
    int end = starts[column + 1];
    if (binary) {
      return sumAt(k, end, v);
    }
    double even = 0;
    double odd = 0;
    for (; k < end - 3; k += 4) {
      even += values[k] * v[indices[k]] + values[k + 2] * v[indices[k + 2]];
      odd += values[k + 1] * v[indices[k + 1]] + values[k + 3] * v[indices[k + 3]];
    }
    for (; k < end; k++) {
      even += values[k] * v[indices[k]];
    }
    return even + odd;
  }

  private double sumAt(int from, int to, double[] v) {
    double even = 0;
    double odd = 0;
    int k = from;
    for (; k < to - 3; k += 4) {
      even += v[indices[k]] + v[indices[k + 2]];
      odd += v[indices[k + 1]] + v[indices[k + 3]];
    }
    for (; k < to; k++) {
      even += v[indices[k]];
    }
    return even + odd;
  }

  /** v ← v + factor·xⱼ. */
  void axpy(int column, double factor, double[] v) {
    int end = starts[column + 1];
    if (binary) {
      for (int k = starts[column]; k < end; k++) {
        v[indices[k]] += factor;
      }
      return;
    }
    for (int k = starts[column]; k < end; k++) {
      v[indices[k]] += factor * values[k];
    }
  }

  @Override
  public Storage select(int[] columns) {
    return select(columns, null);
  }

  /** A compact copy of some columns, with each row multiplied by its factor if there are any. */
  SparseMatrix select(int[] columns, double @Nullable [] rowFactors) {
    int[] newStarts = new int[columns.length + 1];
    for (int k = 0; k < columns.length; k++) {
      newStarts[k + 1] = newStarts[k] + starts[columns[k] + 1] - starts[columns[k]];
    }
    int[] newIndices = new int[newStarts[columns.length]];
    double[] newValues = new double[newIndices.length];
    for (int k = 0; k < columns.length; k++) {
      int length = newStarts[k + 1] - newStarts[k];
      System.arraycopy(indices, starts[columns[k]], newIndices, newStarts[k], length);
      System.arraycopy(values, starts[columns[k]], newValues, newStarts[k], length);
    }
    for (int k = 0; rowFactors != null && k < newValues.length; k++) {
      newValues[k] *= rowFactors[newIndices[k]];
    }
    return new SparseMatrix(rows, newStarts, newIndices, newValues, binary && rowFactors == null);
  }
}
