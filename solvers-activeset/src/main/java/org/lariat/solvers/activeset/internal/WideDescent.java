package org.lariat.solvers.activeset.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lariat.api.SparseVector;
import org.lariat.api.oracle.ElasticNet;
import org.lariat.api.problem.LinearModel;
import org.lariat.api.solver.Solver;

/**
 * Chooses between the usual descent and a {@link KernelDescent}, for a penalty with a ridge term on
 * wide data. The kernel is formed once the usual method has spent, or is about to spend, its price.
 * That method also takes over at a λ that the kernel fails to finish.
 */
final class WideDescent implements Descent {
  /** The tries at one λ and one set of columns. What they leave is rounding in K. */
  private static final int MOST_TRIES = 2;

  private final LinearModel model;
  private final WorkingSet set;
  private final InnerSolver inner;
  private final Descent usual;
  private final Solver.Context context;
  private final double scale;
  private final int[] unpenalised;
  private @Nullable KernelDescent kernel;
  private int tries;

  private WideDescent(
      LinearModel model, InnerSolver inner, Descent usual, Solver.Context context, double scale) {
    this.model = model;
    this.set = inner.set();
    this.inner = inner;
    this.usual = usual;
    this.context = context;
    this.scale = scale;
    unpenalised =
        IntStream.range(0, set.size()).filter(k -> set.l2[k] == 0).map(set::member).toArray();
  }

  /** The usual descent, with the kernel beside it if the problem suits that. */
  static Descent around(
      Descent usual, LinearModel model, InnerSolver inner, Solver.Context context, double scale) {
    if (!(inner.set().ridgeLevel() > 0
        && model.operator().columns() > model.operator().rows()
        && model.penalty().groups().isEmpty()
        && context.settings().get(ActiveSetSolver.INNER) == InnerSolver.Method.AUTO)) {
      return usual;
    }
    WideDescent wide = new WideDescent(model, inner, usual, context, scale);
    ElasticNet penalty = model.penalty();
    boolean suits =
        wide.unpenalised.length < model.operator().rows()
            && Arrays.stream(wide.unpenalised)
                .allMatch(
                    j ->
                        Double.isInfinite(penalty.lower(j)) && Double.isInfinite(penalty.upper(j)));
    return suits ? wide : usual;
  }

  @Override
  public Optional<SparseVector> descend(
      @Nullable SparseVector screened, boolean continuing, double target) {
    tries = screened == null ? tries + 1 : 1;
    if (tries <= MOST_TRIES && pays()) {
      if (kernel == null) {
        kernel = new KernelDescent(model, set, unpenalised, context, scale);
      }
      long before = kernel.factors();
      boolean solved = kernel.minimise(target, continuing);
      inner.countKernel(kernel.factors() - before);
      if (solved) {
        return Optional.empty();
      }
      tries = MOST_TRIES;
    }
    if (kernel != null) {
      kernel.forget();
    } else {
      tries = 0;
    }
    return usual.descend(screened, continuing, target);
  }

  private boolean pays() {
    int support = 0;
    for (int k = 0; k < set.size(); k++) {
      support += set.x[k] != 0 || set.l1[k] == 0 ? 1 : 0;
    }
    CostModel costs = inner.costs();
    int rows = model.operator().rows();
    inner.allow(Double.POSITIVE_INFINITY);
    if (support <= rows || !costs.fits(rows)) {
      return false;
    }
    if (kernel != null) {
      return true;
    }
    double saving = inner.solveCost() - costs.kernelSolve();
    double owing = costs.newKernel(support) - inner.spent();
    if (saving > 0 && saving >= owing) {
      return true;
    }
    inner.allow(Math.max(owing, 0) + 2 * costs.kernelSolve());
    return false;
  }
}
