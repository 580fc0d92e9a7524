package org.lariat.linalg.internal;

import static org.lariat.linalg.internal.kernel.Kernels.KERNELS;

import java.util.Arrays;
import org.lariat.linalg.internal.kernel.Kernels;
import org.lariat.linalg.toolkit.Vectors;

/**
 * At most n columns L with LLᵀ = BBᵀ, for the many scaled columns B of a wide design. They are B in
 * an orthonormal basis of its rows: for any z there is a θ with Bx = Lz and ‖x‖ = ‖z‖ at x = Bᵀθ.
 */
public final class RowSpace {
  /** The rounding in an entry of BBᵀ and its factor, relative to the two rows' norms. */
  private static final double ROUNDING = 1e-14;

  /** A row with a smaller share of its square outside the others' span depends on them. */
  private static final double DEPENDENT = 1e-12;

  /** The columns that are transposed at once. */
  private static final int BAND = 256;

  /** The rows of a band, and the vectors, that are multiplied at once. */
  private static final int DEPTH = 128;

  private static final int TILE = Kernels.ELIMINATED;

  private final Design design;
  private final double[] scales;

  /** The length of each row of B. */
  private final double[] lengths;

  private final PivotedCholesky factor;

  /**
   * Factors BBᵀ.
   *
   * @param scales B's column j is the design's times this
   */
  public RowSpace(Design design, double[] scales) {
    this.design = design;
    this.scales = scales;
    double[][] products = rowProducts();
    lengths = new double[products.length];
    Arrays.setAll(lengths, i -> Math.sqrt(products[i][i]));
    for (int i = 0; i < lengths.length; i++) {
      for (int k = 0; k <= i; k++) {
        products[i][k] = products[i][k] == 0 ? 0 : products[i][k] / lengths[i] / lengths[k];
      }
    }
    factor = new PivotedCholesky(products, DEPENDENT);
  }

  /** The lower triangle of BBᵀ, as a sum of the Gram matrices of transposed bands. */
  private double[][] rowProducts() {
    int rows = design.rows();
    double[][] total = triangle(rows);
    double[][] part = triangle(rows);
    double[][] band = new double[rows][BAND];
    Design transposed =
        new DenseMatrix(BAND, band).view(ColumnTransform.identity(rows), design.workers);
    for (int first = 0; first < scales.length; first += BAND) {
      read(first, band, 0);
      transposed.gram(0, part);
      for (int i = 0; i < rows; i++) {
        Vectors.axpy(1, part[i], total[i]);
      }
    }
    return total;
  }

  /** Bᵀθ for each of many θ, with B read once for them all. */
  public double[][] products(double[][] thetas) {
    double[][] products = new double[thetas.length][scales.length];
    double[][] band = new double[design.rows()][DEPTH + BAND];
    int tiles = Kernels.pieces(thetas.length, TILE);
    double[][] sums = new double[tiles * TILE][DEPTH + BAND];
    for (int first = 0; first < scales.length; first += BAND) {
      read(first, band, DEPTH);
      design.workers.forEach(tiles, tile -> multiply(band, thetas, sums, tile * TILE));
      for (int k = 0; k < thetas.length; k++) {
        System.arraycopy(sums[k], DEPTH, products[k], first, Math.min(BAND, scales.length - first));
      }
    }
    return products;
  }

  /**
   * One tile of θ times a band. The kernel of elimination computes just that, in registers, if the
   * factors come in front of their sums.
   */
  private static void multiply(double[][] band, double[][] thetas, double[][] sums, int tile) {
    int end = Math.min(thetas.length, tile + TILE);
    for (int k = tile; k < end; k++) {
      Arrays.fill(sums[k], 0);
    }
    double[][] rows = new double[DEPTH][];
    for (int top = 0; top < band.length; top += DEPTH) {
      int count = Math.min(DEPTH, band.length - top);
      System.arraycopy(band, top, rows, DEPTH - count, count);
      for (int k = tile; k < end; k++) {
        for (int i = 0; i < count; i++) {
          sums[k][DEPTH - count + i] = -thetas[k][top + i];
        }
      }
      KERNELS.eliminate(rows, DEPTH - count, DEPTH, DEPTH + BAND, sums, tile);
    }
  }

  /** Writes a band of B's columns by row, from an offset on, with zeros past the last. */
  private void read(int first, double[][] band, int offset) {
    double[][] columns = new double[4][band.length];
    for (int at = 0; at < BAND; at += columns.length) {
      for (int k = 0, j = first + at; k < columns.length; k++, j++) {
        if (j < scales.length) {
          design.combine(new int[] {j}, new double[] {scales[j]}, 1, columns[k]);
        } else {
          Arrays.fill(columns[k], 0);
        }
      }
      transposeFour(columns, band, offset + at);
    }
  }

  private static void transposeFour(double[][] columns, double[][] band, int at) {
    double[] a = columns[0];
    double[] b = columns[1];
    double[] c = columns[2];
    double[] d = columns[3];
    for (int i = 0; i < band.length; i++) {
      double[] row = band[i];
      row[at] = a[i];
      row[at + 1] = b[i];
      row[at + 2] = c[i];
      row[at + 3] = d[i];
    }
  }

  private static double[][] triangle(int rows) {
    double[][] lower = new double[rows][];
    Arrays.setAll(lower, i -> new double[i + 1]);
    return lower;
  }

  /** The number of columns in L. */
  public int rank() {
    return factor.rank();
  }

  /** A column of L, as a new array. */
  public double[] column(int k) {
    double[] column = new double[lengths.length];
    for (int i = 0; i < column.length; i++) {
      column[i] = factor.row(i)[k] * lengths[i];
    }
    return column;
  }

  /** The sum of B's squares. */
  public double squares() {
    return Vectors.dot(lengths, lengths);
  }

  /** ‖LLᵀ − BBᵀ‖ is at most this share of {@link #squares}, as is the rounding in using either. */
  public double error() {
    return ROUNDING + factor.remainder();
  }

  /** A θ with Lᵀθ = z. It overwrites z's first {@link #rank} entries, and ignores the rest. */
  public double[] preimage(double[] z) {
    double[] theta = new double[lengths.length];
    for (int k = factor.rank() - 1; k >= 0; k--) {
      int i = factor.pivot(k);
      double weight = z[k] / factor.row(i)[k];
      Vectors.axpy(-weight, factor.row(i), z, 0, k);
      theta[i] = weight / lengths[i];
    }
    return theta;
  }
}
