package org.lariat.problems.internal.model;

import io.vavr.control.Either;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.lariat.api.Failure;
import org.lariat.api.oracle.RowLoss;
import org.lariat.linalg.internal.kernel.Kernels;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.loss.LeastSquares;
import org.lariat.problems.internal.loss.OffsetLoss;

/**
 * A family's loss on a sample. Where it depends on the residual alone, the offset and the
 * response's level are taken off beforehand, so that their size costs a gap no digits.
 *
 * @param loss the loss of Ax
 * @param origin the part of the intercept that was taken off the response
 * @param offsetSize the mean size of the offset that the loss still adds to Ax
 */
record BoundLoss(RowLoss loss, double origin, double offsetSize) {
  /** A response's level and spread are those of about this many rows. */
  private static final int SAMPLED_ROWS = 100;

  static Either<Failure, BoundLoss> of(
      Sample sample, ModelSpec spec, Standardization standardization) {
    if (spec.family().isLeastSquares()) {
      RowLoss squares = new LeastSquares(standardization.weightedResponse());
      return Either.right(new BoundLoss(squares, standardization.responseMean(), 0));
    }
    double[] shares = sample.weights().shares();
    if (spec.family().dependsOnResidualAlone()) {
      double[] response = sample.netResponse().clone();
      double origin = spec.intercept() ? quantile(shares, i -> response[i], 2) : 0;
      Arrays.setAll(response, i -> response[i] - origin);
      double spread = quantile(shares, i -> Math.abs(response[i]), 4);
      return spec.family()
          .bindCentred(response, shares, spread)
          .map(loss -> new BoundLoss(loss, origin, 0));
    }
    double[] offset = sample.offset();
    double size =
        offset == null ? 0 : Vectors.dot(shares, Arrays.stream(offset).map(Math::abs).toArray());
    return spec.family()
        .bind(sample.response(), shares)
        .map(loss -> new BoundLoss(offset == null ? loss : OffsetLoss.of(loss, offset), 0, size));
  }

  /** The value below which lies one of so many parts of the rows that count. */
  static double quantile(double[] shares, IntToDoubleFunction value, int parts) {
    int[] rows = IntStream.range(0, shares.length).filter(i -> shares[i] > 0).toArray();
    int stride = Kernels.pieces(rows.length, SAMPLED_ROWS);
    double[] sampled = new double[rows.length / stride];
    Arrays.setAll(sampled, k -> value.applyAsDouble(rows[k * stride]));
    Arrays.sort(sampled);
    return sampled[sampled.length / parts];
  }
}
