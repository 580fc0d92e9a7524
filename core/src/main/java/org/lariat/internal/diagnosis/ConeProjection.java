package org.lariat.internal.diagnosis;

import java.util.ArrayList;
import java.util.List;
import org.lariat.linalg.toolkit.Cholesky;
import org.lariat.linalg.toolkit.Vectors;

/**
 * The projection of b on the cone {d : aᵢ·d ≥ 0}, for unit normals aᵢ that arrive as they are found
 * to be violated. It is d = b + Σ vᵢaᵢ for the v ≥ 0 that makes ‖d‖ least, which Lawson and
 * Hanson's method for non-negative least squares finds.
 */
final class ConeProjection {
  /** A cosine this small between d and a normal is rounding. */
  static final double SLACK = 1e-11;

  /** Below this share of ‖b‖, d is rounding. */
  private static final double VANISHED = 1e-13;

  private final double[] point;
  private final double least;
  private final List<double[]> tight = new ArrayList<>();
  private final double[] multipliers;
  private final Cholesky gram;

  ConeProjection(double[] target) {
    point = target.clone();
    least = VANISHED * Vectors.norm(target);
    multipliers = new double[target.length];
    gram = new Cholesky(target.length);
  }

  /** d, not a copy. */
  double[] point() {
    return point;
  }

  /** Whether d is 0, as it then is for any further normals. */
  boolean vanished() {
    return tight.size() == point.length || !(Vectors.norm(point) > least);
  }

  /** Takes in a normal if d violates it, and returns whether d moved. */
  boolean enforce(double[] normal) {
    if (vanished() || Vectors.dot(normal, point) >= -SLACK * Vectors.norm(point)) {
      return false;
    }
    if (gram.append(products(normal), 1) <= Cholesky.pivotFloor()) {
      gram.truncate(tight.size());
      return false;
    }
    multipliers[tight.size()] = 0;
    tight.add(normal);
    settle();
    // The normal equations lose digits, which a second solve on the residual restores.
    settle();
    return true;
  }

  /** Moves d to be orthogonal to the tight normals, releasing those whose multipliers reach 0. */
  private void settle() {
    int blocking;
    do {
      double[] excess = products(point);
      gram.solve(excess);
      double step = 1;
      blocking = -1;
      for (int k = 0; k < excess.length; k++) {
        if (step * excess[k] > multipliers[k]) {
          step = multipliers[k] / excess[k];
          blocking = k;
        }
      }
      for (int k = 0; k < excess.length; k++) {
        multipliers[k] = Math.max(0, multipliers[k] - step * excess[k]);
        Vectors.axpy(-step * excess[k], tight.get(k), point);
      }
      if (blocking >= 0) {
        tight.remove(blocking);
        gram.remove(blocking);
        System.arraycopy(multipliers, blocking + 1, multipliers, blocking, tight.size() - blocking);
      }
    } while (blocking >= 0);
  }

  private double[] products(double[] vector) {
    double[] products = new double[tight.size()];
    for (int k = 0; k < products.length; k++) {
      products[k] = Vectors.dot(tight.get(k), vector);
    }
    return products;
  }
}
