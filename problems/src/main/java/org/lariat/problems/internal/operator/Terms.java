package org.lariat.problems.internal.operator;

import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import org.lariat.api.oracle.LinearOperator;

/**
 * The size of the terms of a sum before they cancel, which is what its errors are a share of.
 *
 * <p>An operator need not have entries to read, so it is applied to x with each entry multiplied by
 * a fixed, arbitrary number of size ½ to 1. The largest of a few such products is typically the
 * Euclidean length of a row's terms, is never above Σⱼ|aᵢⱼxⱼ|, and follows any change of units.
 */
public final class Terms {
  private static final int PROBES = 4;

  /** The terms at the optimum are taken to be within this many gaps of those at the point. */
  private static final double UNSEEN = 100;

  private Terms() {}

  /** For each entry of Ax. */
  public static double[] ofRows(LinearOperator a, double[] x) {
    return probe(a::apply, x, a.rows());
  }

  /** For each entry of Aᵀy. */
  public static double[] ofColumns(LinearOperator a, double[] y) {
    return probe(a::adjoint, y, a.columns());
  }

  /** Σ|aᵢbᵢ|. */
  public static double ofDot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += Math.abs(a[i] * b[i]);
    }
    return sum;
  }

  /** The share of its terms that is allowed for the rounding of a sum of so many. */
  public static double rounding(int count) {
    return Math.ulp(1.0) * (2 + Math.sqrt(count));
  }

  /**
   * A gap with an allowance for an error of some share of its terms. Those that count are the terms
   * at the optimum, which a point with a wide gap may understate.
   */
  public static double widened(double gap, double share, double terms) {
    return gap + share * (terms + UNSEEN * gap);
  }

  /** An error as a share of a size. No error is 0 even if the size is. */
  public static double share(double error, double size) {
    return error == 0 ? 0 : Math.abs(error) / size;
  }

  /** The most that a change in x may have been: a short enough step is lost in its rounding. */
  public static double change(double measured, double x) {
    return Math.max(Math.abs(measured), x == 0 ? 0 : Math.ulp(x) / 2);
  }

  /** x with each entry shrunk by up to a half, which keeps its signs and undoes cancellation. */
  public static double[] jittered(double[] x) {
    SplittableRandom random = new SplittableRandom(1);
    double[] result = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      result[j] = x[j] * random.nextDouble(0.5, 1);
    }
    return result;
  }

  private static double[] probe(BiConsumer<double[], double[]> map, double[] x, int length) {
    SplittableRandom random = new SplittableRandom(1);
    double[] scrambled = new double[x.length];
    double[] image = new double[length];
    double[] sizes = new double[length];
    for (int k = 0; k < PROBES; k++) {
      for (int j = 0; j < x.length; j++) {
        double draw = random.nextDouble() - 0.5;
        scrambled[j] = x[j] * (draw + Math.copySign(0.5, draw));
      }
      map.accept(scrambled, image);
      for (int i = 0; i < length; i++) {
        sizes[i] = Math.max(sizes[i], Math.abs(image[i]));
      }
    }
    return sizes;
  }
}
