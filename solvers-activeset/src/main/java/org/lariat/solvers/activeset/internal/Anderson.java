package org.lariat.solvers.activeset.internal;

import java.util.Arrays;
import org.lariat.linalg.toolkit.Cholesky;
import org.lariat.linalg.toolkit.Vectors;

/**
 * Anderson extrapolation of a fixed-point iteration: the affine combination of the last few
 * iterates whose steps, combined alike, are shortest. On a linear iteration it is truncated GMRES.
 * Each iterate's image under a linear map is combined too, which saves a product.
 */
final class Anderson {
  private static final int DEPTH = 8;

  private final double[][] images;
  private final double[][] overlaps = new double[DEPTH][DEPTH];
  private final double[] weights = new double[DEPTH];
  private final Cholesky factor = new Cholesky(DEPTH);
  private double[][] points = new double[DEPTH][0];
  private double[][] steps = new double[DEPTH][0];
  private int pushed;

  Anderson(int imageLength) {
    images = new double[DEPTH][imageLength];
  }

  void restart(int pointLength) {
    pushed = 0;
    if (points[0].length != pointLength) {
      points = new double[DEPTH][pointLength];
      steps = new double[DEPTH][pointLength];
    }
  }

  /** Where the caller writes the image of the point that it pushes next. */
  double[] nextImage() {
    return images[pushed % DEPTH];
  }

  /** Records a point and the step that led to it, and returns the stored copy of the point. */
  double[] push(double[] point, double[] step) {
    int slot = pushed++ % DEPTH;
    Vectors.copy(point, points[slot]);
    Vectors.copy(step, steps[slot]);
    for (int other = 0; other < Math.min(pushed, DEPTH); other++) {
      overlaps[slot][other] = Vectors.dot(step, steps[other]);
      overlaps[other][slot] = overlaps[slot][other];
    }
    return points[slot];
  }

  /** Writes the combination and its image, or returns false if there is none to be had yet. */
  boolean combine(double[] point, double[] image) {
    int count = Math.min(pushed, DEPTH);
    factor.truncate(0);
    for (int k = 0; k < count; k++) {
      factor.append(overlaps[k], overlaps[k][k] * (1 + 1e-8));
    }
    Arrays.fill(weights, 1);
    factor.solve(weights);
    double total = 0;
    for (int k = 0; k < count; k++) {
      total += weights[k];
    }
    if (count < 2 || !(total > 0 && total < 1e290)) {
      return false;
    }
    Vectors.scale(weights[0] / total, points[0], point);
    Vectors.scale(weights[0] / total, images[0], image);
    for (int k = 1; k < count; k++) {
      Vectors.axpy(weights[k] / total, points[k], point);
      Vectors.axpy(weights[k] / total, images[k], image);
    }
    return true;
  }
}
