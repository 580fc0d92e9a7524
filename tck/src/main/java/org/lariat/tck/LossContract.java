package org.lariat.tck;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.lariat.api.Settings;
import org.lariat.api.oracle.Loss;
import org.lariat.api.oracle.RowLoss;

/**
 * A loss's whole test. It binds the loss to rows of uneven weight, holds that to {@link
 * FunctionContract}, and checks what fits and folds assume of it.
 */
public abstract class LossContract {
  private static final double ROUNDING = 1e-9;

  /** For subclasses. */
  protected LossContract() {}

  /** The loss under test. */
  protected abstract Loss loss();

  /** Values for the loss's options. By default none is given. */
  protected Map<String, String> settings() {
    return Map.of();
  }

  /**
   * At least two responses that the loss takes. By default both classes, or small counts from 1.
   */
  protected double[] responses() {
    return loss().classifies() ? new double[] {0, 1, 1, 0, 1} : new double[] {1, 4, 2, 1, 3};
  }

  /** The checks, which JUnit runs. */
  @TestFactory
  public final List<DynamicTest> contract() {
    int rows = responses().length;
    double[] weights = Plain.vector(rows, i -> 2.0 * (i + 1) / (rows * (rows + 1.0)));
    List<DynamicTest> checks =
        new ArrayList<>(FunctionContract.checks(bind(responses(), weights), rows));
    checks.add(Expectations.named("describes itself", () -> Declarations.check(loss())));
    checks.add(Expectations.named("has a least value", () -> leastValue(weights)));
    checks.add(Expectations.named("is the weighted sum of its rows", () -> sumOfRows(weights)));
    checks.add(Expectations.named("ignores a row without weight", this::weightlessRow));
    checks.add(Expectations.named("its mean is a number", this::mean));
    return checks;
  }

  private RowLoss bind(double[] response, double[] weights) {
    Loss loss = loss();
    return Expectations.accepted(
        Settings.parse(loss.settings(), settings())
            .flatMap(values -> loss.bind(response.clone(), weights.clone(), values)));
  }

  /** The tolerance is a share of the distance to it. */
  private void leastValue(double[] weights) {
    double least = -bind(responses(), weights).conjugate(new double[weights.length]);
    assertTrue(Double.isFinite(least), () -> "the conjugate at 0 is " + -least);
  }

  /** All are bound before any is asked, as folds are, so state that they share shows too. */
  private void sumOfRows(double[] weights) {
    RowLoss whole = bind(responses(), weights);
    List<RowLoss> rows =
        Arrays.stream(responses()).mapToObj(y -> bind(new double[] {y}, new double[] {1})).toList();
    double[] eta = Plain.gaussian(weights.length, new Random(1));
    double[] terms =
        Plain.vector(eta.length, i -> weights[i] * rows.get(i).value(new double[] {eta[i]}));
    Expectations.close(
        Arrays.stream(terms).sum(), whole.value(eta), ROUNDING * Plain.norm(terms), "its value");
  }

  /** A fold is all the rows, with weight 0 on those that it holds out. */
  private void weightlessRow() {
    double[] both = Arrays.copyOf(responses(), 2);
    RowLoss alone = bind(Arrays.copyOf(both, 1), new double[] {1});
    RowLoss padded = bind(both, new double[] {1, 0});
    double[] slope = new double[1];
    double value = alone.gradient(new double[] {0.3}, slope);
    double[] gradient = Plain.dirty(2);
    double[] curvature = Plain.dirty(2);
    double slack = ROUNDING * (Math.abs(value) + Math.abs(slope[0]));
    Expectations.close(
        value, padded.derivatives(new double[] {0.3, -2}, gradient, curvature), slack, "its value");
    Expectations.close(new double[] {slope[0], 0}, gradient, slack, "its gradient");
    Expectations.close(0, curvature[1], 0, "that row's curvature");
    double[] u = {slope[0] / 2, 0};
    Expectations.atMost(padded.dualGauge(u), 1, 0, "its dual gauge");
    Expectations.close(
        alone.conjugate(Arrays.copyOf(u, 1)), padded.conjugate(u), slack, "its conjugate");
  }

  private void mean() {
    for (double eta : new double[] {-800, -3, 0, 0.5, 3, 800}) {
      assertFalse(Double.isNaN(loss().mean(eta)), () -> "mean(" + eta + ") is NaN");
    }
  }
}
