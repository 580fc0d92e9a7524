package org.lariat.solvers.activeset.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.lariat.Lariat;
import org.lariat.Lasso;
import org.lariat.Model;
import org.lariat.Verdict;
import org.lariat.linalg.toolkit.Vectors;

/** A path, which is proved by Newton's dual points, against tight lone fits, which are not. */
class NewtonDualTest {
  private static final Lariat LARIAT = Lariat.create();

  private static Lasso request(long seed, String family) {
    Random random = new Random(seed);
    double[][] x = new double[300][40];
    double[] y = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      Arrays.setAll(x[i], j -> random.nextInt(1 + j / 2) == 0 ? random.nextGaussian() : 0);
      double signal = x[i][0] - x[i][1] + 3 * x[i][30] + random.nextGaussian();
      y[i] = family.equals("binomial") ? (signal > 1 ? 1 : 0) : Math.floor(Math.exp(signal / 3));
    }
    return LARIAT.lasso(x, y).family(family);
  }

  @Property(seed = "1", tries = 9)
  void theGapOfAPathCoversItsTrueError(@ForAll long seed, @ForAll @IntRange(max = 2) int kind) {
    String family = List.of("binomial", "poisson", "huber").get(kind);
    List<Model> path = request(seed, family).path().get();
    assertThat(path).allMatch(model -> model.verdict().converged());
    for (int k = 9; k < path.size(); k += 15) {
      Verdict verdict = path.get(k).verdict();
      Verdict tight =
          request(seed, family).lambda(path.get(k).lambda()).tolerance(1e-12).fit().get().verdict();
      assertThat(verdict.objective() - tight.objective())
          .isBetween(-1e-11, verdict.gap().orElseThrow() + 1e-14);
    }
  }

  @Property(seed = "2", tries = 4)
  void coefficientsKeepTheirLeadingDigits(@ForAll long seed) {
    List<Model> path = request(seed, "binomial").path().get();
    List<Model> tight = request(seed, "binomial").tolerance(1e-12).path().get();
    for (int k = 1; k < path.size(); k++) {
      double[] exact = tight.get(k).coefficients().toArray();
      assertThat(path.get(k).coefficients().toArray())
          .containsExactly(exact, within(0.01 * Vectors.maxAbs(exact)));
    }
  }

  @Test
  void aLogisticPathTakesAboutOneNewtonStepForEachLambda() {
    List<Model> path = request(2, "binomial").set("inner", "cholesky").path().get();
    assertThat(path.stream().mapToLong(model -> model.verdict().counts().get("exact-solves")).sum())
        .isBetween(80L, 140L);
  }
}
