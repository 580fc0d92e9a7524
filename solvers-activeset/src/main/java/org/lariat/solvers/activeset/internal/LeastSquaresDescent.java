package org.lariat.solvers.activeset.internal;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lariat.api.SparseVector;
import org.lariat.api.oracle.Columns;
import org.lariat.api.oracle.RowLoss;

/** Least squares is its own quadratic model, so one inner solve is all, and X is seldom read. */
final class LeastSquaresDescent implements Descent {
  private final RowLoss loss;
  private final WorkingSet set;
  private final InnerSolver inner;

  LeastSquaresDescent(RowLoss loss, WorkingSet set, InnerSolver inner) {
    this.loss = loss;
    this.set = set;
    this.inner = inner;
  }

  @Override
  public Optional<SparseVector> descend(
      @Nullable SparseVector screened, boolean continuing, double target) {
    // The inner solver keeps the gradient current. The certificate's supplies new columns and
    // corrects drift, but with unpenalised columns it is a projected gradient, and will not do.
    if (screened == null || set.hasUnpenalised()) {
      Columns columns = set.columns();
      double[] eta = new double[columns.rows()];
      double[] slope = new double[eta.length];
      columns.apply(set.x, eta);
      loss.gradient(eta, slope);
      columns.adjoint(slope, set.gradient);
    } else {
      set.copyGradient(screened);
    }
    inner.minimise(target, continuing);
    return Optional.empty();
  }
}
