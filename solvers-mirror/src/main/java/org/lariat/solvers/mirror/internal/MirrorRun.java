package org.lariat.solvers.mirror.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import org.lariat.api.Settings;
import org.lariat.api.SparseVector;
import org.lariat.api.oracle.Subdifferentiable;
import org.lariat.api.problem.Candidate;
import org.lariat.api.solver.Run;
import org.lariat.api.solver.Solver;
import org.lariat.linalg.toolkit.Vectors;

/**
 * Mirror descent: ∇h(β⁺) = ∇h(β) − t·g. The composite step leaves the ℓ₁ term out of g and
 * soft-thresholds ∇h(β⁺) by tλ, which is exact because each entry of ∇h has the sign of β's.
 */
final class MirrorRun implements Run {
  private final Objective objective;
  private final Plan plan;
  private final MirrorSettings.Output output;
  private final boolean sampled;
  private final boolean composite;
  private final boolean usesProx;
  private final SplittableRandom random;
  private final double[] l1;
  private final double[] l2;
  private final double[] point;

  /** ∇h at the point. */
  private final double[] mirrored;

  private final double[] subgradient;
  private final double[] scratch;
  private final double[] best;
  private final Average average;
  private final Average dual;
  private double bestValue = Double.POSITIVE_INFINITY;
  private long k;

  MirrorRun(Objective objective, boolean sampled, Solver.Context context) {
    Settings settings = context.settings();
    this.objective = objective;
    this.sampled = sampled;
    plan = Plan.of(objective, Growth.of(objective, sampled, context), settings);
    output = settings.get(MirrorSettings.OUTPUT);
    composite = settings.get(MirrorSettings.COMPOSITE);
    usesProx = MirrorSettings.usesProx(settings);
    random = new SplittableRandom(context.seed());
    l1 = objective.l1();
    l2 = objective.l2();
    point = context.start().toArray();
    mirrored = new double[point.length];
    if (!Double.isFinite(plan.geometry().gradient(point, mirrored))) {
      Arrays.fill(mirrored, 0);
      plan.geometry().inverseGradient(mirrored, point);
    }
    subgradient = new double[point.length];
    scratch = new double[point.length];
    best = point.clone();
    average = new Average(point);
    dual = new Average(objective.dual);
    assess();
  }

  @Override
  public Step step() {
    if (sampled) {
      objective.sample(point, random, scratch, subgradient);
    } else {
      objective.subgradient(subgradient);
    }
    average.add(plan.weight(k), point);
    move(plan.step(k++));
    if (!Double.isFinite(Vectors.maxAbs(point))) {
      Vectors.copy(best, point);
      return Step.FINISHED;
    }
    // A sampled run pays for the whole objective once for each pass over the data.
    if (!sampled || k % objective.dual.length == 0) {
      assess();
    }
    return Step.CONTINUE;
  }

  private void move(double t) {
    Vectors.axpy(-t, subgradient, mirrored);
    if (usesProx) {
      objective.penalty.prox(mirrored, t, point);
      Vectors.copy(point, mirrored);
      return;
    }
    if (composite) {
      for (int j = 0; j < point.length; j++) {
        mirrored[j] = Vectors.softThreshold(mirrored[j] - t * l2[j] * point[j], t * l1[j]);
      }
    } else {
      ((Subdifferentiable) objective.penalty).subgradient(point, scratch);
      Vectors.axpy(-t, scratch, mirrored);
    }
    plan.geometry().inverseGradient(mirrored, point);
  }

  private void assess() {
    double value = objective.value(point);
    if (value < bestValue) {
      bestValue = value;
      Vectors.copy(point, best);
    }
    // Subgradients jump about the optimum, but their mean tends to a dual solution.
    dual.add(k + 1.0, objective.dual);
  }

  @Override
  public Candidate candidate() {
    double[] answer =
        switch (output) {
          case AVERAGE -> average.mean;
          case BEST -> best;
          case LAST -> point;
          case BETTER ->
              objective.peek(average.mean, new double[dual.mean.length]) < bestValue
                  ? average.mean
                  : best;
        };
    return Candidate.of(SparseVector.of(answer), SparseVector.of(dual.mean));
  }

  @Override
  public Map<String, Long> counts() {
    return objective.counts();
  }
}
