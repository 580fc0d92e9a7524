package org.lariat.problems;

import java.util.function.ToDoubleBiFunction;
import org.lariat.api.oracle.Smooth;
import org.lariat.problems.internal.function.CheckedFunctions;
import org.lariat.problems.internal.function.HalfSquare;
import org.lariat.problems.internal.function.LogSumExp;
import org.lariat.problems.internal.function.SmoothRule;
import org.lariat.problems.internal.part.Faulty;
import org.lariat.problems.internal.part.Part;

/**
 * Functions with a gradient, for the loss of {@link Problems#composite}. What {@link Functions}
 * says of bad parameters, conjugates and threads holds here too.
 */
public final class SmoothFunctions {
  private SmoothFunctions() {}

  /**
   * A function from one lambda, which writes the gradient into its second argument and returns the
   * value, or positive infinity outside the domain. Its conjugate is unknown.
   */
  public static Smooth of(ToDoubleBiFunction<double[], double[]> valueAndGradient) {
    return new Smooth() {
      @Override
      public double value(double[] x) {
        return gradient(x, new double[x.length]);
      }

      @Override
      public double gradient(double[] x, double[] into) {
        return valueAndGradient.applyAsDouble(x, into);
      }
    };
  }

  /** ‖x − target‖²/2. */
  public static Smooth squaredDistance(double... target) {
    return shift(new HalfSquare(), target);
  }

  /** xᵀQx/2 + pᵀx, for a positive semidefinite Q that is small enough to decompose. */
  public static Smooth quadratic(double[][] q, double[] p) {
    return (Smooth) Functions.quadratic(q, p);
  }

  /** log Σ exp(xᵢ). */
  public static Smooth logSumExp() {
    return new LogSumExp();
  }

  /** weight·f(x), for a positive weight. */
  public static Smooth scale(double weight, Smooth f) {
    return weight > 0 && Double.isFinite(weight)
        ? SmoothRule.of(f, weight, null)
        : CheckedFunctions.bad("scale", "the weight", "positive", weight);
  }

  /** f(x − centre). */
  public static Smooth shift(Smooth f, double... centre) {
    return Part.finite(centre)
        ? SmoothRule.of(f, 1, centre.clone())
        : new Faulty("shift: the centre must be finite");
  }
}
