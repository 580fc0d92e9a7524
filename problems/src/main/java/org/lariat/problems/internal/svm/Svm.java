package org.lariat.problems.internal.svm;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.lariat.api.oracle.Columns;
import org.lariat.api.oracle.ElasticNet;
import org.lariat.api.oracle.StochasticSubgradient;
import org.lariat.api.oracle.Subdifferentiable;
import org.lariat.api.problem.Candidate;
import org.lariat.api.problem.Certificate;
import org.lariat.api.problem.NonsmoothProblem;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.operator.Terms;

/**
 * Minimise the mean hinge loss plus λ‖β‖²/2.
 *
 * <p>A dual point is uᵢ = −yᵢαᵢ with 0 ≤ αᵢ ≤ 1/n, and Σyᵢαᵢ = 0 if there is an intercept. Its
 * value, Σαᵢ − ‖Xᵀu‖²/(2λ), bounds the optimum from below. Each entry of Xᵀu is taken as large as
 * its rounding could make it.
 */
final class Svm implements NonsmoothProblem, StochasticSubgradient {
  private final Columns x;
  private final MeanHinge hinge;
  private final Ridge ridge;
  private final boolean hasIntercept;
  private final double nullObjective;
  private final double[] eta;
  private final double[] columnNorms;
  private final double rounding;

  Svm(Columns x, MeanHinge hinge, Ridge ridge) {
    this.x = x;
    this.hinge = hinge;
    this.ridge = ridge;
    hasIntercept = ridge.penalised() < x.columns();
    eta = new double[x.rows()];
    columnNorms = new double[x.columns()];
    Arrays.setAll(columnNorms, j -> Math.sqrt(x.squaredNorm(j)));
    rounding = Terms.rounding(x.rows() + x.columns());
    // The best intercept alone is ±1, which costs 2 for each row of the smaller class.
    nullObjective =
        hasIntercept ? 1 - Math.abs(Arrays.stream(hinge.labels()).sum()) / eta.length : 1;
  }

  @Override
  public Subdifferentiable loss() {
    return hinge;
  }

  @Override
  public Columns operator() {
    return x;
  }

  @Override
  public ElasticNet penalty() {
    return ridge;
  }

  @Override
  public double value(double[] beta) {
    x.apply(beta, eta);
    return hinge.value(eta) + ridge.value(beta);
  }

  @Override
  public void sampleSubgradient(double[] beta, RandomGenerator random, double[] into) {
    int row = random.nextInt(eta.length);
    x.row(row, into);
    Vectors.scale(hinge.slope(row, Vectors.dot(into, beta)), into, into);
    Vectors.axpy(ridge.lambda(), beta, into, 0, ridge.penalised());
  }

  @Override
  public Certificate certify(Candidate candidate) {
    double[] beta = candidate.point().toArray();
    double objective = value(beta);
    double[] own = new double[eta.length];
    hinge.subgradient(eta, own);
    double bound = lowerBound(own);
    if (candidate.dual().isPresent() && candidate.dual().get().dimension() == eta.length) {
      bound = Math.max(bound, lowerBound(candidate.dual().get().toArray()));
    }
    double terms = objective + Terms.ofDot(beta, columnNorms) / Math.sqrt(eta.length);
    double gap = objective == 0 ? 0 : Math.max(0, objective - bound) + rounding * terms;
    return new Certificate.Gap(objective, gap, nullObjective, 0);
  }

  /** Makes u feasible in place: clipped, with the heavier class scaled down to the lighter. */
  private double lowerBound(double[] u) {
    double[] y = hinge.labels();
    double[] mass = new double[2];
    for (int i = 0; i < u.length; i++) {
      double alpha = -y[i] * u[i] > 0 ? Math.min(-y[i] * u[i], 1.0 / u.length) : 0;
      u[i] = -y[i] * alpha;
      mass[y[i] > 0 ? 1 : 0] += alpha;
    }
    double lighter = Math.min(mass[0], mass[1]);
    double total = hasIntercept ? 2 * lighter : mass[0] + mass[1];
    if (total == 0) {
      return 0;
    }
    for (int i = 0; hasIntercept && i < u.length; i++) {
      u[i] *= lighter / mass[y[i] > 0 ? 1 : 0];
    }
    double[] pull = new double[x.columns()];
    x.adjoint(u, pull);
    double doubt = rounding * Vectors.norm(u);
    Arrays.setAll(pull, j -> Math.abs(pull[j]) + doubt * columnNorms[j]);
    double cost = ridge.squares(pull) / ridge.lambda();
    // Any share of a feasible point is feasible, and this one is the best.
    double share = Math.min(1, total / cost);
    return share > 0 ? share * (total - share * cost / 2) : 0;
  }
}
