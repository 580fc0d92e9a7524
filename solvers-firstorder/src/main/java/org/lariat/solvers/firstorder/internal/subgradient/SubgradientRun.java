package org.lariat.solvers.firstorder.internal.subgradient;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lariat.api.SparseVector;
import org.lariat.api.oracle.ElasticNet;
import org.lariat.api.oracle.Proximable;
import org.lariat.api.oracle.RowLoss;
import org.lariat.api.oracle.Subdifferentiable;
import org.lariat.api.problem.Candidate;
import org.lariat.api.problem.Problem;
import org.lariat.api.solver.Run;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.solvers.firstorder.internal.frame.Curvature;
import org.lariat.solvers.firstorder.internal.frame.Oracles;

/**
 * x ← x − tₖg for a subgradient g of the whole objective, clipped to any bounds. A penalty without
 * subgradients, such as a set, is left out of g and applied by its prox. The objective does not
 * fall at every step, so the answer is the best point seen.
 */
final class SubgradientRun implements Run {
  /** A constant length limits accuracy, so it is this share of the first gradient step's. */
  private static final double LENGTH_SHARE = 0.01;

  /** An objective this many times its first size above its first value has run away. */
  private static final double RUNAWAY = 100;

  private final Oracles oracles;
  private final StepRule rule;
  private final boolean ownScale;
  private final double[] x;
  private final double[] best;
  private final double[] image;
  private final double[] slope;
  private final double[] gradient;
  private final double[] scratch;
  private Proximable penalty;
  private double h;
  private double first;
  private double least;
  private long k;

  SubgradientRun(SubgradientOracles terms, StepRule rule, Optional<Double> given, double[] start) {
    this.rule = rule;
    oracles = new Oracles(terms.loss(), terms.operator(), terms.penalty()::prox);
    penalty = terms.penalty();
    ownScale = given.isEmpty();
    x = start;
    best = start.clone();
    image = new double[oracles.rows()];
    slope = new double[image.length];
    gradient = new double[x.length];
    scratch = new double[x.length];
    if (!Double.isFinite(penalty.value(x))) {
      oracles.prox(x, Oracles.PROJECTING_STEP, best);
    }
    begin();
    h = given.orElseGet(() -> scale(terms));
  }

  @Override
  public Step step() {
    double step = rule.step(h, k++, Vectors.norm(gradient));
    Vectors.combine(1, x, -step, gradient, scratch);
    if (penalty instanceof ElasticNet net) {
      for (int j = 0; j < x.length; j++) {
        x[j] = Vectors.clip(scratch[j], net.lower(j), net.upper(j));
      }
    } else if (penalty instanceof Subdifferentiable) {
      Vectors.copy(scratch, x);
    } else {
      oracles.prox(scratch, step, x);
    }
    double objective = evaluate();
    if (objective < least) {
      least = objective;
      Vectors.copy(x, best);
    } else if (ownScale && !(objective - first <= RUNAWAY * (Math.abs(first) + first - least))) {
      // The curvature has outgrown its estimate, as the Poisson loss's can.
      h /= 2;
      Vectors.copy(best, x);
      objective = evaluate();
    }
    return Double.isFinite(objective) ? Step.CONTINUE : Step.FINISHED;
  }

  @Override
  public Candidate candidate() {
    return Candidate.of(SparseVector.of(best));
  }

  @Override
  public boolean moveTo(Problem next) {
    Optional<SubgradientOracles> terms = SubgradientOracles.of(next);
    if (terms.isPresent()) {
      penalty = terms.get().penalty();
      oracles.usePenalty(penalty::prox);
      begin();
    }
    return terms.isPresent();
  }

  @Override
  public Map<String, Long> counts() {
    return oracles.counts();
  }

  private void begin() {
    Vectors.copy(best, x);
    first = evaluate();
    least = first;
    k = 0;
  }

  /** Sets g and returns the objective. */
  private double evaluate() {
    oracles.apply(x, image);
    double value = oracles.gradient(image, slope);
    oracles.adjoint(slope, gradient);
    if (penalty instanceof Subdifferentiable function) {
      value += function.subgradient(x, scratch);
      Vectors.axpy(1, scratch, gradient);
      return value;
    }
    return value + penalty.value(x);
  }

  /** h = 1/σ, for the largest curvature σ at the start; without curvature, Polyak's |F|/‖g‖². */
  private double scale(SubgradientOracles terms) {
    double sigma = 0;
    if (terms.loss() instanceof RowLoss rows) {
      double[] curvature = new double[image.length];
      rows.derivatives(image, slope, curvature);
      sigma = Curvature.largestEigenvalue(oracles, curvature, 1e-6);
    }
    double length = Vectors.norm(gradient);
    if (!(sigma > 0)) {
      sigma =
          terms.smooth() ? Curvature.alongGradient(oracles, x) : length * length / Math.abs(first);
    }
    if (penalty instanceof ElasticNet net) {
      sigma += IntStream.range(0, x.length).mapToDouble(net::l2).max().orElse(0);
    }
    double scale =
        rule == StepRule.CONSTANT_LENGTH
            ? LENGTH_SHARE * Math.max(length / sigma, Vectors.norm(x))
            : 1 / sigma;
    return scale > 0 && Double.isFinite(scale) ? scale : 1;
  }
}
