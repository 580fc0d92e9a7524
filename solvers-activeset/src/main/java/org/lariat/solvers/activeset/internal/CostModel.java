package org.lariat.solvers.activeset.internal;

import java.util.stream.IntStream;
import org.lariat.api.oracle.Columns;
import org.lariat.api.oracle.SquaredError;
import org.lariat.api.problem.LinearModel;

/**
 * What work on the working set costs. The unit is one dense multiply-add from memory. Costs are
 * counted and never timed, so that a choice made by them is repeatable.
 */
final class CostModel {
  /** Multiply-adds for each stored entry in a sweep: a product and an update. */
  private static final double SWEEP_PER_DENSE_ENTRY = 3;

  private static final double SWEEP_PER_SPARSE_ENTRY = 8;

  /** Multiply-adds of a sweep's overhead, for each column and for each row. */
  private static final double SWEEP_PER_COLUMN = 60;

  private static final double SWEEP_PER_ROW = 8;

  /** Multiply-adds for a row's loss and its two derivatives. */
  private static final double LOSS_PER_ROW = 40;

  /** Multiply-adds for each pair of entries in one row. Dense pairs stay in registers. */
  private static final double GRAM_PER_DENSE_PAIR = 0.07;

  private static final double GRAM_PER_SPARSE_PAIR = 8;

  /** Multiply-adds to scale and mirror each entry of a Gram matrix. */
  private static final double GRAM_PER_ENTRY = 4;

  /** The sweeps that it takes to list sparse columns by row. */
  private static final double TRANSPOSING_SWEEPS = 4;

  /** Multiply-adds for each entry of the Hessian, in the few triangular solves of one λ. */
  private static final double SUBSTITUTION_PER_ENTRY = 5;

  /** A whole factorisation works in the cache, so each of its operations costs only this much. */
  private static final double BLOCKED_SHARE = 0.4;

  /** The shares of a Gram matrix and of a factorisation that one λ of a path typically redoes. */
  private record Redone(double gram, double factor) {}

  private static final Redone FOR_LEAST_SQUARES = new Redone(0.1, 0.02);
  private static final Redone FOR_OTHER_LOSSES = new Redone(0.15, 0.2);

  /** How many times the usual solves a {@link StaleRidge} adds. */
  private static final double STALE_SUBSTITUTIONS = 3;

  /** The factorisations of Newton's method on groups, at one λ. */
  private static final double GROUP_FACTORISATIONS = 3;

  /** Multiply-adds for each pair of entries in one column of a kernel, zeros included. */
  private static final double KERNEL_PER_PAIR = 0.3;

  /** What one λ takes with a kernel, in sweeps and in Newton steps with their share of factors. */
  private static final double KERNEL_SWEEPS = 1;

  private static final double KERNEL_STEPS = 10;

  /** Multiply-adds for each entry of a kernel, in one step. */
  private static final double KERNEL_STEP_PER_ENTRY = 4;

  /** A Gram matrix with no more entries than this always fits. */
  private static final long SMALL_GRAM_ENTRIES = 250_000;

  /**
   * The entries that it may have beyond its share of the data's: 32 MB with its factor and slack.
   */
  private static final long SPARE_GRAM_ENTRIES = 1_000_000;

  private static final int DATA_ENTRIES_PER_GRAM_ENTRY = 5;
  private static final int HEAP_BYTES_PER_GRAM_ENTRY = 128;

  /** The two grow by a third and by a half: (4/3 + 3/2) ÷ ((4/3)² + (3/2)²). */
  private static final double SHARE_WITHOUT_SPARE_ROWS = 0.703;

  private final Columns all;
  private final WorkingSet set;
  private final Redone redone;
  private final boolean grouped;
  private long allEntries = -1;

  CostModel(LinearModel model, WorkingSet set) {
    this.all = model.operator();
    this.set = set;
    redone = model.loss() instanceof SquaredError ? FOR_LEAST_SQUARES : FOR_OTHER_LOSSES;
    grouped = !model.penalty().groups().isEmpty();
  }

  /** One sweep of coordinate descent. */
  double sweep() {
    return set.entries() * (isSparse() ? SWEEP_PER_SPARSE_ENTRY : SWEEP_PER_DENSE_ENTRY)
        + SWEEP_PER_COLUMN * set.size()
        + SWEEP_PER_ROW * all.rows();
  }

  /** The loss and its gradient at a new point. */
  double lossEvaluation() {
    return sweep() + LOSS_PER_ROW * all.rows();
  }

  /** The solves with a factor that is already there. */
  double substitution() {
    return SUBSTITUTION_PER_ENTRY * set.size() * set.size();
  }

  /** A Gram matrix and its factor, from nothing. */
  double newFactor() {
    return gram() + BLOCKED_SHARE * factorisation();
  }

  /** A typical exact solve along a path. A ridge term takes a new factor, or more solves. */
  double exactSolve() {
    boolean ridge = set.size() > 0 && set.l2[0] + set.l2[set.size() - 1] > 0;
    double factors = grouped ? GROUP_FACTORISATIONS : redone.factor();
    double renewal =
        ridge ? Math.min(BLOCKED_SHARE * factorisation(), STALE_SUBSTITUTIONS * substitution()) : 0;
    return redone.gram() * gram() + factors * factorisation() + renewal + substitution();
  }

  /**
   * Whether there is room for a square matrix. With its factor it may take a little less than the
   * data does plus 32 MB, less what the arrays with an entry for each column take. A large heap
   * allows more.
   */
  boolean fits(int order) {
    long square = (long) order * order;
    if (square <= SMALL_GRAM_ENTRIES) {
      return true;
    }
    if (allEntries < 0) {
      allEntries = IntStream.range(0, all.columns()).mapToLong(all::entries).sum();
    }
    long frugal =
        allEntries / DATA_ENTRIES_PER_GRAM_ENTRY + SPARE_GRAM_ENTRIES - 2L * all.columns();
    long ample = Math.min(allEntries, Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_GRAM_ENTRY);
    return square <= Math.max(frugal, ample);
  }

  /** Whether there is room for the set's Gram matrix and its factor, which have no spare rows. */
  boolean gramFits() {
    return fits((int) (set.size() * Math.sqrt(SHARE_WITHOUT_SPARE_ROWS)));
  }

  /** A {@link RowKernel} of so many columns, and its first factor. */
  double newKernel(int support) {
    return KERNEL_PER_PAIR * support * all.rows() * all.rows() / 2 + kernelFactor(all.rows(), 0);
  }

  /** A typical solve with a kernel along a path. */
  double kernelSolve() {
    return KERNEL_SWEEPS * sweep() + KERNEL_STEPS * kernelStep(all.rows());
  }

  /** A {@link KernelFactor}. */
  static double kernelFactor(int rows, int unpenalised) {
    return BLOCKED_SHARE * Math.pow(rows, 3) / 6 + (GRAM_PER_ENTRY + unpenalised) * rows * rows;
  }

  /** A step of {@link KernelNewton}: a solve, two products and the loss. */
  static double kernelStep(int rows) {
    return (KERNEL_STEP_PER_ENTRY * rows + LOSS_PER_ROW) * rows;
  }

  private boolean isSparse() {
    return set.entries() < 0.5 * all.rows() * set.size();
  }

  private double gram() {
    double pairs = (double) set.entries() * set.entries() / all.rows();
    return pairs * (isSparse() ? GRAM_PER_SPARSE_PAIR : GRAM_PER_DENSE_PAIR)
        + GRAM_PER_ENTRY * set.size() * set.size()
        + (isSparse() ? TRANSPOSING_SWEEPS * sweep() : 0);
  }

  private double factorisation() {
    return Math.pow(set.supportSize(), 3) / 6;
  }
}
