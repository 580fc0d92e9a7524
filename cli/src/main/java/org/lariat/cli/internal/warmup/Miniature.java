package org.lariat.cli.internal.warmup;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Matrix;

/**
 * Made-up data that is small, yet takes the solver down the same branches as the data forecast: it
 * is as wide or as tall, and as dense or as sparse. Its response of 0 and 1 suits every family.
 */
final class Miniature {
  /** Each side is at least this long, if the real one is. */
  private static final int LEAST_SIDE = 40;

  /** The entries in a sparse row. */
  private static final int SPARSE_WIDTH = 12;

  /**
   * Sparse data with this many rows for each entry of a row is taken for tall, and other for text.
   */
  private static final int TALL = 1000;

  /** Features that bear on the response: the first few. */
  private static final int SIGNALS = 10;

  private Miniature() {}

  /** A data set of about so many entries. */
  static Dataset of(Forecast forecast, int entries) {
    SplittableRandom random = new SplittableRandom(entries);
    if (forecast.sparse()) {
      int rows = entries / SPARSE_WIDTH;
      boolean tall = forecast.rows() > TALL * forecast.width();
      return sparse(rows, tall ? rows / 10 : 5 * rows, random);
    }
    double shorter = Math.min(forecast.rows(), forecast.width());
    double scaled = shorter * Math.sqrt(entries / forecast.entries());
    int side = (int) Math.max(2, Math.min(shorter, Math.max(LEAST_SIDE, scaled)));
    return forecast.rows() < forecast.width()
        ? dense(side, entries / side, random)
        : dense(entries / side, side, random);
  }

  private static Dataset dense(int rows, int features, SplittableRandom random) {
    double[][] columns = new double[features][];
    for (int j = 0; j < features; j++) {
      columns[j] = noise(rows, random);
    }
    double[] score = noise(rows, random);
    for (int j = 0; j < Math.min(SIGNALS, features); j++) {
      for (int i = 0; i < rows; i++) {
        score[i] += columns[j][i] / (1 + j);
      }
    }
    return Dataset.of(Matrix.ofColumns(columns).get(), classes(score));
  }

  /** As with words, a few columns are common and most are rare. */
  private static Dataset sparse(int rows, int features, SplittableRandom random) {
    int[] starts = new int[rows + 1];
    int[] indices = new int[rows * SPARSE_WIDTH];
    double[] values = noise(indices.length, random);
    double[] score = noise(rows, random);
    double growth = Math.pow(features, 1.0 / SPARSE_WIDTH);
    for (int i = 0, at = 0; i < rows; i++) {
      double stride = growth;
      for (int k = 0, j = -1; k < SPARSE_WIDTH; k++, at++) {
        j += 1 + random.nextInt(1 + (int) stride);
        stride *= growth;
        indices[at] = j;
        score[i] += j < SIGNALS ? values[at] : 0;
      }
      starts[i + 1] = at;
    }
    int columns = Arrays.stream(indices).max().orElse(0) + 1;
    return Dataset.of(Matrix.ofSparseRows(columns, starts, indices, values).get(), classes(score));
  }

  private static double[] noise(int count, SplittableRandom random) {
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] = random.nextDouble() - 0.5;
    }
    return values;
  }

  private static double[] classes(double[] score) {
    for (int i = 0; i < score.length; i++) {
      score[i] = score[i] > 0 ? 1 : 0;
    }
    return score;
  }
}
