package org.lariat.solvers.mirror.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.random.RandomGenerator;
import org.lariat.api.oracle.Columns;
import org.lariat.api.oracle.ElasticNet;
import org.lariat.api.oracle.LinearOperator;
import org.lariat.api.oracle.Proximable;
import org.lariat.api.oracle.SquaredError;
import org.lariat.api.oracle.StochasticSubgradient;
import org.lariat.api.oracle.Subdifferentiable;
import org.lariat.api.problem.CompositeProblem;
import org.lariat.api.problem.NonsmoothProblem;
import org.lariat.api.problem.Problem;
import org.lariat.linalg.toolkit.Vectors;

/** f(Aβ) + h(β), for a squared or a nonsmooth loss f, with its products counted. */
final class Objective {
  final Problem problem;
  final LinearOperator operator;
  final Proximable penalty;

  /** y for the squared loss; empty for any other. */
  final double[] response;

  /** The subgradient of f at the last point evaluated, which is a dual point. */
  final double[] dual;

  private final Loss loss;
  private final double[] image;
  private long applies;
  private long adjoints;
  private long samples;

  @FunctionalInterface
  private interface Loss {
    double evaluate(double[] eta, double[] subgradient);
  }

  private Objective(
      Problem problem, LinearOperator operator, Loss loss, Proximable penalty, double[] response) {
    this.problem = problem;
    this.operator = operator;
    this.loss = loss;
    this.penalty = penalty;
    this.response = response;
    dual = new double[operator.rows()];
    image = new double[operator.rows()];
  }

  static Optional<Objective> of(Problem problem) {
    if (problem instanceof CompositeProblem form && form.loss() instanceof SquaredError loss) {
      return Optional.of(
          new Objective(problem, form.operator(), loss::gradient, form.penalty(), loss.response()));
    }
    return problem instanceof NonsmoothProblem form
        ? Optional.of(
            new Objective(
                problem, form.operator(), form.loss()::subgradient, form.penalty(), new double[0]))
        : Optional.empty();
  }

  boolean isSquared() {
    return response.length > 0;
  }

  /** The objective, uncounted. It writes the loss's subgradient. */
  double peek(double[] beta, double[] subgradient) {
    operator.apply(beta, image);
    return loss.evaluate(image, subgradient) + penalty.value(beta);
  }

  /** The objective. It sets {@link #dual}. */
  double value(double[] beta) {
    applies++;
    return peek(beta, dual);
  }

  /** Writes a subgradient of f(Aβ) at the last point evaluated. */
  void subgradient(double[] into) {
    adjoints++;
    operator.adjoint(dual, into);
  }

  /** Writes an unbiased estimate of a subgradient of f(Aβ), from one row. */
  void sample(double[] beta, RandomGenerator random, double[] scratch, double[] into) {
    samples++;
    if (isSquared()) {
      int row = random.nextInt(response.length);
      ((Columns) operator).row(row, into);
      Vectors.scale(Vectors.dot(into, beta) - response[row], into, into);
    } else {
      // The problem's own sample includes the penalty, which the step deals with.
      ((StochasticSubgradient) problem).sampleSubgradient(beta, random, into);
      ((Subdifferentiable) penalty).subgradient(beta, scratch);
      Vectors.axpy(-1, scratch, into);
    }
  }

  /** Replaces v by AᵀAv/n. */
  void multiplyByGram(double[] v) {
    applies++;
    adjoints++;
    operator.apply(v, image);
    Vectors.scale(1.0 / image.length, image, image);
    operator.adjoint(image, v);
  }

  /** The weights of |βⱼ|, or zeros if the penalty is not an elastic net. */
  double[] l1() {
    return weights(ElasticNet::l1);
  }

  /** The weights of βⱼ²/2, likewise. */
  double[] l2() {
    return weights(ElasticNet::l2);
  }

  double leastRidge() {
    return Arrays.stream(l2()).min().orElse(0);
  }

  private double[] weights(ToDoubleBiFunction<ElasticNet, Integer> weight) {
    double[] weights = new double[operator.columns()];
    if (penalty instanceof ElasticNet net) {
      Arrays.setAll(weights, j -> weight.applyAsDouble(net, j));
    }
    return weights;
  }

  Map<String, Long> counts() {
    return Map.of("apply", applies, "adjoint", adjoints, "samples", samples);
  }
}
