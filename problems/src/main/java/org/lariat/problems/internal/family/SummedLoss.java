package org.lariat.problems.internal.family;

import java.util.Arrays;
import java.util.Optional;
import org.lariat.api.Settings;
import org.lariat.problems.internal.loss.LogisticLoss;

/**
 * The losses whose duality gap can be bounded from sums over rows that are out of reach, with the
 * closed forms that this takes. A constant can be sent to wherever the rows are; a plugin cannot.
 */
public enum SummedLoss {
  SQUARES(Family.leastSquares()) {
    @Override
    public double nullIntercept(double meanResponse) {
      return meanResponse;
    }

    @Override
    public double nullCurvature(double meanResponse, boolean intercept) {
      return 1;
    }

    @Override
    public double slack(double value, double[] slopes, double[] shares) {
      return value;
    }
  },

  LOGISTIC(Family.of(new LogisticLoss(), Settings.defaults())) {
    @Override
    public double nullIntercept(double meanResponse) {
      return Math.log(meanResponse / (1 - meanResponse));
    }

    @Override
    public double nullCurvature(double meanResponse, boolean intercept) {
      return intercept ? meanResponse * (1 - meanResponse) : 0.25;
    }

    /** Σ w·e/(1 − e), where e = |slope|/w is the chance of the wrong class. */
    @Override
    public double slack(double value, double[] slopes, double[] shares) {
      double sum = 0;
      for (int i = 0; i < shares.length; i++) {
        double error = Math.abs(slopes[i]);
        sum += shares[i] * error / Math.max(0, shares[i] - error);
      }
      return sum;
    }
  };

  @SuppressWarnings("ImmutableEnumChecker") // A family is immutable, though not annotated so.
  private final Family family;

  SummedLoss(Family family) {
    this.family = family;
  }

  /** That of a family, if it has one. */
  public static Optional<SummedLoss> of(Family family) {
    return Arrays.stream(values()).filter(loss -> loss.family.equals(family)).findFirst();
  }

  /** Its family. */
  public Family family() {
    return family;
  }

  /** The best intercept without features. */
  public abstract double nullIntercept(double meanResponse);

  /** ℓ″ at the null model, with or without an intercept. */
  public abstract double nullCurvature(double meanResponse, boolean intercept);

  /** An s for which f*(tρ) ≤ tρ·η − f + (1 − t)²s for t in [0, 1], given f and ρ = ∇f at η. */
  public abstract double slack(double value, double[] slopes, double[] shares);
}
