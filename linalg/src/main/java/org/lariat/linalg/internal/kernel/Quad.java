package org.lariat.linalg.internal.kernel;

/** The arguments of a kernel that works on four columns at once, reused from call to call. */
public final class Quad {
  /** The columns. */
  public final double[][] columns = new double[4][];

  /** What is subtracted from each column's entries. */
  public final double[] centres = new double[4];

  /** The results of {@link Kernels#dot4}, or the factors of {@link Kernels#axpy4}. */
  public final double[] values = new double[4];

  /**
   * Scratch space for vectors of sums: twelve in {@link Kernels#cross}, four in {@link
   * Kernels#dot4}.
   */
  final double[] lanes = new double[12 * 8];
}
