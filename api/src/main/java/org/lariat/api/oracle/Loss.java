package org.lariat.api.oracle;

import io.vavr.control.Either;
import org.lariat.api.Failure;
import org.lariat.api.Plugin;
import org.lariat.api.Settings;

/** SPI: a loss ℓ(y, η) between a response and a linear predictor, named by {@code --family}. */
public interface Loss extends Plugin {
  /**
   * The loss on these rows, or a failure that names a response value which it cannot take.
   *
   * @param weights non-negative, with sum 1
   */
  Either<Failure, RowLoss> bind(double[] response, double[] weights, Settings settings);

  /** The prediction on the response's scale: the inverse of the link. */
  default double mean(double eta) {
    return eta;
  }

  /**
   * Whether the response is one of two classes. If so, {@link #bind} receives them as 0 and 1. A
   * row is labelled 1 if its {@link #mean} exceeds that of the η which best fits one row of each.
   */
  default boolean classifies() {
    return false;
  }
}
