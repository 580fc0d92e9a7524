package org.lariat.problems.internal.composite;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lariat.api.oracle.Conjugable;
import org.lariat.api.oracle.LinearOperator;
import org.lariat.api.oracle.Proximable;
import org.lariat.api.oracle.Smooth;
import org.lariat.api.problem.Candidate;
import org.lariat.api.problem.Certificate;
import org.lariat.api.problem.CompositeProblem;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.function.Atom;
import org.lariat.problems.internal.operator.Terms;

/**
 * f(Ax) + h(x) from oracles alone. With both conjugates it certifies by the Fenchel gap f(Ax) +
 * h(x) + f*(u) + h*(−Aᵀu), at the gradient u scaled into both domains. Where no scaling reaches
 * them, as for a cone, or a conjugate is unknown, it measures stationarity instead.
 */
public class Composite implements CompositeProblem {
  /** Dividing by a gauge lands on a domain's edge; this keeps rounding from crossing it. */
  public static final double INSIDE = 1 + 8 * Math.ulp(1.0);

  private final Smooth loss;
  private final LinearOperator operator;
  private final Proximable penalty;
  private final DoubleUnaryOperator scaleAt;
  private @Nullable ProxResidual stationarity;

  /**
   * A problem whose parts have matching dimensions.
   *
   * @param scaleAt what the tolerance is a share of, given the objective's value
   */
  public Composite(
      Smooth loss, LinearOperator operator, Proximable penalty, DoubleUnaryOperator scaleAt) {
    this.loss = loss;
    this.operator = operator;
    this.penalty = penalty;
    this.scaleAt = scaleAt;
  }

  /**
   * A problem whose scale is the objective at the origin, or the nearest point allowed, less the
   * least values of f and h. Where those are unknown or infinite, the objective's size serves.
   */
  public static Composite of(Smooth loss, LinearOperator operator, Proximable penalty) {
    double[] start = new double[operator.columns()];
    double[] image = new double[operator.rows()];
    penalty.prox(new double[start.length], Atom.PROJECTING_STEP, start);
    operator.apply(start, image);
    double first = loss.value(image) + penalty.value(start);
    double range = first - boundAtZero(loss, operator, penalty);
    double size = Double.isFinite(first) ? Math.abs(first) : 0;
    return new Composite(
        loss,
        operator,
        penalty,
        objective -> Double.isFinite(range) ? range : Math.max(size, Math.abs(objective)));
  }

  /** The least value of f plus that of h, which is the dual objective at u = 0. */
  private static double boundAtZero(Smooth loss, LinearOperator operator, Proximable penalty) {
    return loss instanceof Conjugable f && penalty instanceof Conjugable h
        ? -f.conjugate(new double[operator.rows()]) - h.conjugate(new double[operator.columns()])
        : Double.NEGATIVE_INFINITY;
  }

  @Override
  public final Smooth loss() {
    return loss;
  }

  @Override
  public final LinearOperator operator() {
    return operator;
  }

  @Override
  public final Proximable penalty() {
    return penalty;
  }

  @Override
  public Certificate certify(Candidate candidate) {
    double[] x = candidate.point().toArray();
    double[] image = new double[operator.rows()];
    double[] gradient = new double[image.length];
    operator.apply(x, image);
    double objective = loss.gradient(image, gradient) + penalty.value(x);
    double[] terms = Terms.ofRows(operator, x);
    Arrays.setAll(terms, i -> Math.max(terms[i], Math.abs(image[i])));
    double rounding = rounding() * (Math.abs(objective) + Terms.ofDot(gradient, terms));
    OptionalDouble bound = lowerBound(x, image, terms, gradient);
    if (candidate.dual().isPresent() && candidate.dual().get().dimension() == image.length) {
      OptionalDouble offered = lowerBound(x, image, terms, candidate.dual().get().toArray());
      bound =
          offered.orElse(Double.NEGATIVE_INFINITY) > bound.orElse(Double.NEGATIVE_INFINITY)
              ? offered
              : bound;
    }
    if (bound.isPresent()) {
      double best = Math.max(bound.getAsDouble(), boundAtZero(loss, operator, penalty));
      return new Certificate.Gap(
          objective, Math.max(0, objective - best) + rounding, scaleAt.applyAsDouble(objective), 0);
    }
    if (stationarity == null) {
      stationarity = new ProxResidual(this);
    }
    return new Certificate.Stationarity(objective, stationarity.relative(x));
  }

  /** Writes Aᵀu. A subclass with unpenalised variables first makes u orthogonal to them. */
  protected void correlate(double[] image, double[] u, double[] into) {
    operator.adjoint(u, into);
  }

  private double rounding() {
    return Terms.rounding(operator.rows() + operator.columns());
  }

  /** The dual objective less its rounding, given the size of the terms of each entry of Ax. */
  private OptionalDouble lowerBound(double[] x, double[] image, double[] terms, double[] u) {
    if (!(loss instanceof Conjugable f && penalty instanceof Conjugable h)) {
      return OptionalDouble.empty();
    }
    double[] w = new double[operator.columns()];
    correlate(image, u, w);
    Vectors.scale(-1, w, w);
    double gauge = Math.max(1, INSIDE * Math.max(f.dualGauge(u), h.dualGauge(w)));
    Vectors.scale(1 / gauge, u, u);
    Vectors.scale(1 / gauge, w, w);
    double ofLoss = f.conjugate(u);
    double ofPenalty = h.conjugate(w);
    double size =
        Math.abs(ofLoss) + Math.abs(ofPenalty) + Terms.ofDot(u, terms) + Terms.ofDot(w, x);
    double bound = -ofLoss - ofPenalty - rounding() * size;
    return Double.isFinite(gauge) && Double.isFinite(bound)
        ? OptionalDouble.of(bound)
        : OptionalDouble.empty();
  }
}
