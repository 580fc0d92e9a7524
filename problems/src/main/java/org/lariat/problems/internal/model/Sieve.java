package org.lariat.problems.internal.model;

/** Rules out columns whose product with a vector is below a threshold, and reads the others. */
interface Sieve {
  /**
   * Reads every column j with |aⱼ·u| ≥ threshold·weight(j), and some more.
   *
   * @param near columns from this lower threshold on are read too, where that is cheap
   * @param supportCost the cost of the columns that will be read whatever happens
   */
  Reading read(double[] u, double threshold, double near, long supportCost);

  /** What it costs to read a column, in entries. */
  long cost(int column);

  /**
   * Some entries of Aᵀu, in arrays that the caller may spoil and the next reading overwrites.
   *
   * @param columns rising
   */
  record Reading(int[] columns, double[] products, int count) {}
}
