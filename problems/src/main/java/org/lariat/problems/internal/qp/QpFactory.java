package org.lariat.problems.internal.qp;

import io.vavr.control.Either;
import java.util.List;
import java.util.Locale;
import org.lariat.api.Failure;
import org.lariat.api.Settings;
import org.lariat.api.oracle.Columns;
import org.lariat.api.problem.Problem;
import org.lariat.api.problem.ProblemFactory;
import org.lariat.linalg.Matrix;
import org.lariat.problems.internal.operator.QuadraticForm;

/** The {@code qp} plugin. */
public final class QpFactory implements ProblemFactory {
  /** Q, its eigenvectors, their workspace, and the matrices that repair a dual point. */
  private static final int SQUARE_ARRAYS = 8;

  @Override
  public String name() {
    return "qp";
  }

  @Override
  public String description() {
    return "convex quadratic program: minimise v'Qv + p'v subject to Av <= b";
  }

  @Override
  public List<String> matrices() {
    return List.of("Q", "A");
  }

  @Override
  public List<String> vectors() {
    return List.of("p", "b");
  }

  @Override
  public Either<Failure, Problem> create(Inputs inputs, Settings settings) {
    Columns q = inputs.matrix("Q");
    Columns a = inputs.matrix("A");
    double[] p = inputs.vector("p");
    double[] b = inputs.vector("b");
    int n = p.length;
    if (n == 0) {
      return invalid("p is empty; it needs one entry for each variable");
    }
    if (q.rows() != n || q.columns() != n) {
      return invalid(
          "Q is %d by %d, but p has %d entries, so it must be %3$d by %3$d",
          q.rows(), q.columns(), n);
    }
    if (a.rows() != b.length) {
      return invalid(
          "A has %d rows, but b has %d entries; each constraint needs one of each",
          a.rows(), b.length);
    }
    if (a.rows() > 0 && a.columns() != n) {
      return invalid(
          "A has %d columns, but p has %d entries; each variable needs one of each",
          a.columns(), n);
    }
    if (8.0 * SQUARE_ARRAYS * n * n > Runtime.getRuntime().maxMemory()) {
      return Either.left(
          Failure.unsupported(
              "the dense matrices for " + n + " variables need more memory than the heap's limit"));
    }
    Columns constraints = a.rows() > 0 ? a : Matrix.ofColumns(new double[n][0]).get().operator();
    return QuadraticForm.of(q, constraints).map(curvature -> new Qp(curvature, p, constraints, b));
  }

  private static Either<Failure, Problem> invalid(String format, Object... sizes) {
    return Either.left(Failure.invalid(String.format(Locale.ROOT, format, sizes)));
  }
}
