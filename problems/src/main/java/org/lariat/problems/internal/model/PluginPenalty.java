package org.lariat.problems.internal.model;

import java.util.Arrays;
import org.lariat.api.oracle.Conjugable;
import org.lariat.api.oracle.Proximable;
import org.lariat.linalg.toolkit.Vectors;

/**
 * λ·P on the features' variables, for a plugin's P. A variable past them, the intercept, is free.
 */
class PluginPenalty implements Proximable {
  final double lambda;
  final double[] head;
  private final Proximable penalty;
  private final double[] result;

  private PluginPenalty(Proximable penalty, double lambda, int features) {
    this.penalty = penalty;
    this.lambda = lambda;
    head = new double[features];
    result = new double[features];
  }

  static Proximable of(Proximable penalty, double lambda, int features) {
    return penalty instanceof Conjugable conjugable
        ? new WithConjugate(penalty, conjugable, lambda, features)
        : new PluginPenalty(penalty, lambda, features);
  }

  @Override
  public double value(double[] x) {
    System.arraycopy(x, 0, head, 0, head.length);
    return lambda * penalty.value(head);
  }

  @Override
  public void prox(double[] x, double step, double[] into) {
    System.arraycopy(x, 0, head, 0, head.length);
    penalty.prox(head, step * lambda, result);
    Vectors.copy(x, into);
    Vectors.copy(result, into);
  }

  private static final class WithConjugate extends PluginPenalty implements Conjugable {
    private final Conjugable conjugable;

    WithConjugate(Proximable penalty, Conjugable conjugable, double lambda, int features) {
      super(penalty, lambda, features);
      this.conjugable = conjugable;
    }

    @Override
    public double conjugate(double[] u) {
      return load(u) ? lambda * conjugable.conjugate(head) : Double.POSITIVE_INFINITY;
    }

    @Override
    public double dualGauge(double[] u) {
      return load(u) ? conjugable.dualGauge(head) : Double.POSITIVE_INFINITY;
    }

    /** Loads u/λ, and returns whether the free variable's entry is 0, as it must be. */
    private boolean load(double[] u) {
      Arrays.setAll(head, j -> u[j] / lambda);
      return u.length == head.length || u[head.length] == 0;
    }
  }
}
