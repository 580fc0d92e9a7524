package org.lariat.linalg.internal;

import static org.lariat.linalg.internal.kernel.Kernels.KERNELS;

import java.util.Arrays;
import org.lariat.api.Workers;
import org.lariat.linalg.internal.kernel.Kernels;

/**
 * Many rows of the Gram matrix of dense columns, without the Vector API. The compiler will not
 * vectorise a sum, but it does vectorise an update, so each data row adds its outer product.
 */
final class RankUpdateGram {
  /** A band this deep stays in the second-level cache. It is used four rows at a time. */
  private static final int DEPTH = 64;

  private static final int ROWS_PER_TASK = 32;

  /** So many rows of the result use four of the band while those are in the first-level cache. */
  private static final int ROWS_TOGETHER = 4;

  private final double[][] data;
  private final ColumnTransform transform;
  private final double[] rowFactors;
  private final double[][] band;

  RankUpdateGram(double[][] data, ColumnTransform transform, double[] rowFactors) {
    this.data = data;
    this.transform = transform;
    this.rowFactors = rowFactors;
    band = new double[DEPTH][data.length];
  }

  /** See {@link BlockedGram#add}. */
  void add(int top, int bottom, int first, double[][] into, Workers workers) {
    for (int start = top; start < bottom; start += DEPTH) {
      int depth = Math.min(DEPTH, bottom - start);
      transpose(start, depth);
      workers.forEach(
          Kernels.pieces(data.length - first, ROWS_PER_TASK),
          task -> {
            int from = first + task * ROWS_PER_TASK;
            int to = Math.min(data.length, from + ROWS_PER_TASK);
            for (int j = from; j < to; j += ROWS_TOGETHER) {
              update(j, Math.min(to, j + ROWS_TOGETHER), depth, into);
            }
          });
    }
  }

  private void transpose(int start, int depth) {
    for (int j = 0; j < data.length; j++) {
      double[] x = data[j];
      for (int i = 0; i < depth; i++) {
        band[i][j] =
            (x[start + i] - transform.centres[j]) * transform.factors[j] * rowFactors[start + i];
      }
    }
    for (int i = depth; i % 4 != 0; i++) {
      Arrays.fill(band[i], 0);
    }
  }

  private void update(int from, int to, int depth, double[][] into) {
    for (int i = 0; i < depth; i += 4) {
      double[] a = band[i];
      double[] b = band[i + 1];
      double[] c = band[i + 2];
      double[] d = band[i + 3];
      for (int j = from; j < to; j++) {
        KERNELS.subtract4(-a[j], a, -b[j], b, -c[j], c, -d[j], d, into[j], 0, j + 1);
      }
    }
  }
}
