package org.lariat.linalg.internal;

import java.util.Arrays;
import org.lariat.api.Workers;
import org.lariat.linalg.internal.kernel.Kernels;
import org.lariat.linalg.internal.kernel.Quad;
import org.lariat.linalg.toolkit.Vectors;

/**
 * A dense matrix in 16-bit integers, a quarter of its size, for ruling columns out. Each column is
 * centred, scaled to the length {@link #UNIT} and rounded. A vector is treated alike, so by
 * Cauchy–Schwarz their product fits in an int, where it is exact.
 *
 * <p>It is stored by rows, two to an int, so that a sweep is a loop which the compiler vectorises,
 * with or without the Vector API. It is immutable, and the folds of a cross-validation share it.
 */
public final class Sketch {
  private static final int UNIT = 32_000;

  /** Rounding blurs a cosine by √n ÷ 2·UNIT, while thresholds fall as 1 ÷ √n. */
  private static final int MOST_ROWS = 20_000;

  /** Shorter rows leave the vector loop little to do. */
  private static final int LEAST_COLUMNS = 256;

  /** A block's sums stay in the first-level cache. */
  private static final int BLOCK = 2560;

  /** Adding this rounds to a whole number, which then sits in the low bits of the sum. */
  private static final double ROUNDER = 0x1.8p52;

  private final int rows;
  private final double[] centres;

  /** ‖xⱼ − centre‖, or 0 for a column that is left out. */
  private final double[] lengths;

  private final int width;

  /** By block of columns, pair of rows and column. Zero rows make the count a multiple of four. */
  private final int[][][] blocks;

  private Sketch(DenseMatrix matrix, Moments moments, Workers workers) {
    rows = matrix.rows();
    centres = moments.means();
    lengths = new double[centres.length];
    blocks = new int[Kernels.pieces(centres.length, BLOCK)][][];
    width = Kernels.pieces(centres.length, blocks.length);
    workers.forEach(blocks.length, block -> fill(block, matrix, moments));
  }

  /** Whether a sketch of this matrix would save time along a path. */
  public static boolean suits(Storage matrix) {
    return matrix instanceof DenseMatrix
        && matrix.rows() <= MOST_ROWS
        && matrix.columns() >= LEAST_COLUMNS;
  }

  /**
   * The sketch of a dense matrix.
   *
   * @param moments its moments with equal weights
   */
  public static Sketch of(Storage matrix, Moments moments, Workers workers) {
    return new Sketch((DenseMatrix) matrix, moments, workers);
  }

  private void fill(int block, DenseMatrix matrix, Moments moments) {
    int first = block * width;
    int count = Math.min(width, centres.length - first);
    int[][] pairs = new int[2 * Kernels.pieces(rows, 4)][4 * Kernels.pieces(count, 4)];
    Quad four = new Quad();
    for (int k = 0; k < count; k += 4) {
      load(matrix, moments, first + k, first + count, four);
      write(four, pairs, k);
    }
    blocks[block] = pairs;
  }

  /**
   * Takes four columns, repeating the last, with their scales as the values. One that is left out
   * becomes zeros.
   */
  private void load(DenseMatrix matrix, Moments moments, int first, int end, Quad four) {
    for (int q = 0; q < 4; q++) {
      int j = Math.min(first + q, end - 1);
      boolean kept = moments.isOrdinary(j);
      lengths[j] = kept ? moments.deviations()[j] * Math.sqrt(rows) : 0;
      four.columns[q] = matrix.column(j);
      four.centres[q] = kept ? centres[j] : 0;
      four.values[q] = kept ? UNIT / lengths[j] : 0;
    }
  }

  /** Four columns at once share the cost of reaching each row of the sketch. */
  private static void write(Quad four, int[][] pairs, int at) {
    double[] x0 = four.columns[0];
    double[] x1 = four.columns[1];
    double[] x2 = four.columns[2];
    double[] x3 = four.columns[3];
    double c0 = four.centres[0];
    double c1 = four.centres[1];
    double c2 = four.centres[2];
    double c3 = four.centres[3];
    double s0 = four.values[0];
    double s1 = four.values[1];
    double s2 = four.values[2];
    double s3 = four.values[3];
    for (int pair = 0; pair < x0.length / 2; pair++) {
      int[] into = pairs[pair];
      int i = 2 * pair;
      into[at] = join((x0[i] - c0) * s0, (x0[i + 1] - c0) * s0);
      into[at + 1] = join((x1[i] - c1) * s1, (x1[i + 1] - c1) * s1);
      into[at + 2] = join((x2[i] - c2) * s2, (x2[i + 1] - c2) * s2);
      into[at + 3] = join((x3[i] - c3) * s3, (x3[i + 1] - c3) * s3);
    }
    for (int q = 0; q < 4 && x0.length % 2 == 1; q++) {
      double last = four.columns[q][x0.length - 1];
      pairs[x0.length / 2][at + q] = join((last - four.centres[q]) * four.values[q], 0);
    }
  }

  private static int join(double upper, double lower) {
    return (round(upper) << 16) | (round(lower) & 0xFFFF);
  }

  private static int round(double value) {
    return (int) Double.doubleToRawLongBits(value + ROUNDER);
  }

  /** The sketch as it bounds a view of all the matrix's columns. */
  public Bound bound(Design view) {
    return new Bound(view);
  }

  /**
   * With v = {@link #lift}(u), |aⱼ·u| ≤ {@link #reach}(j)·(|cⱼ·v| + {@link #blur}(v)), where the cⱼ
   * are the rounded columns, scaled so that none is longer than 1.
   */
  public final class Bound {
    /** The most that rounding adds to a length, as a share of it. */
    private final double rounding = 0.5 * Math.sqrt(rows) / UNIT + 1e-9;

    private final Design view;
    private final int[] rounded = new int[4 * Kernels.pieces(rows, 4)];
    private final int[][] sums = new int[blocks.length][];
    private final double drift;

    private Bound(Design view) {
      this.view = view;
      Arrays.setAll(sums, block -> new int[Math.min(width, centres.length - block * width)]);
      double largest = 0;
      for (int j = 0; j < lengths.length; j++) {
        double distance = Math.abs(view.transform.centres[j] - centres[j]);
        if (lengths[j] > 0 && distance > largest * lengths[j]) {
          largest = distance / lengths[j];
        }
      }
      drift = largest;
    }

    /** It is 0 for a zero column, and infinite for one that the sketch leaves out. */
    public double reach(int column) {
      double factor = Math.abs(view.transform.factors[column]);
      if (factor == 0) {
        return 0;
      }
      return column < lengths.length && lengths[column] > 0
          ? factor * lengths[column] * (1 + rounding)
          : Double.POSITIVE_INFINITY;
    }

    /** Writes u with the view's row factors applied. */
    public void lift(double[] u, double[] into) {
      Vectors.copy(view.scaledByRows(u), into);
    }

    /** Allows for the columns' rounding, and for the view's centres, which differ in a fold. */
    public double blur(double[] v) {
      double total = 0;
      for (int i = 0; drift > 0 && i < rows; i++) {
        total += v[i];
      }
      return rounding * Vectors.norm(v) + drift * Math.abs(total);
    }

    /** Rounds a vector of length 1 in place, and writes its product with each cⱼ. */
    public void sweep(double[] unit, float[] into) {
      for (int i = 0; i < rows; i++) {
        rounded[i] = round(unit[i] * UNIT);
        unit[i] = rounded[i] * (1.0 / UNIT);
      }
      float scale = (float) (1 / (1 + rounding) / UNIT / UNIT);
      view.workers.forEach(
          blocks.length,
          block -> {
            int[][] pairs = blocks[block];
            Arrays.fill(sums[block], 0);
            for (int i = 0; i < rounded.length; i += 4) {
              addFourRows(pairs[i / 2], pairs[i / 2 + 1], rounded, i, sums[block]);
            }
            convert(sums[block], scale, into, block * width);
          });
    }
  }

  private static void addFourRows(int[] upper, int[] lower, int[] factors, int row, int[] sums) {
    int a = factors[row];
    int b = factors[row + 1];
    int c = factors[row + 2];
    int d = factors[row + 3];
    for (int j = 0; j < sums.length; j++) {
      sums[j] +=
          (upper[j] >> 16) * a
              + (upper[j] << 16 >> 16) * b
              + (lower[j] >> 16) * c
              + (lower[j] << 16 >> 16) * d;
    }
  }

  private static void convert(int[] sums, float scale, float[] into, int at) {
    for (int j = 0; j < sums.length; j++) {
      into[at + j] = sums[j] * scale;
    }
  }
}
