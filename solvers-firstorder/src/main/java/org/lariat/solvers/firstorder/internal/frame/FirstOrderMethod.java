package org.lariat.solvers.firstorder.internal.frame;

import org.jspecify.annotations.Nullable;
import org.lariat.linalg.toolkit.Vectors;

/**
 * Minimises f(Ax) + h(x) by one {@link Variant}. Each iteration lowers L a little, then tries
 *
 * <pre>θ = 2 / (1 + √(1 + 4L/(L₋θ₋²))),  y = (1−θ)x + θz,  x⁺ from the variant</pre>
 *
 * with a rising L until the step is sound. Nothing is allocated after construction.
 */
public final class FirstOrderMethod {
  /** Images that are only ever combined drift from their points; they are recomputed this often. */
  private static final int REFRESH_INTERVAL = 100;

  /** Where f grows exponentially, a long step's L̂ is far above what a shorter step needs. */
  private static final double LARGEST_GROWTH = 100;

  /** Where f is linear L falls at every step; this share of its first value is the floor. */
  private static final double LEAST_SHARE = 1e-30;

  /** This many steps in a row that change only the last bits of x are a stall. */
  private static final int PATIENCE = 200;

  private final Variant variant;
  private final Oracles oracles;
  private final FrameOptions options;
  private final Trial trial;
  private final StepTest test;
  private double leastLipschitz;
  private double lipschitz;
  private double theta;
  private double stride;
  private double residual;
  private boolean inNoise;
  private long steps;
  private int sinceRestart;
  private int idle;
  private @Nullable FirstOrderMethod finisher;

  /** A frame at a starting point, with a first L. */
  public FirstOrderMethod(
      Variant variant, Oracles oracles, FrameOptions options, double[] start, double lipschitz) {
    this.variant = variant;
    this.oracles = oracles;
    this.options = options;
    this.lipschitz = lipschitz;
    leastLipschitz = LEAST_SHARE * lipschitz;
    trial = new Trial(oracles);
    test = new StepTest(oracles, options.gamma());
    Vectors.copy(start, trial.x.point());
    oracles.apply(start, trial.x.image());
    restart();
  }

  /** Does one iteration, and returns false if no further one can help. */
  public boolean step() {
    if (++steps % REFRESH_INTERVAL == 0) {
      oracles.apply(trial.x.point(), trial.x.image());
      oracles.apply(trial.z.point(), trial.z.image());
    }
    if (!search()) {
      return false;
    }
    variant.complete(trial);
    boolean uphill = measure();
    trial.accept();
    lipschitz = trial.lipschitz;
    theta = trial.theta;
    sinceRestart++;
    if (variant == Variant.ISTA
        || sinceRestart == options.restart()
        || (uphill && options.restart() == FrameOptions.ON_GRADIENT)) {
      restart();
    }
    return idle < PATIENCE;
  }

  /** Carries on after f or h has changed, with L multiplied by a factor. */
  public void resume(double factor) {
    lipschitz *= factor;
    leastLipschitz *= factor;
    idle = 0;
    finisher = null;
    restart();
  }

  /** The frame's own x, to be read before the next step. */
  public double[] point() {
    return trial.x.point();
  }

  /** The frame's own Ax, to be read before the next step. */
  public double[] image() {
    return trial.x.image();
  }

  /** ‖x⁺ − x‖ in the last step. */
  public double stride() {
    return stride;
  }

  /** L‖x⁺ − y‖ in the last step: the size of the gradient mapping, which is 0 at a minimiser. */
  public double residual() {
    return residual;
  }

  /**
   * x or, if that is an average, one sound prox step from it, to be read before the next step. The
   * work is not counted and the run is left as it was.
   */
  public double[] answer() {
    if (!variant.averages() || steps == 0) {
      return point();
    }
    if (finisher == null) {
      finisher =
          new FirstOrderMethod(Variant.ISTA, oracles.recounted(), options, point(), lipschitz);
    }
    Vectors.copy(point(), finisher.point());
    finisher.oracles.apply(point(), finisher.image());
    finisher.restart();
    finisher.lipschitz = lipschitz;
    finisher.inNoise = true;
    return finisher.search() ? finisher.trial.nextX.point() : point();
  }

  private void restart() {
    trial.restart();
    theta = Double.POSITIVE_INFINITY;
    sinceRestart = 0;
  }

  private boolean search() {
    double estimate =
        options.fixed() || inNoise
            ? lipschitz
            : Math.max(leastLipschitz, options.alpha() * lipschitz);
    boolean linearised = false;
    while (estimate < Double.POSITIVE_INFINITY) {
      trial.lipschitz = estimate;
      trial.theta = 2 / (1 + Math.sqrt(1 + 4 * (estimate / lipschitz) / (theta * theta)));
      // Straight after a restart y = x whatever L is, so one gradient serves every trial.
      linearised = (linearised && sinceRestart == 0) || trial.linearise();
      if (!linearised) {
        if (sinceRestart == 0) {
          return false;
        }
        restart();
        continue;
      }
      variant.propose(trial);
      if (options.fixed()) {
        return Double.isFinite(Vectors.norm(trial.nextX.point()));
      }
      double measured = test.curvature(trial);
      inNoise = measured > estimate && Double.isFinite(measured) && test.wasNoise(trial);
      if (measured <= estimate || inNoise) {
        return true;
      }
      double wanted = Double.isFinite(measured) ? Math.min(measured, LARGEST_GROWTH * estimate) : 0;
      estimate = Math.max(estimate / options.beta(), wanted);
    }
    return false;
  }

  /** Notes the sizes of the step, and returns whether ⟨y − x⁺, x⁺ − x⟩ > 0. */
  private boolean measure() {
    double[] x = trial.x.point();
    double[] y = trial.y.point();
    double[] next = trial.nextX.point();
    double product = 0;
    double strides = 0;
    double pulls = 0;
    boolean moved = false;
    for (int j = 0; j < x.length; j++) {
      double move = next[j] - x[j];
      double pull = y[j] - next[j];
      product += pull * move;
      strides += move * move;
      pulls += pull * pull;
      moved |= Math.abs(move) > 0x1p-51 * Math.abs(x[j]);
    }
    stride = Math.sqrt(strides);
    residual = trial.lipschitz * Math.sqrt(pulls);
    idle = moved ? 0 : idle + 1;
    return product > 0;
  }
}
