package org.lariat.linalg.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lariat.linalg.toolkit.Vectors;

class GramSumsTest {
  private static final int ROWS = 300;
  private static final MathContext DIGITS = new MathContext(60);

  /** Ordinary, far from zero, huge, tiny, constant, dependent on the first, and nearly empty. */
  private static double[][] columns() {
    Random random = new Random(1);
    double[][] columns = new double[7][ROWS];
    for (int i = 0; i < ROWS; i++) {
      columns[0][i] = random.nextGaussian();
      columns[1][i] = 1e12 + columns[0][i] + random.nextGaussian() + i / 100.0;
      columns[2][i] = 1e200 * random.nextGaussian();
      columns[3][i] = 1e-200 * (columns[0][i] + random.nextGaussian());
      columns[4][i] = 0.1;
      columns[5][i] = -2 * columns[0][i];
      columns[6][i] = i == 17 ? 3 : 0;
    }
    return columns;
  }

  private static GramSums inBlocks(double[][] columns, double[] weights, int size) {
    List<GramSums> blocks = new ArrayList<>();
    for (int first = 0; first < ROWS; first += size) {
      int from = first;
      int to = Math.min(ROWS, first + size);
      double[][] part =
          Arrays.stream(columns)
              .map(column -> Arrays.copyOfRange(column, from, to))
              .toArray(double[][]::new);
      blocks.add(
          GramSums.of(new DenseMatrix(to - from, part), Arrays.copyOfRange(weights, from, to)));
    }
    return blocks.stream().reduce(GramSums::add).orElseThrow();
  }

  private static BigDecimal meanProduct(double[] a, double[] b, double[] weights) {
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal total = BigDecimal.ZERO;
    for (int i = 0; i < a.length; i++) {
      BigDecimal weight = new BigDecimal(weights[i]);
      sum = sum.add(weight.multiply(new BigDecimal(a[i])).multiply(new BigDecimal(b[i])), DIGITS);
      total = total.add(weight);
    }
    return sum.divide(total, DIGITS);
  }

  private static BigDecimal covariance(double[] a, double[] b, double[] weights) {
    double[] ones = Vectors.filled(a.length, 1);
    return meanProduct(a, b, weights)
        .subtract(meanProduct(a, ones, weights).multiply(meanProduct(b, ones, weights)), DIGITS);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 64, ROWS})
  void standInsHaveTheCovariancesToWithinTheErrorThatTheyState(int blockSize) {
    double[][] columns = columns();
    double[] weights = new Random(2).doubles(ROWS, 0.1, 5).toArray();
    GramSums.StandIn standIn = inBlocks(columns, weights, blockSize).standIn(true);
    double[][] few = standIn.columns();
    double[] equal = Vectors.filled(few[0].length, 1);
    assertThat(standIn.error()).isLessThan(1e-12);
    assertThat(few[0]).as("five independent columns, and the row of means").hasSize(6);
    assertThat(Vectors.maxAbs(few[4])).as("the constant column").isZero();
    int[] varying = {0, 1, 2, 3, 5, 6};
    for (int j : varying) {
      for (int k : varying) {
        BigDecimal unit =
            covariance(columns[j], columns[j], weights)
                .multiply(covariance(columns[k], columns[k], weights))
                .sqrt(DIGITS);
        BigDecimal error =
            meanProduct(few[j], few[k], equal)
                .subtract(covariance(columns[j], columns[k], weights));
        assertThat(error.divide(unit, DIGITS).doubleValue())
            .as("%d, %d", j, k)
            .isCloseTo(0, within(standIn.error()));
      }
    }
  }

  @Test
  void theVarianceOfACombinationIsThatOfItsValues() {
    double[][] columns = columns();
    double[] weights = Vectors.filled(ROWS, 2);
    double[] combined = new double[ROWS];
    Vectors.combine(3, columns[0], -5, columns[6], combined);
    assertThat(
            inBlocks(columns, weights, 50).variance(new int[] {0, 4, 6}, new double[] {3, 9, -5}))
        .isCloseTo(covariance(combined, combined, weights).doubleValue(), within(1e-13));
  }
}
