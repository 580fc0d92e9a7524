package org.lariat.problems.internal.model;

import org.jspecify.annotations.Nullable;
import org.lariat.api.oracle.Proximable;
import org.lariat.api.oracle.RowLoss;
import org.lariat.api.problem.Candidate;
import org.lariat.api.problem.Certificate;
import org.lariat.problems.internal.composite.Composite;

/** A model whose penalty is a plugin's: a composite problem, with the intercept projected out. */
final class PluginPenaltyModel extends Composite {
  private final RowLoss rowLoss;
  private final double constant;
  private final @Nullable Projector intercept;

  PluginPenaltyModel(Certifier parts, Proximable penalty, double lambda, int features) {
    super(
        parts.loss, parts.design, PluginPenalty.of(penalty, lambda, features), parts.yardstick::at);
    constant = parts.yardstick.constant();
    rowLoss = parts.loss;
    intercept =
        parts.design.columns() > features
            ? new Projector(parts.design, new int[] {features}, false)
            : null;
  }

  @Override
  public Certificate certify(Candidate candidate) {
    Certificate trimmed = super.certify(candidate);
    double objective = trimmed.objective() + constant;
    if (trimmed instanceof Certificate.Gap gap) {
      return new Certificate.Gap(objective, gap.gap(), gap.scale(), gap.infeasibility());
    }
    return new Certificate.Stationarity(objective, ((Certificate.Stationarity) trimmed).residual());
  }

  @Override
  protected void correlate(double[] image, double[] u, double[] into) {
    boolean orthogonal = false;
    if (intercept != null) {
      double[] curvature = new double[u.length];
      rowLoss.derivatives(image, new double[u.length], curvature);
      orthogonal = intercept.project(u, curvature);
    }
    super.correlate(image, u, into);
    if (orthogonal) {
      into[into.length - 1] = 0;
    }
  }
}
