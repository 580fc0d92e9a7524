package org.lariat.problems.internal.svm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lariat.api.SparseVector;
import org.lariat.api.oracle.Columns;
import org.lariat.api.problem.Candidate;
import org.lariat.api.problem.Certificate;
import org.lariat.linalg.Matrix;
import org.lariat.linalg.toolkit.Vectors;

class SvmTest {
  /**
   * Classes at x = 2, 2 and 0, with an intercept b and λ = 1. Then b = 1 − 2β, and F = (2 − 2β)/3 +
   * β²/2 is least at β = 2/3, where it is 4/9.
   */
  private static Svm svm() {
    Columns x = Matrix.ofRows(new double[][] {{2, 1}, {2, 1}, {0, 1}}).get().operator();
    return new Svm(x, new MeanHinge(new double[] {1, 1, -1}), new Ridge(1, 1));
  }

  @Test
  void theDualSolutionLeavesOnlyRoundingInTheGap() {
    Certificate.Gap gap =
        (Certificate.Gap)
            svm()
                .certify(
                    Candidate.of(
                        SparseVector.of(2.0 / 3, -1.0 / 3),
                        SparseVector.of(-1.0 / 6, -1.0 / 6, 1.0 / 3)));
    assertThat(gap.objective()).isCloseTo(4.0 / 9, within(1e-15));
    assertThat(gap.gap()).isBetween(1e-16, 5e-15);
    assertThat(gap.scale()).isCloseTo(2.0 / 3, within(1e-15));
  }

  @Property(tries = 300, seed = "1")
  void noDualPointCanHideAnError(@ForAll long seed) {
    Random random = new Random(seed);
    Certificate.Gap gap =
        (Certificate.Gap)
            svm()
                .certify(
                    Candidate.of(
                        SparseVector.of(random.doubles(2, -2, 2).toArray()),
                        SparseVector.of(random.doubles(3, -1, 1).toArray())));
    assertThat(gap.gap()).isGreaterThanOrEqualTo(gap.objective() - 4.0 / 9 - 1e-15);
  }

  /** At (0.1, 0) every row is inside its margin, so the subgradient is (0.1 − 4/3, −1/3). */
  @Test
  void sampledSubgradientsAreUnbiased() {
    Svm svm = svm();
    Random random = new Random(1);
    double[] sample = new double[2];
    double[] mean = new double[2];
    for (int k = 0; k < 40_000; k++) {
      svm.sampleSubgradient(new double[] {0.1, 0}, random, sample);
      Vectors.axpy(1 / 40_000.0, sample, mean);
    }
    assertThat(mean).containsExactly(new double[] {0.1 - 4.0 / 3, -1.0 / 3}, within(0.02));
  }
}
