package org.lariat.linalg.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lariat.api.Workers;
import org.lariat.linalg.toolkit.Vectors;

class SketchTest {
  private static final Workers WORKERS = Workers.sequential();

  private static Sketch.Bound bound(double[][] columns, ColumnTransform transform) {
    Storage matrix = new DenseMatrix(columns[0].length, columns);
    Moments moments = matrix.moments(RowWeights.uniform(matrix.rows()), true, WORKERS);
    return Sketch.of(matrix, moments, WORKERS).bound(matrix.view(transform, WORKERS));
  }

  /** For each column, the bound on its product with u, less the size of that product. */
  private static double[] spare(double[][] columns, ColumnTransform transform, double[] u) {
    Sketch.Bound bound = bound(columns, transform);
    double[] v = new double[u.length];
    bound.lift(u, v);
    double size = Vectors.norm(v);
    double[] rounded = new double[u.length];
    Vectors.scale(1 / size, v, rounded);
    float[] cosines = new float[columns.length];
    bound.sweep(rounded, cosines);
    Vectors.combine(1, v, -size, rounded, rounded);
    double[] spare = new double[columns.length];
    new DenseMatrix(u.length, columns).view(transform, WORKERS).adjoint(u, spare);
    double blur = bound.blur(v) + Vectors.norm(rounded);
    Arrays.setAll(
        spare,
        j -> (Math.abs(cosines[j]) * size + blur - Math.abs(spare[j]) / bound.reach(j)) / size);
    return spare;
  }

  @Property(seed = "1", tries = 40)
  void boundsEveryProductOfAnyViewAndIsTightForItsOwnCentres(
      @ForAll long seed, @ForAll boolean ownCentres) {
    Random random = new Random(seed);
    int n = 2 + random.nextInt(60);
    int p = 1 + random.nextInt(random.nextInt(4) == 0 ? 6000 : 300);
    double[][] columns = new double[p][];
    double[] centres = new double[p];
    for (int j = 0; j < p; j++) {
      double unit = Math.pow(10, random.nextInt(101) - 50);
      columns[j] = random.doubles(n).map(value -> unit * (3 + Math.pow(value, 6))).toArray();
      columns[j][0] = 5 * unit;
      centres[j] =
          Arrays.stream(columns[j]).average().orElseThrow()
              + (ownCentres ? 0 : unit * random.nextGaussian());
    }
    ColumnTransform transform =
        new ColumnTransform(
            centres, random.doubles(p, 0.1, 2).toArray(), random.doubles(n).toArray(), null);
    DoubleSummaryStatistics spare =
        Arrays.stream(spare(columns, transform, random.doubles(n, -1, 1).toArray()))
            .summaryStatistics();
    assertThat(spare.getMin()).isPositive();
    if (ownCentres) {
      assertThat(spare.getMax()).isLessThan(6e-4);
    }
  }

  @Test
  void aColumnThatIsAllOneSpikeOverflowsNeitherItsEntryNorTheSum() {
    double[][] columns = new double[2][5000];
    columns[0][17] = 1;
    columns[1][18] = -1;
    double[] u = new double[5000];
    Vectors.combine(1, columns[0], 1e-3, columns[1], u);
    ColumnTransform transform =
        new ColumnTransform(new double[] {2e-4, -2e-4}, new double[] {1, 1}, null, null);
    assertThat(spare(columns, transform, u))
        .containsExactly(new double[] {2e-3, 2e-3}, within(2e-3));
  }

  @Test
  void columnsThatItCannotHoldAreNeverRuledOut() {
    double[][] columns = {{1e15 - 1, 1e15, 1e15 + 1}, {-1e200, 0, 1e200}, {1, 1, 1}, {1, 2, 3}};
    ColumnTransform transform =
        new ColumnTransform(
            new double[] {1e15, 0, 0, 2, -1}, new double[] {1, 1e-200, 1, 0, 1}, null, null);
    double always = Double.POSITIVE_INFINITY;
    assertThat(IntStream.range(0, 5).mapToDouble(bound(columns, transform)::reach).toArray())
        .containsExactly(always, always, always, 0, always);
  }
}
