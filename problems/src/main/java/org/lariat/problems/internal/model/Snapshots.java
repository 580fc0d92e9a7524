package org.lariat.problems.internal.model;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.lariat.linalg.toolkit.Cholesky;
import org.lariat.linalg.toolkit.Vectors;

/**
 * The last few vectors uₖ whose products with some columns are all known. The columns are scaled so
 * that |cⱼ·v| ≤ sizeOf(v). Then for any weights w, cⱼ·u lies within sizeOf(u − Σ wₖuₖ) of Σ
 * wₖ(cⱼ·uₖ). Residuals move along a piecewise linear curve in λ, so least-squares weights make that
 * interval narrow.
 *
 * <p>The uₖ have size 1, which puts the products in [−1, 1], and those are kept as floats. That
 * halves the traffic, and the interval is widened by their rounding.
 */
final class Snapshots {
  private static final int DEPTH = 4;
  private static final double FLOAT_ERROR = 1e-6;
  private static final int STRETCH = 16;

  private final ToDoubleFunction<double[]> sizeOf;
  private final double[][] vectors;
  private final double[][] overlaps = new double[DEPTH][DEPTH];
  private final float[][] cosines;
  private final float[] slack;
  private final double slackUnit;

  /** A bound on each ‖cⱼ‖₂. */
  private final float[] lengths;

  /** By how much each column may pass its threshold, or 0. */
  private final float[] excesses;

  private final float[] zeros;
  private final double[] remainder;
  private final Cholesky factor = new Cholesky(DEPTH);
  private int taken;

  /**
   * None taken yet.
   *
   * @param slack column j matters if |cⱼ·u| reaches a threshold times this
   * @param lengths at least ‖cⱼ‖₂, which bounds a product too. A long sparse column's is the
   *     tighter bound.
   */
  Snapshots(double[] slack, float[] lengths, int rows, ToDoubleFunction<double[]> sizeOf) {
    this.sizeOf = sizeOf;
    vectors = new double[DEPTH][rows];
    cosines = new float[DEPTH][slack.length];
    this.lengths = lengths;
    excesses = new float[slack.length];
    zeros = new float[slack.length];
    remainder = new double[rows];
    double largest = Double.MIN_NORMAL;
    for (double value : slack) {
      largest = value > largest && value < Double.POSITIVE_INFINITY ? value : largest;
    }
    slackUnit = largest;
    this.slack = new float[slack.length];
    double inverseUnit = 1 / slackUnit;
    for (int k = 0; k < slack.length; k++) {
      this.slack[k] = (float) (slack[k] * inverseUnit);
    }
  }

  /**
   * Replaces the oldest snapshot.
   *
   * @param sweep given u ÷ size, which it may round in place, writes its products
   */
  void add(double[] u, double size, BiConsumer<double[], float[]> sweep) {
    if (!isUsable(size)) {
      return;
    }
    int slot = taken++ % DEPTH;
    Vectors.scale(1 / size, u, vectors[slot]);
    sweep.accept(vectors[slot], cosines[slot]);
    for (int other = 0; other < DEPTH; other++) {
      overlaps[slot][other] = Vectors.dot(vectors[slot], vectors[other]);
      overlaps[other][slot] = overlaps[slot][other];
    }
    factor.truncate(0);
    for (int k = 0; k < Math.min(taken, DEPTH); k++) {
      // The trace of ridge keeps the weights moderate when the snapshots lie on one line.
      factor.append(overlaps[k], overlaps[k][k] * (1 + 1e-8));
    }
  }

  /** Outside this range, the squares behind a size may have overflowed or underflowed. */
  private static boolean isUsable(double size) {
    return size > 1e-150 && size < 1e150;
  }

  /**
   * Writes the positions of the columns whose interval, widened by a blur, reaches the threshold,
   * and returns how many there are.
   */
  int suspects(double[] u, double size, double blur, double threshold, int[] into) {
    if (excesses.length == 0 || !isUsable(size)) {
      Arrays.setAll(into, k -> k);
      return excesses.length;
    }
    Vectors.scale(1 / size, u, remainder);
    double[] weights = new double[DEPTH];
    for (int k = 0; k < factor.size(); k++) {
      weights[k] = Vectors.dot(vectors[k], remainder);
    }
    factor.solve(weights);
    double error = FLOAT_ERROR + blur / size;
    for (int k = 0; k < factor.size(); k++) {
      Vectors.axpy(-weights[k], vectors[k], remainder);
      error += FLOAT_ERROR * Math.abs(weights[k]);
    }
    predict(weights, (float) Math.min(threshold * slackUnit / size * (1 - FLOAT_ERROR), 1e30));
    widen(
        roundedUp(sizeOf.applyAsDouble(remainder)),
        roundedUp(Vectors.norm(remainder)),
        roundedUp(error));
    return positives(into);
  }

  /** How far past its threshold each column is predicted to be. The compiler vectorises this. */
  private void predict(double[] weights, float level) {
    float[] a = cosines[0];
    float[] b = cosines[1];
    float[] c = cosines[2];
    float[] d = cosines[3];
    float wa = (float) weights[0];
    float wb = (float) weights[1];
    float wc = (float) weights[2];
    float wd = (float) weights[3];
    for (int k = 0; k < excesses.length; k++) {
      excesses[k] = Math.abs(wa * a[k] + wb * b[k] + wc * c[k] + wd * d[k]) - level * slack[k];
    }
  }

  private static float roundedUp(double value) {
    return (float) (value * (1 + FLOAT_ERROR));
  }

  /** Adds the narrower of the two radii, from the remainder's size and from its length. */
  private void widen(float size, float length, float error) {
    for (int k = 0; k < excesses.length; k++) {
      excesses[k] = Math.max(0, excesses[k] + (Math.min(size, length * lengths[k]) + error));
    }
  }

  /** Lists the excesses that are not 0. The JVM skips runs of zeros a vector at a time. */
  private int positives(int[] into) {
    int count = 0;
    int total = excesses.length;
    for (int k = 0; k < total; ) {
      int skipped = Arrays.mismatch(excesses, k, total, zeros, k, total);
      if (skipped < 0) {
        break;
      }
      k += skipped;
      // No branch depends on an entry, since where one column is in doubt the next may well be.
      for (int end = Math.min(total, k + STRETCH); k < end; k++) {
        into[count] = k;
        count += -(Float.floatToRawIntBits(excesses[k]) & Integer.MAX_VALUE) >>> 31;
      }
    }
    return count;
  }
}
