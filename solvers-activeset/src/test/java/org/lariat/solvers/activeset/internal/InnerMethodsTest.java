package org.lariat.solvers.activeset.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lariat.Lariat;
import org.lariat.Lasso;
import org.lariat.Model;

/** The exact method and coordinate descent are each other's plain version. */
class InnerMethodsTest {
  private static final Lariat LARIAT = Lariat.create();

  private static double[][] design(Random random, int rows, int columns) {
    double[][] x = new double[rows][columns];
    for (double[] row : x) {
      double common = random.nextGaussian();
      Arrays.setAll(row, j -> common + random.nextGaussian());
    }
    return x;
  }

  private static double[] response(Random random, double[][] x) {
    return Arrays.stream(x)
        .mapToDouble(row -> row[0] - row[1] + random.nextGaussian() > 0 ? 1 : 0)
        .toArray();
  }

  private static long total(List<Model> path, String count) {
    return path.stream().mapToLong(model -> model.verdict().counts().get(count)).sum();
  }

  @Property(seed = "1", tries = 12)
  void bothGiveTheSamePath(
      @ForAll long seed, @ForAll boolean logistic, @ForAll boolean constrained) {
    Random random = new Random(seed);
    double[][] x = design(random, 40, 80);
    Lasso request =
        LARIAT
            .lasso(x, response(random, x))
            .family(logistic ? "binomial" : "gaussian")
            .lambdaCount(15)
            .tolerance(1e-11);
    if (constrained) {
      request.upper(0.1).group("1", "5", "9").group("2", "3");
    }
    List<Model> exact = request.set("inner", "cholesky").path().get();
    List<Model> descent = request.set("inner", "descent").path().get();
    assertThat(total(exact, "sweeps")).isZero();
    assertThat(total(descent, "exact-solves")).isZero();
    for (int k = 0; k < exact.size(); k++) {
      assertThat(descent.get(k).verdict().converged()).isTrue();
      assertThat(descent.get(k).coefficients().toArray())
          .containsExactly(exact.get(k).coefficients().toArray(), within(1e-5));
    }
  }

  @Property(seed = "2", tries = 10)
  void duplicatesAndASupportOfFullRankEndExactly(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] x = design(random, 15, 120);
    for (double[] row : x) {
      System.arraycopy(row, 0, row, 60, 30);
      row[119] = (row[0] + row[1]) / 2;
    }
    List<Model> path =
        LARIAT
            .lasso(x, random.doubles(15).toArray())
            .lambdaMinRatio(1e-7)
            .lambdaCount(20)
            .tolerance(1e-12)
            .path()
            .get();
    assertThat(path).allMatch(model -> model.verdict().converged());
    assertThat(path.get(19).coefficients().count()).isEqualTo(14);
  }

  @Test
  void aDeepPathOnTallDataTakesItsLastColumnsAtOnce() {
    Random random = new Random(4);
    double[][] x = design(random, 160, 100);
    Lasso request = LARIAT.lasso(x, response(random, x));
    List<Model> path = request.path().get();
    assertThat(path.stream().skip(60)).allMatch(model -> model.verdict().iterations() == 1);
    Model last = path.get(99);
    assertThat(last.coefficients().toArray())
        .containsExactly(
            request.lambda(last.lambda()).fit().get().coefficients().toArray(), within(1e-9));
  }

  @Test
  void aWarmPathTakesAboutOneStepForEachLambda() {
    Random random = new Random(3);
    double[][] x = design(random, 60, 2000);
    List<Model> path = LARIAT.lasso(x, response(random, x)).path().get();
    assertThat(path.stream().mapToLong(model -> model.verdict().iterations()).sum())
        .isBetween(100L, 115L);
  }
}
