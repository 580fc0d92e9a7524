package org.lariat.spark.internal.rounds;

import java.util.List;
import org.lariat.Solution;
import org.lariat.api.SparseVector;
import org.lariat.internal.solve.Session;
import org.lariat.internal.solve.SolveLoop;
import org.lariat.internal.solve.SolverChoice;
import org.lariat.linalg.internal.Cholesky;
import org.lariat.linalg.internal.DenseMatrix;
import org.lariat.linalg.internal.RowWeights;
import org.lariat.linalg.internal.Vectors;
import org.lariat.problems.internal.family.Response;
import org.lariat.problems.internal.model.ModelSpec;
import org.lariat.problems.internal.model.Regression;
import org.lariat.problems.internal.model.Sample;

/**
 * Proximal Newton steps on a working set, by the ordinary solvers. With H = RᵀR, the model g·d +
 * ½dᵀHd of the loss at x is least squares in x + d, on the rows R with the response Rx − R⁻ᵀg.
 */
final class NewtonModel {
  /** Keeps H definite when columns are dependent. It shortens steps, and moves no optimum. */
  private static final double DAMPING = 1e-10;

  /** The subproblem's tolerance, as a share of the request's. */
  private static final double INNER_SHARE = 1e-3;

  private final Session session;
  private final TrainingSet data;
  private final Hessian hessian;
  private final int[] set;
  private final Cholesky factor;
  private final DenseMatrix rows;

  NewtonModel(Session session, TrainingSet data, Hessian hessian) {
    this.session = session;
    this.data = data;
    this.hessian = hessian;
    set = hessian.workingSet();
    factor = new Cholesky(set.length);
    double[][] columns = new double[set.length][set.length];
    double root = Math.sqrt(set.length);
    for (int j = 0; j < set.length; j++) {
      double[] row = hessian.lower()[j];
      factor.append(row, row[j] + DAMPING * data.curvatures[set[j]]);
      for (int i = 0; i <= j; i++) {
        columns[j][i] = root * factor.get(i, j);
      }
    }
    rows = new DenseMatrix(set.length, columns);
  }

  int[] workingSet() {
    return set;
  }

  /** Aims lanes, largest λ first, at the optima of the model about one point. */
  void aim(Point base, List<Lane> lanes) {
    double[] from = Vectors.gather(base.x(), set);
    if (set.length == 0) {
      lanes.forEach(lane -> lane.aimAt(target(base, from, from), "newton"));
      return;
    }
    Regression regression = regression(base, from, lanes.get(0).objective.alpha());
    SolverChoice choice =
        Failures.orThrow(
            SolverChoice.requested(session, regression.at(lanes.get(0).objective.lambda())));
    SolveLoop loop =
        SolveLoop.auxiliary(
            session, choice, SparseVector.of(from), INNER_SHARE * session.options().tolerance);
    for (Lane lane : lanes) {
      Solution solution = Failures.orThrow(loop.solve(regression.at(lane.objective.lambda())));
      lane.aimAt(target(base, from, solution.point().toArray()), choice.solver().name());
    }
  }

  private Regression regression(Point base, double[] from, double alpha) {
    double[] pull = Vectors.gather(base.gradient(), set);
    Vectors.axpy(-base.gradient()[data.features], hessian.coupling(), pull);
    factor.solveTransposed(pull);
    double[] response = new double[set.length];
    rows.operator().apply(from, response);
    Vectors.axpy(-Math.sqrt(set.length), pull, response);
    ModelSpec spec =
        ModelSpec.DEFAULT
            .with(ModelSpec.ALPHA, alpha)
            .with(ModelSpec.INTERCEPT, false)
            .with(ModelSpec.STANDARDIZE, false);
    return Failures.orThrow(
        Regression.of(
            new Sample(rows, Response.of(response), RowWeights.uniform(set.length), null),
            spec,
            session.workers()));
  }

  private double[] target(Point base, double[] from, double[] to) {
    double[] x = new double[data.features + 1];
    double fall =
        base.gradient()[data.features]
            / (hessian.interceptCurvature() + DAMPING * data.curvatures[data.features]);
    for (int k = 0; k < set.length; k++) {
      x[set[k]] = to[k];
      fall += hessian.coupling()[k] * (to[k] - from[k]);
    }
    x[data.features] = base.x()[data.features] - (data.interceptMoves ? fall : 0);
    return x;
  }
}
