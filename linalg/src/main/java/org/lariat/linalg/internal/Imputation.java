package org.lariat.linalg.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.lariat.linalg.Schema;

/** Fills each gap with the unweighted mean of its column's values, or with 0 if it has none. */
public final class Imputation implements Preparation {
  /** Zeros are only counted, so dense and sparse rows, in any batches, give the same bits. */
  private final double[] nonZeroMeans;

  private final long[] nonZeros;
  private final long[] present;

  /** A model needs every mean, for new rows; a fold only those of the columns with gaps. */
  private final boolean everyColumn;

  private Imputation(double[] nonZeroMeans, long[] nonZeros, long[] present, boolean everyColumn) {
    this.nonZeroMeans = nonZeroMeans;
    this.nonZeros = nonZeros;
    this.present = present;
    this.everyColumn = everyColumn;
  }

  /** The step before it has seen any rows. */
  public static Preparation create() {
    return new Imputation(new double[0], new long[0], new long[0], true);
  }

  /** It leaves the gaps of a feature that has no saved mean. */
  static Optional<Preparation> savedIn(Schema schema) {
    if (schema.imputed().isEmpty()) {
      return Optional.empty();
    }
    double[] means =
        schema.features().stream()
            .mapToDouble(name -> schema.imputed().getOrDefault(name, Double.NaN))
            .toArray();
    long[] once = new long[means.length];
    Arrays.fill(once, 1);
    return Optional.of(new Imputation(means, once, once, true));
  }

  @Override
  public Preparation untaught() {
    return new Imputation(new double[0], new long[0], new long[0], false);
  }

  @Override
  public Preparation learn(CodedRows rows, BitSet training) {
    int width = rows.values().columns();
    Imputation taught =
        new Imputation(
            Arrays.copyOf(nonZeroMeans, width),
            Arrays.copyOf(nonZeros, width),
            Arrays.copyOf(present, width),
            everyColumn);
    int count = training.cardinality();
    for (int j = 0; j < width; j++) {
      int[] gaps = rows.gaps().get(j);
      if (gaps != null) {
        BitSet chosen = (BitSet) training.clone();
        Arrays.stream(gaps).forEach(chosen::clear);
        taught.average(rows.values(), j, chosen, chosen.cardinality());
      } else if (everyColumn) {
        taught.average(rows.values(), j, training, count);
      }
    }
    return taught;
  }

  private void average(Storage matrix, int column, BitSet chosen, int count) {
    present[column] += count;
    matrix.forEachStored(
        column,
        (row, value) -> {
          if (value != 0 && chosen.get(row)) {
            // This form cannot overflow, and keeps a constant column exactly constant.
            double seen = (double) ++nonZeros[column];
            nonZeroMeans[column] += value / seen - nonZeroMeans[column] / seen;
          }
        });
  }

  private double[] means() {
    double[] means = new double[present.length];
    Arrays.setAll(
        means, j -> nonZeroMeans[j] * ((double) nonZeros[j] / (double) Math.max(1, present[j])));
    return means;
  }

  @Override
  public CodedRows apply(CodedRows rows) {
    return rows.gaps().isEmpty() ? rows : rows.filled(means());
  }

  @Override
  public Schema save(Schema inputs) {
    double[] means = means();
    Map<String, Double> byFeature = new LinkedHashMap<>();
    for (int j = 0; j < means.length; j++) {
      byFeature.put(inputs.features().get(j), means[j]);
    }
    return inputs.withImputed(byFeature);
  }

  @Override
  public Schema inputs(Schema saved) {
    return saved.withImputed(Map.of());
  }
}
