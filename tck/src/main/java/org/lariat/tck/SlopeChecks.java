package org.lariat.tck;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lariat.tck.Plain.dot;
import static org.lariat.tck.Plain.norm;
import static org.lariat.tck.Plain.plus;
import static org.lariat.tck.Sampler.between;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.random.RandomGenerator;
import org.lariat.api.oracle.Proximable;
import org.lariat.api.oracle.RowLoss;
import org.lariat.api.oracle.Smooth;
import org.lariat.api.oracle.StochasticSubgradient;
import org.lariat.api.oracle.Subdifferentiable;

/** Checks every kind of slope against the function's values, along chords of its domain. */
record SlopeChecks(Sampler sampler) {
  private static final double ROUNDING = 1e-9;
  private static final double DIFFERENCE = 1e-6;
  private static final int DRAWS = 2000;

  void convexity() {
    // Where the function is all but 0, its values are rounding, on the scale that it has elsewhere.
    double noise =
        1e-13 * sampler.inDomain().stream().mapToDouble(x -> Math.abs(sampler.value(x))).sum();
    sampler.pairs(
        (x, y) -> {
          double left = sampler.value(x);
          double right = sampler.value(y);
          Expectations.atMost(
              sampler.value(between(x, y, 0.5)),
              (left + right) / 2,
              ROUNDING * (Math.abs(left) + Math.abs(right)) + noise,
              "the value at a midpoint, against the chord");
        });
  }

  void gradient(Smooth f) {
    sampler.pairs(
        (x, y) -> {
          double[] chord = plus(y, -1, x);
          double[] gradient = slope(f::gradient, between(x, y, 0.5));
          double ahead = sampler.value(between(x, y, 0.5 + DIFFERENCE));
          double behind = sampler.value(between(x, y, 0.5 - DIFFERENCE));
          Expectations.close(
              (ahead - behind) / (2 * DIFFERENCE),
              dot(gradient, chord),
              1e-5 * norm(gradient) * norm(chord) + 1e-8 * Math.abs(ahead),
              "the slope along a chord");
        });
  }

  void curvature(RowLoss f) {
    sampler.pairs(
        (x, y) -> {
          double[] at = between(x, y, 0.5);
          double[] curvature = Plain.dirty(at.length);
          double[] gradient = slope((eta, into) -> f.derivatives(eta, into, curvature), at);
          Expectations.close(
              slope(f::gradient, at), gradient, ROUNDING * norm(gradient), "the gradient");
          double[] ahead = slope(f::gradient, between(x, y, 0.5 + DIFFERENCE));
          double[] behind = slope(f::gradient, between(x, y, 0.5 - DIFFERENCE));
          double[] differenced = Plain.scaled(1 / (2 * DIFFERENCE), plus(ahead, -1, behind));
          Expectations.close(
              differenced,
              Plain.vector(at.length, i -> curvature[i] * (y[i] - x[i])),
              1e-5 * norm(differenced) + 1e-8 * norm(gradient),
              "the gradient's change along a chord");
        });
  }

  void subgradient(Subdifferentiable f) {
    sampler.pairs((x, y) -> supports(slope(f::subgradient, x), x, y, 0));
  }

  /** Along a chord, the mean sample may exceed the one-sided slope only by its sampling error. */
  void sampledSubgradient(StochasticSubgradient f) {
    RandomGenerator random = new Random(2);
    List<double[]> points = sampler.inDomain();
    for (int k = 1; k < points.size(); k++) {
      double[] x = points.get(k - 1);
      double[] chord = plus(points.get(k), -1, x);
      double[] draws =
          Plain.vector(
              DRAWS,
              draw ->
                  dot(
                      chord,
                      Expectations.written(
                          x, x.length, (at, into) -> f.sampleSubgradient(at, random, into))));
      double mean = Arrays.stream(draws).sum() / DRAWS;
      double error = norm(Plain.vector(DRAWS, draw -> draws[draw] - mean)) / DRAWS;
      double value = sampler.value(x);
      Expectations.atMost(
          mean,
          (sampler.value(plus(x, DIFFERENCE, chord)) - value) / DIFFERENCE,
          6 * error + 1e-8 * (Math.abs(value) + Math.abs(mean)),
          "the mean sampled slope, against the function's");
    }
  }

  /** p is the prox of x exactly when (x − p)/step is a subgradient at p. */
  void prox(Proximable f) {
    RandomGenerator random = new Random(3);
    List<double[]> others = sampler.inDomain();
    for (double[] x : sampler.anywhere()) {
      for (double step : new double[] {0.05, 1, 20}) {
        double[] p = Sampler.prox(f, x, step);
        assertTrue(Double.isFinite(sampler.value(p)), "the prox lies outside the domain");
        double[] pull = Plain.scaled(1 / step, plus(x, -1, p));
        double[] nudged = plus(x, 0.01 * norm(x), Plain.gaussian(x.length, random));
        double noise = norm(x) * norm(x) / step;
        supports(pull, p, Sampler.prox(f, nudged, step), noise);
        others.forEach(y -> supports(pull, p, y, noise));
      }
    }
  }

  /** The tangent at x lies below the function, both near x, where that is tight, and at y. */
  private void supports(double[] slope, double[] x, double[] y, double noise) {
    double value = sampler.value(x);
    for (double[] z : List.of(between(x, y, 1e-3), y)) {
      Expectations.atMost(
          value + dot(slope, plus(z, -1, x)),
          sampler.value(z),
          ROUNDING * (Math.abs(value) + norm(slope) * (norm(x) + norm(z)) + noise),
          "the tangent, against the function");
    }
  }

  /** The slope that an oracle writes. The value that it returns must be the function's. */
  private double[] slope(ToDoubleBiFunction<double[], double[]> oracle, double[] x) {
    double value = sampler.value(x);
    return Expectations.written(
        x,
        x.length,
        (at, into) ->
            Expectations.close(
                value,
                oracle.applyAsDouble(at, into),
                ROUNDING * Math.abs(value),
                "the value returned with the slope"));
  }
}
