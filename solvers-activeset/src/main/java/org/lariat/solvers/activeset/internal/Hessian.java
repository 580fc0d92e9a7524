package org.lariat.solvers.activeset.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lariat.api.oracle.Columns;

/**
 * H = scale·BᵀB for the working set's columns B, with their rows weighted; built only as needed.
 */
final class Hessian {
  private static final int MIRRORED = 32;

  private final WorkingSet set;
  private double scale;
  private double @Nullable [] rowFactors;
  private @Nullable Columns source;
  private @Nullable Columns weighted;
  private double[] blockBounds = new double[0];
  private double[][] gram = new double[0][];
  private int built;

  /** At first, that of least squares. */
  Hessian(WorkingSet set, int rows) {
    this.set = set;
    this.scale = 1.0 / rows;
  }

  /** Takes the square roots of the loss's curvature at a new point. */
  void reweight(double[] factors) {
    rowFactors = factors.clone();
    scale = 1;
    weighted = null;
    built = 0;
  }

  double scale() {
    return scale;
  }

  /** B. */
  Columns columns() {
    if (weighted == null || source != set.columns()) {
      source = set.columns();
      weighted = rowFactors == null ? source : source.scaleRows(rowFactors);
      blockBounds = new double[set.size()];
    }
    return weighted;
  }

  /** A bound on the largest eigenvalue of a block of H: its diagonal entry, or Gershgorin's. */
  double blockBound(int first) {
    Columns columns = columns();
    int length = set.blockLength[first];
    if (length == 1) {
      return scale * columns.squaredNorm(first);
    }
    if (blockBounds[first] == 0) {
      double[][] block = new double[length][length];
      columns.select(IntStream.range(first, first + length).toArray()).gram(0, block);
      for (int j = 0; j < length; j++) {
        double sum = 0;
        for (int k = 0; k < length; k++) {
          sum += Math.abs(block[Math.max(j, k)][Math.min(j, k)]);
        }
        blockBounds[first] = Math.max(blockBounds[first], scale * sum);
      }
    }
    return blockBounds[first];
  }

  /** H in full. Only the rows of columns that are new since the last call are computed. */
  double[][] gram() {
    int size = set.size();
    if (built < size) {
      reserve(size);
      columns().gram(built, gram);
      for (int j = built; j < size; j++) {
        double[] row = gram[j];
        for (int k = 0; k <= j; k++) {
          row[k] *= scale;
        }
      }
      for (int first = built; first < size; first += MIRRORED) {
        mirror(first, Math.min(size, first + MIRRORED));
      }
      built = size;
    }
    return gram;
  }

  /** Copies some rows into their columns, together, so that each earlier row is visited once. */
  private void mirror(int first, int end) {
    for (int k = 0; k < end; k++) {
      double[] row = gram[k];
      for (int j = Math.max(first, k + 1); j < end; j++) {
        row[j] = gram[j][k];
      }
    }
  }

  /** Rows get spare length, but there are no spare rows. */
  private void reserve(int size) {
    if (gram.length < size) {
      gram = Arrays.copyOf(gram, Math.max(32, size + size / 3));
      Arrays.fill(gram, built, gram.length, new double[0]);
      for (int j = 0; j < built; j++) {
        gram[j] = Arrays.copyOf(gram[j], gram.length);
      }
    }
    for (int j = built; j < size; j++) {
      gram[j] = gram[j].length == 0 ? new double[gram.length] : gram[j];
    }
  }

  /** Follows the working set in keeping only these rising positions. */
  void retain(int[] kept) {
    int count = 0;
    while (count < kept.length && kept[count] < built) {
      count++;
    }
    for (int j = 0; j < count; j++) {
      double[] from = gram[kept[j]];
      double[] to = gram[j];
      for (int k = 0; k < count; k++) {
        to[k] = from[kept[k]];
      }
    }
    built = count;
  }
}
