package org.lariat.problems.internal.operator;

import java.util.Arrays;
import java.util.List;
import org.lariat.api.oracle.LinearOperator;
import org.lariat.linalg.toolkit.Vectors;

/** Operators on the same vector, with their images end to end. */
public final class Stack implements LinearOperator {
  private final List<LinearOperator> parts;
  private final double[][] images;
  private final double[] pullback;
  private final int rows;

  /** One or more operators with the same number of columns. */
  public Stack(List<LinearOperator> parts) {
    this.parts = parts;
    images = parts.stream().map(part -> new double[part.rows()]).toArray(double[][]::new);
    pullback = new double[parts.get(0).columns()];
    rows = parts.stream().mapToInt(LinearOperator::rows).sum();
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public int columns() {
    return pullback.length;
  }

  @Override
  public void apply(double[] x, double[] into) {
    int at = 0;
    for (int k = 0; k < images.length; k++) {
      parts.get(k).apply(x, images[k]);
      System.arraycopy(images[k], 0, into, at, images[k].length);
      at += images[k].length;
    }
  }

  @Override
  public void adjoint(double[] y, double[] into) {
    Arrays.fill(into, 0);
    int at = 0;
    for (int k = 0; k < images.length; k++) {
      System.arraycopy(y, at, images[k], 0, images[k].length);
      parts.get(k).adjoint(images[k], pullback);
      Vectors.axpy(1, pullback, into);
      at += images[k].length;
    }
  }
}
