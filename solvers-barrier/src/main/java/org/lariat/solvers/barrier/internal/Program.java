package org.lariat.solvers.barrier.internal;

import java.util.stream.DoubleStream;
import org.lariat.api.oracle.Columns;
import org.lariat.api.problem.QuadraticProgram;
import org.lariat.linalg.toolkit.Vectors;

/** The data of a quadratic program, with the sizes that its barrier is scaled by. */
final class Program {
  final Columns quadratic;
  final double[] linear;
  final Columns constraints;
  final double[] limits;

  /** ‖aᵢ‖, or 1 for a zero row. */
  final double[] rowNorms;

  /** A typical length: the median distance to a constraint or to a coordinate's own minimum. */
  final double length;

  /** A bound on the objective's slope within that length of the origin. */
  final double slope;

  Program(QuadraticProgram program) {
    quadratic = program.quadratic();
    linear = program.linear();
    constraints = program.constraints();
    limits = program.limits();
    rowNorms = new double[limits.length];
    double[] row = new double[linear.length];
    DoubleStream.Builder distances = DoubleStream.builder();
    for (int i = 0; i < limits.length; i++) {
      constraints.row(i, row);
      rowNorms[i] = Vectors.maxAbs(row) > 0 ? Vectors.norm(row) : 1;
      distances.add(Math.abs(limits[i]) / rowNorms[i]);
    }
    double squares = 0;
    for (int j = 0; j < linear.length; j++) {
      squares += quadratic.squaredNorm(j);
      distances.add(Math.abs(linear[j]) / Math.sqrt(quadratic.squaredNorm(j)));
    }
    double[] sorted = distances.build().filter(d -> d > 0 && Double.isFinite(d)).sorted().toArray();
    length = sorted.length == 0 ? 1 : sorted[(sorted.length - 1) / 2];
    double bound = Vectors.norm(linear) + 2 * Math.sqrt(squares) * length;
    slope = bound > 0 ? bound : 1;
  }

  /** The greatest distance by which a point is outside a constraint; negative if it is interior. */
  double violation(double[] v) {
    double[] image = new double[limits.length];
    constraints.apply(v, image);
    double worst = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < image.length; i++) {
      worst = Math.max(worst, (image[i] - limits[i]) / rowNorms[i]);
    }
    return worst;
  }
}
