package org.lariat.problems.internal.qp;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.control.Either;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lariat.api.Failure;
import org.lariat.api.Settings;
import org.lariat.api.SparseVector;
import org.lariat.api.oracle.Columns;
import org.lariat.api.problem.Candidate;
import org.lariat.api.problem.Certificate;
import org.lariat.api.problem.Problem;
import org.lariat.api.problem.ProblemFactory;
import org.lariat.linalg.Matrix;

class QpTest {
  private static Either<Failure, Problem> create(
      double[][] q, double[] p, double[][] a, double... b) {
    return new QpFactory()
        .create(
            new ProblemFactory.Inputs() {
              @Override
              public Columns matrix(String name) {
                return Matrix.ofRows(name.equals("Q") ? q : a).get().operator();
              }

              @Override
              public double[] vector(String name) {
                return (name.equals("p") ? p : b).clone();
              }

              @Override
              public boolean hasInterceptColumn() {
                return false;
              }
            },
            Settings.defaults());
  }

  private static Candidate withRay(double[] point, double... ray) {
    return new Candidate(
        SparseVector.of(point), Optional.empty(), Optional.of(SparseVector.of(ray)));
  }

  /** Minimise u² + w subject to u ≥ 1, w ≥ 2 and w ≤ 5, which is flat in w; the optimum is 3. */
  private static Problem mixed() {
    return create(
            new double[][] {{1, 0}, {0, 0}},
            new double[] {0, 1},
            new double[][] {{-1, 0}, {0, -1}, {0, 1}},
            -1,
            -2,
            5)
        .get();
  }

  @Test
  void theKktPointLeavesOnlyRoundingInTheGap() {
    assertThat(mixed().certify(Candidate.of(SparseVector.of(1, 2), SparseVector.of(2, 1, 0))))
        .isInstanceOfSatisfying(
            Certificate.Gap.class,
            gap -> {
              assertThat(gap).isEqualTo(new Certificate.Gap(3, gap.gap(), 3, 0));
              assertThat(gap.gap()).isBetween(Math.ulp(3.0), 1e-14);
            });
  }

  @Property(tries = 300, seed = "1")
  void noEvidenceCanHideAnErrorOrProveAFalsehood(@ForAll long seed) {
    Random random = new Random(seed);
    Candidate candidate =
        new Candidate(
            SparseVector.of(random.doubles(2, -2, 6).toArray()),
            Optional.of(SparseVector.of(random.doubles(3, -1, 4).toArray())),
            Optional.of(SparseVector.of(random.doubles(2, -1, 1).toArray())));
    assertThat(mixed().certify(candidate))
        .isInstanceOfSatisfying(
            Certificate.Gap.class,
            gap -> assertThat(gap.gap()).isGreaterThanOrEqualTo(gap.objective() - 3 - 1e-12));
  }

  @Test
  void infeasibilityNeedsAContradiction() {
    Candidate rough = Candidate.of(SparseVector.of(0.0), SparseVector.of(1, 1.1));
    double[][] q = {{1}};
    assertThat(create(q, new double[1], new double[][] {{1}, {-1}}, -1, -1).get().certify(rough))
        .isInstanceOf(Certificate.Infeasible.class);
    assertThat(create(q, new double[1], new double[][] {{1}, {-1}}, 1, -1).get().certify(rough))
        .isInstanceOf(Certificate.Gap.class);
    assertThat(create(q, new double[1], new double[][] {{1e-20}, {0}}, -1, 0).get().certify(rough))
        .isInstanceOf(Certificate.Gap.class);
  }

  @Test
  void unboundednessNeedsAFeasiblePointAndAFlatRay() {
    double[][] a = {{-1, 0}};
    double[] p = {0, -1};
    Problem flat = create(new double[][] {{1, 0}, {0, 0}}, p, a, -1).get();
    assertThat(flat.certify(withRay(new double[] {2, 0}, 0.01, 1)))
        .isInstanceOf(Certificate.Unbounded.class);
    assertThat(flat.certify(withRay(new double[] {0, 0}, 0, 1)))
        .isInstanceOf(Certificate.Gap.class);
    Problem slight = create(new double[][] {{1, 0}, {0, 1e-30}}, p, a, -1).get();
    assertThat(slight.certify(withRay(new double[] {2, 0}, 0, 1)))
        .isInstanceOf(Certificate.Gap.class);
  }

  @Test
  void anIndefiniteMatrixIsRefusedAtAnyScale() {
    for (double[][] q :
        new double[][][] {
          {{1, 2}, {2, 1}}, {{1, 0}, {0, -1e-30}}, {{0, 1}, {1, 0}}, {{1, 3}, {0, 1}}
        }) {
      assertThat(create(q, new double[2], new double[0][]).getLeft().message())
          .contains("not positive semidefinite");
    }
  }

  @Test
  void sizesMustAgree() {
    double[][] one = {{1}};
    assertThat(create(one, new double[2], one, 1).getLeft().message()).contains("must be 2 by 2");
    assertThat(create(one, new double[1], one, 1, 2).getLeft().message()).contains("b has 2");
    assertThat(create(one, new double[1], new double[][] {{1, 1}}, 1).getLeft().message())
        .contains("A has 2 columns");
  }
}
