package org.lariat.linalg.toolkit;

import static org.lariat.linalg.internal.kernel.Kernels.KERNELS;

import java.util.Arrays;
import org.lariat.linalg.internal.kernel.Kernels;
import org.lariat.linalg.internal.kernel.Quad;

/**
 * An upper triangular R with RᵀR = H, kept up to date in O(k²) as variables join and leave H.
 *
 * <p>A variable that depends on the earlier ones does not break it: its pivot is raised to a floor,
 * which adds a trace to its diagonal entry. A solve then takes a very long step along the null
 * direction, just what an active-set method needs to find the variable that should leave.
 */
public final class Cholesky {
  private static final double PIVOT_FLOOR = 1e-13;
  private static final int BATCH = 4 * Kernels.ELIMINATED;
  private static final int TILE = Kernels.ELIMINATED;

  /** The rows eliminated at once from several vectors: a multiple of every tile's width. */
  private static final int BLOCK = 32;

  /** A smaller factor stays in a near cache, where tiles gain nothing. */
  private static final int LEAST_TILED = 256;

  /** In the place of a row until it is needed. */
  private static final double[] UNUSED = {};

  private final Quad quad = new Quad();

  /** The rows of R, with exact zeros to the left of the diagonal. */
  private double[][] rows;

  private double[] inversePivots;
  private double[] work;
  private int size;

  /** An empty factor, which allocates nothing more until it outgrows this capacity. */
  public Cholesky(int capacity) {
    rows = new double[capacity][capacity];
    inversePivots = new double[capacity];
    work = new double[capacity];
  }

  /** The least squared pivot, as a share of its diagonal entry. */
  public static double pivotFloor() {
    return PIVOT_FLOOR;
  }

  /** The vectors that one pass over R should serve, where there is a choice. */
  public static int batch() {
    return BATCH;
  }

  /** The number of variables. */
  public int size() {
    return size;
  }

  /** Keeps only the first variables. */
  public void truncate(int count) {
    size = Math.min(size, count);
  }

  /** The entry of R in a row, at or to the right of the diagonal. */
  public double get(int row, int column) {
    return rows[row][column];
  }

  /**
   * Adds a last variable.
   *
   * @param products its entries of H with the variables so far, in their order
   * @param diagonal its own entry of H
   * @return the squared pivot before the floor, as a share of the diagonal: near 0 if dependent
   */
  public double append(double[] products, double diagonal) {
    if (size == rows.length) {
      grow();
    }
    System.arraycopy(products, 0, work, 0, size);
    solveTransposed(work);
    return appendSolved(work, diagonal);
  }

  /** Like {@link #append}, given R⁻ᵀ times the products: the new column of R above its diagonal. */
  public double appendSolved(double[] column, double diagonal) {
    if (size == rows.length) {
      grow();
    }
    if (rows[size].length == 0) {
      rows[size] = new double[rows.length];
    }
    double pivot = diagonal - KERNELS.dot(column, column, 0, size);
    for (int i = 0; i < size; i++) {
      rows[i][size] = column[i];
    }
    rows[size][size] = Math.sqrt(Math.max(pivot, Math.max(PIVOT_FLOOR * diagonal, 1e-300)));
    inversePivots[size] = 1 / rows[size][size];
    size++;
    return diagonal > 0 ? pivot / diagonal : 0;
  }

  /**
   * Factors a whole matrix in place of the present one, with one pass over R for each batch of
   * rows.
   *
   * @param lower row j holds H up to the diagonal, and is overwritten with column j of R
   * @return each variable's pivot, as from {@link #append}
   */
  public double[] factorInPlace(double[][] lower) {
    truncate(0);
    double[] pivots = new double[lower.length];
    for (int first = 0; first < lower.length; first += BATCH) {
      double[][] batch = Arrays.copyOfRange(lower, first, Math.min(lower.length, first + BATCH));
      solveTransposed(batch, batch.length);
      for (int j = first; j < first + batch.length; j++) {
        double[] column = lower[j];
        for (int k = first; k < j; k++) {
          column[k] = (column[k] - KERNELS.dot(lower[k], column, 0, k)) * inversePivots[k];
        }
        pivots[j] = appendSolved(column, column[j]);
        column[j] = rows[j][j];
      }
    }
    return pivots;
  }

  /** Removes a variable; those after it move up one place. */
  public void remove(int position) {
    remove(new int[] {position});
  }

  /**
   * Removes the variables at some rising positions, in one pass over R: each row that stays is
   * closed up, and the removed rows above it are rotated into it.
   */
  public void remove(int[] positions) {
    double[][] removed = new double[positions.length][];
    int left = size - positions.length;
    for (int i = 0, passed = 0; i < size && removed.length > 0; i++) {
      double[] row = rows[i];
      closeUp(row, positions, i - passed);
      if (passed < positions.length && positions[passed] == i) {
        removed[passed++] = row;
      } else if (passed > 0) {
        absorb(row, i - passed, removed, passed, left);
      }
    }
    for (double[] row : removed) {
      Arrays.fill(row, 0);
    }
    System.arraycopy(removed, 0, rows, left, removed.length);
    size = left;
  }

  /** Deletes a row's entries at some positions. Those that end before {@code start} stay zero. */
  private void closeUp(double[] row, int[] positions, int start) {
    for (int r = 0; r < positions.length; r++) {
      int from = Math.max(positions[r] - r, start);
      int end = (r + 1 < positions.length ? positions[r + 1] : size) - r - 1;
      if (from < end) {
        System.arraycopy(row, from + r + 1, row, from, end - from);
      }
    }
  }

  private void absorb(double[] row, int place, double[][] removed, int count, int end) {
    for (int r = 0; r < count; r++) {
      double a = row[place];
      double b = removed[r][place];
      double length = Math.sqrt(a * a + b * b);
      KERNELS.rotate(a / length, b / length, row, removed[r], place, end);
    }
    rows[place] = row;
    inversePivots[place] = 1 / row[place];
  }

  /** Overwrites the first {@link #size} entries of b with H⁻¹b. Leading zeros in b cost less. */
  public void solve(double[] b) {
    solveTransposed(b);
    int end = size;
    for (; end >= 4; end -= 4) {
      substituteBack(end - 4, b);
    }
    for (int i = end - 1; i >= 0; i--) {
      b[i] = (b[i] - KERNELS.dot(rows[i], b, i + 1, size)) * inversePivots[i];
    }
  }

  /** Back substitution through four rows of R. */
  private void substituteBack(int start, double[] b) {
    double[] r0 = rows[start];
    double[] r1 = rows[start + 1];
    double[] r2 = rows[start + 2];
    quad.columns[0] = r0;
    quad.columns[1] = r1;
    quad.columns[2] = r2;
    quad.columns[3] = rows[start + 3];
    KERNELS.dot4(quad, b, start + 4, size);
    double[] known = quad.values;
    double b3 = (b[start + 3] - known[3]) * inversePivots[start + 3];
    double b2 = (b[start + 2] - known[2] - b3 * r2[start + 3]) * inversePivots[start + 2];
    double b1 =
        (b[start + 1] - known[1] - b3 * r1[start + 3] - b2 * r1[start + 2])
            * inversePivots[start + 1];
    b[start] =
        (b[start] - known[0] - b3 * r0[start + 3] - b2 * r0[start + 2] - b1 * r0[start + 1])
            * inversePivots[start];
    b[start + 1] = b1;
    b[start + 2] = b2;
    b[start + 3] = b3;
  }

  /** Overwrites the first {@link #size} entries of b with R⁻ᵀb. */
  public void solveTransposed(double[] b) {
    eliminateRows(0, size, size, b);
  }

  /**
   * The same for several vectors, with each block of R loaded once for them all. Up to three arrays
   * after the last may be overwritten too, if they are there.
   */
  public void solveTransposed(double[][] vectors, int count) {
    int tiled = size < LEAST_TILED ? 0 : Math.min(count + 3, vectors.length) / TILE * TILE;
    for (int k = count; k < tiled; k++) {
      Arrays.fill(vectors[k], 0, size, 0);
    }
    // The first block is the odd one, so that whole tiles follow every block.
    for (int first = 0, end = (size - 1) % BLOCK + 1; first < size; first = end, end += BLOCK) {
      for (int k = 0; k < count; k++) {
        eliminateRows(first, end, k < tiled ? end : size, vectors[k]);
      }
      for (int k = 0; k < tiled; k += TILE) {
        KERNELS.eliminate(rows, first, end, size, vectors, k);
      }
    }
  }

  /** Forward substitution through some rows of R, in the columns before {@code reach}. */
  private void eliminateRows(int first, int end, int reach, double[] b) {
    int start = first;
    for (int odd = (end - first) % 4; start < first + odd; start++) {
      b[start] *= inversePivots[start];
      KERNELS.axpy(-b[start], rows[start], b, start + 1, reach);
    }
    for (; start < end; start += 4) {
      eliminateFour(start, reach, b);
    }
  }

  private void eliminateFour(int start, int reach, double[] b) {
    if (b[start] == 0 && b[start + 1] == 0 && b[start + 2] == 0 && b[start + 3] == 0) {
      return;
    }
    double[] r0 = rows[start];
    double[] r1 = rows[start + 1];
    double[] r2 = rows[start + 2];
    double[] r3 = rows[start + 3];
    double b0 = b[start] * inversePivots[start];
    double b1 = (b[start + 1] - b0 * r0[start + 1]) * inversePivots[start + 1];
    double b2 = (b[start + 2] - b0 * r0[start + 2] - b1 * r1[start + 2]) * inversePivots[start + 2];
    double b3 =
        (b[start + 3] - b0 * r0[start + 3] - b1 * r1[start + 3] - b2 * r2[start + 3])
            * inversePivots[start + 3];

    // Starting early, among the zeros, makes the range a whole number of vectors.
    int from = Math.max(0, start + 4 - ((start + 4 - reach) & 7));
    if (start + 4 < reach) {
      KERNELS.subtract4(b0, r0, b1, r1, b2, r2, b3, r3, b, from, reach);
    }
    b[start] = b0;
    b[start + 1] = b1;
    b[start + 2] = b2;
    b[start + 3] = b3;
  }

  private void grow() {
    int capacity = size + Math.max(16, size / 2);
    rows = Arrays.copyOf(rows, capacity);
    for (int i = 0; i < capacity; i++) {
      rows[i] = i < size ? Arrays.copyOf(rows[i], capacity) : UNUSED;
    }
    inversePivots = Arrays.copyOf(inversePivots, capacity);
    work = new double[capacity];
  }
}
