package org.lariat.solvers.homotopy.internal;

import java.util.HashMap;
import java.util.Map;
import org.lariat.api.SparseVector;
import org.lariat.api.problem.Candidate;
import org.lariat.api.problem.CompositeProblem;
import org.lariat.api.problem.Problem;
import org.lariat.api.solver.Run;
import org.lariat.api.solver.Solver;
import org.lariat.linalg.toolkit.Vectors;

/**
 * Accelerated gradient with a {@link SoftplusSurrogate}. The smoothing moves the minimiser by about
 * 1/a, so a stage ends once the gradient is within λ/(aB), with B the coefficients' size.
 */
final class SmoothLassoRun implements Run {
  /** A gradient this small beside c is rounding. */
  private static final double ROUNDING = 1e-14;

  private final SquaredLoss loss;
  private final double sigma;
  private final double size;
  private final double growth;
  private final double firstSharpness;
  private final double rounding;
  private AcceleratedSteps descent;
  private SoftplusSurrogate surrogate;
  private double lambda;
  private long stages;

  SmoothLassoRun(CompositeProblem problem, Solver.Context context) {
    loss = new SquaredLoss(problem);
    sigma = loss.largestEigenvalue(context);
    double pull = Vectors.maxAbs(loss.c);
    size = pull > 0 ? pull / sigma : 1;
    rounding = ROUNDING * pull;
    growth = context.settings().get(SmoothLassoSolver.GROWTH);
    firstSharpness = context.settings().find(SmoothLassoSolver.A).orElse(1 / size);
    surrogate = new SoftplusSurrogate(firstSharpness);
    descent = begin(problem, context.start());
  }

  private AcceleratedSteps begin(CompositeProblem problem, SparseVector start) {
    Weights weights = Weights.of(problem);
    lambda = Vectors.maxAbs(weights.l1());
    return new AcceleratedSteps(loss, weights, sigma, start.toArray());
  }

  @Override
  public Step step() {
    double steepest = Vectors.maxAbs(descent.smoothStep(surrogate));
    double sharpness = surrogate.a() * size;
    if (growth == 1 || lambda == 0 || sharpness * ROUNDING > 1) {
      return steepest <= rounding ? Step.FINISHED : Step.CONTINUE;
    }
    if (steepest <= Math.max(rounding, lambda / sharpness)) {
      stages++;
      surrogate = new SoftplusSurrogate(growth * surrogate.a());
      descent.restart();
    }
    return Step.CONTINUE;
  }

  @Override
  public Candidate candidate() {
    return descent.candidate();
  }

  @Override
  public boolean moveTo(Problem next) {
    if (Forms.refusal(next).isPresent()) {
      return false;
    }
    surrogate = new SoftplusSurrogate(firstSharpness);
    descent = begin((CompositeProblem) next, candidate().point());
    return true;
  }

  @Override
  public Map<String, Long> counts() {
    Map<String, Long> counts = new HashMap<>(loss.counts());
    counts.put("stages", stages);
    return counts;
  }
}
