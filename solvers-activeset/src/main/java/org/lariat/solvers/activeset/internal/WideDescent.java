package org.lariat.solvers.activeset.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lariat.api.SparseVector;
import org.lariat.api.oracle.ElasticNet;
import org.lariat.api.oracle.SquaredError;
import org.lariat.api.problem.LinearModel;
import org.lariat.api.solver.Solver;
import org.lariat.linalg.toolkit.Vectors;

/**
 * Chooses between the usual descent and a {@link KernelDescent}, for a penalty with a ridge term on
 * wide data. The kernel is formed once the usual method has spent, or is about to spend, its price.
 * That method also takes over at a λ that the kernel fails to finish.
 */
final class WideDescent implements Descent {
  /**
   * The further solves at one λ that are not for more columns. What they leave is rounding in K.
   */
  private static final int MOST_RETRIES = 1;

  /** After more than this many λ in a row, the exact method keeps the rest of the path. */
  private static final int MOST_FAILURES = 1;

  /** The binary digits by which one column's term of K may exceed the typical one, and swamp it. */
  private static final int LARGEST_SPREAD = 27;

  private final LinearModel model;
  private final WorkingSet set;
  private final InnerSolver inner;
  private final Descent usual;
  private final Solver.Context context;
  private final double scale;
  private final int[] unpenalised;
  private final int leastSupport;
  private @Nullable KernelDescent kernel;
  private int retries;
  private int largestSet;

  /** The λ in a row that the kernel has not finished. */
  private int failures;

  /** The point before the kernel's first solve at this λ, until the usual method takes over. */
  private @Nullable SparseVector origin;

  /** What the usual method spent the last time. */
  private double lastCost;

  private WideDescent(
      LinearModel model, InnerSolver inner, Descent usual, Solver.Context context, double scale) {
    this.model = model;
    this.set = inner.set();
    this.inner = inner;
    this.usual = usual;
    this.context = context;
    this.scale = scale;
    leastSupport = leastSupport(model);
    unpenalised =
        IntStream.range(0, set.size()).filter(k -> set.l2[k] == 0).map(set::member).toArray();
  }

  /** The usual descent, with the kernel beside it if the problem suits that. */
  static Descent around(
      Descent usual, LinearModel model, InnerSolver inner, Solver.Context context, double scale) {
    if (!(inner.set().ridgeLevel() > 0
        && model.operator().columns() >= leastSupport(model)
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

  /**
   * A kernel needs no new Gram matrix when the curvature changes, so with a link it serves ridge
   * regression on nearly square data too, such as wide data's rotation.
   */
  private static int leastSupport(LinearModel model) {
    int rows = model.operator().rows();
    boolean curvedRidge =
        !(model.loss() instanceof SquaredError)
            && IntStream.range(0, model.operator().columns())
                .allMatch(j -> model.penalty().l1(j) == 0);
    return curvedRidge ? rows - rows / 10 : rows + 1;
  }

  @Override
  public Optional<SparseVector> descend(
      @Nullable SparseVector screened, boolean continuing, double target) {
    if (continuing) {
      failures = retries > MOST_RETRIES ? failures + 1 : 0;
      retries = failures > MOST_FAILURES && inner.costs().fits(set.size()) ? MOST_RETRIES + 1 : 0;
      origin = null;
      largestSet = 0;
    }
    if (retries <= MOST_RETRIES && pays()) {
      retries += screened == null || set.size() <= largestSet ? 1 : 0;
      largestSet = Math.max(largestSet, set.size());
      if (kernel == null) {
        kernel = new KernelDescent(model, set, unpenalised, context, scale);
      }
      origin = origin == null ? set.point() : origin;
      long before = kernel.factors();
      boolean solved = kernel.minimise(target, continuing);
      inner.countKernel(kernel.factors() - before);
      if (solved) {
        return Optional.empty();
      }
      retries = MOST_RETRIES + 1;
    }
    if (kernel != null) {
      kernel.forget();
    }
    boolean undone = undoIfWorse();
    double spent = inner.spent();
    Optional<SparseVector> dual = usual.descend(undone ? null : screened, continuing, target);
    lastCost = inner.spent() - spent;
    return dual;
  }

  /** Rounding in K can lead far astray, from where the usual method would take long to return. */
  private boolean undoIfWorse() {
    SparseVector before = origin;
    origin = null;
    if (before == null) {
      return false;
    }
    double[] x = new double[set.size()];
    Arrays.setAll(x, k -> before.get(set.member(k)));
    boolean worse = !(loss(set.x) + set.penaltyChange(x, set.x) <= loss(x));
    if (worse) {
      Vectors.copy(x, set.x);
    }
    return worse;
  }

  private double loss(double[] x) {
    double[] eta = new double[model.operator().rows()];
    set.columns().apply(x, eta);
    return model.loss().value(eta);
  }

  /** The largest exponent of ‖aⱼ‖²/l2 in the set, less their mean. */
  private double spread() {
    int largest = Integer.MIN_VALUE;
    double total = 0;
    for (int k = 0; k < set.size(); k++) {
      if (set.l2[k] > 0) {
        int exponent = Math.getExponent(set.squaredNorm(k)) - Math.getExponent(set.l2[k]);
        largest = Math.max(largest, exponent);
        total += exponent;
      }
    }
    return largest - total / (set.size() - unpenalised.length);
  }

  private boolean pays() {
    int support = 0;
    for (int k = 0; k < set.size(); k++) {
      support += set.x[k] != 0 || set.l1[k] == 0 ? 1 : 0;
    }
    CostModel costs = inner.costs();
    int rows = model.operator().rows();
    inner.allow(Double.POSITIVE_INFINITY);
    if (support < leastSupport || !costs.fits(rows) || spread() > LARGEST_SPREAD) {
      return false;
    }
    if (kernel != null) {
      return true;
    }
    double saving = Math.max(inner.solveCost(), lastCost) - costs.kernelSolve();
    double owing = costs.newKernel(support) - inner.spent();
    if (saving > 0 && saving >= owing) {
      return true;
    }
    inner.allow(Math.max(owing, 0) + 2 * costs.kernelSolve());
    return false;
  }
}
