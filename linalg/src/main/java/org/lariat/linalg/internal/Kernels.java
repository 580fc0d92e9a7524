package org.lariat.linalg.internal;

import java.util.Optional;

/**
 * The inner loops, once in plain Java and once on the Vector API. Each fixes its order of
 * operations, so a result does not depend on whether the code has been compiled yet.
 */
public interface Kernels {
  /** The columns on the broadcast side of a {@link #tile}. */
  int TILE_HEIGHT = 6;

  /** The most rows in a band of packed columns. */
  int BAND = 256;

  /** The distance between a band's columns. It is no power of two, which would crowd the cache. */
  int BAND_STRIDE = BAND + 8;

  /**
   * The vectors in a {@link #cross}. Its 12 sums and their operands just about fill the registers.
   */
  int CROSS_VECTORS = 3;

  /** The plain kernels. */
  static Kernels scalar() {
    return new ScalarKernels();
  }

  /** The vector kernels, if the JVM has the module and the processor suits them. */
  static Optional<Kernels> vector() {
    try {
      return VectorKernels.ifSupported();
    } catch (LinkageError moduleAbsent) {
      return Optional.empty();
    }
  }

  /** Σ a·b over a range. */
  double dot(double[] a, double[] b, int from, int to);

  /** y ← y + factor·x over a range. */
  void axpy(double factor, double[] x, double[] y, int from, int to);

  /** Σ (x − centre)·d·v. */
  double columnDot(double[] x, double centre, double[] d, double[] v);

  /** v ← v + factor·(x − centre)·d. */
  void columnAxpy(double factor, double[] x, double centre, double[] d, double[] v);

  /** Σ w·(x − centre)². */
  double weightedSquares(double[] x, double centre, double[] w);

  /** The products of four centred columns with v, over a range. */
  void dot4(Quad quad, double[] v, int from, int to);

  /** Adds a combination of four centred columns to v, over a range. */
  void axpy4(Quad quad, double[] v, int from, int to);

  /** v ← v − f0·x0 − f1·x1 − f2·x2 − f3·x3 over a range. */
  void subtract4(
      double f0,
      double[] x0,
      double f1,
      double[] x1,
      double f2,
      double[] x2,
      double f3,
      double[] x3,
      double[] v,
      int from,
      int to);

  /** (a, b) ← (cos·a + sin·b, cos·b − sin·a) over a range. */
  void rotate(double cos, double sin, double[] a, double[] b, int from, int to);

  /** Writes (x − centre)·factor·d for a range of rows, starting at {@code into[at]}. */
  void pack(
      double[] x,
      double centre,
      double factor,
      double[] d,
      int from,
      int to,
      double[] into,
      int at);

  /** The columns on the vector side of a {@link #tile}: two vectors' worth. */
  int tileWidth();

  /**
   * Adds the products of {@link #TILE_HEIGHT} columns of a band with those of a panel.
   *
   * @param band from {@code at} on, columns that start {@link #BAND_STRIDE} apart
   * @param panel {@code depth} rows of {@link #tileWidth} entries
   * @param into band column j times panel column k is added to {@code into[row + j][column + k]}
   */
  void tile(double[] band, int at, double[] panel, int depth, double[][] into, int row, int column);

  /**
   * Subtracts combinations of some rows from {@link #TILE_HEIGHT} vectors. Each vector holds its
   * own factors: for k from {@code from} to {@code to}, v[k] ← v[k] − Σ v[i]·rows[i][k] over i from
   * {@code first} to {@code from}. The range of k is a multiple of {@link #tileWidth} long.
   */
  void eliminate(double[][] rows, int first, int from, int to, double[][] vectors, int at);

  /**
   * The products of four centred columns, over a range, with {@link #CROSS_VECTORS} vectors of the
   * range's length, which follow each other from {@code vectors[at]} on. Vector j times column k
   * goes to {@code into[4 * j + k]}.
   */
  void cross(Quad quad, int from, int to, double[] vectors, int at, double[] into);

  /** Replaces each entry by its exponential. Results below 1e-307 may be rounded up to that. */
  void exp(double[] x);

  /** Replaces each entry, a normal positive number, by its logarithm. */
  void log(double[] x);
}
