package org.lariat.solvers.homotopy.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.lariat.api.Settings;
import org.lariat.api.oracle.Columns;
import org.lariat.api.problem.Candidate;
import org.lariat.api.problem.CompositeProblem;
import org.lariat.api.problem.Problem;
import org.lariat.api.solver.Run;
import org.lariat.api.solver.Solver;
import org.lariat.linalg.toolkit.Vectors;

/**
 * Zhao and Huo's homotopy shrinkage. Each stage minimises the objective with a {@link LogSurrogate}
 * to the precision λpℓ/(3B), then t ← (1 − h)t and h ← νh. Once that precision is within the
 * tolerance, or t has stopped shrinking, prox steps finish.
 */
final class HomotopyRun implements Run {
  /** Beyond this order an eigendecomposition costs more than conjugate gradients. */
  private static final int LARGEST_EIGEN = 400;

  private static final double LEAST_H = 1e-4;

  /** A gradient this small beside c is rounding, whatever precision is asked for. */
  private static final double ROUNDING = 1e-12;

  private final Solver.Context context;
  private final Settings settings;
  private final SquaredLoss loss;
  private final Optional<Spectrum> spectrum;
  private final double sigma;
  private final double leastEigenvalue;
  private final double allowedError;
  private Stages stages;
  private long stageCount;
  private long proxSteps;

  HomotopyRun(CompositeProblem problem, Solver.Context context) {
    this.context = context;
    settings = context.settings();
    loss = new SquaredLoss(problem);
    HomotopySolver.Start start = settings.get(HomotopySolver.START);
    boolean small = Math.min(loss.y.length, loss.c.length) <= LARGEST_EIGEN;
    boolean decompose =
        start == HomotopySolver.Start.AUTO ? small : start == HomotopySolver.Start.EIGEN;
    spectrum = decompose && loss.x instanceof Columns x ? Spectrum.of(loss, x) : Optional.empty();
    sigma = spectrum.isPresent() ? spectrum.get().largest() : loss.largestEigenvalue(context);
    leastEigenvalue = spectrum.map(Spectrum::least).orElse(0.0);
    allowedError = context.tolerance() * Vectors.dot(loss.y, loss.y) / (2.0 * loss.y.length);
    stages = new Stages(Weights.of(problem));
  }

  @Override
  public Step step() {
    return stages.step();
  }

  @Override
  public Candidate candidate() {
    return stages.descent.candidate();
  }

  /** The method has its own start at every λ, but the spectrum serves them all. */
  @Override
  public boolean moveTo(Problem next) {
    if (Forms.refusal(next).isPresent()) {
      return false;
    }
    stages = new Stages(Weights.of((CompositeProblem) next));
    return true;
  }

  @Override
  public Map<String, Long> counts() {
    Map<String, Long> counts = new HashMap<>(loss.counts());
    counts.put("stages", stageCount);
    counts.put("prox", proxSteps);
    counts.put("start-operations", spectrum.map(Spectrum::operations).orElse(0L));
    return counts;
  }

  /** The state at one λ. */
  private final class Stages {
    private final AcceleratedSteps descent;
    private final double totalL1;
    private final double leastL1;
    private final double leastL2;
    private final double roundingSquared = Math.pow(ROUNDING * Vectors.norm(loss.c), 2);
    private final double givenBound = settings.find(HomotopySolver.BOUND).orElse(0.0);
    private final double nu = settings.get(HomotopySolver.NU);
    private double h = settings.get(HomotopySolver.H);
    private LogSurrogate surrogate;
    private double largestSeen;
    private boolean smoothing;

    Stages(Weights weights) {
      totalL1 = Arrays.stream(weights.l1()).sum();
      leastL1 = Arrays.stream(weights.l1()).filter(weight -> weight > 0).min().orElse(0);
      leastL2 = Arrays.stream(weights.l2()).min().orElse(0);
      smoothing = !weights.isTrivial(loss.c);
      RidgeStart ridge = new RidgeStart(loss, weights, spectrum, context::shouldStop);
      double t =
          !smoothing
              ? 1
              : settings
                  .find(HomotopySolver.T0)
                  .orElseGet(() -> ridge.leastWidth(Vectors.maxAbs(loss.c) / sigma));
      surrogate = LogSurrogate.at(t);
      // With no ℓ₁ term the ridge solution is the answer; with a large one, zero is.
      descent =
          new AcceleratedSteps(
              loss,
              weights,
              sigma,
              smoothing || (totalL1 == 0 && loss.c.length > 0)
                  ? ridge.solution(t)
                  : new double[loss.c.length]);
    }

    Step step() {
      if (descent.isOpposed()) {
        descent.restart();
      }
      if (!smoothing) {
        proxSteps++;
        return descent.proxStep() ? Step.CONTINUE : Step.FINISHED;
      }
      double[] gradient = descent.smoothStep(surrogate);
      largestSeen = Math.max(largestSeen, Vectors.maxAbs(descent.point()));
      double bound = givenBound > 0 ? givenBound : Math.max(largestSeen, surrogate.t());
      double precision = totalL1 * surrogate.level() / (3 * bound);
      // Within the bound the surrogate's curvature is at least 2ℓ/(3B³), and the error of a
      // μ-strongly convex function is at most ‖g‖²/(2μ).
      double convexity =
          leastEigenvalue + leastL2 + leastL1 * 2 * surrogate.level() / (3 * bound * bound * bound);
      if (Vectors.dot(gradient, gradient) <= Math.max(2 * convexity * precision, roundingSquared)) {
        stageCount++;
        surrogate = LogSurrogate.at((1 - h) * surrogate.t());
        h *= nu;
        smoothing = precision > allowedError && h >= LEAST_H;
        descent.restart();
      }
      return Step.CONTINUE;
    }
  }
}
