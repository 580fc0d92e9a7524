package org.lariat.tck;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lariat.api.oracle.ConvexFunction;
import org.lariat.api.oracle.LinearOperator;
import org.lariat.api.oracle.Proximable;
import org.lariat.api.oracle.Smooth;
import org.lariat.api.oracle.Subdifferentiable;
import org.lariat.api.problem.Candidate;
import org.lariat.api.problem.Certificate;
import org.lariat.api.problem.CompositeProblem;
import org.lariat.api.problem.NonsmoothProblem;
import org.lariat.api.problem.Problem;

/**
 * Problems that offer the least that their form allows: no columns, no conjugates. Each certifies
 * by its planted optimum.
 */
final class OracleCases {
  private OracleCases() {}

  static List<Case> all(long seed) {
    Planted lasso = new Planted(new Recipe().raw(), seed);
    Planted boxed = new Planted(Recipe.of(r -> r.bounded = true).raw(), seed);
    return List.of(
        composite("log cosh and a norm", lasso, false),
        composite("log cosh and a norm on a box", boxed, true),
        leastDeviations(lasso));
  }

  /** The slope of log cosh(η − y) is tanh(η − y). */
  private static Case composite(String name, Planted planted, boolean boxed) {
    double[] eta = Plain.times(planted.columns, planted.beta);
    double[] u = planted.slopes;
    Smooth loss =
        new LogCosh(Plain.vector(u.length, i -> eta[i] - Math.log((1 + u[i]) / (1 - u[i])) / 2));
    double[] lower = Plain.vector(planted.beta.length, j -> Double.NEGATIVE_INFINITY);
    double[] upper = Plain.scaled(-1, lower);
    if (boxed) {
      upper[0] = planted.beta[0];
      lower[Planted.HELD_AT_ZERO] = 0;
    }
    Proximable penalty = new BoundedL1(planted.recipe.lambda, lower, upper);
    return asCase("composite", name, planted, loss, penalty, parts -> new Smoothed(loss, parts));
  }

  /** The loss δ·|η − y| has slope ±δ on the outliers, and any slope between on exact rows. */
  private static Case leastDeviations(Planted planted) {
    double[] eta = Plain.times(planted.columns, planted.beta);
    Subdifferentiable loss =
        new Deviations(
            Plain.vector(eta.length, i -> eta[i] - (i < Planted.OUTLIERS ? planted.slopes[i] : 0)));
    double[] upper = Plain.vector(planted.beta.length, j -> Double.POSITIVE_INFINITY);
    Proximable penalty = new BoundedL1(planted.recipe.lambda, Plain.scaled(-1, upper), upper);
    return asCase(
        "nonsmooth", "least deviations", planted, loss, penalty, parts -> new Kinked(loss, parts));
  }

  private static Case asCase(
      String form,
      String name,
      Planted planted,
      ConvexFunction loss,
      Proximable penalty,
      Function<Parts, Problem> problem) {
    Supplier<Parts> parts =
        () ->
            new Parts(
                loss,
                new PlainOperator(
                    Arrays.stream(planted.columns).map(double[]::clone).toArray(double[][]::new)),
                penalty,
                planted.beta);
    return Case.ofTask(
        form,
        name,
        planted.beta,
        parts.get()::objective,
        lariat -> lariat.solve(problem.apply(parts.get())));
  }

  private record Parts(
      ConvexFunction loss, PlainOperator operator, Proximable penalty, double[] minimiser) {
    double objective(double[] x) {
      return loss.value(Plain.times(operator.entries(), x)) + penalty.value(x);
    }

    Certificate certify(Candidate candidate) {
      double value = objective(candidate.point().toArray());
      double optimum = objective(minimiser);
      return new Certificate.Gap(
          value, Math.max(0, value - optimum), objective(new double[minimiser.length]), 0);
    }
  }

  private record Smoothed(Smooth loss, Parts parts) implements CompositeProblem {
    @Override
    public LinearOperator operator() {
      return parts.operator();
    }

    @Override
    public Proximable penalty() {
      return parts.penalty();
    }

    @Override
    public Certificate certify(Candidate candidate) {
      return parts.certify(candidate);
    }
  }

  private record Kinked(Subdifferentiable loss, Parts parts) implements NonsmoothProblem {
    @Override
    public Certificate certify(Candidate candidate) {
      return parts.certify(candidate);
    }

    @Override
    public Proximable penalty() {
      return parts.penalty();
    }

    @Override
    public LinearOperator operator() {
      return parts.operator();
    }
  }

  private record LogCosh(double[] y) implements Smooth {
    @Override
    public double value(double[] eta) {
      return Plain.sum(y.length, i -> Math.log(Math.cosh(eta[i] - y[i]))) / y.length;
    }

    @Override
    public double gradient(double[] eta, double[] into) {
      double value = value(eta);
      Arrays.setAll(into, i -> Math.tanh(eta[i] - y[i]) / y.length);
      return value;
    }
  }

  private record Deviations(double[] y) implements Subdifferentiable {
    @Override
    public double value(double[] eta) {
      return PlantedLoss.DELTA * Plain.sum(y.length, i -> Math.abs(eta[i] - y[i])) / y.length;
    }

    @Override
    public double subgradient(double[] eta, double[] into) {
      double value = value(eta);
      Arrays.setAll(into, i -> PlantedLoss.DELTA * Math.signum(eta[i] - y[i]) / y.length);
      return value;
    }
  }

  private record BoundedL1(double lambda, double[] lower, double[] upper) implements Proximable {
    @Override
    public double value(double[] x) {
      return IntStream.range(0, x.length).anyMatch(j -> x[j] < lower[j] || x[j] > upper[j])
          ? Double.POSITIVE_INFINITY
          : lambda * Plain.l1(x);
    }

    @Override
    public void prox(double[] x, double step, double[] into) {
      for (int j = 0; j < x.length; j++) {
        double shrunk = Math.signum(x[j]) * Math.max(0, Math.abs(x[j]) - step * lambda);
        into[j] = Math.max(lower[j], Math.min(upper[j], shrunk));
      }
    }
  }
}
