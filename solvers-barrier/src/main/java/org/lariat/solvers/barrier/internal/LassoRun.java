package org.lariat.solvers.barrier.internal;

import java.util.Map;
import org.lariat.api.Settings;
import org.lariat.api.SparseVector;
import org.lariat.api.problem.Candidate;
import org.lariat.api.problem.LinearModel;
import org.lariat.api.problem.Problem;
import org.lariat.api.solver.Run;
import org.lariat.api.solver.Solver;
import org.lariat.linalg.toolkit.Vectors;

/** Follows the central path of a {@link LassoDual}, and recovers β at each centre. */
final class LassoRun implements Run {
  private final Settings settings;
  private final double tolerance;
  private final double mu;
  private final Work work;
  private final NewtonSystem system;
  private Path path;

  LassoRun(LinearModel model, Solver.Context context) {
    settings = context.settings();
    tolerance = context.tolerance();
    mu = settings.get(BarrierSolver.MU);
    work = new Work(context::shouldStop);
    system = NewtonSystem.of(model.operator(), work);
    path = new Path(model, context.start());
  }

  @Override
  public Step step() {
    return path.step();
  }

  @Override
  public Candidate candidate() {
    return path.best.candidate();
  }

  /** An interior point gains nothing from a point on the boundary, but the Gram matrix is kept. */
  @Override
  public boolean moveTo(Problem next) {
    if (!(next instanceof LinearModel model)) {
      return false;
    }
    path = new Path(model, candidate().point());
    return true;
  }

  @Override
  public Map<String, Long> counts() {
    return work.counts();
  }

  /** The state at one λ. */
  private final class Path {
    /** How far past the tolerance m/t may go before a shortfall is put down to rounding. */
    private static final double OVERSHOOT = 1e-6;

    private final Primal primal;
    private final LassoDual dual;
    private final Newton newton;
    private final Refit refit;
    private final Best best;
    private final double constraints;
    private final double nullValue;
    private final double[] previous;
    private final double[] sparse;
    private final double[] residual;
    private double t;

    Path(LinearModel model, SparseVector start) {
      primal = Primal.of(model);
      dual = new LassoDual(primal, system, work);
      newton = new Newton(dual, settings);
      refit = new Refit(primal, work);
      best = new Best(model, Candidate.of(start));
      constraints = Math.max(1, dual.slacks().length);
      nullValue = Vectors.dot(primal.y(), primal.y()) / 2;
      previous = new double[model.dimension()];
      sparse = new double[model.dimension()];
      residual = new double[primal.y().length];
      t = settings.find(BarrierSolver.T0).orElse(constraints / nullValue);
      best.offer(Candidate.of(SparseVector.zero(model.dimension())));
    }

    Step step() {
      work.newtonSteps++;
      Newton.Outcome outcome = newton.step(t);
      if (outcome != Newton.Outcome.CENTRED) {
        return outcome == Newton.Outcome.MOVING ? Step.CONTINUE : Step.FINISHED;
      }
      work.centerings++;
      double[] beta = dual.settle(t);
      if (settings.get(BarrierSolver.REFIT)) {
        sparsify(beta);
        offer(sparse, dual.point());
        if (refit.improve(sparse, residual)) {
          offer(sparse, residual);
          offer(sparse, dual.point());
        }
      } else {
        offer(beta, dual.point());
      }
      if (constraints / t <= OVERSHOOT * tolerance * nullValue) {
        return Step.FINISHED;
      }
      t *= mu;
      return Step.CHECK;
    }

    /**
     * The gap is m/t and the dual is 1-strongly convex, so the optimum is within √(2m/t) of v. That
     * safe test is slow to bite at a small λ, so Tapia's indicator joins it: from one centre to the
     * next an inactive multiplier falls by μ, while an active one settles.
     */
    private void sparsify(double[] beta) {
      double fading = Math.pow(mu, -0.75);
      for (int j = 0; j < beta.length; j++) {
        boolean fades = primal.lasso()[j] > 0 && Math.abs(beta[j]) < fading * Math.abs(previous[j]);
        sparse[j] = fades ? 0 : beta[j];
      }
      Vectors.copy(beta, previous);
      dual.screen(Math.sqrt(2 * constraints / t), sparse);
    }

    private void offer(double[] beta, double[] v) {
      Vectors.scale(1.0 / v.length, v, residual);
      best.offer(Candidate.of(SparseVector.of(beta), SparseVector.of(residual)));
    }
  }
}
