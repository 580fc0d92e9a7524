package org.lariat.solvers.firstorder.internal.conic;

import java.util.List;
import java.util.SplittableRandom;
import org.lariat.api.oracle.Proximable;
import org.lariat.api.problem.ConicProblem;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.solvers.firstorder.internal.frame.Oracles;

/** The natural size of μ: the objective's change from the origin to a point x, over ‖x‖². */
record Smoothing(Proximable objective, List<ConicProblem.Block> blocks) {
  /** The size at a rough least-squares estimate, or 1 if that shows none. */
  double first() {
    double mu = at(towardsConstraints());
    return mu > 0 ? mu : 1;
  }

  /** The size at x, or 0 if that shows none. */
  double at(double[] x) {
    double mu = Math.abs(value(x) - value(new double[x.length])) / Vectors.dot(x, x);
    return Double.isFinite(mu) ? mu : 0;
  }

  /** One exact step of steepest descent on each block's violation; failing that, any direction. */
  private double[] towardsConstraints() {
    double[] x = new double[blocks.get(0).operator().columns()];
    double[] direction = new double[x.length];
    for (ConicProblem.Block block : blocks) {
      double[] miss = admitted(block.function(), block.offset());
      Vectors.axpy(-1, block.offset(), miss);
      block.operator().adjoint(miss, direction);
      block.operator().apply(direction, miss);
      double step = Vectors.dot(direction, direction) / Vectors.dot(miss, miss);
      Vectors.axpy(Double.isFinite(step) ? step : 0, direction, x);
    }
    return Vectors.norm(x) > 0 ? x : new SplittableRandom(1).doubles(x.length, -1, 1).toArray();
  }

  private double value(double[] x) {
    double value = objective.value(admitted(objective, x));
    for (ConicProblem.Block block : blocks) {
      double[] image = new double[block.operator().rows()];
      block.operator().apply(x, image);
      Vectors.axpy(1, block.offset(), image);
      value += block.function().value(admitted(block.function(), image));
    }
    return value;
  }

  private static double[] admitted(Proximable function, double[] x) {
    double[] nearest = x.clone();
    if (!Double.isFinite(function.value(x))) {
      function.prox(x, Oracles.PROJECTING_STEP, nearest);
    }
    return nearest;
  }
}
