package org.lariat.linalg.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import org.lariat.linalg.Matrix;
import org.lariat.linalg.Schema;

/** Fills each gap with the unweighted mean of its column's values, or with 0 if it has none. */
public final class Imputation implements Preparation {
  private final double[] means;

  /** How many values each mean has taken in through {@link #learn}. */
  private final long[] counts;

  private Imputation(double[] means, long[] counts) {
    this.means = means;
    this.counts = counts;
  }

  /** The step with the means that a reader found in a whole file. It takes over the array. */
  public static Imputation of(double[] means) {
    return new Imputation(means, new long[means.length]);
  }

  /** A matrix that these means have filled, which remembers its gaps if there are any. */
  public Matrix remember(Matrix filled, SortedMap<Integer, int[]> gaps) {
    return gaps.isEmpty() ? filled : new PreparedMatrix(Storage.of(filled), gaps, this);
  }

  @Override
  public Preparation untaught() {
    return of(new double[means.length]);
  }

  @Override
  public Preparation learn(PreparedMatrix rows, BitSet training) {
    Imputation taught = new Imputation(means.clone(), counts.clone());
    rows.gaps()
        .forEach(
            (column, gaps) -> {
              BitSet present = (BitSet) training.clone();
              Arrays.stream(gaps).forEach(present::clear);
              taught.average(rows.values(), column, present);
            });
    return taught;
  }

  private void average(Storage matrix, int column, BitSet present) {
    long total = counts[column] + present.cardinality();
    matrix.forEachStored(
        column,
        (row, value) -> {
          if (present.get(row)) {
            // This form cannot overflow, and keeps a constant column exactly constant.
            double share = 1.0 / (double) ++counts[column];
            means[column] += share * value - share * means[column];
          }
        });
    if (counts[column] < total) {
      // The rest are the zeros of a sparse column.
      means[column] *= (double) counts[column] / (double) total;
      counts[column] = total;
    }
  }

  @Override
  public Storage apply(PreparedMatrix rows) {
    return rows.values().filled(rows.gaps(), means);
  }

  @Override
  public Schema save(Schema schema) {
    Map<String, Double> byFeature = new LinkedHashMap<>();
    for (int j = 0; j < means.length; j++) {
      byFeature.put(schema.features().get(j), means[j]);
    }
    return schema.withImputed(byFeature);
  }
}
