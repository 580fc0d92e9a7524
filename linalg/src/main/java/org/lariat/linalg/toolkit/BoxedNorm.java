package org.lariat.linalg.toolkit;

import java.util.Arrays;

/** Block soft-thresholding on a box that contains 0. */
public final class BoxedNorm {
  private BoxedNorm() {}

  /**
   * Writes the x in the box that maximises w·x − l1·‖x‖₂ − l2·‖x‖²/2, over the first {@code size}
   * entries. It is clip(t·w) for the t ≥ 0 with l2·t + l1·t/‖x‖ = 1, whose left side rises with t.
   * If l2 is 0, the part of w that points where the box is open must be shorter than l1.
   */
  public static void shrink(
      double[] w, int size, double l1, double l2, double[] lower, double[] upper, double[] into) {
    double squares = 0;
    for (int k = 0; k < size; k++) {
      squares += (w[k] > 0 ? upper[k] : lower[k]) == 0 ? 0 : w[k] * w[k];
    }
    double norm = Math.sqrt(squares);
    if (norm <= l1) {
      Arrays.fill(into, 0, size, 0);
      return;
    }
    // Clipping only shortens x, so the root lies at or below the one without a box.
    double high = Math.min((1 - l1 / norm) / l2, 1e150 / norm);
    if (l2 > 0 && clip(w, size, high, lower, upper, into) >= high * norm * (1 - 1e-15)) {
      return;
    }
    // Positive doubles are ordered as their bits are, so this bisection ends within 63 steps.
    long below = 0;
    long above = Double.doubleToLongBits(high);
    while (above - below > 1) {
      long middle = (below + above) >>> 1;
      double t = Double.longBitsToDouble(middle);
      double length = clip(w, size, t, lower, upper, into);
      if (length > 1e-150 && l2 * t + l1 * t / length > 1) {
        above = middle;
      } else {
        below = middle;
      }
    }
    clip(w, size, Double.longBitsToDouble(above), lower, upper, into);
  }

  private static double clip(
      double[] w, int size, double t, double[] lower, double[] upper, double[] into) {
    double squares = 0;
    for (int k = 0; k < size; k++) {
      into[k] = Vectors.clip(t * w[k], lower[k], upper[k]);
      squares += into[k] * into[k];
    }
    return Math.sqrt(squares);
  }
}
