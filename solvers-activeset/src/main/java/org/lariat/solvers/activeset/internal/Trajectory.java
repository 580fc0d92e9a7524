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

  /** Starts afresh at a point, with no motion. */
  void restart(double[] x) {
    reshape(old -> new double[x.length]);
    latest = x.clone();
  }

  /**
   * How far a variable is expected to move next.
   *
   * @param pace the next step's length over the last one's
   * @param curved whether to follow its bend, which takes even steps
   */
  double ahead(int k, double pace, boolean curved) {
    return Math.min(pace, 1.5) * steps[k] + (curved && Math.abs(pace - 1) < 0.01 ? bend(k) : 0);
  }

  /** Records a point, and moves it on along the curve. */
  void follow(double[] x, double pace) {
    record(x);
    for (int k = 0; pace > 0 && k < x.length; k++) {
      x[k] += ahead(k, pace, true);
    }
  }

  /** The smaller of the last two bends if they agree, else 0, so that a kink is not projected. */
  private double bend(int k) {
    return bends[k] * earlierBends[k] <= 0
        ? 0
        : Math.abs(bends[k]) < Math.abs(earlierBends[k]) ? bends[k] : earlierBends[k];
  }
}
