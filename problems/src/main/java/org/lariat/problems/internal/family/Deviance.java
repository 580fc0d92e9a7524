package org.lariat.problems.internal.family;

import io.vavr.control.Either;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.lariat.api.Failure;
import org.lariat.linalg.toolkit.Vectors;

/** Twice the mean loss, less that of the saturated model. */
record Deviance(Family family, String label) implements Criterion {
  @Override
  public Either<Failure, ToDoubleFunction<double[]>> on(Response response, double[] shares) {
    double limit = family.heldOutLimit();
    return family
        .bind(response, shares)
        .map(
            loss -> {
              double saturated = -loss.conjugate(new double[shares.length]);
              return eta -> {
                Arrays.setAll(eta, i -> Vectors.clip(eta[i], -limit, limit));
                return 2 * (loss.value(eta) - saturated);
              };
            });
  }
}
