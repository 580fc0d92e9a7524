package org.lariat.problems.internal.named;

import io.vavr.control.Either;
import java.util.List;
import org.lariat.api.Failure;
import org.lariat.api.Setting;
import org.lariat.api.Settings;
import org.lariat.api.oracle.Columns;
import org.lariat.api.oracle.Proximable;
import org.lariat.api.problem.ConicProblem;
import org.lariat.api.problem.Problem;
import org.lariat.api.problem.ProblemFactory;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.Functions;
import org.lariat.problems.Problems;
import org.lariat.problems.internal.part.Entry;
import org.lariat.problems.internal.part.Inspection;
import org.lariat.problems.internal.part.Part;

/** Minimise cᵀx subject to Ax ≤ b, where the first rows may be equations, and perhaps x ≥ 0. */
public final class LinearProgram extends Entry implements ProblemFactory {
  private static final Setting<Integer> EQUALITIES =
      Setting.integer("equalities", "how many of the first rows are equations", 0).withDefault(0);
  private static final Setting<Boolean> NONNEGATIVE =
      Setting.flag("nonnegative", "allow no negative variable").withDefault(false);

  public LinearProgram() {
    super("lp", "a linear program: least cᵀx with Ax ≤ b", EQUALITIES, NONNEGATIVE);
  }

  @Override
  public List<String> matrices() {
    return List.of("A");
  }

  @Override
  public List<String> vectors() {
    return List.of("c", "b");
  }

  @Override
  public Either<Failure, Problem> create(Inputs inputs, Settings settings) {
    Columns a = inputs.matrix("A");
    double[] b = inputs.vector("b");
    double[] c = inputs.vector("c");
    int equalities = settings.get(EQUALITIES);
    String shape = ", but A is " + Part.shape(a);
    Proximable signs = settings.get(NONNEGATIVE) ? Functions.orthant() : Functions.zero();
    return new Inspection()
        .check("A", () -> Part.faultOf(a))
        .check("b", () -> Part.unless(b.length == a.rows(), "its length is " + b.length + shape))
        .check("c", () -> Part.unless(c.length == a.columns(), "its length is " + c.length + shape))
        .check(
            "equalities", () -> Part.unless(equalities <= a.rows(), "it is " + equalities + shape))
        .then(() -> constraints(a, b, equalities))
        .flatMap(block -> Problems.conic(Functions.plusLinear(signs, c), block));
  }

  /** Each row is scaled to length 1, so that its units change neither the speed nor the verdict. */
  private static ConicProblem.Block constraints(Columns a, double[] b, int equalities) {
    double[] row = new double[a.columns()];
    double[] factors = new double[b.length];
    double[] offset = new double[b.length];
    double[] lower = new double[b.length];
    for (int i = 0; i < b.length; i++) {
      a.row(i, row);
      // Dividing by the largest entry first keeps the squares from overflowing or vanishing.
      double unit = Math.scalb(1.0, -Math.getExponent(Vectors.maxAbs(row)));
      Vectors.scale(unit, row, row);
      double factor = unit / Vectors.norm(row);
      factors[i] = Double.isFinite(factor * b[i]) ? factor : 1;
      offset[i] = -factors[i] * b[i];
      lower[i] = i < equalities ? 0 : Double.NEGATIVE_INFINITY;
    }
    return Problems.block(a.scaleRows(factors), offset, Functions.box(lower, new double[b.length]));
  }
}
