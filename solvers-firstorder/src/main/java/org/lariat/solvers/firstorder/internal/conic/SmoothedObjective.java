package org.lariat.solvers.firstorder.internal.conic;

import org.lariat.api.oracle.Proximable;
import org.lariat.api.oracle.Smooth;
import org.lariat.linalg.toolkit.Vectors;

/**
 * The conjugate of φ(x) + (μ/2)‖x − x₀‖², which is smooth. Its gradient at u is the x that attains
 * it: the prox of φ/μ at x₀ + u/μ.
 */
final class SmoothedObjective implements Smooth {
  double mu;

  /** ‖x − x₀‖ in the last call. */
  double distance;

  private final Proximable objective;
  private final double[] centre;
  private final double[] scratch;

  /** The centre is shared: its owner moves it between stages. */
  SmoothedObjective(Proximable objective, double[] centre, double mu) {
    this.objective = objective;
    this.centre = centre;
    this.mu = mu;
    scratch = new double[centre.length];
  }

  @Override
  public double value(double[] u) {
    return gradient(u, new double[u.length]);
  }

  @Override
  public double gradient(double[] u, double[] into) {
    Vectors.combine(1, centre, 1 / mu, u, scratch);
    objective.prox(scratch, 1 / mu, into);
    Vectors.combine(1, into, -1, centre, scratch);
    distance = Vectors.norm(scratch);
    return Vectors.dot(u, into) - objective.value(into) - mu * distance * distance / 2;
  }
}
