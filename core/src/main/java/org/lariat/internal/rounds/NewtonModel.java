package org.lariat.internal.rounds;

import io.vavr.control.Either;
import java.util.List;
import org.lariat.Solution;
import org.lariat.api.Failure;
import org.lariat.api.SparseVector;
import org.lariat.internal.solve.Session;
import org.lariat.internal.solve.SolveLoop;
import org.lariat.internal.solve.SolverChoice;
import org.lariat.linalg.internal.DenseMatrix;
import org.lariat.linalg.internal.RowWeights;
import org.lariat.linalg.toolkit.Cholesky;
import org.lariat.linalg.toolkit.Vectors;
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
  private final Curvature hessian;
  private final int[] set;
  private final Cholesky factor;
  private final DenseMatrix rows;

  /**
   * The loss's second derivatives on a working set.
   *
   * @param workingSet the features, in rising order
   * @param lower the lower triangle that is left once the intercept is eliminated
   * @param coupling how far the best intercept falls for a unit step in each feature
   * @param interceptCurvature the second derivative in the intercept
   */
  record Curvature(
      int[] workingSet, double[][] lower, double[] coupling, double interceptCurvature) {}

  NewtonModel(Session session, TrainingSet data, Curvature hessian) {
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

  /** Aims descents, largest λ first, at the optima of the model about the first one's point. */
  Either<Failure, List<LambdaDescent>> aim(List<LambdaDescent> descents) {
    Evaluation base = descents.get(0).point();
    SummedObjective first = descents.get(0).objective;
    double[] from = Vectors.gather(base.x(), set);
    if (set.length == 0) {
      descents.forEach(descent -> descent.aimAt(target(base, from), "newton"));
      return Either.right(descents);
    }
    return regression(base, from, first.alpha())
        .flatMap(
            regression ->
                SolverChoice.requested(session, regression.at(first.lambda()))
                    .flatMap(choice -> aim(descents, regression, choice)));
  }

  private Either<Failure, List<LambdaDescent>> aim(
      List<LambdaDescent> descents, Regression regression, SolverChoice choice) {
    Evaluation base = descents.get(0).point();
    SolveLoop loop =
        SolveLoop.auxiliary(
            session,
            choice,
            SparseVector.of(Vectors.gather(base.x(), set)),
            INNER_SHARE * session.options().tolerance);
    for (LambdaDescent descent : descents) {
      Either<Failure, Solution> solved = loop.solve(regression.at(descent.objective.lambda()));
      if (solved.isLeft()) {
        return Either.left(solved.getLeft());
      }
      descent.aimAt(target(base, solved.get().point().toArray()), choice.solver().name());
    }
    return Either.right(descents);
  }

  private Either<Failure, Regression> regression(Evaluation base, double[] from, double alpha) {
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
    return Regression.of(
        new Sample(rows, Response.of(response), RowWeights.uniform(set.length), null),
        spec,
        session.workers());
  }

  private double[] target(Evaluation base, double[] to) {
    double[] x = new double[data.features + 1];
    double fall =
        base.gradient()[data.features]
            / (hessian.interceptCurvature() + DAMPING * data.curvatures[data.features]);
    for (int k = 0; k < set.length; k++) {
      x[set[k]] = to[k];
      fall += hessian.coupling()[k] * (to[k] - base.x()[set[k]]);
    }
    x[data.features] = base.x()[data.features] - (data.interceptMoves ? fall : 0);
    return x;
  }
}
