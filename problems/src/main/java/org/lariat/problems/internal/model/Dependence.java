package org.lariat.problems.internal.model;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lariat.api.Workers;
import org.lariat.linalg.internal.Basis;
import org.lariat.linalg.internal.Design;
import org.lariat.linalg.internal.Storage;
import org.lariat.linalg.toolkit.Vectors;

/** The unpenalised columns that a certificate takes for combinations of the others. */
public final class Dependence {
  private Dependence() {}

  /**
   * Those of some features that are worth a word. Indicators are not, since a full set is dependent
   * by design, and nor is any column once the others can fit every row.
   */
  public static int[] among(Sample sample, boolean intercept, int[] features) {
    if (features.length < 2 || features.length > Projector.LARGEST_BASIS) {
      return new int[0];
    }
    Storage chosen = sample.features().select(features);
    Design design =
        new Standardization(
                new Sample(chosen, sample.response(), sample.weights(), null),
                ModelSpec.DEFAULT.with(ModelSpec.INTERCEPT, intercept),
                Workers.sequential())
            .weightedColumns(Workers.sequential());
    Basis basis = Basis.of(design, Vectors.filled(design.rows(), 1), new double[features.length]);
    int[] dependent =
        IntStream.range(0, features.length).filter(k -> basis.leeway(k) > 0).toArray();
    long rank =
        IntStream.range(0, features.length).filter(k -> design.squaredNorm(k) > 0).count()
            - dependent.length
            + (intercept ? 1 : 0);
    return Arrays.stream(dependent)
        .filter(k -> rank < sample.weights().positive())
        .filter(k -> !isIndicator(chosen, k, sample.weights().shares()))
        .map(k -> features[k])
        .toArray();
  }

  /** Whether a column holds only 0, 1 and perhaps one share that stands in for missing values. */
  private static boolean isIndicator(Storage features, int column, double[] shares) {
    DoubleStream.Builder counted = DoubleStream.builder();
    features.forEachStored(column, (row, value) -> counted.add(shares[row] > 0 ? value : 0));
    double[] others =
        counted.build().filter(value -> value != 0 && value != 1).distinct().limit(2).toArray();
    return others.length == 0 || (others.length == 1 && others[0] > 0 && others[0] < 1);
  }
}
