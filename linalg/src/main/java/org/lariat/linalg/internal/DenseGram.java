package org.lariat.linalg.internal;

import java.util.Arrays;
import org.lariat.api.Workers;
import org.lariat.linalg.internal.kernel.Kernels;
import org.lariat.linalg.internal.kernel.PanelTile;
import org.lariat.linalg.toolkit.Vectors;

/**
 * Gram matrices of dense columns, by the kernel that suits the number of rows wanted. Tall data is
 * cut into slabs with a sum each, so that threads share no memory. The cuts depend on the shape
 * alone, and so does the result.
 */
final class DenseGram {
  private static final int LEAST_HEIGHT = 1024;
  private static final int LEAST_SLABS = 4;
  private static final int MOST_SLABS = 16;

  /** Plain sums are slow, so {@link RankUpdateGram} repays its copying from more rows than this. */
  private static final int MOST_SCALAR_ROWS = 6;

  private final double[][] data;
  private final ColumnTransform transform;
  private final int first;
  private final boolean few;

  /** The row factors, squared for {@link GramRows} and {@link PanelGram}. */
  private final double[] factors;

  private DenseGram(int rows, double[][] data, ColumnTransform transform, int first) {
    this.data = data;
    this.transform = transform;
    this.first = first;
    few = data.length - first <= mostInPlace();
    factors = few ? transform.rowWeights(rows) : transform.rowFactors(rows);
  }

  /** The most new rows for which the old columns are read where they are. */
  private static int mostInPlace() {
    if (!Kernels.vectorised()) {
      return MOST_SCALAR_ROWS;
    }
    return PanelTile.suitsProcessor() ? PanelGram.MOST : GramRows.MOST;
  }

  /** Writes {@code into[j][k]} = aⱼ·aₖ for j ≥ {@code first} and k ≤ j. */
  static void write(
      int rows,
      double[][] data,
      ColumnTransform transform,
      int first,
      double[][] into,
      Workers workers) {
    if (first >= data.length) {
      return;
    }
    for (int j = first; j < data.length; j++) {
      Arrays.fill(into[j], 0, j + 1, 0);
    }
    DenseGram gram = new DenseGram(rows, data, transform, first);
    // The sums take at most a sixth of the data's memory.
    int slabs = Math.min(MOST_SLABS, rows / Math.max(LEAST_HEIGHT, 3 * data.length));
    if (slabs < LEAST_SLABS) {
      gram.add(0, rows, into, workers);
    } else {
      gram.addBySlab(rows, slabs, into, workers);
    }
  }

  private void addBySlab(int rows, int slabs, double[][] into, Workers workers) {
    double[][][] sums = new double[slabs][data.length][];
    int height = Kernels.pieces(rows, slabs);
    workers.forEach(
        slabs,
        slab -> {
          for (int j = first; j < data.length; j++) {
            sums[slab][j] = new double[j + 1];
          }
          add(slab * height, Math.min(rows, (slab + 1) * height), sums[slab], Workers.sequential());
        });
    for (double[][] sum : sums) {
      for (int j = first; j < data.length; j++) {
        Vectors.axpy(1, sum[j], into[j]);
      }
    }
  }

  private void add(int top, int bottom, double[][] into, Workers workers) {
    if (few && Kernels.vectorised() && PanelTile.suitsProcessor()) {
      new PanelGram(data, transform, factors, first).add(top, bottom, into, workers);
    } else if (few) {
      new GramRows(data, transform, factors, first).add(top, bottom, into, workers);
    } else if (!Kernels.vectorised()) {
      new RankUpdateGram(data, transform, factors).add(top, bottom, first, into, workers);
    } else {
      new BlockedGram(data, transform, factors).add(top, bottom, first, into, workers);
    }
  }
}
