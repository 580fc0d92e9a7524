package org.lariat.linalg.internal;

import static org.lariat.linalg.internal.kernel.Kernels.KERNELS;

import java.util.Arrays;
import org.lariat.api.Workers;
import org.lariat.linalg.internal.kernel.Kernels;
import org.lariat.linalg.internal.kernel.VectorTiles;

/**
 * Many rows of the Gram matrix of dense columns, on the Vector API. X is read once, a band of rows
 * at a time, centred and scaled into a buffer. A few of its columns at a time are then transposed
 * into a panel, which stays in the nearest cache while the others pass by, so each number loaded
 * feeds several products.
 */
final class BlockedGram {
  private static final int HEIGHT = VectorTiles.HEIGHT;
  private static final int WIDTH = VectorTiles.WIDTH;
  private static final int STRIDE = VectorTiles.STRIDE;
  private static final int COLUMNS_PER_TASK = 32;
  private static final ThreadLocal<double[]> PANEL =
      ThreadLocal.withInitial(() -> new double[WIDTH * VectorTiles.DEPTH]);

  private final double[][] data;
  private final ColumnTransform transform;
  private final double[] rowFactors;

  /**
   * An array for each tile's columns. Zero columns follow the real ones, to fill the last panel.
   */
  private final double[][] band;

  BlockedGram(double[][] data, ColumnTransform transform, double[] rowFactors) {
    this.data = data;
    this.transform = transform;
    this.rowFactors = rowFactors;
    band = new double[Kernels.pieces(data.length + WIDTH, HEIGHT)][HEIGHT * STRIDE];
  }

  /**
   * Adds a range of rows' share of aⱼ·aₖ to {@code into[j][k]}, for j ≥ {@code first} and k ≤ j.
   */
  void add(int top, int bottom, int first, double[][] into, Workers workers) {
    int depth =
        Kernels.pieces(bottom - top, Math.max(1, Kernels.pieces(bottom - top, VectorTiles.DEPTH)));
    for (int start = top; start < bottom; start += depth) {
      int from = start;
      int to = Math.min(bottom, start + depth);
      workers.forEach(
          Kernels.pieces(data.length, COLUMNS_PER_TASK),
          task -> pack(task * COLUMNS_PER_TASK, from, to));
      workers.forEach(
          Kernels.pieces(data.length, WIDTH), task -> panel(task * WIDTH, first, to - from, into));
    }
  }

  private void pack(int column, int from, int to) {
    for (int j = column; j < Math.min(data.length, column + COLUMNS_PER_TASK); j++) {
      KERNELS.pack(
          data[j],
          transform.centres[j],
          transform.factors[j],
          rowFactors,
          from,
          to,
          band[j / HEIGHT],
          j % HEIGHT * STRIDE);
    }
  }

  private void panel(int column, int first, int depth, double[][] into) {
    double[] panel = PANEL.get();
    for (int k = 0; k < WIDTH; k += 2) {
      transposeTwo(band[(column + k) / HEIGHT], (column + k) % HEIGHT * STRIDE, depth, panel, k);
    }
    double[][] edge = new double[HEIGHT][WIDTH];
    for (int j = Math.max(first, column) / HEIGHT * HEIGHT; j < data.length; j += HEIGHT) {
      if (j >= Math.max(first, column + WIDTH - 1) && j + HEIGHT <= data.length) {
        VectorTiles.tile(band[j / HEIGHT], panel, depth, into, j, column);
      } else {
        VectorTiles.tile(band[j / HEIGHT], panel, depth, edge, 0, 0);
        moveWanted(edge, j, column, first, into);
      }
    }
  }

  private static void transposeTwo(
      double[] columns, int at, int depth, double[] panel, int offset) {
    for (int i = 0; i < depth; i++) {
      panel[i * WIDTH + offset] = columns[at + i];
      panel[i * WIDTH + offset + 1] = columns[at + i + STRIDE];
    }
  }

  /**
   * Adds the part of a tile that lies inside the wanted rows of the triangle, and clears the tile.
   */
  private void moveWanted(double[][] tile, int row, int column, int first, double[][] into) {
    for (int j = row; j < Math.min(row + HEIGHT, data.length); j++) {
      double[] products = tile[j - row];
      int end = j < first ? column : Math.min(j + 1, column + WIDTH);
      for (int k = column; k < end; k++) {
        into[j][k] += products[k - column];
      }
      Arrays.fill(products, 0);
    }
  }
}
