package org.lariat.linalg.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lariat.linalg.toolkit.Vectors;

/**
 * Rows as numbers, which is what a {@link Preparation} takes and gives.
 *
 * @param values what a gap's cell holds means nothing; a reader puts 0 there
 * @param gaps the rising rows that have no value, by column. A reader of training data lists each
 *     column that lacks a value anywhere in the file, so that all batches have the same keys.
 * @param writable whether the gaps' cells are stored and nobody else sees them, so that they can be
 *     filled without a copy
 */
public record CodedRows(Storage values, SortedMap<Integer, int[]> gaps, boolean writable) {
  /** A new column in terms of old ones. It lacks a value wherever one of them does. */
  public record Recoding(Kind kind, List<Integer> columns) {
    /** What the new column is. */
    public enum Kind {
      /** The one old column. */
      COPY,
      /** One less the sum of the old columns. */
      COMPLEMENT,
      ZERO
    }
  }

  /** The same rows, which no step may write to. */
  public CodedRows shared() {
    return new CodedRows(values, gaps, false);
  }

  /** These rows with the gaps of column j set to {@code standIns[j]}, unless that is NaN. */
  public CodedRows filled(double[] standIns) {
    SortedMap<Integer, int[]> cells = new TreeMap<>();
    SortedMap<Integer, int[]> left = new TreeMap<>();
    gaps.forEach(
        (column, rows) -> (Double.isNaN(standIns[column]) ? left : cells).put(column, rows));
    if (cells.isEmpty()) {
      return this;
    }
    if (!writable) {
      return new CodedRows(values.filled(cells, standIns), left, false);
    }
    values.fill(cells, standIns);
    return new CodedRows(values, left, true);
  }

  /** The same rows with other columns. A dense column is shared, not copied. */
  public CodedRows recoded(List<Recoding> columns) {
    SortedMap<Integer, int[]> lacking = new TreeMap<>();
    for (int j = 0; j < columns.size() && !gaps.isEmpty(); j++) {
      int[] rows =
          columns.get(j).columns().stream()
              .map(old -> gaps.get(old))
              .filter(Objects::nonNull)
              .flatMapToInt(Arrays::stream)
              .distinct()
              .sorted()
              .toArray();
      if (rows.length > 0) {
        lacking.put(j, rows);
      }
    }
    Storage recoded = values instanceof DenseMatrix dense ? dense(dense, columns) : sparse(columns);
    return new CodedRows(recoded, lacking, false);
  }

  private Storage dense(DenseMatrix old, List<Recoding> columns) {
    double[] zeros = new double[old.rows()];
    return new DenseMatrix(
        old.rows(),
        columns.stream()
            .map(
                column ->
                    switch (column.kind()) {
                      case COPY -> old.column(column.columns().get(0));
                      case COMPLEMENT -> complement(column);
                      case ZERO -> zeros;
                    })
            .toArray(double[][]::new));
  }

  private Storage sparse(List<Recoding> columns) {
    int[] starts = new int[columns.size() + 1];
    IntStream.Builder rows = IntStream.builder();
    DoubleStream.Builder entries = DoubleStream.builder();
    for (int j = 0; j < columns.size(); j++) {
      int end = j + 1;
      starts[end] = starts[j];
      Storage.EntryVisitor append =
          (row, value) -> {
            rows.add(row);
            entries.add(value);
            starts[end]++;
          };
      Recoding column = columns.get(j);
      if (column.kind() == Recoding.Kind.COPY) {
        values.forEachStored(column.columns().get(0), append);
      } else if (column.kind() == Recoding.Kind.COMPLEMENT) {
        double[] rest = complement(column);
        IntStream.range(0, rest.length)
            .filter(i -> rest[i] != 0)
            .forEach(i -> append.visit(i, rest[i]));
      }
    }
    return new SparseMatrix(
        values.rows(), starts, rows.build().toArray(), entries.build().toArray());
  }

  private double[] complement(Recoding column) {
    double[] rest = Vectors.filled(values.rows(), 1);
    column.columns().forEach(j -> values.forEachStored(j, (row, value) -> rest[row] -= value));
    return rest;
  }
}
