package org.lariat.linalg.toolkit;

import static org.lariat.linalg.internal.kernel.Kernels.KERNELS;

import java.util.Arrays;

/** Operations on whole arrays. The first array sets the length; an output may also be an input. */
public final class Vectors {
  private Vectors() {}

  /** a·b. */
  public static double dot(double[] a, double[] b) {
    return KERNELS.dot(a, b, 0, a.length);
  }

  /** a·b over the entries from {@code from} up to {@code to}. */
  public static double dot(double[] a, double[] b, int from, int to) {
    return KERNELS.dot(a, b, from, to);
  }

  /** Σ wᵢxᵢ². */
  public static double weightedSquares(double[] x, double[] w) {
    return KERNELS.weightedSquares(x, 0, w);
  }

  /** ‖a‖₂. */
  public static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  /** ‖a‖∞, or NaN if an entry is. */
  public static double maxAbs(double[] a) {
    // Non-negative doubles are ordered as their bits are, with NaN last; integers compare faster.
    long largest = 0;
    for (double value : a) {
      largest = Math.max(largest, Double.doubleToRawLongBits(value) & Long.MAX_VALUE);
    }
    return Double.longBitsToDouble(largest);
  }

  /** y ← y + factor·x. */
  public static void axpy(double factor, double[] x, double[] y) {
    KERNELS.axpy(factor, x, y, 0, x.length);
  }

  /** y ← y + factor·x over the entries from {@code from} up to {@code to}. */
  public static void axpy(double factor, double[] x, double[] y, int from, int to) {
    KERNELS.axpy(factor, x, y, from, to);
  }

  /** y ← y + Σ factors[k]·xs[k] for k below a count, over the entries up to {@code to}. */
  public static void addCombination(
      double[][] xs, double[] factors, int count, double[] y, int to) {
    int k = 0;
    for (; k + 4 <= count; k += 4) {
      KERNELS.subtract4(
          -factors[k],
          xs[k],
          -factors[k + 1],
          xs[k + 1],
          -factors[k + 2],
          xs[k + 2],
          -factors[k + 3],
          xs[k + 3],
          y,
          0,
          to);
    }
    for (; k < count; k++) {
      KERNELS.axpy(factors[k], xs[k], y, 0, to);
    }
  }

  /** Writes factor·x. */
  public static void scale(double factor, double[] x, double[] into) {
    for (int i = 0; i < x.length; i++) {
      into[i] = factor * x[i];
    }
  }

  /** Writes a·x + b·y. */
  public static void combine(double a, double[] x, double b, double[] y, double[] into) {
    for (int i = 0; i < x.length; i++) {
      into[i] = a * x[i] + b * y[i];
    }
  }

  /** Writes the product of x and y, entry by entry. */
  public static void multiply(double[] x, double[] y, double[] into) {
    for (int i = 0; i < x.length; i++) {
      into[i] = x[i] * y[i];
    }
  }

  /** Writes x. */
  public static void copy(double[] x, double[] into) {
    System.arraycopy(x, 0, into, 0, x.length);
  }

  /** sign(value)·max(|value| − threshold, 0). */
  public static double softThreshold(double value, double threshold) {
    return Math.abs(value) <= threshold ? 0 : value - Math.copySign(threshold, value);
  }

  /** The nearest number to the value in [lower, upper]. */
  public static double clip(double value, double lower, double upper) {
    return value < lower ? lower : value > upper ? upper : value;
  }

  /** A new array of one value. */
  public static double[] filled(int length, double value) {
    double[] array = new double[length];
    Arrays.fill(array, value);
    return array;
  }

  /** A new array of the entries at some indices. */
  public static double[] gather(double[] x, int[] indices) {
    double[] chosen = new double[indices.length];
    for (int k = 0; k < indices.length; k++) {
      chosen[k] = x[indices[k]];
    }
    return chosen;
  }

  /** A new array of the entries at some indices. */
  public static int[] gather(int[] x, int[] indices) {
    int[] chosen = new int[indices.length];
    for (int k = 0; k < indices.length; k++) {
      chosen[k] = x[indices[k]];
    }
    return chosen;
  }

  /** 0, 1, …, length − 1. */
  public static int[] range(int length) {
    int[] indices = new int[length];
    for (int k = 0; k < length; k++) {
      indices[k] = k;
    }
    return indices;
  }
}
