package org.lariat.internal.rounds;

import java.io.Serializable;
import org.lariat.linalg.internal.ColumnSums;
import org.lariat.problems.internal.family.SummedLoss;

/**
 * The columns aⱼ = (xⱼ − centre)·factor that every query is about, and the loss. It is the same for
 * every fold.
 */
final class Scaling implements Serializable {
  private static final long serialVersionUID = 1;

  final SummedLoss loss;
  final boolean intercept;

  /** With one last entry for a block's response, which the factor 0 hides. */
  final double[] centres;

  final double[] factors;

  Scaling(ColumnSums rows, boolean intercept, SummedLoss loss) {
    this.loss = loss;
    this.intercept = intercept;
    centres = new double[rows.columns()];
    factors = new double[rows.columns()];
    for (int j = 0; j < features(); j++) {
      double spread = spread(rows, j);
      centres[j] = centre(rows, j);
      factors[j] = spread < Double.MIN_NORMAL ? 0 : 1 / spread;
    }
  }

  int features() {
    return factors.length - 1;
  }

  double centre(ColumnSums rows, int column) {
    return intercept ? rows.mean(column) : 0;
  }

  /** The root mean square about the centre. */
  double spread(ColumnSums rows, int column) {
    return intercept
        ? rows.deviation(column)
        : Math.hypot(rows.deviation(column), rows.mean(column));
  }
}
