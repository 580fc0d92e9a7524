package org.lariat.internal.model;

import io.vavr.control.Either;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.lariat.api.Failure;
import org.lariat.api.SparseVector;
import org.lariat.internal.fitted.Fit;
import org.lariat.linalg.internal.RowWeights;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.family.Criterion;
import org.lariat.problems.internal.model.Coefficients;
import org.lariat.problems.internal.model.Sample;

/** Scores a path on the rows that its fold held out. */
final class HeldOut {
  private final Sample sample;
  private final int[] rows;

  HeldOut(Sample sample, int[] rows) {
    this.sample = sample;
    this.rows = rows;
  }

  Either<Failure, double[]> scores(Criterion criterion, List<Fit> path) {
    double[] shares = RowWeights.of(Vectors.gather(sample.weights().shares(), rows)).shares();
    return criterion
        .on(sample.response().select(rows), shares)
        .map(score -> Arrays.stream(predictors(path)).mapToDouble(score).toArray());
  }

  /** The linear predictor at every λ. Each column's rows are gathered once, for the whole path. */
  double[][] predictors(List<Fit> path) {
    double[][] eta = new double[path.size()][];
    BitSet used = new BitSet();
    for (int k = 0; k < eta.length; k++) {
      Coefficients model = path.get(k).coefficients();
      eta[k] = Vectors.filled(rows.length, model.intercept());
      if (sample.offset() != null) {
        Vectors.axpy(1, Vectors.gather(sample.offset(), rows), eta[k]);
      }
      IntStream.range(0, model.slopes().count()).map(model.slopes()::index).forEach(used::set);
    }
    int[] next = new int[eta.length];
    double[] column = new double[rows.length];
    for (int j = used.nextSetBit(0); j >= 0; j = used.nextSetBit(j + 1)) {
      Arrays.fill(column, 0);
      sample.features().addRows(j, 1, rows, column);
      for (int k = 0; k < eta.length; k++) {
        SparseVector slopes = path.get(k).coefficients().slopes();
        if (next[k] < slopes.count() && slopes.index(next[k]) == j) {
          // Not the axpy kernel, which rounds its last rows differently and so breaks ties.
          Vectors.combine(1, eta[k], slopes.value(next[k]++), column, eta[k]);
        }
      }
    }
    return eta;
  }
}
