package org.lariat.internal.rounds;

import java.util.Arrays;
import java.util.Objects;
import org.lariat.api.Workers;
import org.lariat.api.oracle.RowLoss;
import org.lariat.internal.rows.RowBlock;
import org.lariat.linalg.internal.ColumnTransform;
import org.lariat.linalg.internal.Design;
import org.lariat.linalg.internal.GramSums;
import org.lariat.linalg.internal.Storage;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.family.Response;
import org.lariat.problems.internal.family.SummedLoss;

/** One block's part in a round. It answers every query while it is in the processor's cache. */
final class BlockSummer {
  private final int fold;
  private final SummedLoss summed;
  private final Storage matrix;
  private final Design design;
  private final RowLoss loss;
  private final double weight;
  private final double[] shares;
  private final double[] eta;
  private final double[] slopes;
  private final double[] curvatures;
  private final double[] scratch;

  BlockSummer(RowBlock block, Scaling scaling) {
    scratch = new double[scaling.factors.length];
    matrix = block.matrix();
    fold = block.fold();
    summed = scaling.loss;
    design =
        matrix.view(
            new ColumnTransform(scaling.centres, scaling.factors, null, null),
            Workers.sequential());
    weight = Arrays.stream(block.weights()).sum();
    shares = new double[design.rows()];
    Vectors.scale(1 / weight, block.weights(), shares);

    loss = summed.family().bind(Response.of(block.response()), shares).get();
    eta = new double[shares.length];
    slopes = new double[shares.length];
    curvatures = new double[shares.length];
  }

  void add(Query query, QuerySums sums) {
    boolean heldOut = Objects.equals(query.heldOut(), fold);
    int[] workingSet = query.workingSet();
    if (heldOut && workingSet != null) {
      return;
    }
    design.combine(query.support(), query.values(), query.support().length, eta);
    double limit = heldOut ? summed.family().heldOutLimit() : Double.POSITIVE_INFINITY;
    Arrays.setAll(eta, i -> Vectors.clip(eta[i] + query.intercept(), -limit, limit));
    double value = loss.derivatives(eta, slopes, curvatures);
    if (heldOut) {
      sums.heldOut += 2 * weight * value;
    } else if (workingSet != null) {
      double[] weights = new double[eta.length];
      Arrays.setAll(weights, i -> Math.max(Double.MIN_NORMAL, weight * curvatures[i]));
      sums.add(GramSums.of(matrix.select(workingSet), weights));
    } else {
      sums.loss += weight * value;
      sums.slack += weight * summed.slack(value, slopes, shares);
      addGradient(sums);
    }
  }

  private void addGradient(QuerySums sums) {
    design.adjoint(slopes, scratch);
    Vectors.axpy(weight, scratch, sums.products);
    double total = 0;
    for (double slope : slopes) {
      total += slope;
    }
    sums.total += weight * total;
  }
}
