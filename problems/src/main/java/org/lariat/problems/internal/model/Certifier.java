package org.lariat.problems.internal.model;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lariat.api.SparseVector;
import org.lariat.api.oracle.RowLoss;
import org.lariat.api.oracle.SquaredError;
import org.lariat.api.problem.Candidate;
import org.lariat.api.problem.Certificate;
import org.lariat.api.problem.LinearModel;
import org.lariat.linalg.internal.Design;
import org.lariat.linalg.internal.Sketch;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.family.NullModel;
import org.lariat.problems.internal.loss.Floored;

/**
 * The duality gap of a linear model: its objective, less the best {@link DualBound}, plus what
 * rounding could hide in either.
 */
final class Certifier {
  /**
   * Where the terms of Ax are this many times its size on the rows that pull, it is summed exactly.
   */
  private static final double MOST_CANCELLATION = 1e4;

  /** Rounding that could cost more than this share of the tolerance is worth slower sums. */
  private static final double NEGLIGIBLE_SHARE = 0.01;

  /** A gap below this share of the tolerance is not narrowed further. */
  private static final double AMPLE_SHARE = 0.1;

  final Design design;
  final RowLoss loss;
  final PenaltyShape shape;
  final NullModel nullModel;
  final Yardstick yardstick;
  final Precision precision;
  private final DualBound dual;

  /** Allocated on first use, which never comes for rows that a Gram matrix stands in for. */
  private double[] eta = {};

  private double[] gradient = {};
  private double[] curvature = {};
  private double[] work = {};

  /**
   * What was learnt at a point.
   *
   * @param products see {@link LinearModel#screenedProducts}
   * @param ownDual whether they are those of the gradient, not of the candidate's dual point
   */
  record Evaluation(
      Candidate candidate, Certificate certificate, SparseVector products, boolean ownDual) {}

  Certifier(
      Design design, RowLoss loss, PenaltyShape shape, NullModel nullModel, Precision precision) {
    this.design = design;
    this.loss = loss;
    this.shape = shape;
    this.nullModel = nullModel;
    this.precision = precision;
    yardstick = Yardstick.of(loss, nullModel, design.rows());
    dual = new DualBound(design, shape, precision);
  }

  /** The same loss on some of the variables, without a penalty. */
  Certifier restrictTo(int[] variables) {
    return new Certifier(
        design.select(variables),
        loss,
        shape.unpenalised(variables),
        nullModel,
        precision.select(variables));
  }

  /** From now on, screens with a sketch of the matrix behind the design. */
  void use(Sketch sketch) {
    dual.use(sketch);
  }

  /** Tries dual points in order of their cost, until one proves the tolerance. */
  Evaluation evaluate(ElasticNetPenalty penalty, Candidate candidate, double tolerance) {
    if (eta.length == 0) {
      eta = new double[design.rows()];
      gradient = new double[eta.length];
      curvature = new double[eta.length];
      work = new double[eta.length];
    }
    Bracket bracket = new Bracket(penalty, candidate.point(), tolerance);
    if (candidate.dual().isPresent() && candidate.dual().get().dimension() == eta.length) {
      SparseVector products = bracket.narrow(candidate.dual().get().toArray(), false);
      if (bracket.certificate().within(tolerance)) {
        return new Evaluation(candidate, bracket.certificate(), products, false);
      }
    }
    SparseVector products = bracket.narrow(gradient, false);
    if (!bracket.certificate().within(tolerance) && bracket.mayTurnOnFaint(products)) {
      bracket.narrow(gradient, true);
    }
    return new Evaluation(candidate, bracket.certificate(), products, true);
  }

  /** The objective at a point, and the least gap found for it so far. */
  private final class Bracket {
    private final DualBound.Point point;

    /** The constant that the objective and the bounds leave out. */
    private final double floor;

    private final double objective;
    private final double allowance;
    private final double scale;

    /** √n times the norm of the gradient. */
    private final double size;

    private double gap;

    Bracket(ElasticNetPenalty penalty, SparseVector x, double tolerance) {
      double base = yardstick.trimmed();
      double negligible = NEGLIGIBLE_SHARE * tolerance * yardstick.at(0) / Precision.ROUNDING;
      boolean far = base > 0 && Math.abs(nullModel.saturated()) > negligible;
      RowLoss measured = far && loss instanceof Floored floored ? floored.aboveFloor() : loss;
      floor = far && loss instanceof Floored ? nullModel.saturated() : 0;
      Sums sums = differentiate(measured, x, negligible);
      objective = sums.value + penalty.value(x);
      size = sums.size;
      double sensitivity = weightedNorm(curvature) + precision.offset * Vectors.norm(curvature);
      int[] faint =
          precision.faint(penalty, shape, size + Math.sqrt(eta.length) * sensitivity, base);
      if (yardstick.isDwarfed()) {
        faint = withPenalisedSupport(faint, penalty, x);
      }
      point =
          new DualBound.Point(
              measured,
              penalty,
              x,
              gradient,
              curvature,
              sums.terms,
              sums.exact,
              faint,
              objective - AMPLE_SHARE * tolerance * yardstick.at(0));
      // Without a scale the null model is perfect, and its saturated loss allows for rounding.
      allowance =
          base == 0
              ? 0
              : allowance(x, objective, sums)
                  + precision.discrepancy.primal(x, penalty.ridge(), gradient, curvature);
      scale = yardstick.at(objective, allowance, tolerance);
      // u = 0 is always feasible, and gives the saturated model's loss.
      gap = Math.max(0, objective - (nullModel.saturated() - floor));
    }

    SparseVector narrow(double[] guess, boolean matching) {
      DualBound.Result result = dual.from(guess, point, matching);
      double other = Math.max(0, objective - result.bound()) * (1 + 2 * result.distortion());
      gap = other < gap ? other : gap;
      return result.products();
    }

    /**
     * Whether faint variables may be all that is in the way: one is in use, or none clearly pulls.
     */
    boolean mayTurnOnFaint(SparseVector products) {
      int[] faint = point.faint();
      SparseVector x = point.x();
      IntPredicate pulls =
          j -> point.penalty().mayMove(x, j, products.get(j), -precision.noise(design, j, size));
      return faint.length > 0
          && (Arrays.stream(faint).anyMatch(j -> x.get(j) != 0)
              || Arrays.stream(faint).noneMatch(pulls));
    }

    Certificate certificate() {
      return new Certificate.Gap(
          objective + floor + yardstick.constant(), gap + allowance, scale, 0);
    }
  }

  /** Matching the slopes of all these makes a dual point feasible without shrinking it. */
  private int[] withPenalisedSupport(int[] faint, ElasticNetPenalty penalty, SparseVector x) {
    IntStream support =
        IntStream.range(0, x.count())
            .map(x::index)
            .filter(j -> !penalty.isZero() && shape.weights[j] > 0);
    return IntStream.concat(Arrays.stream(faint), support).distinct().sorted().toArray();
  }

  /**
   * The loss at Ax, with the sizes that its rounding depends on.
   *
   * @param size √n times the norm of the gradient
   * @param terms see {@link DualBound.Point}
   */
  private record Sums(double value, double size, double terms, boolean exact) {}

  /** Writes Ax and the loss's derivatives. It sums exactly if rounding would not be negligible. */
  private Sums differentiate(RowLoss measured, SparseVector x, double negligible) {
    combine(x);
    double value = measured.derivatives(eta, gradient, curvature);
    double root = Math.sqrt(eta.length);
    double size = root * Vectors.norm(gradient);
    double terms = precision.terms(design, x, j -> true);
    double ceiling =
        size * terms > negligible
            ? MOST_CANCELLATION * weightedNorm(gradient) * root / size
            : terms;
    if (!(terms > ceiling)) {
      return new Sums(value, size, terms, false);
    }
    design.applyExactly(x.toArray(), eta);
    value = measured.derivatives(eta, gradient, curvature);
    return new Sums(
        value, root * Vectors.norm(gradient), ceiling + Precision.ROUNDING * terms, true);
  }

  /** What rounding, and the error of a Gram matrix, could hide in the objective. */
  private double allowance(SparseVector x, double objective, Sums sums) {
    double predictor = sums.size * (sums.terms + 2 * precision.offset);
    // Least squares has no intercept to make up for the rounding in its columns' means.
    double bias = sums.exact && loss instanceof SquaredError ? design.dotWithCentring(gradient) : 0;
    double terms = sums.exact ? precision.terms(design, x, j -> true) : sums.terms;
    return Precision.ROUNDING * (4 * Math.abs(objective) + predictor)
        + bias * bias
        + interceptRounding(x, sums)
        + precision.source.error() * (2 * nullModel.scale() + terms * terms);
  }

  /** The intercept as reported also holds the columns' means, and is rounded at their size. */
  private double interceptRounding(SparseVector x, Sums sums) {
    double error = precision.interceptError(x);
    if (error <= Precision.ROUNDING * sums.terms) {
      return 0;
    }
    return loss instanceof SquaredError
        ? error * error / 2
        : error
            * (Math.abs(Arrays.stream(gradient).sum()) + error * Arrays.stream(curvature).sum());
  }

  private void combine(SparseVector x) {
    int[] support = new int[x.count()];
    double[] values = new double[x.count()];
    for (int k = 0; k < support.length; k++) {
      support[k] = x.index(k);
      values[k] = x.value(k);
    }
    design.combine(support, values, support.length, eta);
  }

  /** The norm of η with each entry multiplied by a weight. */
  private double weightedNorm(double[] weights) {
    Vectors.multiply(eta, weights, work);
    return Vectors.norm(work);
  }
}
