package org.lariat.problems.internal.function;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lariat.api.oracle.Columns;
import org.lariat.api.oracle.Smooth;
import org.lariat.linalg.Matrix;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.operator.QuadraticForm;
import org.lariat.problems.internal.part.Part;

/**
 * xᵀQx/2 + pᵀx. The conjugate is finite on p + range(Q), and is worked from {@link QuadraticForm},
 * so that no variable counts as flat for being in small units. The prox uses Q's own eigenvectors.
 */
public final class Quadratic extends Atom implements Smooth {
  private final QuadraticForm curvature;
  private final double[] linear;
  private final double[] scratch;
  private @Nullable Spectrum spectrum;

  private record Spectrum(double[] values, double[][] vectors) {}

  private Quadratic(QuadraticForm curvature, double[] linear) {
    this.curvature = curvature;
    this.linear = linear;
    scratch = new double[linear.length];
  }

  /** The function for a square, finite Q of p's length, or nothing if it is not convex. */
  public static Optional<Quadratic> of(double[][] q, double[] p) {
    Columns matrix = Matrix.ofRows(q).get().operator();
    return QuadraticForm.of(matrix, matrix).toJavaOptional().map(c -> new Quadratic(c, p.clone()));
  }

  @Override
  public Optional<String> fault(int length) {
    return Part.length("the quadratic", linear.length, length);
  }

  @Override
  public double value(double[] x) {
    return gradient(x, scratch);
  }

  @Override
  public double gradient(double[] x, double[] into) {
    curvature.matrix().apply(x, into);
    double value = Vectors.dot(x, into) / 2 + Vectors.dot(linear, x);
    Vectors.axpy(1, linear, into);
    return value;
  }

  @Override
  public void prox(double[] x, double step, double[] into) {
    if (spectrum == null) {
      spectrum = decompose();
    }
    double[] values = spectrum.values();
    double[][] vectors = spectrum.vectors();
    Vectors.combine(1, x, -step, linear, scratch);
    Arrays.fill(into, 0);
    for (int k = 0; k < values.length; k++) {
      Vectors.axpy(Vectors.dot(vectors[k], scratch) / (1 + step * values[k]), vectors[k], into);
    }
  }

  @Override
  public double conjugate(double[] u) {
    double outside = dualDomain().value(u);
    Vectors.combine(1, u, -1, linear, scratch);
    return outside + curvature.inverseForm(scratch, new double[u.length]) / 2;
  }

  @Override
  Atom newDomain() {
    return Box.everything();
  }

  @Override
  Atom newDualDomain() {
    List<double[]> normals = new ArrayList<>();
    for (double[] direction : curvature.flat()) {
      double[] normal = new double[direction.length];
      new Subspace(normals).split(direction, scratch);
      new Subspace(normals).split(scratch, normal);
      Vectors.scale(1 / Vectors.norm(normal), normal, normal);
      normals.add(normal);
    }
    return normals.isEmpty() ? Box.everything() : new Subspace(normals).shifted(linear);
  }

  /** Q's eigensystem, with as many eigenvalues set to 0 as there are flat directions. */
  private Spectrum decompose() {
    int n = linear.length;
    double[] entries = new double[n * n];
    for (int j = 0; j < n; j++) {
      curvature.matrix().row(j, scratch);
      System.arraycopy(scratch, 0, entries, j * n, n);
    }
    Eigensystem eigen = new Eigensystem();
    if (!eigen.decompose(entries)) {
      throw new ArithmeticException("the eigendecomposition did not converge");
    }
    double[] values = IntStream.range(0, n).mapToDouble(eigen::value).toArray();
    double zero =
        Arrays.stream(values).sorted().limit(curvature.flat().length).reduce(0, Math::max);
    return new Spectrum(
        Arrays.stream(values).map(value -> value > zero ? value : 0).toArray(),
        IntStream.range(0, n).mapToObj(eigen::vector).toArray(double[][]::new));
  }
}
