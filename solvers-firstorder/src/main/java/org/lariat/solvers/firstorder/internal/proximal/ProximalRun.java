package org.lariat.solvers.firstorder.internal.proximal;

import java.util.Map;
import java.util.Optional;
import org.lariat.api.SparseVector;
import org.lariat.api.problem.Candidate;
import org.lariat.api.problem.CompositeProblem;
import org.lariat.api.problem.Problem;
import org.lariat.api.solver.Run;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.solvers.firstorder.internal.frame.Curvature;
import org.lariat.solvers.firstorder.internal.frame.FirstOrderMethod;
import org.lariat.solvers.firstorder.internal.frame.FrameOptions;
import org.lariat.solvers.firstorder.internal.frame.Oracles;
import org.lariat.solvers.firstorder.internal.frame.Variant;

/**
 * A {@link FirstOrderMethod} on a composite problem. Along a path it keeps its point, images and L.
 */
final class ProximalRun implements Run {
  private static final double NORM_PRECISION = 1e-9;

  private final Oracles oracles;
  private final FirstOrderMethod frame;
  private final Optional<Double> stepTolerance;

  ProximalRun(
      Variant variant,
      CompositeProblem problem,
      FrameOptions options,
      Optional<Double> stepTolerance,
      double[] start) {
    this.stepTolerance = stepTolerance;
    oracles = new Oracles(problem.loss(), problem.operator(), problem.penalty()::prox);
    if (!Double.isFinite(problem.penalty().value(start))) {
      // The loss may be undefined outside the penalty's domain.
      oracles.prox(start.clone(), Oracles.PROJECTING_STEP, start);
    }
    double lipschitz =
        options
            .lipschitz()
            .orElseGet(
                () ->
                    options.fixed()
                        ? Curvature.squaredNorm(oracles, NORM_PRECISION) / oracles.rows()
                        : Curvature.alongGradient(oracles, start));
    frame = new FirstOrderMethod(variant, oracles, options, start, lipschitz > 0 ? lipschitz : 1);
  }

  @Override
  public Step step() {
    boolean able = frame.step();
    boolean settled =
        stepTolerance.isPresent()
            && frame.stride() <= stepTolerance.get() * Math.max(1, Vectors.norm(frame.point()));
    return able && !settled ? Step.CONTINUE : Step.FINISHED;
  }

  @Override
  public Candidate candidate() {
    return Candidate.of(SparseVector.of(frame.answer()));
  }

  @Override
  public boolean moveTo(Problem next) {
    if (!(next instanceof CompositeProblem composite)) {
      return false;
    }
    oracles.usePenalty(composite.penalty()::prox);
    frame.resume(1);
    return true;
  }

  @Override
  public Map<String, Long> counts() {
    return oracles.counts();
  }
}
