package org.lariat.internal.rounds;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lariat.Status;
import org.lariat.api.problem.Certificate;
import org.lariat.internal.fitted.Fit;
import org.lariat.internal.solve.Attempt;

/** The descent at one λ: its best point, its line search, and its certificate. */
final class LambdaDescent {
  private static final double SUFFICIENT_DECREASE = 1e-4;

  /** The rounding in a summed loss, as a share of the null model's. */
  private static final double ROUNDING = 1e-14;

  /** So many rounds that improve neither the objective nor its bound are a stall. */
  private static final int PATIENCE = 25;

  /** A Hessian under which a step leaves more than this share of the gap is out of date. */
  private static final double BRISK = 0.25;

  final SummedObjective objective;
  private final double tolerance;
  private final double rounding;
  private final long limit;
  private final OrthantMemory memory;
  private Evaluation point;
  private double value;
  private double bound;
  private @Nullable Line line;
  private double step;
  private long iterations;
  private int idle;
  private String method = "none";

  /** The points that a search may try. */
  @FunctionalInterface
  interface Line {
    /** The point at a step of at most 1. */
    double[] at(double step);
  }

  LambdaDescent(SummedObjective objective, Evaluation start, double tolerance, long limit) {
    this.objective = objective;
    this.limit = limit;
    this.tolerance = tolerance;
    rounding = ROUNDING * objective.origin().loss();
    memory = new OrthantMemory(objective);
    point = start;
    value = objective.value(start);
    bound = Math.max(0, objective.lowerBound(start));
  }

  Evaluation point() {
    return point;
  }

  boolean isLive() {
    return !certificate().within(tolerance) && idle < PATIENCE && iterations < limit;
  }

  boolean needsLine() {
    return line == null;
  }

  /** Starts a search towards a target. */
  void aimAt(double[] target, String solver) {
    double[] from = point.x();
    search(
        solver,
        share -> {
          double[] between = new double[from.length];
          Arrays.setAll(
              between, j -> share == 1 ? target[j] : from[j] + share * (target[j] - from[j]));
          return between;
        });
  }

  /** Starts a search along the quasi-Newton direction. */
  void aimFromMemory() {
    search(OrthantMemory.NAME, memory.line(point));
  }

  double[] trial() {
    return Objects.requireNonNull(line).at(step);
  }

  /** Moves to the trial point or shortens the step, and returns whether progress was brisk. */
  boolean hear(Evaluation trial) {
    iterations++;
    double before = gap();
    double trialValue = objective.value(trial);
    double trialBound = objective.lowerBound(trial);
    idle = trialValue < value - rounding || trialBound > bound + rounding ? 0 : idle + 1;
    bound = trialBound > bound ? trialBound : bound;
    double predicted = Math.min(0, linearised(trial.x()) - value);
    if (trialValue <= value + SUFFICIENT_DECREASE * predicted + rounding) {
      point = trial;
      value = trialValue;
      line = null;
      return gap() <= BRISK * before;
    }
    // The least of the parabola through what is known, kept well inside the failed step.
    double share = -predicted / (2 * (trialValue - value - predicted));
    step *= share > 0.1 ? Math.min(share, 0.5) : 0.1;
    return false;
  }

  Fit fit(long passes) {
    Status ending = idle < PATIENCE ? Status.ITERATION_LIMIT : Status.STALLED;
    double scale = objective.origin().loss();
    return new Fit(
        objective.lambda(),
        objective.data().coefficients(point.x()),
        new Attempt(method, ending, iterations, Map.of("passes", passes))
            .verdict(certificate(), tolerance),
        scale > 0 ? 1 - point.loss() / scale : 0);
  }

  private void search(String solver, Line next) {
    method = solver;
    line = next;
    step = 1;
  }

  /** The objective at x, if the loss were its tangent at the best point. */
  private double linearised(double[] x) {
    double change = 0;
    for (int j = 0; j < x.length; j++) {
      change += point.gradient()[j] * (x[j] - point.x()[j]);
    }
    return point.loss() + change + objective.penalty(x);
  }

  private Certificate certificate() {
    return new Certificate.Gap(value, gap(), objective.origin().loss(), 0);
  }

  private double gap() {
    return Math.max(0, value - bound) + rounding;
  }
}
