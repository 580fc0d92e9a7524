package org.lariat.problems.internal.model;

import org.lariat.api.SparseVector;

/** How far the two sides of a gap on a stand-in design can be from those on the data's own. */
interface Discrepancy {
  /** For a design that stands in for no other columns. */
  Discrepancy NONE = new Discrepancy() {};

  /** The most by which the model that x stands for is worse, given the loss's derivatives at x. */
  default double primal(SparseVector x, double ridge, double[] gradient, double[] curvature) {
    return 0;
  }

  /** The most by which the data's dual objective at u is lower. */
  default double dual(double[] u, double ridge) {
    return 0;
  }
}
