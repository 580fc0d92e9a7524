package org.lariat.datasets.internal.build;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.lariat.datasets.internal.format.SparseEntries;
import org.lariat.datasets.internal.source.InputFile;
import org.lariat.linalg.internal.CodedRows;
import org.lariat.linalg.internal.DenseMatrix;
import org.lariat.linalg.internal.LevelCoding;
import org.lariat.linalg.internal.LevelCoding.Term;
import org.lariat.linalg.internal.SparseMatrix;
import org.lariat.linalg.internal.Storage;

/**
 * Applies a coding: turns columns of numbers and of levels into a matrix, which is sparse if that
 * is smaller.
 *
 * @param writable whether to store a cell for each gap, so that it can be filled in place
 */
record Encoder(InputFile input, LevelCoding coding, boolean writable) {
  private interface Entries {
    void put(int feature, int row, double value);
  }

  /**
   * Takes over the arrays, one for each term, which hold numbers or levels' ranks. A rank past the
   * last is a level that has no indicator.
   *
   * @param gappy the terms whose values may be NaN
   */
  CodedRows encode(double[][] columns, int rows, BitSet gappy) {
    SortedMap<Integer, int[]> gaps = new TreeMap<>();
    for (int t = gappy.nextSetBit(0); t >= 0; t = gappy.nextSetBit(t + 1)) {
      double[] column = columns[t];
      int[] lacking = IntStream.range(0, rows).filter(i -> Double.isNaN(column[i])).toArray();
      coding.terms().get(t).filled().forEach(feature -> gaps.put(feature, lacking));
    }
    // A sparse entry takes 12 bytes and a dense one 8.
    boolean sparse = 12L * coding.terms().size() < 8L * coding.features().size();
    return new CodedRows(
        sparse ? sparse(columns, rows) : dense(columns, rows, gappy), gaps, writable);
  }

  private Storage sparse(double[][] columns, int rows) {
    List<Term> terms = coding.terms();
    SparseEntries entries = new SparseEntries(input, coding.features().size());
    for (int t = 0; t < terms.size(); t++) {
      visit(terms.get(t), columns[t], (feature, row, value) -> entries.reserve(feature, 1));
    }
    entries.allocate(8.0 * rows * terms.size());
    for (int t = 0; t < terms.size(); t++) {
      visit(terms.get(t), columns[t], entries::put);
    }
    return new SparseMatrix(rows, entries.starts, entries.indices, entries.values);
  }

  private Storage dense(double[][] columns, int rows, BitSet gappy) {
    input.requireHeap(8.0 * rows * coding.features().size());
    double[][] dense = new double[coding.features().size()][];
    for (int t = 0; t < coding.terms().size(); t++) {
      Term term = coding.terms().get(t);
      double[] column = columns[t];
      if (term.levels() != null) {
        term.filled().forEach(feature -> dense[feature] = new double[rows]);
        visit(term, column, (feature, row, value) -> dense[feature][row] = value);
      } else {
        dense[term.features()[0]] = column;
        if (gappy.get(t)) {
          Arrays.setAll(column, i -> Double.isNaN(column[i]) ? 0 : column[i]);
        }
      }
    }
    return new DenseMatrix(rows, dense);
  }

  /** Visits the entries to store, in order of row. */
  private void visit(Term term, double[] column, Entries entries) {
    int[] features = term.features();
    int[] reserved = writable ? term.filled().toArray() : new int[0];
    for (int i = 0; i < column.length; i++) {
      double value = column[i];
      if (Double.isNaN(value)) {
        for (int feature : reserved) {
          entries.put(feature, i, 0);
        }
      } else if (term.levels() == null) {
        if (value != 0) {
          entries.put(features[0], i, value);
        }
      } else if (value < features.length && features[(int) value] >= 0) {
        entries.put(features[(int) value], i, 1);
      }
    }
  }
}
