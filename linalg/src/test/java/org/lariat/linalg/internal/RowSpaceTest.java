package org.lariat.linalg.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lariat.api.Workers;
import org.lariat.linalg.toolkit.Vectors;

class RowSpaceTest {
  @Test
  void aPointKeepsItsLengthAndItsImageThoughARowIsRepeated() {
    Random random = new Random(1);
    int rows = 141;
    double[][] columns = new double[301][];
    Arrays.setAll(columns, j -> random.doubles(rows, -1, 1).toArray());
    Arrays.stream(columns).forEach(column -> column[5] = column[130]);
    double[] scales = random.doubles(columns.length, 0.5, 2).toArray();
    Design design =
        new DenseMatrix(rows, columns)
            .view(ColumnTransform.identity(columns.length), Workers.sequential());
    RowSpace space = new RowSpace(design, scales);
    assertThat(space.rank()).isEqualTo(rows - 1);

    double[][] points = new double[7][];
    Arrays.setAll(points, k -> random.doubles(rows - 1).toArray());
    double[][] wide =
        space.products(
            Arrays.stream(points).map(z -> space.preimage(z.clone())).toArray(double[][]::new));
    for (int k = 0; k < points.length; k++) {
      assertThat(Vectors.norm(wide[k])).isCloseTo(Vectors.norm(points[k]), within(1e-12));
      double[] difference = new double[rows];
      Vectors.multiply(wide[k], scales, wide[k]);
      design.apply(wide[k], difference);
      for (int m = 0; m < space.rank(); m++) {
        Vectors.axpy(-points[k][m], space.column(m), difference);
      }
      assertThat(Vectors.norm(difference)).isLessThan(1e-11);
    }
  }
}
