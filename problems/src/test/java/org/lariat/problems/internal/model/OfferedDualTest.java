package org.lariat.problems.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lariat.api.SparseVector;
import org.lariat.api.oracle.RowLoss;
import org.lariat.api.problem.Candidate;
import org.lariat.api.problem.Certificate;
import org.lariat.api.problem.LinearModel;
import org.lariat.api.problem.Problem;
import org.lariat.linalg.Matrix;
import org.lariat.linalg.internal.Design;
import org.lariat.problems.internal.family.NullModel;
import org.lariat.problems.internal.loss.LeastSquares;

/** ‖y − Ax‖²/4 + ‖x‖₁/2 for A = I and y = (3, 0.5), whose minimum is 1.3125 at (2, 0). */
class OfferedDualTest {
  private static final SparseVector NEAR = SparseVector.of(1.999, 0);
  private static final SparseVector OPTIMAL_DUAL = SparseVector.of(-0.5, -0.25);

  private static LinearModel model(double tolerance) {
    Design identity = (Design) Matrix.ofColumns(new double[][] {{1, 0}, {0, 1}}).get().operator();
    RowLoss loss = new LeastSquares(new double[] {3, 0.5});
    PenaltyShape shape = new PenaltyShape(1, new double[] {1, 1}, null, List.of());
    return new PenalisedModel(
        new Certifier(
            identity,
            loss,
            shape,
            NullModel.at(loss, 2, 0),
            new Precision(new double[] {1, 1}, new double[2], 0)),
        0.5,
        tolerance);
  }

  private static double gap(Problem problem, Candidate candidate) {
    return ((Certificate.Gap) problem.certify(candidate)).gap();
  }

  @Test
  void aDualPointThatProvesTheToleranceSuppliesTheProductsButNotTheGradient() {
    LinearModel model = model(1e-6);
    Candidate candidate = Candidate.of(NEAR, OPTIMAL_DUAL);
    assertThat(gap(model, candidate)).isCloseTo(1e-6 / 4, within(1e-12));
    assertThat(model.screenedProducts(candidate).get(0)).isEqualTo(-0.5);
    assertThat(model.screenedGradient(NEAR).get(0)).isCloseTo(-0.5005, within(1e-15));
  }

  @Test
  void aPoorDualPointDoesNoHarm() {
    LinearModel model = model(1e-6);
    Candidate candidate = Candidate.of(SparseVector.of(2, 0), SparseVector.of(7, -3));
    assertThat(gap(model, candidate)).isLessThan(1e-12);
    assertThat(model.screenedProducts(candidate).get(0)).isEqualTo(-0.5);
  }

  @Test
  void aGoodDualPointCannotHideAPoorAnswer() {
    assertThat(gap(model(1e-6), Candidate.of(SparseVector.of(1, 0), OPTIMAL_DUAL)))
        .isCloseTo(0.25, within(1e-12));
  }
}
