package org.lariat.tck;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.lariat.api.oracle.Conjugable;
import org.lariat.api.oracle.ConvexFunction;
import org.lariat.api.oracle.ElasticNet;
import org.lariat.api.oracle.Geometry;
import org.lariat.api.oracle.Proximable;
import org.lariat.api.oracle.RowLoss;
import org.lariat.api.oracle.Smooth;
import org.lariat.api.oracle.SquaredError;
import org.lariat.api.oracle.StochasticSubgradient;
import org.lariat.api.oracle.Subdifferentiable;

/**
 * A convex function's whole test. It checks every oracle that the function implements, against the
 * function's values and against each other: gradients by finite differences, the prox by its
 * optimality condition, the conjugate by Moreau's identity.
 */
public abstract class FunctionContract {
  /** For subclasses. */
  protected FunctionContract() {}

  /** The function under test. */
  protected abstract ConvexFunction function();

  /** The length of its argument. */
  protected abstract int dimension();

  /**
   * A random argument. The default is Gaussian, of varied size, and its prox or mirror image is
   * used too. Override it if none of those falls in the domain.
   */
  protected double[] point(RandomGenerator random) {
    return Sampler.gaussian(dimension(), random);
  }

  /** The checks, which JUnit runs. */
  @TestFactory
  public final List<DynamicTest> contract() {
    return checks(new Sampler(function(), this::point));
  }

  /** The same checks without a subclass, for a {@code @TestFactory} over many functions. */
  public static List<DynamicTest> checks(ConvexFunction function, int dimension) {
    return checks(new Sampler(function, random -> Sampler.gaussian(dimension, random)));
  }

  private static List<DynamicTest> checks(Sampler sampler) {
    ConvexFunction function = sampler.function();
    SlopeChecks slopes = new SlopeChecks(sampler);
    DualChecks duals = new DualChecks(sampler);
    Map<String, Runnable> checks = new LinkedHashMap<>();
    checks.put("is convex", slopes::convexity);
    if (function instanceof Smooth f) {
      checks.put("its gradient matches finite differences", () -> slopes.gradient(f));
    }
    if (function instanceof RowLoss f) {
      checks.put("its curvature matches finite differences", () -> slopes.curvature(f));
    }
    if (function instanceof Subdifferentiable f) {
      checks.put("its subgradient supports it", () -> slopes.subgradient(f));
    }
    if (function instanceof StochasticSubgradient f) {
      checks.put("its sampled subgradient is unbiased", () -> slopes.sampledSubgradient(f));
    }
    if (function instanceof Proximable f) {
      checks.put("its prox is optimal", () -> slopes.prox(f));
    }
    if (function instanceof Conjugable f) {
      checks.put("its conjugate meets Fenchel's inequality", () -> duals.fenchel(f));
      checks.put("its dual gauge finds the conjugate's domain", () -> duals.gauge(f));
      if (function instanceof Proximable prox) {
        checks.put("its prox and conjugate meet Moreau's identity", () -> duals.moreau(f, prox));
      }
    }
    if (function instanceof Geometry f) {
      checks.put("its mirror map inverts its gradient", () -> duals.mirror(f));
    }
    if (function instanceof ElasticNet f) {
      checks.put("is the elastic net that it declares", () -> Declarations.check(f, sampler));
    }
    if (function instanceof SquaredError f) {
      checks.put("is the squared error that it declares", () -> Declarations.check(f, sampler));
    }
    return checks.entrySet().stream()
        .map(check -> Expectations.named(check.getKey(), check.getValue()::run))
        .toList();
  }
}
