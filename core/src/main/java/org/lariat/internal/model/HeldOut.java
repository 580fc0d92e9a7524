package org.lariat.internal.model;

import io.vavr.control.Either;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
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

  /** The entries gathered at once, which stay in a near cache while every λ uses them. */
  private static final int BAND_ENTRIES = 4096;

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
      mark(model.slopes(), used);
    }
    int[] columns = used.stream().toArray();
    int width = Math.max(1, Math.min(columns.length, BAND_ENTRIES / rows.length));
    double[][] band = new double[width][rows.length];
    int[] next = new int[eta.length];
    for (int first = 0; first < columns.length; first += width) {
      int[] gathered = Arrays.copyOfRange(columns, first, Math.min(columns.length, first + width));
      for (int at = 0; at < gathered.length; at++) {
        Arrays.fill(band[at], 0);
        sample.features().addRows(gathered[at], 1, rows, band[at]);
      }
      for (int k = 0; k < eta.length; k++) {
        next[k] = add(path.get(k).coefficients().slopes(), next[k], gathered, band, eta[k]);
      }
    }
    return eta;
  }

  private static void mark(SparseVector slopes, BitSet used) {
    for (int k = 0; k < slopes.count(); k++) {
      if (!used.get(slopes.index(k))) {
        used.set(slopes.index(k));
      }
    }
  }

  /** Adds the terms of a band's columns, from one slope on, and returns the next slope to add. */
  private static int add(
      SparseVector slopes, int from, int[] columns, double[][] band, double[] eta) {
    int k = from;
    for (int at = 0; at < columns.length && k < slopes.count(); at++) {
      if (slopes.index(k) == columns[at]) {
        double slope = slopes.value(k++);
        double[] column = band[at];
        // Not the axpy kernel, which rounds its last rows differently and so breaks ties.
        for (int i = 0; i < eta.length; i++) {
          eta[i] += slope * column[i];
        }
      }
    }
    return k;
  }
}
