package org.lariat.problems;

import io.vavr.control.Either;
import java.util.List;
import org.lariat.api.Failure;
import org.lariat.api.oracle.Conjugable;
import org.lariat.api.oracle.LinearOperator;
import org.lariat.api.oracle.Proximable;
import org.lariat.api.oracle.Smooth;
import org.lariat.api.problem.CompositeProblem;
import org.lariat.api.problem.ConicProblem;
import org.lariat.problems.internal.composite.Composite;
import org.lariat.problems.internal.conic.Conic;
import org.lariat.problems.internal.conic.Term;
import org.lariat.problems.internal.part.Inspection;
import org.lariat.problems.internal.part.Part;

/**
 * Builds problems from {@link Functions}, {@link SmoothFunctions}, {@link Operators} or any other
 * oracles. Each part is tried once, and a failure names the first that does not fit.
 */
public final class Problems {
  private Problems() {}

  /**
   * Minimise f(Ax) + h(x).
   *
   * <p>If f and h are both {@link Conjugable}, an answer has a duality gap, and the tolerance is a
   * share of the objective at the origin less the least values of f and h. Otherwise it is a share
   * of the proximal gradient step at the origin, and for each variable of its gradient's terms.
   */
  public static Either<Failure, CompositeProblem> composite(
      Smooth loss, LinearOperator operator, Proximable penalty) {
    return new Inspection()
        .operator("the operator", operator)
        .function("the loss", loss, operator.rows())
        .function("the penalty", penalty, operator.columns())
        .then(() -> Composite.of(loss, operator, penalty));
  }

  /**
   * Minimise φ(x) + Σ ψₖ(Aₖx + bₖ), where a ψ that is a set makes its block a constraint.
   *
   * <p>The tolerance bounds the duality gap as a share of the objective's size, and each
   * constraint's violation as a share of the size of its own terms.
   */
  public static Either<Failure, ConicProblem> conic(
      Proximable objective, ConicProblem.Block... blocks) {
    if (blocks.length == 0) {
      return Either.left(Failure.invalid("a conic problem needs at least one block"));
    }
    int dimension = blocks[0].operator().columns();
    Inspection inspection = new Inspection();
    for (int k = 0; k < blocks.length; k++) {
      String name = "block " + (k + 1);
      LinearOperator operator = blocks[k].operator();
      double[] offset = blocks[k].offset();
      String shape = "the operator is " + Part.shape(operator);
      inspection
          .operator(name + ", operator", operator)
          .check(
              name,
              () ->
                  Part.unless(
                      operator.columns() == dimension,
                      shape + ", but block 1 has " + dimension + " columns"))
          .check(
              name,
              () ->
                  Part.unless(
                      offset.length == operator.rows(),
                      shape + ", but the offset has length " + offset.length))
          .check(name, () -> Part.unless(Part.finite(offset), "the offset must be finite"))
          .function(name + ", function", blocks[k].function(), operator.rows());
    }
    return inspection
        .function("the objective", objective, dimension)
        .then(() -> new Conic(objective, List.of(blocks)));
  }

  /** The term ψ(Ax + b): if ψ is a set, the constraint that Ax + b lies in it. */
  public static ConicProblem.Block block(
      LinearOperator operator, double[] offset, Proximable function) {
    return new Term(operator, offset.clone(), function);
  }

  /** The term ψ(Ax). */
  public static ConicProblem.Block block(LinearOperator operator, Proximable function) {
    return new Term(operator, new double[Math.max(0, operator.rows())], function);
  }
}
