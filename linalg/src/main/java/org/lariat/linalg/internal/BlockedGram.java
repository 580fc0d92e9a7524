package org.lariat.linalg.internal;

import java.util.Arrays;
import org.lariat.api.Workers;

/**
 * Many rows of the Gram matrix of dense columns. X is read once, a band of rows at a time, centred
 * and scaled into a buffer. A few of its columns at a time are then transposed into a panel, which
 * stays in the nearest cache while the others pass by, so each number loaded feeds several
 * products.
 */
final class BlockedGram {
  private static final int HEIGHT = Kernels.TILE_HEIGHT;
  private static final int WIDTH = Vectors.KERNELS.tileWidth();
  private static final int STRIDE = Kernels.BAND_STRIDE;
  private static final int COLUMNS_PER_TASK = 32;
  private static final ThreadLocal<double[]> PANEL =
      ThreadLocal.withInitial(() -> new double[WIDTH * Kernels.BAND]);

  private final double[][] data;
  private final Frame frame;
  private final double[] rowFactors;

  /** Zero columns follow the real ones, to fill the last tiles. */
  private final double[] band;

  BlockedGram(double[][] data, Frame frame, double[] rowFactors) {
    this.data = data;
    this.frame = frame;
    this.rowFactors = rowFactors;
    band = new double[(data.length + Math.max(WIDTH, HEIGHT)) * STRIDE];
  }

  /**
   * Adds a range of rows' share of aⱼ·aₖ to {@code into[j][k]}, for j ≥ {@code first} and k ≤ j.
   */
  void add(int top, int bottom, int first, double[][] into, Workers workers) {
    int depth =
        Vectors.pieces(bottom - top, Math.max(1, Vectors.pieces(bottom - top, Kernels.BAND)));
    for (int start = top; start < bottom; start += depth) {
      int from = start;
      int to = Math.min(bottom, start + depth);
      workers.forEach(
          Vectors.pieces(data.length, COLUMNS_PER_TASK),
          task -> pack(task * COLUMNS_PER_TASK, from, to));
      workers.forEach(
          Vectors.pieces(data.length, WIDTH), task -> panel(task * WIDTH, first, to - from, into));
    }
  }

  private void pack(int column, int from, int to) {
    for (int j = column; j < Math.min(data.length, column + COLUMNS_PER_TASK); j++) {
      Vectors.KERNELS.pack(
          data[j], frame.centres[j], frame.factors[j], rowFactors, from, to, band, j * STRIDE);
    }
  }

  private void panel(int column, int first, int depth, double[][] into) {
    double[] panel = PANEL.get();
    for (int k = 0; k < WIDTH; k += 4) {
      transposeFour((column + k) * STRIDE, depth, panel, k);
    }
    double[][] edge = new double[HEIGHT][WIDTH];
    for (int j = Math.max(first, column); j < data.length; j += HEIGHT) {
      if (j >= column + WIDTH - 1 && j + HEIGHT <= data.length) {
        Vectors.KERNELS.tile(band, j * STRIDE, panel, depth, into, j, column);
      } else {
        Vectors.KERNELS.tile(band, j * STRIDE, panel, depth, edge, 0, 0);
        moveTriangle(edge, j, column, into);
      }
    }
  }

  private void transposeFour(int source, int depth, double[] panel, int offset) {
    for (int i = 0; i < depth; i++) {
      int at = i * WIDTH + offset;
      panel[at] = band[source + i];
      panel[at + 1] = band[source + i + STRIDE];
      panel[at + 2] = band[source + i + 2 * STRIDE];
      panel[at + 3] = band[source + i + 3 * STRIDE];
    }
  }

  /** Adds the part of a tile that lies inside the lower triangle, and clears the tile. */
  private void moveTriangle(double[][] tile, int row, int column, double[][] into) {
    for (int j = row; j < Math.min(row + HEIGHT, data.length); j++) {
      double[] products = tile[j - row];
      for (int k = column; k <= Math.min(j, column + WIDTH - 1); k++) {
        into[j][k] += products[k - column];
      }
      Arrays.fill(products, 0);
    }
  }
}
