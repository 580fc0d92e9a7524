package org.lariat.solvers.firstorder.internal.coordinate;

import org.lariat.api.oracle.Columns;
import org.lariat.api.oracle.ElasticNet;
import org.lariat.api.oracle.RowLoss;
import org.lariat.api.problem.LinearModel;
import org.lariat.linalg.toolkit.Vectors;

/**
 * Coordinate descent for any loss on rows. Sweeps minimise the quadratic model of f at η = Ax,
 * which is least squares with rows weighted by the curvature; a line search then moves x and renews
 * the model. The weights carry a damping term, since Huber's loss has rows without curvature.
 */
final class ReweightedRun extends SweepRun {
  /** A model is done when a sweep's change is this share of its first sweep's. */
  private static final double FORCING = 1e-2;

  private static final int MOST_SWEEPS = 100;
  private static final int MOST_HALVINGS = 60;
  private static final double ARMIJO = 1e-4;
  private static final double LEAST_DAMPING = 1e-8;
  private static final double ROUNDING = 64 * Math.ulp(1.0);

  private final Columns columns;
  private final RowLoss loss;
  private final double[] target;
  private final double[] probe;
  private final double[] eta;
  private final double[] probeEta;
  private final double[] slope;
  private final double[] roots;
  private double value;
  private double typicalCurvature;
  private double damping = 1e-3;
  private double firstChange;
  private int sweeps;

  ReweightedRun(LinearModel model, Sweep sweep, double[] start) {
    super(sweep, start);
    columns = model.operator();
    loss = model.loss();
    target = new double[start.length];
    probe = new double[start.length];
    eta = new double[columns.rows()];
    probeEta = new double[eta.length];
    slope = new double[eta.length];
    roots = new double[eta.length];
    typicalCurvature = 1.0 / eta.length;
    refresh();
  }

  @Override
  public Step step() {
    if (!Double.isFinite(value)) {
      return Step.FINISHED;
    }
    double change = sweep.run(target);
    if (sweeps++ == 0) {
      firstChange = change;
    }
    if (change > FORCING * firstChange && sweeps < MOST_SWEEPS) {
      return Step.CONTINUE;
    }
    double share = firstChange == 0 ? 0 : search();
    idle = share == 0 ? idle + 1 : 0;
    damping = share == 1 ? Math.max(LEAST_DAMPING, damping / 4) : damping * 4;
    refresh();
    return idle >= PATIENCE ? Step.FINISHED : Step.CHECK;
  }

  @Override
  void refresh() {
    columns.apply(x, eta);
    value = loss.derivatives(eta, slope, roots);
    sweep.countApply();
    sweep.countFunction();
    if (!Double.isFinite(value)) {
      return;
    }
    double total = 0;
    for (double curvature : roots) {
      total += curvature;
    }
    typicalCurvature = total > 0 ? total / roots.length : typicalCurvature;
    for (int i = 0; i < roots.length; i++) {
      roots[i] = Math.sqrt(roots[i] + damping * typicalCurvature + Double.MIN_NORMAL);
      probeEta[i] = -slope[i] / roots[i];
    }
    sweep.use(columns.scaleRows(roots), 1).set(probeEta);
    Vectors.copy(x, target);
    sweeps = 0;
  }

  /** Moves x towards the model's minimiser, and returns the share of the way that it went. */
  private double search() {
    ElasticNet penalty = sweep.penalty();
    double charge = penalty.value(x);
    double promised = 0;
    double share = 1;
    for (int halving = 0; halving < MOST_HALVINGS; halving++, share /= 2) {
      for (int j = 0; j < x.length; j++) {
        probe[j] = share == 1 ? target[j] : x[j] + share * (target[j] - x[j]);
      }
      columns.apply(probe, probeEta);
      sweep.countApply();
      sweep.countFunction();
      double extra = penalty.value(probe) - charge;
      if (share == 1) {
        promised = Vectors.dot(slope, probeEta) - Vectors.dot(slope, eta) + extra;
      }
      double rounding =
          ROUNDING * (Math.abs(value) + charge + Vectors.norm(slope) * Vectors.norm(eta));
      if (loss.value(probeEta) - value + extra <= ARMIJO * share * promised + rounding) {
        Vectors.copy(probe, x);
        return share;
      }
    }
    return 0;
  }
}
