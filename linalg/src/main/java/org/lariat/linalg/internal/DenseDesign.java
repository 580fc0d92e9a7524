package org.lariat.linalg.internal;

import static org.lariat.linalg.internal.kernel.Kernels.KERNELS;

import java.util.Arrays;
import org.lariat.api.Workers;
import org.lariat.linalg.internal.kernel.Kernels;
import org.lariat.linalg.internal.kernel.Quad;
import org.lariat.linalg.toolkit.Vectors;

/**
 * Dense columns, centred entry by entry inside the kernels. That is as exact as a centred copy and,
 * since the sweeps wait on memory, as fast.
 */
sealed class DenseDesign extends Design permits FactorDesign {
  private static final int ROW_BLOCK = 512;

  /** Memory delivers long runs faster, so blocks are joined while enough are left to share out. */
  private static final int LEAST_BLOCKS = 8;

  private static final int MOST_JOINED = 8;

  final double[][] data;
  private final Quad quad = new Quad();

  DenseDesign(int rows, double[][] data, ColumnTransform transform, Workers workers) {
    super(rows, transform, workers);
    this.data = data;
  }

  @Override
  public void dots(int[] columns, int count, double[] v, double[] into) {
    double[] scaled = scaledByRows(v);
    int width = 4 * Math.max(1, ENTRIES_PER_TASK / 4 / Math.max(1, rows));
    if (count <= width) {
      dots(quad, columns, 0, count, scaled, into);
    } else {
      workers.forEach(
          Kernels.pieces(count, width),
          task ->
              dots(
                  new Quad(),
                  columns,
                  task * width,
                  Math.min(count, (task + 1) * width),
                  scaled,
                  into));
    }
  }

  private void dots(Quad four, int[] columns, int from, int to, double[] v, double[] into) {
    for (int k = from; k < to; k += 4) {
      int height = load(four, columns, k, to);
      KERNELS.dot4(four, v, 0, height);
      for (int q = 0; q < Math.min(4, to - k); q++) {
        into[k + q] = four.values[q] * transform.factors[columns[k + q]];
      }
    }
  }

  @Override
  void sum(int[] columns, double[] values, int count, double[] into) {
    Arrays.fill(into, 0, rows, 0);
    if ((long) count * rows <= ENTRIES_PER_TASK || rows <= ROW_BLOCK) {
      combine(quad, columns, values, count, 0, rows, into);
    } else {
      int block = ROW_BLOCK * Math.max(1, Math.min(rows / ROW_BLOCK / LEAST_BLOCKS, MOST_JOINED));
      workers.forEach(
          Kernels.pieces(rows, block),
          task ->
              combine(
                  new Quad(),
                  columns,
                  values,
                  count,
                  task * block,
                  Math.min(rows, (task + 1) * block),
                  into));
    }
    if (transform.rowFactors != null) {
      Vectors.multiply(into, transform.rowFactors, into);
    }
  }

  private void combine(
      Quad four, int[] columns, double[] values, int count, int from, int to, double[] into) {
    for (int k = 0; k < count; k += 4) {
      int height = load(four, columns, k, count);
      for (int q = 0; q < 4; q++) {
        four.values[q] = k + q < count ? values[k + q] * transform.factors[columns[k + q]] : 0;
      }
      if (height > from) {
        KERNELS.axpy4(four, into, from, Math.min(to, height));
      }
    }
  }

  /**
   * Loads four columns from position k, repeating the last if the list runs out, and returns their
   * greatest {@link #height}.
   */
  private int load(Quad four, int[] columns, int k, int end) {
    int height = 0;
    for (int q = 0; q < 4; q++) {
      int column = columns[Math.min(k + q, end - 1)];
      four.columns[q] = data[column];
      four.centres[q] = transform.centres[column];
      height = Math.max(height, height(column));
    }
    return height;
  }

  /** The row from which on a column is zero. */
  int height(int column) {
    return rows;
  }

  @Override
  public double reach(int column) {
    return Math.sqrt(squaredNorm(column));
  }

  @Override
  public double sizeOf(double[] v) {
    return Vectors.norm(v);
  }

  @Override
  double computeSquaredNorm(int column) {
    double sum = 0;
    for (int i = 0; i < rows; i++) {
      double entry = entry(i, column);
      sum += entry * entry;
    }
    return sum;
  }

  private double entry(int row, int column) {
    double entry = (data[column][row] - transform.centres[column]) * transform.factors[column];
    return transform.rowFactors == null ? entry : entry * transform.rowFactors[row];
  }

  @Override
  public int entries(int column) {
    return rows;
  }

  @Override
  public void row(int row, double[] into) {
    for (int j = 0; j < data.length; j++) {
      into[j] = entry(row, j);
    }
  }

  @Override
  Design subset(int[] columns) {
    return new DenseDesign(rows, gather(columns), transform.select(columns), workers);
  }

  final double[][] gather(int[] columns) {
    double[][] chosen = new double[columns.length][];
    for (int k = 0; k < chosen.length; k++) {
      chosen[k] = data[columns[k]];
    }
    return chosen;
  }

  @Override
  Design in(ColumnTransform other) {
    return new DenseDesign(rows, data, other, workers);
  }

  @Override
  public double cancelled(int column) {
    return 0;
  }

  @Override
  void addStored(int column, double factor, ExactSums sums) {
    for (int i = 0; i < rows; i++) {
      sums.add(i, factor, data[column][i]);
    }
  }

  @Override
  public void gram(int first, double[][] into) {
    DenseGram.write(rows, data, transform, first, into, workers);
  }

  @Override
  public Accumulator accumulator() {
    return new DenseAccumulator();
  }

  private final class DenseAccumulator implements Accumulator {
    private final double[] vector = new double[rows];
    private final double[] rowFactors = transform.rowFactors(rows);

    @Override
    public void set(double[] values) {
      System.arraycopy(values, 0, vector, 0, rows);
    }

    @Override
    public double dot(int column) {
      return transform.factors[column]
          * KERNELS.columnDot(data[column], transform.centres[column], rowFactors, vector);
    }

    @Override
    public void add(int column, double factor) {
      KERNELS.columnAxpy(
          factor * transform.factors[column],
          data[column],
          transform.centres[column],
          rowFactors,
          vector);
    }

    @Override
    public void get(double[] into) {
      System.arraycopy(vector, 0, into, 0, rows);
    }
  }
}
