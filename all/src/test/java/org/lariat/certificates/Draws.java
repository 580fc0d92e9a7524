package org.lariat.certificates;

import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Seeded integers and units. The seed also picks the units' spread: none, 1e±1, 1e±4 or 1e±12. */
final class Draws {
  private static final int[] SPREADS = {0, 3, 13, 40};

  final SplittableRandom random;
  private final int spread;

  Draws(int seed) {
    random = new SplittableRandom(seed);
    spread = SPREADS[seed % SPREADS.length];
  }

  static double[] vector(int length, IntToDoubleFunction entry) {
    return IntStream.range(0, length).mapToDouble(entry).toArray();
  }

  /** From {@code least} to {@code most}, inclusive. */
  int integer(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  double sign() {
    return random.nextBoolean() ? 1 : -1;
  }

  /** A power of two. */
  double unit() {
    return Math.scalb(1.0, integer(-spread, spread));
  }

  double[] units(int length) {
    return vector(length, i -> unit());
  }

  /** Small integers, two in five of them zero. */
  double[][] matrix(int rows, int columns) {
    return IntStream.range(0, rows)
        .mapToObj(i -> vector(columns, j -> integer(0, 4) < 2 ? 0 : sign() * integer(1, 4)))
        .toArray(double[][]::new);
  }

  static double[][] scaled(double[] rows, double[][] a, double[] columns) {
    return IntStream.range(0, a.length)
        .mapToObj(i -> vector(columns.length, j -> rows[i] * a[i][j] * columns[j]))
        .toArray(double[][]::new);
  }

  static double[] column(double[][] a, int j) {
    return vector(a.length, i -> a[i][j]);
  }
}
