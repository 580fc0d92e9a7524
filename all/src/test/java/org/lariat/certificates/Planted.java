package org.lariat.certificates;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.lariat.Lariat;
import org.lariat.api.Settings;
import org.lariat.api.oracle.Columns;
import org.lariat.api.problem.Problem;
import org.lariat.api.problem.ProblemFactory;
import org.lariat.linalg.Matrix;

/**
 * A problem built backwards from its optimality conditions. Its data are small integers times
 * powers of two, so the answer is exact.
 *
 * @param scale what the documentation says that the tolerance is a share of
 * @param violation the largest violation at a point, each as a share of its constraint's terms
 */
record Planted(
    Problem problem,
    double[] point,
    double[] dual,
    BigDecimal optimum,
    double scale,
    ToDoubleFunction<double[]> violation) {
  static final Lariat LARIAT = Lariat.create();

  /** A named problem on matrices given as rows, and on vectors. */
  static Problem named(String name, Map<String, Object> data, Map<String, String> options) {
    ProblemFactory factory =
        LARIAT.plugins().all(ProblemFactory.class).stream()
            .filter(plugin -> plugin.name().equals(name))
            .findFirst()
            .orElseThrow();
    ProblemFactory.Inputs inputs =
        new ProblemFactory.Inputs() {
          @Override
          public Columns matrix(String key) {
            return Matrix.ofRows((double[][]) data.get(key)).get().operator();
          }

          @Override
          public double[] vector(String key) {
            return ((double[]) data.get(key)).clone();
          }

          @Override
          public boolean hasInterceptColumn() {
            return false;
          }
        };
    return factory.create(inputs, Settings.parse(factory.settings(), options).get()).get();
  }

  static BigDecimal exactDot(double[] a, double[] b) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int i = 0; i < a.length; i++) {
      sum = sum.add(new BigDecimal(a[i]).multiply(new BigDecimal(b[i])));
    }
    return sum;
  }

  static BigDecimal exactL1(double[] x) {
    return exactDot(x, Arrays.stream(x).map(Math::signum).toArray());
  }

  static double[] times(double[][] a, double[] x) {
    return Arrays.stream(a).mapToDouble(row -> exactDot(row, x).doubleValue()).toArray();
  }

  /** |b| + Σ|aⱼxⱼ|. */
  static double terms(double[] a, double[] x, double b) {
    double sum = Math.abs(b);
    for (int j = 0; j < x.length; j++) {
      sum += Math.abs(a[j] * x[j]);
    }
    return sum;
  }

  /** The worst violation of Ax ≤ b + slack, and of Ax ≥ b − slack in the first rows. */
  static double violation(double[][] a, double[] x, double[] b, int twoSided, double slack) {
    double[] image = times(a, x);
    double worst = 0;
    for (int i = 0; i < b.length; i++) {
      double excess = (i < twoSided ? Math.abs(image[i] - b[i]) : image[i] - b[i]) - slack;
      worst = excess > 0 ? Math.max(worst, excess / (terms(a[i], x, b[i]) + slack)) : worst;
    }
    return worst;
  }
}
