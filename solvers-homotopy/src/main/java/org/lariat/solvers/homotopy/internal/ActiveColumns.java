package org.lariat.solvers.homotopy.internal;

import java.util.Arrays;
import org.lariat.api.oracle.Columns;
import org.lariat.linalg.toolkit.Cholesky;

/** Independent columns S, with a Cholesky factor of their part of G plus the ridge weights. */
final class ActiveColumns {
  /** A column this close to the span of the others, in squared sine, counts as dependent. */
  private static final double DEPENDENT = 1e-12;

  private final Columns x;
  private final double[] ridge;
  private final Columns.Accumulator column;
  private final Cholesky factor;
  private final int[] members;
  private final double[] products;
  private final double[] zeros;

  ActiveColumns(Columns x, double[] ridge) {
    this.x = x;
    this.ridge = ridge;
    column = x.accumulator();
    factor = new Cholesky(Math.min(x.columns(), 64));
    members = new int[x.columns()];
    products = new double[x.columns()];
    zeros = new double[x.rows()];
  }

  int size() {
    return factor.size();
  }

  int get(int position) {
    return members[position];
  }

  /** Adds a column, unless it depends on those present. */
  boolean add(int j) {
    int size = size();
    column.set(zeros);
    column.add(j, 1.0 / zeros.length);
    for (int k = 0; k < size; k++) {
      products[k] = column.dot(members[k]);
    }
    members[size] = j;
    if (factor.append(products, x.squaredNorm(j) / zeros.length + ridge[j]) > DEPENDENT) {
      return true;
    }
    factor.truncate(size);
    return false;
  }

  void remove(int j) {
    int position = 0;
    while (members[position] != j) {
      position++;
    }
    factor.remove(position);
    System.arraycopy(members, position + 1, members, position, size() - position);
  }

  /**
   * Replaces a vector by the solution of the system on S with it as right side, and 0 elsewhere.
   */
  void solve(double[] vector) {
    for (int k = 0; k < size(); k++) {
      products[k] = vector[members[k]];
    }
    factor.solve(products);
    Arrays.fill(vector, 0);
    for (int k = 0; k < size(); k++) {
      vector[members[k]] = products[k];
    }
  }
}
