package org.lariat.linalg.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.lariat.api.Workers;
import org.lariat.linalg.internal.kernel.Kernels;
import org.lariat.linalg.internal.kernel.Quad;
import org.lariat.linalg.toolkit.Vectors;

class KernelsTest {
  private final Kernels scalar = Kernels.scalar();
  private final Kernels vector = Kernels.vector().orElseThrow();

  private void agree(long seed, int length, BiFunction<Kernels, double[][], double[]> kernel) {
    assertThat(kernel.apply(vector, operands(seed, length)))
        .containsExactly(kernel.apply(scalar, operands(seed, length)), within(1e-12));
  }

  private static double[][] operands(long seed, int length) {
    Random random = new Random(seed);
    return Stream.generate(() -> random.doubles(length, -1, 1).toArray())
        .limit(5)
        .toArray(double[][]::new);
  }

  private static Quad quad(double[][] operands) {
    Quad quad = new Quad();
    for (int q = 0; q < 4; q++) {
      quad.columns[q] = operands[q];
      quad.centres[q] = 0.1 * q - 0.2;
      quad.values[q] = q - 1.5;
    }
    return quad;
  }

  @Property(seed = "1", tries = 100)
  void sumsAgreeWithTheirScalarTwins(@ForAll long seed, @ForAll @IntRange(max = 70) int n) {
    agree(
        seed,
        n,
        (k, v) ->
            new double[] {
              k.dot(v[0], v[1], n / 3, n),
              k.columnDot(v[0], 0.3, v[1], v[2]),
              k.weightedSquares(v[0], 0.3, v[1])
            });
    agree(
        seed,
        n,
        (k, v) -> {
          Quad quad = quad(v);
          k.dot4(quad, v[4], n / 3, n);
          return quad.values;
        });
  }

  @Property(seed = "2", tries = 100)
  void updatesAgreeWithTheirScalarTwins(@ForAll long seed, @ForAll @IntRange(max = 70) int n) {
    agree(
        seed,
        n,
        (k, v) -> {
          k.axpy(0.7, v[0], v[1], n / 3, n);
          k.columnAxpy(0.4, v[1], 0.2, v[3], v[2]);
          k.rotate(0.6, 0.8, v[2], v[3], n / 4, n);

          k.axpy4(quad(v), v[4], n / 7, n);
          k.subtract4(0.1, v[0], 0.2, v[1], -0.3, v[2], 0.4, v[3], v[4], n / 6, n);
          return v[4];
        });
  }

  @Property(seed = "3", tries = 30)
  void packingAndCrossProductsAgreeWithTheirScalarTwins(
      @ForAll long seed, @ForAll @IntRange(max = 70) int n) {
    agree(
        seed,
        n + 2,
        (k, v) -> {
          double[] packed = Vectors.filled(1 + Kernels.CROSS_VECTORS * n, Double.NaN);
          for (int q = 0; q < Kernels.CROSS_VECTORS; q++) {
            k.pack(v[q], 0.1 * q, 1.5, v[4], 2, n + 2, packed, 1 + q * n);
          }
          double[] products = new double[4 * Kernels.CROSS_VECTORS];
          k.cross(quad(v), 1, n + 1, packed, 1, products);
          return products;
        });
  }

  @Property(seed = "5", tries = 12)
  void theTiledGramMatrixAgreesWithItsPlainTwin(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 2 + random.nextInt(600);
    int p = 1 + random.nextInt(60);
    int first = random.nextInt(p);
    double[][] data = new double[p][];
    Arrays.setAll(data, j -> random.doubles(n).toArray());
    ColumnTransform transform =
        new ColumnTransform(random.doubles(p).toArray(), random.doubles(p).toArray(), null, null);
    double[] rowFactors = random.doubles(n).toArray();
    double[][] tiled = new double[p][p];
    double[][] plain = new double[p][p];
    new BlockedGram(data, transform, rowFactors).add(1, n, first, tiled, Workers.sequential());
    new RankUpdateGram(data, transform, rowFactors).add(1, n, first, plain, Workers.sequential());
    for (int j = 0; j < p; j++) {
      assertThat(tiled[j]).containsExactly(plain[j], within(1e-11));
    }
  }

  @Property(seed = "6", tries = 10)
  void eliminationAgreesWithItsScalarTwin(@ForAll long seed) {
    agree(
        seed,
        40,
        (k, rows) -> {
          Random random = new Random(seed + 1);
          double[][] vectors = new double[1 + Kernels.ELIMINATED][];
          Arrays.setAll(vectors, j -> random.doubles(40).toArray());
          k.eliminate(rows, 1, 5, 37, vectors, 1);
          return Arrays.stream(vectors).flatMapToDouble(Arrays::stream).toArray();
        });
  }

  @Test
  void expAndLogAreRightToTheLastDigitsOverTheWholeRange() {
    double[] arguments =
        new Random(4).doubles(4001).map(u -> 707 * Math.pow(2 * u - 1, 5)).toArray();
    double[] powers = arguments.clone();
    vector.exp(powers);
    double[] logarithms = powers.clone();
    vector.log(logarithms);
    for (int i = 0; i < arguments.length; i++) {
      assertThat(powers[i])
          .isCloseTo(StrictMath.exp(arguments[i]), within(4 * Math.ulp(powers[i])));
      assertThat(logarithms[i])
          .isCloseTo(StrictMath.log(powers[i]), within(4 * Math.ulp(logarithms[i])));
    }
  }

  @Test
  void expOverflowsUnderflowsAndKeepsNan() {
    double[] values =
        Arrays.copyOf(new double[] {709.7, 709.9, 1e300, Double.NaN, -800, -1e300}, 1024);
    vector.exp(values);
    assertThat(values[0]).isCloseTo(StrictMath.exp(709.7), withinPercentage(1e-12));
    assertThat(values[1]).isInfinite();
    assertThat(values[2]).isInfinite();
    assertThat(values[3]).isNaN();
    assertThat(values[4]).isBetween(0.0, 1e-307);
    assertThat(values[5]).isBetween(0.0, 1e-307);
    assertThat(values[6]).isEqualTo(1);
  }
}
