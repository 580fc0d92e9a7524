package org.lariat.problems.internal.conic;

import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.function.Atom;
import org.lariat.problems.internal.operator.Terms;

/**
 * Checks proofs that x ∈ C and Ax + b ∈ K cannot both hold. With σ the support function, any such x
 * has ⟨v, b⟩ ≤ σ_K(v) + σ_C(−Aᵀv) for every v, so one v that breaks this is a proof.
 */
final class Farkas {
  /** The inequality must be broken by this share of its terms: far more than rounding could. */
  private static final double MARGIN = 1e4 * DualRepair.ROUNDING;

  private final Stacked sets;
  private final DualRepair repair;
  private final double leastLength;

  /** For a system whose functions are all indicators. */
  Farkas(Stacked sets) {
    this.sets = sets;
    repair = new DualRepair(sets);
    leastLength = sets.leastLength();
  }

  /**
   * Whether a ray, once repaired, is a proof.
   *
   * @param near the length of a point that comes close to meeting the constraints
   */
  boolean provedBy(double[] ray, double near) {
    double length = Math.max(near, leastLength);
    double[] v = Stacked.prox(sets.function.dualDomain(), ray, 1);
    double[] u = sets.pullback(v);
    double[] target = Stacked.prox(sets.objective.dualDomain(), u, 1);
    // As it stands, the ray rules out a ball. Repair is dear: try it once that ball is a large one.
    if (!(sets.dualValue(v, target) > 10 * length * Vectors.norm(Stacked.difference(u, target)))) {
      return false;
    }
    return repair
        .repair(v)
        .filter(proof -> sets.dualValue(proof.v(), proof.u()) > MARGIN * size(proof, length))
        .isPresent();
  }

  private double size(DualPoint proof, double length) {
    return sets.weight(proof.v()) * length
        + Terms.ofDot(proof.v(), sets.offset)
        + supportTerms(sets.function, proof.v())
        + supportTerms(sets.objective, proof.u());
  }

  /** The size of a support function's terms, such as a box's bounds, which may cancel too. */
  private static double supportTerms(Atom set, double[] direction) {
    double jittered = set.conjugate(Terms.jittered(direction));
    return Math.abs(Double.isFinite(jittered) ? jittered : set.conjugate(direction));
  }
}
