package org.lariat.problems.internal.loss;

import io.vavr.control.Either;
import org.lariat.api.Failure;
import org.lariat.api.Settings;
import org.lariat.api.oracle.Loss;
import org.lariat.api.oracle.RowLoss;

/** ½(y − η)². */
public final class GaussianLoss implements Loss {
  @Override
  public String name() {
    return "gaussian";
  }

  @Override
  public String description() {
    return "Half the squared error";
  }

  @Override
  public Either<Failure, RowLoss> bind(double[] response, double[] weights, Settings settings) {
    return Either.right(new HuberLoss.Bound(response, weights, Double.POSITIVE_INFINITY));
  }
}
