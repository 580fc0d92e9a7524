package org.lariat.tck;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.lariat.api.Settings;
import org.lariat.api.oracle.Conjugable;
import org.lariat.api.oracle.Penalty;
import org.lariat.api.oracle.Proximable;

/**
 * A penalty's whole test. It holds the penalty to {@link FunctionContract} in several dimensions,
 * and checks the points where every fit starts.
 */
public abstract class PenaltyContract {
  /** For subclasses. */
  protected PenaltyContract() {}

  /** The penalty under test. */
  protected abstract Penalty penalty();

  /** Values for the penalty's options. By default none is given. */
  protected Map<String, String> settings() {
    return Map.of();
  }

  /** Numbers of features that the penalty takes. By default 1, 2 and 9. */
  protected List<Integer> dimensions() {
    return List.of(1, 2, 9);
  }

  /** The checks, which JUnit runs. */
  @TestFactory
  public final List<DynamicTest> contract() {
    Penalty penalty = penalty();
    assertFalse(dimensions().isEmpty(), "there is no dimension to check");
    List<DynamicTest> checks = new ArrayList<>();
    checks.add(Expectations.named("describes itself", () -> Declarations.check(penalty)));
    for (int dimension : dimensions()) {
      Proximable h =
          Expectations.accepted(
              Settings.parse(penalty.settings(), settings())
                  .flatMap(values -> penalty.create(dimension, values)));
      List<DynamicTest> own = new ArrayList<>(FunctionContract.checks(h, dimension));
      own.add(Expectations.named("gives numbers at 0", () -> atZero(h, new double[dimension])));
      for (DynamicTest check : own) {
        checks.add(
            DynamicTest.dynamicTest(
                check.getDisplayName() + ", in dimension " + dimension, check.getExecutable()));
      }
    }
    return checks;
  }

  /** A formula that divides by a norm fails here, where random points never fall. */
  private static void atZero(Proximable h, double[] zero) {
    assertFalse(Double.isNaN(h.value(zero)), "its value is NaN");
    assertTrue(
        Double.isFinite(h.value(Sampler.prox(h, zero, 1))), "its prox lies outside the domain");
    if (h instanceof Conjugable conjugable) {
      assertFalse(Double.isNaN(conjugable.conjugate(zero)), "its conjugate is NaN");
      assertFalse(Double.isNaN(conjugable.dualGauge(zero)), "its dual gauge is NaN");
    }
  }
}
