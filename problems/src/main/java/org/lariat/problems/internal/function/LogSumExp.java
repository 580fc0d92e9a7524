package org.lariat.problems.internal.function;

import org.lariat.api.oracle.Smooth;
import org.lariat.linalg.toolkit.Vectors;

/** log Σ exp(xᵢ), whose conjugate is the entropy on the simplex. */
public final class LogSumExp extends Atom implements Smooth {
  private static final int NEWTON_STEPS = 200;

  private final Buffer shares = new Buffer();

  @Override
  public double value(double[] x) {
    return gradient(x, shares.of(x.length));
  }

  @Override
  public double gradient(double[] x, double[] into) {
    double top = Simplex.max(x);
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      into[i] = Math.exp(x[i] - top);
      sum += into[i];
    }
    Vectors.scale(1 / sum, into, into);
    return top + Math.log(sum);
  }

  /**
   * The prox is x − ω(x + s), for the s at which those ω sum to the step. The sum is convex and
   * rising in s, so Newton's method falls to the root from where the largest ω alone is the step.
   */
  @Override
  public void prox(double[] x, double step, double[] into) {
    double top = Simplex.max(x);
    double shift = step + Math.log(step);
    for (int k = 0; k < NEWTON_STEPS; k++) {
      double sum = 0;
      double slope = 0;
      for (int i = 0; i < x.length; i++) {
        double omega = Entropy.omega(x[i] - top + shift);
        into[i] = x[i] - omega;
        sum += omega;
        slope += omega / (1 + omega);
      }
      double next = shift - (sum - step) / slope;
      if (!(next < shift)) {
        return;
      }
      shift = next;
    }
  }

  @Override
  public double conjugate(double[] u) {
    double sum = dualDomain().value(u);
    for (double entry : u) {
      sum += entry > 0 ? entry * Math.log(entry) : 0;
    }
    return sum;
  }

  @Override
  Atom newDomain() {
    return Box.everything();
  }

  @Override
  Atom newDualDomain() {
    return new Simplex(1);
  }
}
