package org.lariat.datasets.internal.build;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.lariat.datasets.internal.format.SparseEntries;
import org.lariat.datasets.internal.source.Input;
import org.lariat.linalg.Matrix;
import org.lariat.linalg.internal.DenseMatrix;
import org.lariat.linalg.internal.Imputation;
import org.lariat.linalg.internal.SparseMatrix;

/** Turns columns of numbers and of levels into a matrix, which is sparse if that is smaller. */
final class Encoder {
  /** The features that one column fills. */
  static final class Term {
    private final boolean categorical;

    /** The one feature of a number, or the indicator of each level, with −1 for none. */
    private final int[] features;

    private Term(boolean categorical, int... features) {
      this.categorical = categorical;
      this.features = features;
    }

    static Term number(int feature) {
      return new Term(false, feature);
    }

    static Term levels(int[] indicators) {
      return new Term(true, indicators);
    }
  }

  private interface Entries {
    void put(int feature, int row, double value);
  }

  private final Input input;
  private final List<Term> terms;
  private final double[] standIns;

  /** {@code standIns} holds, for each feature, what a missing value becomes. */
  Encoder(Input input, List<Term> terms, double[] standIns) {
    this.input = input;
    this.terms = terms;
    this.standIns = standIns;
  }

  /**
   * Takes over the arrays, one for each term, which hold numbers or levels' ranks.
   *
   * @param gaps whether any value may be NaN
   */
  Matrix encode(double[][] columns, int rows, boolean gaps) {
    int width = standIns.length;
    // A sparse entry takes 12 bytes and a dense one 8.
    if (12L * terms.size() < 8L * width) {
      SparseEntries builder = new SparseEntries(input, width);
      for (int t = 0; t < terms.size(); t++) {
        visit(terms.get(t), columns[t], (feature, row, value) -> builder.reserve(feature, 1));
      }
      builder.allocate(8.0 * rows * terms.size());
      for (int t = 0; t < terms.size(); t++) {
        visit(terms.get(t), columns[t], builder::put);
      }
      return new SparseMatrix(rows, builder.starts, builder.indices, builder.values);
    }
    input.requireHeap(8.0 * rows * width);
    double[][] dense = new double[width][];
    for (int t = 0; t < terms.size(); t++) {
      Term term = terms.get(t);
      double[] column = columns[t];
      for (int feature : term.features) {
        if (feature >= 0) {
          dense[feature] = term.categorical ? new double[rows] : column;
        }
      }
      if (term.categorical) {
        visit(term, column, (feature, row, value) -> dense[feature][row] = value);
      } else if (gaps) {
        Arrays.setAll(
            column, i -> Double.isNaN(column[i]) ? standIns[term.features[0]] : column[i]);
      }
    }
    return new DenseMatrix(rows, dense);
  }

  /**
   * Like {@link #encode}, but the matrix remembers its gaps, so that a fold can fill them afresh.
   *
   * @param gappy the terms that lack a value anywhere in the file
   */
  Matrix encodeForTraining(double[][] columns, int rows, BitSet gappy) {
    SortedMap<Integer, int[]> gaps = new TreeMap<>();
    gappy.stream()
        .forEach(
            t -> {
              int[] lacking =
                  IntStream.range(0, rows).filter(i -> Double.isNaN(columns[t][i])).toArray();
              Arrays.stream(terms.get(t).features)
                  .filter(feature -> feature >= 0)
                  .forEach(feature -> gaps.put(feature, lacking));
            });
    return Imputation.of(standIns).remember(encode(columns, rows, !gaps.isEmpty()), gaps);
  }

  /** Visits the non-zero entries in order of row. */
  private void visit(Term term, double[] column, Entries entries) {
    int[] filledIn = Arrays.stream(term.features).filter(j -> j >= 0 && standIns[j] != 0).toArray();
    for (int i = 0; i < column.length; i++) {
      double value = column[i];
      if (Double.isNaN(value)) {
        for (int feature : filledIn) {
          entries.put(feature, i, standIns[feature]);
        }
      } else if (!term.categorical) {
        if (value != 0) {
          entries.put(term.features[0], i, value);
        }
      } else if (term.features[(int) value] >= 0) {
        entries.put(term.features[(int) value], i, 1);
      }
    }
  }
}
