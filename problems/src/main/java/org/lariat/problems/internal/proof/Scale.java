package org.lariat.problems.internal.proof;

import java.util.function.DoubleSupplier;

/** What a constrained problem's tolerance is a share of. */
public final class Scale {
  /** An objective that may be 0 has no size, so this share of its terms stands for it. */
  private static final double OF_OWN_TERMS = 1e-6;

  /** More of the rows' terms, since multipliers that are larger than needed magnify rounding. */
  private static final double OF_ROW_TERMS = 1e-5;

  private Scale() {}

  /** Whether a gap leaves open that the optimum is 0. */
  public static boolean mayVanish(double objective, double gap) {
    return Math.abs(objective) <= 2 * gap;
  }

  /**
   * The objective's size or, if the optimum may be 0, a share of the terms that cancel.
   *
   * @param ownTerms the size of the objective's terms
   * @param rowTerms see {@link Constraints.Standing#bindingTerms}
   */
  public static double of(
      double objective, double gap, DoubleSupplier ownTerms, DoubleSupplier rowTerms) {
    double least =
        mayVanish(objective, gap)
            ? OF_OWN_TERMS * ownTerms.getAsDouble() + OF_ROW_TERMS * rowTerms.getAsDouble()
            : 0;
    return Math.max(Math.abs(objective), least);
  }
}
