package org.lariat.problems.internal.operator;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lariat.api.oracle.Columns;
import org.lariat.api.oracle.LinearOperator;
import org.lariat.linalg.toolkit.Vectors;

/**
 * XᵀX/n. A product with a sparse vector combines columns of that matrix, each computed when first
 * needed and then kept, which reads far less than a pass over X. Which way a product goes depends
 * on the vector alone, so results do not depend on what has been kept.
 */
public final class Gram implements LinearOperator {
  /** The most numbers that are kept: 64 MB. */
  private static final int CAPACITY = 1 << 23;

  private final Columns x;
  private final long mostNonZeros;
  private final double[][] kept;
  private final double[] image;
  private final double[] unit;
  private int keptCount;

  /** The operator for a matrix with at least one row and one column. */
  public Gram(Columns x) {
    this.x = x;
    int p = x.columns();
    long entries = IntStream.range(0, p).mapToLong(x::entries).sum();
    mostNonZeros = Math.min(entries / p / 2, CAPACITY / p / 4);
    kept = new double[p][];
    image = new double[x.rows()];
    unit = new double[p];
  }

  @Override
  public int rows() {
    return unit.length;
  }

  @Override
  public int columns() {
    return unit.length;
  }

  @Override
  public void apply(double[] v, double[] into) {
    int nonZeros = 0;
    for (double entry : v) {
      nonZeros += entry == 0 ? 0 : 1;
    }
    if (nonZeros > mostNonZeros) {
      multiply(v, into);
      return;
    }
    Arrays.fill(into, 0);
    for (int j = 0; j < v.length; j++) {
      if (v[j] != 0) {
        Vectors.axpy(v[j], column(j), into);
      }
    }
  }

  @Override
  public void adjoint(double[] v, double[] into) {
    apply(v, into);
  }

  private double[] column(int j) {
    double[] column = kept[j];
    if (column == null) {
      if (++keptCount > CAPACITY / unit.length) {
        Arrays.fill(kept, null);
        keptCount = 1;
      }
      column = new double[unit.length];
      unit[j] = 1;
      multiply(unit, column);
      unit[j] = 0;
      kept[j] = column;
    }
    return column;
  }

  private void multiply(double[] v, double[] into) {
    x.apply(v, image);
    x.adjoint(image, into);
    Vectors.scale(1.0 / image.length, into, into);
  }
}
