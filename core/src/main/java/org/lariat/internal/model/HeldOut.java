package org.lariat.internal.model;

import io.vavr.control.Either;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.lariat.api.Failure;
import org.lariat.api.SparseVector;
import org.lariat.internal.fitted.Fit;
import org.lariat.linalg.internal.RowWeights;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.family.Criterion;
import org.lariat.problems.internal.family.Family;
import org.lariat.problems.internal.family.Response;
import org.lariat.problems.internal.model.Coefficients;
import org.lariat.problems.internal.model.Sample;

/** Scores a path on the rows that its fold held out. */
final class HeldOut {
  /** A response counts in full up to this many times the wild distance, which leaves 6 digits. */
  private static final double REACH = 4096;

  private final Sample sample;
  private final int[] rows;

  HeldOut(Sample sample, int[] rows) {
    this.sample = sample;
    this.rows = rows;
  }

  Either<Failure, double[]> scores(Family family, Criterion criterion, List<Fit> path) {
    double[] shares = RowWeights.of(Vectors.gather(sample.weights().shares(), rows)).shares();
    double[][] eta = predictors(path);
    Response response = sample.response().select(rows);
    drawIn(response.numbers(), eta, REACH * sample.wildDistance(family));
    return criterion
        .on(response, shares)
        .map(score -> Arrays.stream(eta).mapToDouble(score).toArray());
  }

  /**
   * Moves each response to within reach of its predictions. That takes the same amount off every
   * λ's score, and keeps one row from taking the digits in which they differ.
   */
  private static void drawIn(double[] response, double[][] eta, double reach) {
    for (int i = 0; i < response.length && Double.isFinite(reach); i++) {
      int row = i;
      DoubleSummaryStatistics range =
          Arrays.stream(eta).mapToDouble(each -> each[row]).summaryStatistics();
      response[i] = Vectors.clip(response[i], range.getMin() - reach, range.getMax() + reach);
    }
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
