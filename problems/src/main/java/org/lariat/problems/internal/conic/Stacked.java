package org.lariat.problems.internal.conic;

import java.util.Arrays;
import java.util.List;
import org.lariat.api.oracle.LinearOperator;
import org.lariat.api.oracle.Proximable;
import org.lariat.api.problem.ConicProblem;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.function.Atom;
import org.lariat.problems.internal.function.Foreign;
import org.lariat.problems.internal.function.SeparableSum;
import org.lariat.problems.internal.operator.Lambdas;
import org.lariat.problems.internal.operator.Stack;
import org.lariat.problems.internal.operator.Terms;
import org.lariat.problems.internal.part.Inspection;
import org.lariat.problems.internal.proof.Constraints.Standing;

/** φ(x) + ψ(Ax + b), with the blocks end to end, and the sizes that errors are measured against. */
final class Stacked {
  private static final int PROBES = 4;

  final Atom objective;
  final LinearOperator operator;
  final double[] offset;
  final List<Atom> terms;
  final Atom function;

  /** Block k has the rows from {@code starts[k]} up to {@code starts[k + 1]}. */
  final int[] starts;

  /** For each row, an estimate of its block's typical singular value; 1 for a zero block. */
  final double[] gains;

  /** Estimates of the columns' lengths, once each row is divided by its gain. */
  final double[] columnNorms;

  Stacked(Proximable objective, List<? extends ConicProblem.Block> blocks) {
    this.objective = Foreign.adopt(objective);
    operator = new Stack(blocks.stream().map(ConicProblem.Block::operator).toList());
    offset = blocks.stream().flatMapToDouble(block -> Arrays.stream(block.offset())).toArray();
    terms = blocks.stream().map(block -> Foreign.adopt(block.function())).toList();
    int[] sizes = blocks.stream().mapToInt(block -> block.operator().rows()).toArray();
    function = new SeparableSum(terms, sizes);
    starts = new int[sizes.length + 1];
    gains = new double[offset.length];
    columnNorms = new double[operator.columns()];
    for (int k = 0; k < sizes.length; k++) {
      starts[k + 1] = starts[k] + sizes[k];
      double[] squares = columnSquares(blocks.get(k).operator());
      double mean = Arrays.stream(squares).sum() / Math.min(sizes[k], squares.length);
      double squaredGain = mean > 0 ? mean : 1;
      Arrays.fill(gains, starts[k], starts[k + 1], Math.sqrt(squaredGain));
      Vectors.axpy(1 / squaredGain, squares, columnNorms);
    }
    Arrays.setAll(columnNorms, j -> columnNorms[j] > 0 ? Math.sqrt(columnNorms[j]) : 1);
  }

  /** The constraints alone: x ∈ dom φ and Ax + b ∈ dom ψ. */
  static Stacked constraints(ConicProblem problem) {
    return new Stacked(
        Foreign.adopt(problem.objective()).domain(),
        problem.blocks().stream()
            .map(b -> new Term(b.operator(), b.offset(), Foreign.adopt(b.function()).domain()))
            .toList());
  }

  /** The dual problem's constraints: v ∈ dom ψ* and −Aᵀv ∈ dom φ*. */
  Stacked dualConstraints() {
    LinearOperator transpose =
        new Lambdas(
            /* rows= */ operator.columns(),
            /* columns= */ operator.rows(),
            (v, into) -> {
              operator.adjoint(v, into);
              Vectors.scale(-1, into, into);
            },
            (x, into) -> {
              operator.apply(x, into);
              Vectors.scale(-1, into, into);
            });
    return new Stacked(
        function.dualDomain(),
        List.of(new Term(transpose, new double[operator.columns()], objective.dualDomain())));
  }

  /** Ax + b. */
  double[] image(double[] x) {
    double[] z = new double[offset.length];
    operator.apply(x, z);
    Vectors.axpy(1, offset, z);
    return z;
  }

  /** −Aᵀv. */
  double[] pullback(double[] v) {
    double[] u = new double[operator.columns()];
    operator.adjoint(v, u);
    Vectors.scale(-1, u, u);
    return u;
  }

  /** The objective, with each image moved to the nearest point of its block's domain. */
  double value(Standing at) {
    return objective.value(at.point) + function.value(at.admitted);
  }

  /** Whether φ is finite at x. */
  boolean allows(double[] x) {
    return Double.isFinite(objective.value(x));
  }

  /**
   * The size of the objective's terms before they cancel; ψ's show when x's signs are scrambled.
   */
  double objectiveTerms(double[] x, double[] u) {
    double[] scrambled = Inspection.generic(x.length, 1);
    Arrays.setAll(scrambled, j -> Math.copySign(x[j], scrambled[j]));
    double blocks = Math.abs(function.value(function.admitted(image(scrambled))));
    return Terms.ofDot(u, x) + (Double.isFinite(blocks) ? blocks : 0);
  }

  /** The dual objective ⟨v, b⟩ − ψ*(v) − φ*(u), a lower bound on the optimum when u = −Aᵀv. */
  double dualValue(double[] v, double[] u) {
    return Vectors.dot(v, offset) - function.conjugate(v) - objective.conjugate(u);
  }

  /** The length of a multiplier with each row multiplied by its gain: the size of Aᵀv's terms. */
  double weight(double[] v) {
    double[] weighted = new double[v.length];
    Vectors.multiply(v, gains, weighted);
    return Vectors.norm(weighted);
  }

  /** About how long an x must be to meet the constraints. */
  double leastLength() {
    double[] move = function.admitted(offset);
    Arrays.setAll(move, i -> (move[i] - offset[i]) / gains[i]);
    return Vectors.norm(move);
  }

  static double[] prox(Atom function, double[] x, double step) {
    double[] result = new double[x.length];
    function.prox(x, step, result);
    return result;
  }

  static double[] difference(double[] a, double[] b) {
    double[] result = new double[a.length];
    Vectors.combine(1, a, -1, b, result);
    return result;
  }

  private static double[] columnSquares(LinearOperator block) {
    double[] squares = new double[block.columns()];
    double[] probe = new double[squares.length];
    for (int seed = 0; seed < PROBES; seed++) {
      block.adjoint(Inspection.generic(block.rows(), seed), probe);
      Vectors.multiply(probe, probe, probe);
      Vectors.axpy(1.0 / PROBES, probe, squares);
    }
    return squares;
  }
}
