package org.lariat.linalg.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lariat.api.oracle.Columns;
import org.lariat.linalg.toolkit.Vectors;

/** Whole numbers make every product exact. */
class LastProductTest {
  private static final int ROWS = 100;
  private static final int COLUMNS = 10;

  private final Random random = new Random(1);
  private final double[][] data =
      IntStream.range(0, COLUMNS).mapToObj(j -> whole(ROWS)).toArray(double[][]::new);
  private final Columns all = new DenseMatrix(ROWS, data).operator();
  private final int[] backwards = IntStream.range(0, COLUMNS).map(j -> COLUMNS - 1 - j).toArray();
  private final double[] x = whole(COLUMNS);

  private double[] whole(int length) {
    return random.ints(length, 1, 1000).asDoubleStream().toArray();
  }

  private static double[] times(Columns columns, double[] values) {
    double[] product = new double[ROWS];
    columns.apply(values, product);
    return product;
  }

  private double[] plain(double[] values) {
    double[] product = new double[ROWS];
    Arrays.setAll(
        product, i -> IntStream.range(0, COLUMNS).mapToDouble(j -> values[j] * data[j][i]).sum());
    return product;
  }

  @Test
  void aSelectionsProductServesTheWholeWithoutAReading() {
    double[] expected = plain(x);
    double[] first = times(all.select(backwards), Vectors.gather(x, backwards));
    assertThat(first).isEqualTo(expected);
    Arrays.fill(first, 0);
    Arrays.fill(data[0], Double.NaN);
    assertThat(times(all, x)).isEqualTo(expected);
  }

  @Test
  void otherColumnsValuesOrRowFactorsAreNotMistakenForIt() {
    times(all, x);
    assertThat(times(all.select(backwards), x)).isEqualTo(plain(Vectors.gather(x, backwards)));
    assertThat(times(all.select(backwards).select(backwards), x)).isEqualTo(plain(x));
    assertThat(times(all.scaleRows(new double[ROWS]), x)).containsOnly(0);
    x[3]++;
    assertThat(times(all, x)).isEqualTo(plain(x));
  }
}
