package org.lariat.linalg.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lariat.api.Workers;
import org.lariat.linalg.toolkit.Vectors;

class OnePassSumsTest {
  private static final int ROWS = 2400;

  private final Random random = new Random(1);
  private final double[] weights = random.doubles(ROWS, 0.1, 3).toArray();

  /** Far from zero, a rare indicator, a constant, and a response that drifts. */
  private final double[][] columns = {
    random.doubles(ROWS, 1e6, 1e6 + 1).toArray(),
    random.doubles(ROWS).map(u -> u < 0.01 ? 1 : 0).toArray(),
    Vectors.filled(ROWS, 0.1),
    IntStream.range(0, ROWS).mapToDouble(i -> 1e-3 * (i + random.nextGaussian())).toArray()
  };

  private OnePassSums reader() {
    return new OnePassSums(
        new DenseMatrix(ROWS, Arrays.copyOf(columns, 3)), columns[3], RowWeights.of(weights));
  }

  @Test
  void allRowsHaveTheirExactCovariances() {
    check(reader().ofAll(Workers.sequential()).orElseThrow(), Vectors.range(ROWS));
  }

  @Test
  void soHavePartsOfAnyLength() {
    List<int[]> parts =
        List.of(
            IntStream.range(1, ROWS).filter(i -> i % 9 > 0).toArray(),
            IntStream.range(1, ROWS).filter(i -> i % 9 == 0).toArray(),
            new int[] {0});
    List<GramSums> sums = reader().ofEach(parts, Workers.sequential());
    for (int k = 0; k < parts.size(); k++) {
      check(sums.get(k), parts.get(k));
    }
    check(GramSums.allBut(sums, 2), IntStream.range(1, ROWS).toArray());
  }

  @Test
  void columnsWhoseSquaresAreOutOfRangeAreDeclined() {
    for (double size : new double[] {1e-200, 1e200}) {
      Arrays.setAll(columns[1], i -> size * (i % 2));
      assertThat(reader().ofAll(Workers.sequential())).isEmpty();
      assertThat(reader().ofEach(List.of(Vectors.range(ROWS)), Workers.sequential())).isEmpty();
    }
  }

  private void check(GramSums sums, int[] rows) {
    double[][] found = sums.products(Vectors.range(4), Vectors.filled(4, 1), true);
    for (int j = 0; j < 4; j++) {
      for (int k = 0; k <= j; k++) {
        double size = sums.margins().deviation(j) * sums.margins().deviation(k);
        assertThat(found[j][k]).isCloseTo(covariance(j, k, rows), within(sums.rounding() * size));
      }
    }
  }

  private double covariance(int j, int k, int[] rows) {
    BigDecimal total = BigDecimal.ZERO;
    BigDecimal first = total;
    BigDecimal second = total;
    BigDecimal both = total;
    for (int i : rows) {
      BigDecimal weight = new BigDecimal(weights[i]);
      BigDecimal term = weight.multiply(new BigDecimal(columns[j][i]));
      total = total.add(weight);
      first = first.add(term);
      second = second.add(weight.multiply(new BigDecimal(columns[k][i])));
      both = both.add(term.multiply(new BigDecimal(columns[k][i])));
    }
    return both.multiply(total)
        .subtract(first.multiply(second))
        .divide(total.pow(2), MathContext.DECIMAL128)
        .doubleValue();
  }
}
