package org.lariat.linalg.internal.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** A tile of products with columns that are centred as they are read, and so never copied. */
public final class PanelTile {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  /**
   * The columns that are read in place. With more, the method outgrows what JDK 17 inlines at once,
   * and in some runs its last sums are boxed, which halves its speed.
   */
  public static final int HEIGHT = 4;

  /** The columns of a panel. */
  public static final int WIDTH = 2 * LANES;

  private PanelTile() {}

  /** AVX-512 has the registers for it. With the 16 of AVX2 it is slower than the other kernels. */
  public static boolean suitsProcessor() {
    return LANES == 8;
  }

  /**
   * Adds the products of {@link #HEIGHT} centred columns, from {@code first} on, with a panel's.
   *
   * @param panel the rows from {@code from} up to {@code to}, each of {@link #WIDTH} entries
   * @param sums column j times panel column k is added to {@code sums[j * WIDTH + k]}
   */
  public static void add(
      double[][] columns,
      double[] centres,
      int first,
      int from,
      int to,
      double[] panel,
      double[] sums) {
    double[] x0 = columns[first];
    double[] x1 = columns[first + 1];
    double[] x2 = columns[first + 2];
    double[] x3 = columns[first + 3];
    DoubleVector centre0 = broadcast(SPECIES, centres[first]);
    DoubleVector centre1 = broadcast(SPECIES, centres[first + 1]);
    DoubleVector centre2 = broadcast(SPECIES, centres[first + 2]);
    DoubleVector centre3 = broadcast(SPECIES, centres[first + 3]);
    DoubleVector left0 = zero(SPECIES);
    DoubleVector right0 = left0;
    DoubleVector left1 = left0;
    DoubleVector right1 = left0;
    DoubleVector left2 = left0;
    DoubleVector right2 = left0;
    DoubleVector left3 = left0;
    DoubleVector right3 = left0;
    int shift = -from * WIDTH;
    for (int i = from; i < to; i++) {
      DoubleVector left = fromArray(SPECIES, panel, WIDTH * i + shift);
      DoubleVector right = fromArray(SPECIES, panel, WIDTH * i + shift + LANES);
      DoubleVector entry = broadcast(SPECIES, x0[i]).sub(centre0);
      left0 = left.fma(entry, left0);
      right0 = right.fma(entry, right0);
      entry = broadcast(SPECIES, x1[i]).sub(centre1);
      left1 = left.fma(entry, left1);
      right1 = right.fma(entry, right1);
      entry = broadcast(SPECIES, x2[i]).sub(centre2);
      left2 = left.fma(entry, left2);
      right2 = right.fma(entry, right2);
      entry = broadcast(SPECIES, x3[i]).sub(centre3);
      left3 = left.fma(entry, left3);
      right3 = right.fma(entry, right3);
    }
    int at = first * WIDTH;
    fromArray(SPECIES, sums, at).add(left0).intoArray(sums, at);
    fromArray(SPECIES, sums, at + LANES).add(right0).intoArray(sums, at + LANES);
    fromArray(SPECIES, sums, at + 2 * LANES).add(left1).intoArray(sums, at + 2 * LANES);
    fromArray(SPECIES, sums, at + 3 * LANES).add(right1).intoArray(sums, at + 3 * LANES);
    fromArray(SPECIES, sums, at + 4 * LANES).add(left2).intoArray(sums, at + 4 * LANES);
    fromArray(SPECIES, sums, at + 5 * LANES).add(right2).intoArray(sums, at + 5 * LANES);
    fromArray(SPECIES, sums, at + 6 * LANES).add(left3).intoArray(sums, at + 6 * LANES);
    fromArray(SPECIES, sums, at + 7 * LANES).add(right3).intoArray(sums, at + 7 * LANES);
  }
}
