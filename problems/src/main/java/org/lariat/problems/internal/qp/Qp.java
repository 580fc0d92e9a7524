package org.lariat.problems.internal.qp;

import java.util.Arrays;
import java.util.Optional;
import org.lariat.api.SparseVector;
import org.lariat.api.oracle.Columns;
import org.lariat.api.problem.Candidate;
import org.lariat.api.problem.Certificate;
import org.lariat.api.problem.QuadraticProgram;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.function.Box;
import org.lariat.problems.internal.operator.QuadraticForm;
import org.lariat.problems.internal.operator.Terms;
import org.lariat.problems.internal.proof.Constraints;
import org.lariat.problems.internal.proof.Constraints.Standing;
import org.lariat.problems.internal.proof.Polishable;
import org.lariat.problems.internal.proof.Scale;

/**
 * Minimise vᵀQv + pᵀv subject to Av ≤ b.
 *
 * <p>For y ≥ 0 with r = 2Qv + p + Aᵀy in the range of Q, the objective less the dual's value is
 * y·(b − Av) + rᵀQ⁺r/4. The slacks are taken in absolute value, so that a violation cannot cancel
 * an error. Infeasibility needs y ≥ 0 with Aᵀy = 0 and b·y &lt; 0. Unboundedness needs a feasible
 * point and d with Qd = 0, Ad ≤ 0 and p·d &lt; 0.
 */
final class Qp implements QuadraticProgram, Polishable {
  private final QuadraticForm curvature;
  private final double[] linear;
  private final Columns constraints;
  private final double[] limits;
  private final Constraints rows;
  private final ProgramSection flat;
  private final ProgramSection whole;
  private final double rounding;

  /** Whether a zero row has a negative limit, which is a proof of infeasibility by itself. */
  private final boolean contradictory;

  /**
   * The objective at a point.
   *
   * @param gradientTerms the size of the terms of each entry of the gradient
   */
  private record Objective(double value, double[] gradient, double[] gradientTerms) {}

  Qp(QuadraticForm curvature, double[] linear, Columns constraints, double[] limits) {
    this.curvature = curvature;
    this.linear = linear;
    this.constraints = constraints;
    this.limits = limits;
    int n = linear.length;
    double[] offset = Arrays.stream(limits).map(limit -> -limit).toArray();
    rows = new Constraints(constraints, offset, new Box(Double.NEGATIVE_INFINITY, 0));
    double[] rowSizes = new double[limits.length];
    double[] row = new double[n];
    boolean impossible = false;
    for (int i = 0; i < limits.length; i++) {
      constraints.row(i, row);
      rowSizes[i] = curvature.size(row);
      impossible |= limits[i] < 0 && Vectors.maxAbs(row) == 0;
    }
    contradictory = impossible;
    double[][] axes = new double[n][n];
    for (int j = 0; j < n; j++) {
      axes[j][j] = curvature.units()[j];
    }
    flat = new ProgramSection(curvature.flat(), curvature.units(), constraints, rowSizes);
    whole = new ProgramSection(axes, curvature.units(), constraints, rowSizes);
    rounding = Terms.rounding(n + limits.length);
  }

  @Override
  public int dimension() {
    return linear.length;
  }

  @Override
  public Columns quadratic() {
    return curvature.matrix();
  }

  @Override
  public double[] linear() {
    return linear.clone();
  }

  @Override
  public Columns constraints() {
    return constraints;
  }

  @Override
  public double[] limits() {
    return limits.clone();
  }

  @Override
  public Certificate certify(Candidate candidate) {
    Standing at = rows.at(candidate.point().toArray());
    Objective objective = objective(at.point);
    double infeasibility = at.infeasibility();
    double[] y = multipliers(candidate);
    if (infeasibility > 0 && provesInfeasible(y)) {
      return new Certificate.Infeasible(objective.value());
    }
    if (candidate.ray().filter(this::provesUnbounded).isPresent()
        && at.feasibleNearby().isPresent()) {
      return new Certificate.Unbounded(objective.value());
    }
    double offered = gap(y, objective, at);
    double gap = Math.min(offered, gap(new double[y.length], objective, at));
    double terms = Terms.ofDot(at.point, objective.gradientTerms());
    if (terms == 0) {
      gap = Math.min(gap, tangentGap(y, at));
    }
    double scale =
        Scale.of(
            objective.value(),
            gap,
            () -> terms,
            () -> at.bindingTerms(objective.gradient(), y, offered));
    return new Certificate.Gap(objective.value(), gap, scale, infeasibility);
  }

  /**
   * Restores the constraints, once the gap is closed. If the optimum may be 0, it tries that value
   * for every variable of the objective, with no multiplier on a row that is then slack.
   */
  @Override
  public Optional<Candidate> polish(
      Candidate candidate, Certificate certificate, double tolerance) {
    if (!(certificate instanceof Certificate.Gap gap && Double.isFinite(gap.gap()))) {
      return Optional.empty();
    }
    double[] v = candidate.point().toArray();
    double[] y = multipliers(candidate);
    boolean closed = gap.gap() <= tolerance * gap.scale();
    if (!closed && !Scale.mayVanish(gap.objective(), gap.gap())) {
      return Optional.empty();
    }
    Arrays.setAll(v, j -> closed || (linear[j] == 0 && quadratic().squaredNorm(j) == 0) ? v[j] : 0);
    Standing at = rows.at(v).restored(tolerance);
    if (!(at.infeasibility() <= tolerance)) {
      return Optional.empty();
    }
    Arrays.setAll(y, i -> closed || at.image[i] >= -tolerance * at.terms[i] ? y[i] : 0);
    return Optional.of(Candidate.of(SparseVector.of(at.point), SparseVector.of(y)));
  }

  private Objective objective(double[] v) {
    double[] gradient = new double[v.length];
    curvature.matrix().apply(v, gradient);
    double value = Vectors.dot(v, gradient) + Vectors.dot(linear, v);
    double[] terms = Terms.ofRows(curvature.matrix(), v);
    Arrays.setAll(terms, j -> 2 * Math.max(terms[j], Math.abs(gradient[j])) + Math.abs(linear[j]));
    Vectors.combine(2, gradient, 1, linear, gradient);
    return new Objective(value, gradient, terms);
  }

  private double[] multipliers(Candidate candidate) {
    double[] y =
        candidate
            .dual()
            .filter(dual -> dual.dimension() == limits.length)
            .map(SparseVector::toArray)
            .orElseGet(() -> new double[limits.length]);
    Arrays.setAll(y, i -> y[i] > 0 ? y[i] : 0);
    return y;
  }

  /** The gap, with what rounding and the equations' miss could hide. */
  private double gap(double[] multipliers, Objective objective, Standing at) {
    Optional<ProgramSection.Balanced> balanced = flat.balance(multipliers, linear);
    if (balanced.isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    double[] y = balanced.get().y();
    double[] residual = new double[linear.length];
    constraints.adjoint(y, residual);
    Vectors.axpy(1, objective.gradient(), residual);
    double[] errors = Terms.ofColumns(constraints, y);
    Vectors.combine(rounding, errors, rounding, objective.gradientTerms(), errors);
    double gap = curvature.inverseForm(residual, errors) / 4 + Terms.ofDot(y, at.image);
    double terms = Terms.ofDot(y, at.terms) + Terms.ofDot(at.point, objective.gradientTerms());
    return Terms.widened(gap, rounding + balanced.get().miss(), terms);
  }

  /**
   * Where the objective has no terms, only a gap of exactly 0 may do. Its tangent pᵀv lies below
   * it, and the dual of that linear program can give one.
   */
  private double tangentGap(double[] multipliers, Standing at) {
    return whole
        .balance(multipliers, linear)
        .map(
            dual ->
                Terms.widened(
                    Terms.ofDot(dual.y(), at.image),
                    rounding + dual.miss(),
                    Terms.ofDot(dual.y(), at.terms)))
        .orElse(Double.POSITIVE_INFINITY);
  }

  private boolean provesInfeasible(double[] multipliers) {
    return contradictory
        || (separates(multipliers)
            && whole
                .balance(multipliers, new double[linear.length])
                .filter(balanced -> separates(balanced.y()))
                .isPresent());
  }

  private boolean separates(double[] y) {
    return Vectors.dot(y, limits) < -ProgramSection.MARGIN * Terms.ofDot(y, limits);
  }

  private boolean provesUnbounded(SparseVector ray) {
    if (ray.dimension() != linear.length) {
      return false;
    }
    double[] scaled = ray.toArray();
    Arrays.setAll(scaled, j -> scaled[j] / Math.pow(curvature.units()[j], 2));
    return flat.descends(scaled, linear, curvature.size(linear));
  }
}
