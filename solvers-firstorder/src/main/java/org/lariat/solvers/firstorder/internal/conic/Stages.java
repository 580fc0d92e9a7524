package org.lariat.solvers.firstorder.internal.conic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lariat.api.SparseVector;
import org.lariat.api.oracle.Proximable;
import org.lariat.api.problem.Candidate;
import org.lariat.api.problem.ConicProblem;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.Operators;
import org.lariat.solvers.firstorder.internal.frame.FirstOrderMethod;
import org.lariat.solvers.firstorder.internal.frame.Oracles;

/**
 * Minimises φ(x) + Σ ψₖ(Aₖx + bₖ) in stages. Each adds (μ/2)‖x − x₀‖², runs the inner method on the
 * dual from the last multipliers w, recovers x = prox(x₀ + Aᵀw/μ), and moves x₀.
 */
final class Stages {
  /** A number this small beside those that it was computed from is their rounding. */
  private static final double ROUNDING = 1e-14;

  /** This many stages in a row that change nothing are a stall. */
  private static final int PATIENCE = 5;

  /** An infeasibility that changes by less than this share in a stage has levelled off. */
  private static final double LEVEL = 0.1;

  private final ConicOptions options;
  private final Smoothing smoothing;
  private final Multipliers multipliers;
  private final Continuation continuation;
  private final SmoothedObjective smoothed;
  private final Schedule schedule = new Schedule();
  private final Oracles oracles;
  private final FirstOrderMethod frame;
  private final double[] x;
  private final double[] w;
  private final double[] firstMultipliers;
  private final double[] drift;
  private double lastResidual;
  private int levelStages;
  private long stages;
  private int steps;
  private int idle;

  Stages(
      Proximable objective, List<ConicProblem.Block> blocks, ConicOptions options, double[] start) {
    this.options = options;
    smoothing = new Smoothing(objective, blocks);
    multipliers = new Multipliers(blocks, options.frame().fixed() ? 1e-6 : 1e-2);
    continuation = new Continuation(options.continuation(), start);
    smoothed =
        new SmoothedObjective(
            objective, continuation.centre, options.mu().orElseGet(smoothing::first));
    oracles = new Oracles(smoothed, Operators.adjoint(multipliers.operator), multipliers);
    x = start.clone();
    w = new double[oracles.columns()];
    firstMultipliers = new double[w.length];
    drift = new double[w.length];
    // Each block has been scaled to norm 1.
    frame =
        new FirstOrderMethod(
            options.inner(), oracles, options.frame(), w, blocks.size() / smoothed.mu);
  }

  /** Takes one inner step, and returns whether it ended a stage. */
  boolean step() {
    boolean able = frame.step();
    if (!schedule.endsStage(++steps, frame.residual(), smoothed.distance) && able) {
      return false;
    }
    smoothed.gradient(frame.image(), x);
    multipliers.unscale(frame.answer(), w);
    multipliers.unscale(firstMultipliers, drift);
    Vectors.combine(1, w, -1, drift, drift);
    boolean level = Math.abs(frame.residual() - lastResidual) < LEVEL * lastResidual;
    levelStages = level ? levelStages + 1 : 0;
    lastResidual = frame.residual();
    Vectors.axpy(-1, frame.point(), firstMultipliers);
    double size = Vectors.norm(x);
    double mu =
        schedule.next(
            smoothed.mu,
            new Schedule.Outcome(
                steps,
                frame.residual(),
                smoothed.distance,
                Vectors.norm(firstMultipliers) / smoothed.distance,
                Vectors.norm(frame.point()) / size,
                smoothing.at(x)));
    continuation.advance(x, schedule.wasSlow());
    boolean moving =
        (able && frame.residual() > ROUNDING * size)
            || Vectors.norm(continuation.move) > ROUNDING * size;
    idle = moving ? 0 : idle + 1;
    dropRounding();
    boolean adapts = options.mu().isEmpty() && options.continuation() != Continuation.Kind.NONE;
    frame.resume(adapts ? smoothed.mu / mu : 1);
    smoothed.mu = adapts ? mu : smoothed.mu;
    Vectors.copy(frame.point(), firstMultipliers);
    steps = 0;
    stages++;
    return true;
  }

  boolean stalled() {
    return idle >= PATIENCE;
  }

  /** The last stage's x and w, with its move as a possible ray. */
  Candidate candidate() {
    return new Candidate(
        SparseVector.of(x),
        Optional.of(SparseVector.of(w)),
        Optional.of(SparseVector.of(continuation.move)));
  }

  /** If the infeasibility has levelled off, the multipliers' last move as a possible proof. */
  Optional<Candidate> suspicion() {
    return levelStages >= 2
        ? Optional.of(Candidate.of(SparseVector.of(x), SparseVector.of(drift)))
        : Optional.empty();
  }

  /** ‖x‖ after the last stage. */
  double size() {
    return Vectors.norm(x);
  }

  Map<String, Long> counts() {
    Map<String, Long> counts = new HashMap<>(oracles.counts());
    counts.put("stages", stages);
    return counts;
  }

  /** Zeroes what is left of x where terms of the size of Aᵀw/μ have cancelled. */
  private void dropRounding() {
    double[] pull = frame.image();
    for (int j = 0; j < x.length; j++) {
      x[j] = Math.abs(x[j]) <= ROUNDING * Math.abs(pull[j]) / smoothed.mu ? 0 : x[j];
    }
    if (!Double.isFinite(smoothing.objective().value(x))) {
      Vectors.copy(continuation.answer, x);
    }
  }
}
