package org.lariat.solvers.firstorder.internal.conic;

import org.lariat.linalg.toolkit.Vectors;

/** The centres x₀ of the smoothing: x₀ ← xₖ + (k−1)/(k+2)·(xₖ − xₖ₋₁) after stage k. */
final class Continuation {
  enum Kind {
    ACCELERATED,
    PLAIN,
    /** The centre stays put, so the answer keeps the bias of μ. */
    NONE
  }

  private final Kind kind;
  final double[] centre;

  /** The last stage's answer xₖ, and xₖ − xₖ₋₁. */
  final double[] answer;

  final double[] move;
  private int k;

  Continuation(Kind kind, double[] start) {
    this.kind = kind;
    centre = start;
    answer = start.clone();
    move = new double[start.length];
  }

  /** Takes a stage's answer. The momentum is dropped when asked, or when it points uphill. */
  void advance(double[] x, boolean restart) {
    double uphill = 0;
    for (int j = 0; j < x.length; j++) {
      move[j] = x[j] - answer[j];
      uphill += (centre[j] - x[j]) * move[j];
    }
    k = restart || uphill > 0 || kind != Kind.ACCELERATED ? 1 : k + 1;
    Vectors.copy(x, answer);
    if (kind != Kind.NONE) {
      Vectors.combine(1, x, (k - 1.0) / (k + 2), move, centre);
    }
  }
}
