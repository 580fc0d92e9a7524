package org.lariat.spark.internal.rounds;

import java.util.Arrays;
import org.lariat.api.Settings;
import org.lariat.api.Workers;
import org.lariat.api.oracle.RowLoss;
import org.lariat.internal.streaming.RowBlock;
import org.lariat.linalg.internal.Design;
import org.lariat.linalg.internal.Frame;
import org.lariat.linalg.internal.GramSums;
import org.lariat.linalg.internal.Vectors;
import org.lariat.problems.internal.family.Family;
import org.lariat.problems.internal.family.Response;
import org.lariat.problems.internal.loss.GaussianLoss;
import org.lariat.problems.internal.loss.LogisticLoss;

/** One block's part in a round. It answers every query while it is in the processor's cache. */
final class BlockSummer {
  private final int fold;
  private final boolean logistic;
  private final Family family;
  private final Design design;
  private final RowLoss loss;
  private final double weight;
  private final double[] shares;
  private final double[] eta;
  private final double[] slopes;
  private final double[] curvatures;
  private final double[] scratch;

  BlockSummer(RowBlock block, Scaling scaling, double[] scratch) {
    this.scratch = scratch;
    fold = block.fold();
    logistic = scaling.logistic;
    design =
        block
            .matrix()
            .view(new Frame(scaling.centres, scaling.factors, null, null), Workers.sequential());
    weight = Arrays.stream(block.weights()).sum();
    shares = new double[design.rows()];
    Vectors.scale(1 / weight, block.weights(), shares);
    family = Family.of(logistic ? new LogisticLoss() : new GaussianLoss(), Settings.defaults());
    loss = family.bind(Response.of(block.response()), shares).get();
    eta = new double[shares.length];
    slopes = new double[shares.length];
    curvatures = new double[shares.length];
  }

  void add(Query query, Sums sums) {
    boolean heldOut = query.heldOut != null && query.heldOut == fold;
    if (heldOut && query.workingSet != null) {
      return;
    }
    design.combine(query.support, query.values, query.support.length, eta);
    double limit = heldOut ? family.heldOutLimit() : Double.POSITIVE_INFINITY;
    Arrays.setAll(eta, i -> Vectors.clip(eta[i] + query.intercept, -limit, limit));
    double value = loss.derivatives(eta, slopes, curvatures);
    if (heldOut) {
      sums.heldOut += 2 * weight * value;
    } else if (query.workingSet != null) {
      addHessian(design.select(query.workingSet), sums);
    } else {
      sums.loss += weight * value;
      sums.slack += weight * (logistic ? oddsOfError() : value);
      addProducts(design, slopes, scratch, sums);
    }
  }

  private void addHessian(Design columns, Sums sums) {
    double[][] gram = GramSums.triangle(columns.columns());
    columns.scaleRows(Arrays.stream(curvatures).map(Math::sqrt).toArray()).gram(0, gram);
    sums.addHessian(weight, gram);
    addProducts(columns, curvatures, new double[columns.columns()], sums);
  }

  private void addProducts(Design columns, double[] byRow, double[] products, Sums sums) {
    columns.adjoint(byRow, products);
    Vectors.axpy(weight, products, sums.products);
    double total = 0;
    for (double value : byRow) {
      total += value;
    }
    sums.total += weight * total;
  }

  /** Σ w·e/(1 − e), where e = |slope|/w is the chance of the wrong class. */
  private double oddsOfError() {
    double sum = 0;
    for (int i = 0; i < shares.length; i++) {
      double error = Math.abs(slopes[i]);
      sum += shares[i] * error / Math.max(0, shares[i] - error);
    }
    return sum;
  }
}
