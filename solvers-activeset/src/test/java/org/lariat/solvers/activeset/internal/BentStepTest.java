package org.lariat.solvers.activeset.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** With d = (1, 1, 1), whose third variable would stop at 0.1 and whose first at 0.5. */
class BentStepTest {
  private static final double[] SHARES = {0.5, 1, 0.1};

  private static BentStep along(double[][] matrix) {
    double[] pull = new double[3];
    for (int k = 0; k < 3; k++) {
      pull[k] = matrix[k][0] + matrix[k][1] + matrix[k][2];
    }
    return new BentStep(
        pull, new double[] {1, 1, 1}, 3, (into, k) -> System.arraycopy(matrix[k], 0, into, 0, 3));
  }

  @Test
  void itPassesAStopWhileTheObjectiveFalls() {
    BentStep step = along(new double[][] {{2, 1, 1}, {1, 2, 1}, {1, 1, 2}});
    assertThat(step.walk(new int[] {0, 2}, SHARES)).containsExactly(0, 2);
    assertThat(step.length()).isEqualTo(0.5);
    assertThat(step.isBent()).isTrue();
    // The matrix times the move (0.5, 0.5, 0.1).
    assertThat(step.relief()).containsExactly(new double[] {1.6, 1.6, 1.2}, within(1e-15));
  }

  @Test
  void itEndsAtAStopIfTheOthersCannotGoFarAlone() {
    BentStep step = along(new double[][] {{1, 0, -0.9}, {0, 0.01, 0}, {-0.9, 0, 1}});
    assertThat(step.walk(new int[] {0, 2}, SHARES)).containsExactly(2);
    assertThat(step.length()).isEqualTo(0.1);
    assertThat(step.isBent()).isFalse();
  }
}
