package org.lariat.api.oracle;

import io.vavr.control.Either;
import org.lariat.api.Failure;
import org.lariat.api.Settings;

/**
 * A loss given by ℓ(y, η) for one row and its two derivatives in η. Weights, the conjugate, and so
 * the duality gap, are supplied.
 *
 * <p>ℓ must be convex and differentiable in η, and defined for every η; it may overflow far from 0.
 * A response for which it has no lower bound is refused. The gap is as exact as {@link #value} is.
 */
public interface ScalarLoss extends Loss {
  /** ℓ(y, η). */
  double value(double y, double eta);

  /** ∂ℓ/∂η. */
  double gradient(double y, double eta);

  /** ∂²ℓ/∂η². */
  double curvature(double y, double eta);

  /**
   * This loss with its {@link #settings} at these values. One that has any returns a new object.
   */
  default ScalarLoss with(Settings values) {
    return this;
  }

  @Override
  default Either<Failure, RowLoss> bind(double[] response, double[] weights, Settings settings) {
    return ScalarRows.of(with(settings), response, weights);
  }
}
