package org.lariat.linalg.internal.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Matrix products on the Vector API. Each keeps twelve sums in registers. */
public final class VectorTiles {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  /** The columns on each side of a {@link #tile}. */
  public static final int HEIGHT = 6;

  /** The columns of a tile. */
  public static final int WIDTH = 2 * LANES;

  /** The most rows in a tile. */
  public static final int DEPTH = 256;

  /** The distance between a band's columns. It is no power of two, which would crowd the cache. */
  public static final int STRIDE = DEPTH + 8;

  private VectorTiles() {}

  /**
   * Adds the products of a band's columns with those of a panel.
   *
   * @param band {@link #HEIGHT} columns that start {@link #STRIDE} apart
   * @param panel {@code depth} rows of {@link #WIDTH} entries
   * @param into band column j times panel column k is added to {@code into[row + j][column + k]}
   */
  public static void tile(
      double[] band, double[] panel, int depth, double[][] into, int row, int column) {
    DoubleVector left0 = zero(SPECIES);
    DoubleVector right0 = left0;
    DoubleVector left1 = left0;
    DoubleVector right1 = left0;
    DoubleVector left2 = left0;
    DoubleVector right2 = left0;
    DoubleVector left3 = left0;
    DoubleVector right3 = left0;
    DoubleVector left4 = left0;
    DoubleVector right4 = left0;
    DoubleVector left5 = left0;
    DoubleVector right5 = left0;
    for (int i = 0; i < depth; i++) {
      DoubleVector left = fromArray(SPECIES, panel, 2 * LANES * i);
      DoubleVector right = fromArray(SPECIES, panel, 2 * LANES * i + LANES);
      DoubleVector entry = broadcast(SPECIES, band[i]);
      left0 = left.fma(entry, left0);
      right0 = right.fma(entry, right0);
      entry = broadcast(SPECIES, band[i + STRIDE]);
      left1 = left.fma(entry, left1);
      right1 = right.fma(entry, right1);
      entry = broadcast(SPECIES, band[i + 2 * STRIDE]);
      left2 = left.fma(entry, left2);
      right2 = right.fma(entry, right2);
      entry = broadcast(SPECIES, band[i + 3 * STRIDE]);
      left3 = left.fma(entry, left3);
      right3 = right.fma(entry, right3);
      entry = broadcast(SPECIES, band[i + 4 * STRIDE]);
      left4 = left.fma(entry, left4);
      right4 = right.fma(entry, right4);
      entry = broadcast(SPECIES, band[i + 5 * STRIDE]);
      left5 = left.fma(entry, left5);
      right5 = right.fma(entry, right5);
    }
    double[] target = into[row];
    left0.add(fromArray(SPECIES, target, column)).intoArray(target, column);
    right0.add(fromArray(SPECIES, target, column + LANES)).intoArray(target, column + LANES);
    target = into[row + 1];
    left1.add(fromArray(SPECIES, target, column)).intoArray(target, column);
    right1.add(fromArray(SPECIES, target, column + LANES)).intoArray(target, column + LANES);
    target = into[row + 2];
    left2.add(fromArray(SPECIES, target, column)).intoArray(target, column);
    right2.add(fromArray(SPECIES, target, column + LANES)).intoArray(target, column + LANES);
    target = into[row + 3];
    left3.add(fromArray(SPECIES, target, column)).intoArray(target, column);
    right3.add(fromArray(SPECIES, target, column + LANES)).intoArray(target, column + LANES);
    target = into[row + 4];
    left4.add(fromArray(SPECIES, target, column)).intoArray(target, column);
    right4.add(fromArray(SPECIES, target, column + LANES)).intoArray(target, column + LANES);
    target = into[row + 5];
    left5.add(fromArray(SPECIES, target, column)).intoArray(target, column);
    right5.add(fromArray(SPECIES, target, column + LANES)).intoArray(target, column + LANES);
  }

  /** One tile of {@link Kernels#eliminate}. */
  static void eliminate(
      double[][] rows, int first, int end, int column, double[][] vectors, int at) {
    double[] v0 = vectors[at];
    double[] v1 = vectors[at + 1];
    double[] v2 = vectors[at + 2];
    double[] v3 = vectors[at + 3];
    double[] v4 = vectors[at + 4];
    double[] v5 = vectors[at + 5];
    DoubleVector left0 = zero(SPECIES);
    DoubleVector right0 = left0;
    DoubleVector left1 = left0;
    DoubleVector right1 = left0;
    DoubleVector left2 = left0;
    DoubleVector right2 = left0;
    DoubleVector left3 = left0;
    DoubleVector right3 = left0;
    DoubleVector left4 = left0;
    DoubleVector right4 = left0;
    DoubleVector left5 = left0;
    DoubleVector right5 = left0;
    for (int i = first; i < end; i++) {
      DoubleVector left = fromArray(SPECIES, rows[i], column);
      DoubleVector right = fromArray(SPECIES, rows[i], column + LANES);
      DoubleVector entry = broadcast(SPECIES, v0[i]);
      left0 = left.fma(entry, left0);
      right0 = right.fma(entry, right0);
      entry = broadcast(SPECIES, v1[i]);
      left1 = left.fma(entry, left1);
      right1 = right.fma(entry, right1);
      entry = broadcast(SPECIES, v2[i]);
      left2 = left.fma(entry, left2);
      right2 = right.fma(entry, right2);
      entry = broadcast(SPECIES, v3[i]);
      left3 = left.fma(entry, left3);
      right3 = right.fma(entry, right3);
      entry = broadcast(SPECIES, v4[i]);
      left4 = left.fma(entry, left4);
      right4 = right.fma(entry, right4);
      entry = broadcast(SPECIES, v5[i]);
      left5 = left.fma(entry, left5);
      right5 = right.fma(entry, right5);
    }
    fromArray(SPECIES, v0, column).sub(left0).intoArray(v0, column);
    fromArray(SPECIES, v0, column + LANES).sub(right0).intoArray(v0, column + LANES);
    fromArray(SPECIES, v1, column).sub(left1).intoArray(v1, column);
    fromArray(SPECIES, v1, column + LANES).sub(right1).intoArray(v1, column + LANES);
    fromArray(SPECIES, v2, column).sub(left2).intoArray(v2, column);
    fromArray(SPECIES, v2, column + LANES).sub(right2).intoArray(v2, column + LANES);
    fromArray(SPECIES, v3, column).sub(left3).intoArray(v3, column);
    fromArray(SPECIES, v3, column + LANES).sub(right3).intoArray(v3, column + LANES);
    fromArray(SPECIES, v4, column).sub(left4).intoArray(v4, column);
    fromArray(SPECIES, v4, column + LANES).sub(right4).intoArray(v4, column + LANES);
    fromArray(SPECIES, v5, column).sub(left5).intoArray(v5, column);
    fromArray(SPECIES, v5, column + LANES).sub(right5).intoArray(v5, column + LANES);
  }

  /** See {@link Kernels#cross}. */
  static void cross(Quad quad, int from, int to, double[] vectors, int at, double[] into) {
    int length = to - from;
    int whole = length - length % LANES;
    double[] lanes = quad.lanes;
    crossWholeVectors(quad, from, whole, vectors, at, length, lanes);
    for (int k = 0; k < 4 * Kernels.CROSS_VECTORS; k++) {
      into[k] = VectorKernels.storedSum(lanes, k * LANES);
    }
    for (int i = whole; i < length; i++) {
      for (int k = 0; k < 4; k++) {
        double entry = quad.columns[k][from + i] - quad.centres[k];
        into[k] += entry * vectors[at + i];
        into[4 + k] += entry * vectors[at + length + i];
        into[8 + k] += entry * vectors[at + 2 * length + i];
      }
    }
  }

  private static void crossWholeVectors(
      Quad quad, int from, int rows, double[] vectors, int at, int stride, double[] lanes) {
    double[] x0 = quad.columns[0];
    double[] x1 = quad.columns[1];
    double[] x2 = quad.columns[2];
    double[] x3 = quad.columns[3];
    DoubleVector centre0 = broadcast(SPECIES, quad.centres[0]);
    DoubleVector centre1 = broadcast(SPECIES, quad.centres[1]);
    DoubleVector centre2 = broadcast(SPECIES, quad.centres[2]);
    DoubleVector centre3 = broadcast(SPECIES, quad.centres[3]);
    DoubleVector a0 = zero(SPECIES);
    DoubleVector a1 = a0;
    DoubleVector a2 = a0;
    DoubleVector a3 = a0;
    DoubleVector b0 = a0;
    DoubleVector b1 = a0;
    DoubleVector b2 = a0;
    DoubleVector b3 = a0;
    DoubleVector c0 = a0;
    DoubleVector c1 = a0;
    DoubleVector c2 = a0;
    DoubleVector c3 = a0;
    for (int i = 0; i < rows; i += LANES) {
      DoubleVector a = fromArray(SPECIES, vectors, at + i);
      DoubleVector b = fromArray(SPECIES, vectors, at + stride + i);
      DoubleVector c = fromArray(SPECIES, vectors, at + 2 * stride + i);
      DoubleVector x = fromArray(SPECIES, x0, from + i).sub(centre0);
      a0 = a.fma(x, a0);
      b0 = b.fma(x, b0);
      c0 = c.fma(x, c0);
      x = fromArray(SPECIES, x1, from + i).sub(centre1);
      a1 = a.fma(x, a1);
      b1 = b.fma(x, b1);
      c1 = c.fma(x, c1);
      x = fromArray(SPECIES, x2, from + i).sub(centre2);
      a2 = a.fma(x, a2);
      b2 = b.fma(x, b2);
      c2 = c.fma(x, c2);
      x = fromArray(SPECIES, x3, from + i).sub(centre3);
      a3 = a.fma(x, a3);
      b3 = b.fma(x, b3);
      c3 = c.fma(x, c3);
    }
    a0.intoArray(lanes, 0);
    a1.intoArray(lanes, LANES);
    a2.intoArray(lanes, 2 * LANES);
    a3.intoArray(lanes, 3 * LANES);
    b0.intoArray(lanes, 4 * LANES);
    b1.intoArray(lanes, 5 * LANES);
    b2.intoArray(lanes, 6 * LANES);
    b3.intoArray(lanes, 7 * LANES);
    c0.intoArray(lanes, 8 * LANES);
    c1.intoArray(lanes, 9 * LANES);
    c2.intoArray(lanes, 10 * LANES);
    c3.intoArray(lanes, 11 * LANES);
  }
}
