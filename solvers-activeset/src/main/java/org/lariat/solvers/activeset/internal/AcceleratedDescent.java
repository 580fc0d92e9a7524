package org.lariat.solvers.activeset.internal;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.lariat.api.oracle.Columns;
import org.lariat.api.solver.Solver;
import org.lariat.linalg.toolkit.BoxedNorm;
import org.lariat.linalg.toolkit.Vectors;

/**
 * Cyclic block descent on the model g·Δ + scale·‖BΔ‖²/2 + h(x₀ + Δ), with BΔ kept up to date, and
 * an {@link Anderson} extrapolation after each sweep wherever that lowers the model.
 */
final class AcceleratedDescent {
  private static final int SWEEPS_PER_REFRESH = 100;

  /** A sweep sees each residual before its move; afterwards they are about this share of that. */
  private static final double SWEEP_GAIN = 0.7;

  private final WorkingSet set;
  private final Hessian hessian;
  private final ToDoubleFunction<double[]> gapOfResiduals;
  private final Solver.Context context;
  private @Nullable Anderson anderson;

  AcceleratedDescent(
      WorkingSet set,
      Hessian hessian,
      ToDoubleFunction<double[]> gapOfResiduals,
      Solver.Context context) {
    this.set = set;
    this.hessian = hessian;
    this.gapOfResiduals = gapOfResiduals;
    this.context = context;
  }

  /** Descends from a guess until the estimated gap meets a target, and returns the sweeps taken. */
  int minimise(double[] guess, double target, int budget) {
    if (anderson == null) {
      anderson = new Anderson(hessian.columns().rows());
    }
    anderson.restart(set.size());
    Solve solve = new Solve(anderson);
    solve.jump(guess);
    int sweeps = 0;
    while (sweeps < budget && !context.shouldStop()) {
      solve.sweep();
      if (++sweeps == budget
          || gapOfResiduals.applyAsDouble(solve.residuals) * SWEEP_GAIN <= target) {
        break;
      }
      if (sweeps % SWEEPS_PER_REFRESH == 0) {
        solve.refresh();
      } else {
        solve.extrapolate();
      }
    }
    solve.updateGradient();
    return sweeps;
  }

  private final class Solve {
    private final Anderson history;
    private final Columns.Accumulator image = hessian.columns().accumulator();
    private final double scale = hessian.scale();
    private final double[] x = set.x;
    private final double[] origin = x.clone();
    private final double[] bounds = new double[x.length];
    private final double[] roots = new double[x.length];

    /** What each variable's last move removed: its residual just before the move. */
    private final double[] residuals = new double[x.length];

    private final double[] scratch = new double[x.length];
    private final double[] shift = new double[x.length];
    private final double[] imageCopy = new double[hessian.columns().rows()];

    Solve(Anderson history) {
      this.history = history;
      for (int first = 0; first < x.length; first += set.blockLength[first]) {
        double bound = hessian.blockBound(first);
        Arrays.fill(bounds, first, first + set.blockLength[first], bound);
        Arrays.fill(
            roots,
            first,
            first + set.blockLength[first],
            bound > 0 ? 1 / Math.sqrt(bound + set.l2[first]) : 0);
      }
    }

    void jump(double[] to) {
      for (int j = 0; j < x.length; j++) {
        move(j, to[j]);
      }
    }

    private void move(int j, double value) {
      residuals[j] = (bounds[j] + set.l2[j]) * (x[j] - value);
      if (value != x[j]) {
        image.add(j, value - x[j]);
        x[j] = value;
      }
    }

    void sweep() {
      for (int j = 0; j < x.length; j += set.blockLength[j]) {
        if (bounds[j] > 0 && set.blockLength[j] == 1) {
          move(
              j,
              Vectors.clip(
                  Vectors.softThreshold(pull(j), set.l1[j]) / (bounds[j] + set.l2[j]),
                  set.lower[j],
                  set.upper[j]));
        } else if (bounds[j] > 0) {
          moveGroup(j, set.blockLength[j]);
        }
      }
    }

    private double pull(int j) {
      return bounds[j] * x[j] - set.gradient[j] - scale * image.dot(j);
    }

    private void moveGroup(int first, int length) {
      for (int k = 0; k < length; k++) {
        scratch[k] = pull(first + k);
      }
      BoxedNorm.shrink(
          scratch,
          length,
          set.l1[first],
          bounds[first] + set.l2[first],
          Arrays.copyOfRange(set.lower, first, first + length),
          Arrays.copyOfRange(set.upper, first, first + length),
          shift);
      for (int k = 0; k < length; k++) {
        move(first + k, shift[k]);
      }
    }

    /** Extrapolation amplifies the rounding in BΔ, so now and then it is computed afresh. */
    void refresh() {
      Vectors.combine(1, x, -1, origin, shift);
      hessian.columns().apply(shift, imageCopy);
      image.set(imageCopy);
      history.restart(x.length);
    }

    void extrapolate() {
      double[] plainImage = history.nextImage();
      image.get(plainImage);
      Vectors.multiply(residuals, roots, scratch);
      double[] plain = history.push(x, scratch);
      if (!history.combine(x, imageCopy)) {
        return;
      }
      image.set(imageCopy);
      for (int j = 0; j < x.length; j++) {
        // The sweep's zeros, signs and bounds are kept: the model is only quadratic within them.
        boolean crosses =
            x[j] * plain[j] <= 0 && set.l1[j] > 0 && (plain[j] == 0 || set.blockLength[j] == 1);
        boolean held = plain[j] == set.lower[j] || plain[j] == set.upper[j];
        double kept =
            crosses ? 0 : held ? plain[j] : Vectors.clip(x[j], set.lower[j], set.upper[j]);
        if (kept != x[j]) {
          move(j, kept);
        }
      }
      image.get(imageCopy);
      if (!(rise(plain, plainImage) <= 0)) {
        Vectors.copy(plain, x);
        image.set(plainImage);
      }
    }

    /** The model at x less the model at the sweep's own point. Spoils {@link #imageCopy}. */
    private double rise(double[] plain, double[] plainImage) {
      Vectors.combine(1, x, -1, plain, shift);
      Vectors.axpy(-1, plainImage, imageCopy);
      double smooth =
          scale * (Vectors.dot(imageCopy, plainImage) + Vectors.dot(imageCopy, imageCopy) / 2);
      return Vectors.dot(set.gradient, shift) + smooth + set.penaltyChange(plain, x);
    }

    void updateGradient() {
      for (int j = 0; j < x.length; j++) {
        set.gradient[j] += scale * image.dot(j);
      }
    }
  }
}
