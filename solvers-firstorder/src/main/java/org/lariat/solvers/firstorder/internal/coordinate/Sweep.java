package org.lariat.solvers.firstorder.internal.coordinate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lariat.api.oracle.Columns;
import org.lariat.api.oracle.ElasticNet;
import org.lariat.api.problem.LinearModel;
import org.lariat.linalg.toolkit.BoxedNorm;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.solvers.firstorder.internal.frame.Curvature;

/**
 * One pass of coordinate descent on (c/2)‖r‖² + h(x), where the residual r falls by aⱼ for each
 * unit of xⱼ. A coordinate is minimised exactly; a group takes one proximal gradient step.
 */
final class Sweep {
  /** The power method comes from below; a group's curvature is raised by this to be safe. */
  private static final double MARGIN = 1.05;

  private final int[][] blocks;
  private final int[] order;
  private final double[] squaredNorms;
  private final @Nullable RandomGenerator random;
  private final double[] pull;
  private final double[] lower;
  private final double[] upper;
  private final double[] next;
  private final int dimension;
  private ElasticNet penalty;
  private Columns.@Nullable Accumulator residual;
  private double weight;
  private long dots;
  private long adds;
  private long functions;
  private long sweeps;

  /** A sweep in the order of the columns, or shuffled each time if there is a generator. */
  Sweep(LinearModel model, @Nullable RandomGenerator random) {
    this.random = random;
    penalty = model.penalty();
    dimension = model.dimension();
    List<int[]> all = new ArrayList<>(penalty.groups());
    BitSet grouped = new BitSet();
    all.forEach(group -> Arrays.stream(group).forEach(grouped::set));
    IntStream.range(0, dimension).filter(j -> !grouped.get(j)).forEach(j -> all.add(new int[] {j}));
    all.sort(Comparator.comparingInt(block -> block[0]));
    blocks = all.toArray(int[][]::new);
    order = Vectors.range(blocks.length);
    squaredNorms = new double[blocks.length];
    int widest = all.stream().mapToInt(block -> block.length).max().orElse(0);
    pull = new double[widest];
    lower = new double[widest];
    upper = new double[widest];
    next = new double[widest];
  }

  /** Sets the columns and c, and returns the residual for the caller to fill. */
  Columns.Accumulator use(Columns columns, double weight) {
    this.weight = weight;
    for (int b = 0; b < blocks.length; b++) {
      squaredNorms[b] =
          blocks[b].length == 1
              ? columns.squaredNorm(blocks[b][0])
              : MARGIN * Curvature.squaredNorm(columns.select(blocks[b]), 1e-3);
    }
    residual = columns.accumulator();
    return residual;
  }

  void usePenalty(ElasticNet next) {
    penalty = next;
  }

  ElasticNet penalty() {
    return penalty;
  }

  /** Updates x and r, and returns Σ c‖aⱼ‖²Δxⱼ², which is 0 only if nothing moved. */
  double run(double[] x) {
    Columns.Accumulator r = Objects.requireNonNull(residual);
    for (int k = order.length - 1; random != null && k > 0; k--) {
      int other = random.nextInt(k + 1);
      int held = order[k];
      order[k] = order[other];
      order[other] = held;
    }
    double change = 0;
    for (int b : order) {
      int[] block = blocks[b];
      double curvature = weight * squaredNorms[b];
      if (curvature == 0) {
        Arrays.fill(next, 0, block.length, 0);
      } else {
        minimise(block, curvature, x, r);
      }
      for (int k = 0; k < block.length; k++) {
        double move = next[k] - x[block[k]];
        if (move != 0) {
          r.add(block[k], -move);
          adds++;
          x[block[k]] = next[k];
          change += curvature * move * move;
        }
      }
    }
    sweeps++;
    return change;
  }

  private void minimise(int[] block, double curvature, double[] x, Columns.Accumulator r) {
    for (int k = 0; k < block.length; k++) {
      pull[k] = weight * r.dot(block[k]) + curvature * x[block[k]];
      lower[k] = penalty.lower(block[k]);
      upper[k] = penalty.upper(block[k]);
    }
    dots += block.length;
    double l1 = penalty.l1(block[0]);
    double l2 = penalty.l2(block[0]) + curvature;
    if (block.length == 1) {
      next[0] = Vectors.clip(Vectors.softThreshold(pull[0], l1) / l2, lower[0], upper[0]);
    } else {
      BoxedNorm.shrink(pull, block.length, l1, l2, lower, upper, next);
    }
  }

  /** Counts a whole product with A that was made outside a sweep. */
  void countApply() {
    adds += dimension;
  }

  void countFunction() {
    functions++;
  }

  /** Operations on single columns, and what they come to in whole products. */
  Map<String, Long> counts() {
    long width = Math.max(1, dimension);
    return Map.of(
        "apply", (adds + width - 1) / width,
        "adjoint", (dots + width - 1) / width,
        "function", functions,
        "prox", sweeps,
        "column-dots", dots,
        "column-updates", adds);
  }
}
