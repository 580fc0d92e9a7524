package org.lariat.problems.internal.conic;

import java.util.Arrays;
import java.util.Optional;
import org.lariat.api.oracle.LinearOperator;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.composite.Composite;
import org.lariat.problems.internal.function.Atom;
import org.lariat.problems.internal.operator.Lambdas;
import org.lariat.problems.internal.part.Inspection;

/**
 * Moves a multiplier v to one that is feasible for the dual: v ∈ dom ψ* and u = −Aᵀv ∈ dom φ*.
 *
 * <p>Where a domain surrounds the origin, as a norm's does, shrinking v reaches it. Any other needs
 * equations to hold, such as u = c for a linear objective. The entries of u that a projection would
 * move are pinned, and v takes the least change that puts them in place. This repeats until the
 * equations hold to rounding, each by its own terms, or gives up.
 */
final class DualRepair {
  /** An equation holds if it is this close, as a share of the size of its terms. */
  static final double ROUNDING = 1e-13;

  /** A multiplier that a correction cuts to this share of itself was meant to vanish. */
  private static final double CANCELLED = 1e-10;

  /** Equations that miss by less than this share of their terms need only a small correction. */
  private static final double CLOSE = 1e-3;

  private static final int ROUNDS = 12;

  private final Stacked system;
  private final boolean shrinkingReachesObjective;
  private final boolean[] shrinkingReachesRow;

  DualRepair(Stacked system) {
    this.system = system;
    shrinkingReachesObjective = surroundsOrigin(system.objective, system.operator.columns());
    shrinkingReachesRow = new boolean[system.offset.length];
    for (int k = 0; k < system.terms.size(); k++) {
      int from = system.starts[k];
      int to = system.starts[k + 1];
      Arrays.fill(shrinkingReachesRow, from, to, surroundsOrigin(system.terms.get(k), to - from));
    }
  }

  /** A point near the offered one at which the dual objective is finite, if one is found. */
  Optional<DualPoint> repair(double[] offered) {
    double[] v = offered.clone();
    boolean[] held = new boolean[v.length];
    boolean[] pinned = new boolean[system.operator.columns()];
    for (int round = 0; round < ROUNDS; round++) {
      double[] allowed = Stacked.prox(system.function.dualDomain(), v, 1);
      for (int i = 0; i < v.length; i++) {
        if (!shrinkingReachesRow[i]) {
          held[i] |= allowed[i] == 0 || (round > 0 && allowed[i] != v[i]);
          v[i] = allowed[i];
        }
      }
      if (shrinkingReachesObjective) {
        return shrink(DualPoint.exact(v, system.pullback(v)));
      }
      DualPoint point = DualPoint.of(system, v);
      if (point.infeasibility() <= ROUNDING) {
        return shrink(point);
      }
      for (int j = 0; j < pinned.length; j++) {
        pinned[j] |= point.miss()[j] != 0;
      }
      if (!correct(point, held, pinned)) {
        break;
      }
    }
    return Optional.empty();
  }

  /**
   * Changes v's free entries to make up the pinned entries' miss. The change is measured by its
   * length until that can see no miss, and then entry by entry, as a share of v.
   */
  private boolean correct(DualPoint point, boolean[] held, boolean[] pinned) {
    double[] v = point.v();
    double[] rows = new double[v.length];
    double[] columns = new double[pinned.length];
    Arrays.setAll(rows, i -> held[i] ? 0 : 1 / system.gains[i]);
    Arrays.setAll(columns, j -> pinned[j] ? 1 / system.columnNorms[j] : 0);
    double[] miss = new double[pinned.length];
    Vectors.multiply(point.miss(), columns, miss);
    double precision = ROUNDING * system.weight(v);
    if (!(Vectors.maxAbs(miss) <= precision)) {
      boolean moved = move(point, rows, columns, precision / 10);
      if (moved || !(point.infeasibility() <= CLOSE)) {
        return moved;
      }
    }
    double[] sizes = point.sizes();
    Arrays.setAll(rows, i -> held[i] ? 0 : Math.abs(v[i]));
    Arrays.setAll(columns, j -> pinned[j] && sizes[j] > 0 ? 1 / sizes[j] : 0);
    return move(point, rows, columns, ROUNDING / 10);
  }

  /** Adds Rδ to v, for the least δ with CAᵀRδ = C·miss, where R and C are diagonal. */
  private boolean move(DualPoint point, double[] rows, double[] columns, double precision) {
    double[] scaledRows = new double[rows.length];
    double[] scaledColumns = new double[columns.length];
    LinearOperator scaled =
        new Lambdas(
            columns.length,
            rows.length,
            (delta, into) -> {
              Vectors.multiply(delta, rows, scaledRows);
              system.operator.adjoint(scaledRows, into);
              Vectors.multiply(into, columns, into);
            },
            (y, into) -> {
              Vectors.multiply(y, columns, scaledColumns);
              system.operator.apply(scaledColumns, into);
              Vectors.multiply(into, rows, into);
            });
    double[] miss = new double[columns.length];
    Vectors.multiply(point.miss(), columns, miss);
    Optional<double[]> change = LeastNorm.solve(scaled, miss, precision);
    double[] v = point.v();
    for (int i = 0; change.isPresent() && i < v.length; i++) {
      double next = v[i] + rows[i] * change.get()[i];
      v[i] = Math.abs(next) <= CANCELLED * Math.abs(v[i]) ? 0 : next;
    }
    return change.isPresent();
  }

  private Optional<DualPoint> shrink(DualPoint point) {
    double gauge =
        Math.max(system.function.dualGauge(point.v()), system.objective.dualGauge(point.u()));
    double factor = gauge <= 1 ? 1 : 1 / (Composite.INSIDE * gauge);
    point.scale(factor);
    return factor > 0 && Double.isFinite(system.dualValue(point.v(), point.u()))
        ? Optional.of(point)
        : Optional.empty();
  }

  /** A convex set that reaches a little way along a generic direction and back surrounds 0. */
  private static boolean surroundsOrigin(Atom function, int length) {
    double[] direction = Inspection.generic(length, 1);
    double forward = function.dualGauge(direction);
    Vectors.scale(-1, direction, direction);
    return Double.isFinite(forward + function.dualGauge(direction))
        && Double.isFinite(function.conjugate(new double[length]));
  }
}
