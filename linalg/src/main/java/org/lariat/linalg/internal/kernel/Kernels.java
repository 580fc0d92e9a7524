package org.lariat.linalg.internal.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/**
 * The inner loops, once in plain Java and once on the Vector API. Each fixes its order of
 * operations, so a result does not depend on whether the code has been compiled yet.
 */
public interface Kernels {
  /** The vectors that {@link #eliminate} serves at once. */
  int ELIMINATED = 6;

  /**
   * The vectors in a {@link #cross}. Its 12 sums and their operands just about fill the registers.
   */
  int CROSS_VECTORS = 3;

  /** The kernels in use, chosen once, when first needed. */
  Kernels KERNELS = vector().orElseGet(Kernels::scalar);

  /** Whether those are the vector kernels. */
  static boolean vectorised() {
    return !(KERNELS instanceof ScalarKernels);
  }

  /** How many pieces of a size it takes to cover a total. */
  static int pieces(int total, int size) {
    return (total + size - 1) / size;
  }

  /** The plain kernels. */
  static Kernels scalar() {
    return new ScalarKernels();
  }

  /** The vector kernels, if the JVM has the module and the processor suits them. */
  static Optional<Kernels> vector() {
    try {
      Class.forName("jdk.incubator.vector.Vector", false, Kernels.class.getClassLoader());
      return fusesInHardware() ? VectorKernels.ifSupported() : Optional.empty();
    } catch (ClassNotFoundException | LinkageError moduleAbsent) {
      return Optional.empty();
    }
  }

  /**
   * Without the instruction, Java fuses a multiply and an add in BigDecimal. Wide vectors do not
   * imply it: some processors and hypervisors lack it, and only the JVM knows.
   */
  private static boolean fusesInHardware() {
    try {
      HotSpotDiagnosticMXBean jvm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return jvm != null && Boolean.parseBoolean(jvm.getVMOption("UseFMA").getValue());
    } catch (IllegalArgumentException notHotSpot) {
      return false;
    }
  }

  /** Σ a·b over a range. */
  double dot(double[] a, double[] b, int from, int to);

  /** y ← y + factor·x over a range. */
  void axpy(double factor, double[] x, double[] y, int from, int to);

  /** Σ (x − centre)·d·v. */
  double columnDot(double[] x, double centre, double[] d, double[] v);

  /** v ← v + factor·(x − centre)·d. */
  void columnAxpy(double factor, double[] x, double centre, double[] d, double[] v);

  /** Σ w·(x − centre)². */
  double weightedSquares(double[] x, double centre, double[] w);

  /** The products of four centred columns with v, over a range. */
  void dot4(Quad quad, double[] v, int from, int to);

  /** Adds a combination of four centred columns to v, over a range. */
  void axpy4(Quad quad, double[] v, int from, int to);

  /** v ← v − f0·x0 − f1·x1 − f2·x2 − f3·x3 over a range. */
  void subtract4(
      double f0,
      double[] x0,
      double f1,
      double[] x1,
      double f2,
      double[] x2,
      double f3,
      double[] x3,
      double[] v,
      int from,
      int to);

  /** (a, b) ← (cos·a + sin·b, cos·b − sin·a) over a range. */
  void rotate(double cos, double sin, double[] a, double[] b, int from, int to);

  /** Writes (x − centre)·factor·d for a range of rows, starting at {@code into[at]}. */
  void pack(
      double[] x,
      double centre,
      double factor,
      double[] d,
      int from,
      int to,
      double[] into,
      int at);

  /**
   * Subtracts combinations of some rows from {@link #ELIMINATED} vectors. Each vector holds its own
   * factors: for k from {@code from} to {@code to}, v[k] ← v[k] − Σ v[i]·rows[i][k] over i from
   * {@code first} to {@code from}. The range of k is a multiple of 16 long.
   */
  void eliminate(double[][] rows, int first, int from, int to, double[][] vectors, int at);

  /**
   * The products of four centred columns, over a range, with {@link #CROSS_VECTORS} vectors of the
   * range's length, which follow each other from {@code vectors[at]} on. Vector j times column k
   * goes to {@code into[4 * j + k]}.
   */
  void cross(Quad quad, int from, int to, double[] vectors, int at, double[] into);

  /** Replaces each entry by its exponential. Results below 1e-307 may be rounded up to that. */
  void exp(double[] x);

  /** Replaces each entry, a normal positive number, by its logarithm. */
  void log(double[] x);
}
