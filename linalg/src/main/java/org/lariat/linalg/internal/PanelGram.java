package org.lariat.linalg.internal;

import java.util.Arrays;
import org.lariat.api.Workers;
import org.lariat.linalg.internal.kernel.Kernels;
import org.lariat.linalg.internal.kernel.PanelTile;

/**
 * What {@link GramRows} computes, at about one and a half times its speed, where the processor
 * suits a {@link PanelTile}. The new columns are transposed into panels, the last column first, and
 * all the others are read in place, so waiting for them overlaps with the products.
 */
final class PanelGram {
  /** With more rows than this, {@link BlockedGram} repays its copying. */
  static final int MOST = 96;

  private static final int HEIGHT = PanelTile.HEIGHT;
  private static final int WIDTH = PanelTile.WIDTH;

  /** The rows in a band of a whole matrix, whose one panel stays in the first-level cache. */
  private static final int SHALLOW = 128;

  /** The rows in a band of many columns, which memory delivers faster in long runs. */
  private static final int DEEP = 512;

  /** The most columns whose shallow band stays in a near cache. */
  private static final int NARROW = 96;

  private static final int COLUMNS_PER_TASK = 8 * HEIGHT;

  private final int width;
  private final int first;
  private final double[] factors;
  private final double[] weights;

  /** The columns, and repeats of one to fill the last tile. */
  private final double[][] columns;

  private final double[] centres;

  /** For each panel, its products with column j from {@code j * WIDTH} on. */
  private final double[][] sums;

  /** The weights are the squared row factors: the new columns carry those of both sides. */
  PanelGram(double[][] data, ColumnTransform transform, double[] weights, int first) {
    this.first = first;
    this.weights = weights;
    width = data.length;
    factors = transform.factors;
    columns = Arrays.copyOf(data, width + HEIGHT);
    Arrays.fill(columns, width, columns.length, data[0]);
    centres = Arrays.copyOf(transform.centres, columns.length);
    sums = new double[Kernels.pieces(width - first, WIDTH)][columns.length * WIDTH];
  }

  /** See {@link GramRows#add}. */
  void add(int top, int bottom, double[][] into, Workers workers) {
    if (width <= NARROW) {
      sumNarrow(top, bottom);
    } else {
      sumWide(top, bottom, workers);
    }
    for (int j = first; j < width; j++) {
      addLane(sums[(width - 1 - j) / WIDTH], (width - 1 - j) % WIDTH, into[j], j + 1);
    }
  }

  private void addLane(double[] sum, int lane, double[] row, int length) {
    for (int k = 0; k < length; k++) {
      row[k] += sum[k * WIDTH + lane] * factors[k];
    }
  }

  /** The first panel's products bring the band into the cache, and the others are made from it. */
  private void sumNarrow(int top, int bottom) {
    double[] panel = new double[WIDTH * SHALLOW];
    for (int from = top; from < bottom; from += SHALLOW) {
      int to = Math.min(bottom, from + SHALLOW);
      for (int q = 0; q < sums.length; q++) {
        pack(q, from, to, panel);
        for (int j = 0; j < width - q * WIDTH; j += HEIGHT) {
          PanelTile.add(columns, centres, j, from, to, panel, sums[q]);
        }
      }
    }
  }

  private void sumWide(int top, int bottom, Workers workers) {
    double[][] panels = new double[sums.length][WIDTH * Math.min(DEEP, bottom - top)];
    for (int start = top; start < bottom; start += DEEP) {
      int from = start;
      int to = Math.min(bottom, start + DEEP);
      for (int q = 0; q < sums.length; q++) {
        pack(q, from, to, panels[q]);
      }
      workers.forEach(
          Kernels.pieces(width, COLUMNS_PER_TASK),
          task -> multiply(task * COLUMNS_PER_TASK, from, to, panels));
    }
  }

  private void multiply(int column, int from, int to, double[][] panels) {
    for (int q = 0; q < sums.length; q++) {
      for (int j = column;
          j < Math.min(width - q * WIDTH, column + COLUMNS_PER_TASK);
          j += HEIGHT) {
        PanelTile.add(columns, centres, j, from, to, panels[q], sums[q]);
      }
    }
  }

  /** Lanes past the first new column get other numbers, whose products go unread. */
  private void pack(int number, int from, int to, double[] panel) {
    int last = width - 1 - number * WIDTH;
    for (int lane = 0; lane < WIDTH && last - lane >= first; lane += 4) {
      packFour(last - lane, from, to, panel, lane - from * WIDTH);
    }
  }

  private void packFour(int last, int from, int to, double[] panel, int shift) {
    int second = Math.max(first, last - 1);
    int third = Math.max(first, last - 2);
    int fourth = Math.max(first, last - 3);
    double[] x0 = columns[last];
    double[] x1 = columns[second];
    double[] x2 = columns[third];
    double[] x3 = columns[fourth];
    double c0 = centres[last];
    double c1 = centres[second];
    double c2 = centres[third];
    double c3 = centres[fourth];
    double f0 = factors[last];
    double f1 = factors[second];
    double f2 = factors[third];
    double f3 = factors[fourth];
    for (int i = from; i < to; i++) {
      double weight = weights[i];
      panel[i * WIDTH + shift] = (x0[i] - c0) * f0 * weight;
      panel[i * WIDTH + shift + 1] = (x1[i] - c1) * f1 * weight;
      panel[i * WIDTH + shift + 2] = (x2[i] - c2) * f2 * weight;
      panel[i * WIDTH + shift + 3] = (x3[i] - c3) * f3 * weight;
    }
  }
}
