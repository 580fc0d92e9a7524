package org.lariat.internal.model;

import io.vavr.control.Either;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lariat.CrossValidation;
import org.lariat.api.Failure;
import org.lariat.api.SparseVector;
import org.lariat.api.oracle.Loss;
import org.lariat.linalg.internal.RowWeights;
import org.lariat.linalg.internal.Vectors;
import org.lariat.problems.internal.model.Coefficients;
import org.lariat.problems.internal.model.ModelSpec;
import org.lariat.problems.internal.model.Sample;

/** Scores a path on the rows that its fold held out. */
public final class HeldOut {
  /** As in glmnet, a probability is kept 1e-5 from 0 and 1, so one row cannot swamp a fold. */
  public static final double LARGEST_LOGIT = Math.log(1e5 - 1);

  private final Sample sample;
  private final int[] rows;
  private final double[] response;
  private final double[] weights;

  HeldOut(Sample sample, int[] rows) {
    this.sample = sample;
    this.rows = rows;
    response = Vectors.gather(sample.response(), rows);
    weights = RowWeights.of(Vectors.gather(sample.weights().shares(), rows)).shares();
  }

  Either<Failure, double[]> scores(
      ModelSpec spec, CrossValidation.Measure measure, List<Fit> path) {
    Stream<double[]> predictors = Arrays.stream(predictors(path));
    return switch (measure) {
      case DEVIANCE ->
          spec.loss()
              .bind(response.clone(), weights.clone(), spec.lossSettings())
              .map(
                  loss -> {
                    double saturated = -loss.conjugate(new double[rows.length]);
                    double limit =
                        spec.loss().classifies() ? LARGEST_LOGIT : Double.POSITIVE_INFINITY;
                    return predictors
                        .mapToDouble(
                            eta -> {
                              Arrays.setAll(eta, i -> Vectors.clip(eta[i], -limit, limit));
                              return 2 * (loss.value(eta) - saturated);
                            })
                        .toArray();
                  });
      case ERROR_RATE -> {
        double cut = ClassThreshold.of(spec.loss(), spec.lossSettings());
        yield Either.right(
            predictors.mapToDouble(eta -> errorRate(spec.loss(), cut, eta)).toArray());
      }
      case AUC ->
          Either.right(
              predictors.mapToDouble(eta -> new Ranking(eta, response, weights).area()).toArray());
    };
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

  private double errorRate(Loss loss, double cut, double[] eta) {
    return IntStream.range(0, eta.length)
        .filter(i -> (loss.mean(eta[i]) > cut) != (response[i] == 1))
        .mapToDouble(i -> weights[i])
        .sum();
  }
}
