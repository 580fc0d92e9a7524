package org.lariat.all;

import io.vavr.control.Either;
import java.util.Arrays;
import org.lariat.api.Failure;
import org.lariat.api.Settings;
import org.lariat.api.oracle.Loss;
import org.lariat.api.oracle.Penalty;
import org.lariat.api.oracle.Proximable;
import org.lariat.api.oracle.RowLoss;
import org.lariat.problems.Functions;

/** Squared error as a loss and the ℓ₁ norm as a penalty, with one flaw in one of them. */
record Flawed(String flaw) implements Loss, Penalty {
  @Override
  public String name() {
    return "flawed";
  }

  @Override
  public String description() {
    return "Nearly right";
  }

  @Override
  public double mean(double eta) {
    return flaw.equals("mean") ? Math.exp(eta) / (1 + Math.exp(eta)) : eta;
  }

  @Override
  public Either<Failure, RowLoss> bind(double[] response, double[] weights, Settings settings) {
    if (flaw.equals("unweighted")) {
      Arrays.fill(weights, 1.0 / weights.length);
    }
    return Either.right(new FlawedSquares(new Flaw(flaw), response, weights));
  }

  @Override
  public Either<Failure, Proximable> create(int dimension, Settings settings) {
    if (flaw.equals("prox NaN without a gauge")) {
      return Either.right(Functions.of(x -> 0, (x, step, into) -> Arrays.fill(into, Double.NaN)));
    }
    return Either.right(new FlawedNorm(new Flaw(flaw)));
  }
}
