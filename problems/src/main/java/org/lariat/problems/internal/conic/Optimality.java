package org.lariat.problems.internal.conic;

import java.util.Arrays;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.function.Atom;
import org.lariat.problems.internal.operator.Terms;
import org.lariat.problems.internal.proof.Constraints.Standing;
import org.lariat.problems.internal.proof.Scale;

/**
 * How far −Aᵀv ∈ ∂φ(x) and v ∈ ∂ψ(z) are from holding, for a v that could not be made feasible.
 * Each is a fixed point of a prox, taken with a step that makes the two sides the same size. A
 * length hides a variable in small units, so the columns and the gap are judged as well.
 */
final class Optimality {
  /** A multiplier with less than this share of the dual objective's terms sets no step. */
  private static final double NEGLIGIBLE = 1e-9;

  /** An objective that cancels to less than this share of those terms is measured against them. */
  private static final double LEAST_SCALE = 1e-3;

  private Optimality() {}

  static double residual(Stacked system, Standing at, double[] v) {
    double[] x = at.point;
    double length = Vectors.norm(x) + system.leastLength();
    length = length > 0 ? length : 1;
    double step = length / Math.max(system.weight(v), 1e-30 * length);
    double worst = Vectors.norm(fixedPointMiss(system.objective, x, system.pullback(v), step));
    for (int k = 0; k < system.terms.size(); k++) {
      int from = system.starts[k];
      int to = system.starts[k + 1];
      double gain = system.gains[from];
      double[] miss =
          fixedPointMiss(
              system.terms.get(k),
              Arrays.copyOfRange(at.image, from, to),
              Arrays.copyOfRange(v, from, to),
              step * gain * gain);
      worst = Math.max(worst, Vectors.norm(miss) / gain);
    }
    double nearGap = nearGap(system, at, v);
    double local =
        Double.isNaN(nearGap)
            ? Math.max(byColumn(system, x, v, step), leastGap(system, at, v, step))
            : nearGap;
    return Math.max(worst / length, local);
  }

  /**
   * The largest entry of the objective's fixed-point miss, as a share of its column's terms. Where
   * no multiplier gives it any, the objective's own slope must have cancelled.
   */
  private static double byColumn(Stacked system, double[] x, double[] v, double step) {
    double[] u = system.pullback(v);
    double[] move = fixedPointMiss(system.objective, x, u, step);
    double[] uncancelled = fixedPointMiss(system.objective, Terms.jittered(x), u, step);
    double[] sizes = Terms.ofColumns(system.operator, v);
    double worst = 0;
    for (int j = 0; j < x.length; j++) {
      double share =
          sizes[j] > 0
              ? Terms.share(Terms.change(move[j], x[j]), step * sizes[j])
              : Terms.share(move[j], Math.min(Math.abs(x[j]), Math.abs(uncancelled[j])));
      worst = Math.max(worst, share);
    }
    return worst;
  }

  /**
   * As much of the relative gap as values and proxes can show. The rows take a step long enough for
   * every multiplier that matters to cross its row's slack.
   */
  private static double leastGap(Stacked system, Standing at, double[] v, double step) {
    double terms = Terms.ofDot(v, at.terms);
    double across = 0;
    for (int i = 0; i < v.length; i++) {
      if (Math.abs(v[i]) * at.terms[i] > NEGLIGIBLE * terms) {
        across = Math.max(across, at.terms[i] / Math.abs(v[i]));
      }
    }
    double gap =
        descent(system.objective, at.point, system.pullback(v), step)
            + (across > 0 ? descent(system.function, at.admitted, v, across) : 0)
            + Terms.ofDot(v, at.violation);
    return Terms.share(gap, Math.max(Math.abs(system.value(at)), LEAST_SCALE * terms));
  }

  /** How far one proximal step lowers f − ⟨slope, ·⟩: at most f(x) + f*(slope) − ⟨slope, x⟩. */
  private static double descent(Atom function, double[] x, double[] slope, double step) {
    double[] next = ahead(function, x, slope, step);
    return Math.abs(
        function.value(x) - function.value(next) - Vectors.dot(slope, Stacked.difference(x, next)));
  }

  /**
   * The greater of the dual's infeasibility and the relative gap that it would leave if it were
   * feasible; NaN if the conjugates or their domains are unknown.
   */
  private static double nearGap(Stacked system, Standing at, double[] offered) {
    double[] v = Stacked.prox(system.function.dualDomain(), offered, 1);
    DualPoint dual = DualPoint.of(system, v);
    double bound = system.dualValue(v, dual.u());
    if (!Double.isFinite(bound)) {
      return Double.NaN;
    }
    double value = system.value(at);
    double gap = Math.abs(value - bound) + Terms.ofDot(dual.miss(), at.point);
    double scale =
        Scale.of(
            value,
            gap,
            () -> system.objectiveTerms(at.point, dual.u()),
            () -> at.bindingTerms(dual.u(), v, gap));
    return Math.max(dual.infeasibility(), Terms.share(gap, scale));
  }

  private static double[] fixedPointMiss(Atom function, double[] x, double[] slope, double step) {
    return Stacked.difference(x, ahead(function, x, slope, step));
  }

  private static double[] ahead(Atom function, double[] x, double[] slope, double step) {
    double[] moved = x.clone();
    Vectors.axpy(step, slope, moved);
    return Stacked.prox(function, moved, step);
  }
}
