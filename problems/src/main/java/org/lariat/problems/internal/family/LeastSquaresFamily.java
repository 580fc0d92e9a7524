package org.lariat.problems.internal.family;

import java.util.Map;
import java.util.Optional;
import org.lariat.api.Settings;
import org.lariat.api.oracle.RowLoss;
import org.lariat.problems.internal.loss.GaussianLoss;
import org.lariat.problems.internal.loss.LeastSquares;

/** The Gaussian family. */
final class LeastSquaresFamily extends Family {
  LeastSquaresFamily() {
    super(new GaussianLoss(), Settings.defaults());
  }

  @Override
  public boolean isLeastSquares() {
    return true;
  }

  /** The response is centred, so no variable holds the intercept. */
  @Override
  public Optional<NullModel> nullModel(RowLoss bound, int rows, boolean intercept) {
    return bound instanceof LeastSquares squares
        ? Optional.of(new NullModel(0, 0, squares.atZero()))
        : super.nullModel(bound, rows, false);
  }

  @Override
  Map<String, Criterion> criteria() {
    return Map.of("deviance", new Deviance(this, "mean squared error"));
  }
}
