package org.lariat.solvers.activeset.internal;

import java.util.function.UnaryOperator;

/** The first and second differences of each variable from one λ to the next. */
final class Trajectory {
  private double[] latest = new double[0];
  private double[] steps = latest;
  private double[] bends = latest;
  private double[] earlierBends = latest;

  /** See {@link Variables#reshape}. */
  void reshape(UnaryOperator<double[]> change) {
    latest = change.apply(latest);
    steps = change.apply(steps);
    bends = change.apply(bends);
    earlierBends = change.apply(earlierBends);
  }

  void record(double[] x) {
    for (int k = 0; k < x.length; k++) {
      double step = x[k] - latest[k];
      earlierBends[k] = bends[k];
      bends[k] = step - steps[k];
      steps[k] = step;
      latest[k] = x[k];
    }
  }

  double step(int k) {
    return steps[k];
  }

  /** The smaller of the last two bends if they agree, else 0, so that a kink is not projected. */
  double bend(int k) {
    return bends[k] * earlierBends[k] <= 0
        ? 0
        : Math.abs(bends[k]) < Math.abs(earlierBends[k]) ? bends[k] : earlierBends[k];
  }
}
