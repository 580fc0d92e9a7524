package org.lariat.solvers.activeset.internal;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.lariat.api.solver.Solver;
import org.lariat.linalg.toolkit.Vectors;

/**
 * The exact method for groups. Sweeps of block descent decide which groups are zero. The others'
 * norms are smooth, with Hessian l1·(I − uuᵀ)/‖x‖ for u = x/‖x‖, so Newton's method finishes.
 */
final class GroupNewton {
  private static final int MOST_ROUNDS = 50;
  private static final int SWEEPS_PER_ROUND = 2;
  private static final int MOST_HALVINGS = 20;

  private final WorkingSet set;
  private final Hessian hessian;
  private final AcceleratedDescent descent;
  private final Solver.Context context;
  private final SupportNewton exact;

  GroupNewton(
      WorkingSet set,
      Hessian hessian,
      AcceleratedDescent descent,
      Solver.Context context,
      double scale) {
    this.set = set;
    this.hessian = hessian;
    this.descent = descent;
    this.context = context;
    this.exact = new SupportNewton(context, scale);
  }

  void minimise(BooleanSupplier done) {
    for (int round = 0;
        round < MOST_ROUNDS && !done.getAsBoolean() && !context.shouldStop();
        round++) {
      descent.minimise(set.x.clone(), 0, SWEEPS_PER_ROUND);
      double[][] gram = hessian.gram();
      advance(gram, newtonPoint(gram));
    }
  }

  /** The minimum when each non-zero group's norm is replaced by its quadratic model. */
  private double[] newtonPoint(double[][] gram) {
    int size = set.size();
    Variables model = new Variables();
    model.x = set.x.clone();
    model.gradient = set.gradient.clone();
    model.l1 = set.l1.clone();
    model.l2 = set.l2;
    model.lower = set.lower.clone();
    model.upper = set.upper.clone();
    double[][] curvature = Arrays.copyOf(gram, size);
    for (int first = 0; first < size; first += set.blockLength[first]) {
      double norm = set.blockNorm(set.x, first);
      int end = first + set.blockLength[first];
      for (int j = first; end > first + 1 && j < end; j++) {
        model.l1[j] = 0;
        if (norm == 0) {
          model.lower[j] = 0;
          model.upper[j] = 0;
          continue;
        }
        model.gradient[j] += set.l1[j] * set.x[j] / norm;
        curvature[j] = Arrays.copyOf(gram[j], size);
        for (int k = first; k < end; k++) {
          curvature[j][k] +=
              set.l1[j] / norm * ((j == k ? 1 : 0) - set.x[j] / norm * (set.x[k] / norm));
        }
      }
    }
    exact.forget();
    exact.minimise(model, curvature);
    return model.x;
  }

  /**
   * Moves towards a point as far as lowers the true objective. The model knows nothing of a norm's
   * kink at zero, so the first group to pass it is tried at zero, where the step meets it.
   */
  private void advance(double[][] gram, double[] goal) {
    double[] x = set.x;
    double length = 1;
    int passing = -1;
    for (int first = 0; first < x.length; first += set.blockLength[first]) {
      int end = first + set.blockLength[first];
      double squares = Vectors.dot(x, x, first, end);
      double inward = squares - Vectors.dot(x, goal, first, end);
      if (end > first + 1 && squares < length * inward) {
        length = squares / inward;
        passing = first;
      }
    }
    double[] trial = goal.clone();
    if (passing >= 0) {
      Vectors.combine(1 - length, x, length, goal, trial);
      Arrays.fill(trial, passing, passing + set.blockLength[passing], 0);
    }
    for (int halving = 0; halving < MOST_HALVINGS && !tryMove(gram, trial); halving++) {
      length /= 2;
      Vectors.combine(1 - length, x, length, goal, trial);
    }
  }

  private boolean tryMove(double[][] gram, double[] to) {
    double[] direction = new double[to.length];
    for (int j = 0; j < to.length; j++) {
      to[j] = Vectors.clip(to[j], set.lower[j], set.upper[j]);
      direction[j] = to[j] - set.x[j];
    }
    double[] bend = new double[to.length];
    Arrays.setAll(bend, j -> Vectors.dot(direction, gram[j]));
    double noise = 1e-15 * set.penaltyChange(new double[to.length], set.x);
    if (!(Vectors.dot(set.gradient, direction)
            + Vectors.dot(bend, direction) / 2
            + set.penaltyChange(set.x, to)
        <= noise)) {
      return false;
    }
    Vectors.copy(to, set.x);
    Vectors.axpy(1, bend, set.gradient);
    return true;
  }
}
