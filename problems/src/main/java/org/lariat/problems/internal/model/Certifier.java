package org.lariat.problems.internal.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lariat.api.SparseVector;
import org.lariat.api.oracle.RowLoss;
import org.lariat.api.oracle.SquaredError;
import org.lariat.api.problem.Candidate;
import org.lariat.api.problem.Certificate;
import org.lariat.api.problem.LinearModel;
import org.lariat.linalg.internal.Design;
import org.lariat.linalg.internal.Sketch;
import org.lariat.linalg.internal.Vectors;
import org.lariat.problems.internal.composite.Composite;

/**
 * The duality gap of a linear model, F(x) + f*(u) + h*(−Aᵀu), at a u made feasible: projected off
 * the unpenalised columns, then scaled into the domains of both conjugates. One certifier serves
 * every λ of a path, so its {@link Screen} learns from each.
 */
final class Certifier {
  private static final int MOST_PINNINGS = 8;

  final Design design;
  final RowLoss loss;
  final PenaltyShape shape;
  final NullModel nullModel;

  /** The relative error in each entry of the Gram matrix that the columns stand for, if they do. */
  private final double gramError;

  private final int[] unpenalised;
  private final double[] eta;
  private final double[] gradient;
  private final double[] curvature;
  private final double[] projected;
  private final double[] scaled;
  private @Nullable Screen screen;
  private @Nullable Projector projector;

  /**
   * What was learnt at a point.
   *
   * @param products see {@link LinearModel#screenedProducts}
   * @param ownDual whether they are those of the gradient, not of the candidate's dual point
   */
  record Evaluation(
      Candidate candidate, Certificate certificate, SparseVector products, boolean ownDual) {}

  private record Dual(double bound, SparseVector correlations) {}

  Certifier(
      Design design, RowLoss loss, PenaltyShape shape, NullModel nullModel, double gramError) {
    this.design = design;
    this.loss = loss;
    this.shape = shape;
    this.nullModel = nullModel;
    this.gramError = gramError;
    unpenalised = shape.unpenalisedVariables();
    eta = new double[design.rows()];
    gradient = new double[eta.length];
    curvature = new double[eta.length];
    projected = new double[eta.length];
    scaled = new double[eta.length];
  }

  /** The same loss on some of the variables, without a penalty. */
  Certifier restrictTo(int[] variables) {
    return new Certifier(
        design.select(variables), loss, shape.unpenalised(variables), nullModel, gramError);
  }

  /** From now on, screens with a sketch of the matrix behind the design. */
  void use(Sketch sketch) {
    screen = new Screen(design, shape, sketch);
  }

  /** The better of two dual points, unless the candidate's alone proves the tolerance. */
  Evaluation evaluate(ElasticNetPenalty penalty, Candidate candidate, double tolerance) {
    SparseVector x = candidate.point();
    int[] support = new int[x.count()];
    double[] values = new double[x.count()];
    for (int k = 0; k < support.length; k++) {
      support[k] = x.index(k);
      values[k] = x.value(k);
    }
    design.combine(support, values, support.length, eta);
    double objective = loss.derivatives(eta, gradient, curvature) + penalty.value(x);
    // u = 0 is always feasible, and gives the saturated model's loss.
    double bound = nullModel.saturated();
    if (candidate.dual().isPresent() && candidate.dual().get().dimension() == eta.length) {
      Vectors.copy(candidate.dual().get().toArray(), projected);
      Dual offered = pinnedDual(penalty, x);
      bound = better(bound, offered.bound());
      Certificate certificate = gap(x, objective, bound);
      if (certificate.within(tolerance)) {
        return new Evaluation(candidate, certificate, offered.correlations(), false);
      }
      // Pinning may have cleared some curvatures.
      loss.derivatives(eta, gradient, curvature);
    }
    Vectors.copy(gradient, projected);
    Dual own = pinnedDual(penalty, x);
    return new Evaluation(
        candidate, gap(x, objective, better(bound, own.bound())), own.correlations(), true);
  }

  private Certificate gap(SparseVector x, double objective, double bound) {
    return new Certificate.Gap(
        objective, Math.max(0, objective - bound) + allowance(x), nullModel.scale(), 0);
  }

  /**
   * The dual point from {@link #projected}. Where some rows are separated, their entries belong at
   * or very near 0, the edge of the domain, and the projection overshoots. An entry that has turned
   * against the gradient is then pinned at 0, and the rest are projected again.
   */
  private Dual pinnedDual(ElasticNetPenalty penalty, SparseVector x) {
    Dual dual = dual(penalty, x, projected);
    for (int round = 0;
        round < MOST_PINNINGS && dual.bound() == Double.NEGATIVE_INFINITY && pinTurnedEntries();
        round++) {
      dual = new Dual(dual(penalty, x, projected).bound(), dual.correlations());
    }
    return dual;
  }

  private boolean pinTurnedEntries() {
    boolean any = false;
    for (int i = 0; i < gradient.length; i++) {
      if (Math.signum(gradient[i]) * projected[i] < 0) {
        projected[i] = 0;
        curvature[i] = 0;
        any = true;
      }
    }
    return any;
  }

  /** Projects u in place. */
  private Dual dual(ElasticNetPenalty penalty, SparseVector x, double[] u) {
    if (screen == null) {
      screen = new Screen(design, shape, null);
    }
    int[] loose = penalty.isZero() ? Vectors.range(design.columns()) : unpenalised;
    int[] free = new int[loose.length];
    int count = 0;
    for (int j : loose) {
      if (design.squaredNorm(j) > 0 && x.get(j) > shape.lower(j) && x.get(j) < shape.upper(j)) {
        free[count++] = j;
      }
    }
    free = Arrays.copyOf(free, count);
    while (true) {
      boolean orthogonal = project(free, u);
      SparseVector g =
          without(screen.correlations(u, penalty.threshold(), x), orthogonal ? free : new int[0]);
      // A variable held by a bound needs only the right sign; one with the wrong sign is freed.
      int[] pulled =
          loose.length == free.length
              ? new int[0]
              : Arrays.stream(loose)
                  .filter(
                      j -> g.get(j) != 0 && shape.room(j, -g.get(j)) == Double.POSITIVE_INFINITY)
                  .toArray();
      if (!orthogonal) {
        return new Dual(Double.NEGATIVE_INFINITY, g);
      }
      if (pulled.length == 0) {
        return new Dual(lowerBound(penalty, x, u, g), g);
      }
      free = IntStream.concat(Arrays.stream(free), Arrays.stream(pulled)).sorted().toArray();
    }
  }

  private boolean project(int[] free, double[] u) {
    if (free.length == 0) {
      return true;
    }
    if (projector == null || !Arrays.equals(projector.variables, free)) {
      projector = new Projector(design, free, loss instanceof SquaredError);
    }
    return projector.project(u, curvature);
  }

  private double lowerBound(ElasticNetPenalty penalty, SparseVector x, double[] u, SparseVector g) {
    double gauge =
        Math.max(1, Composite.INSIDE * Math.max(loss.dualGauge(u), penalty.dualGauge(g, -1)));
    double bound = dualValue(penalty, u, g, gauge);
    double overshoot = Composite.INSIDE * penalty.overshoot(g, x);
    return overshoot > gauge ? better(bound, dualValue(penalty, u, g, overshoot)) : bound;
  }

  private double dualValue(ElasticNetPenalty penalty, double[] u, SparseVector g, double divisor) {
    Vectors.scale(1 / divisor, u, scaled);
    return better(
        Double.NEGATIVE_INFINITY, -loss.conjugate(scaled) - penalty.conjugate(g, -1 / divisor));
  }

  /** What the error of a Gram matrix could hide at a point of this size. */
  private double allowance(SparseVector x) {
    double size = 2 * nullModel.scale();
    for (int k = 0; gramError > 0 && k < x.count(); k++) {
      size += x.value(k) * x.value(k) * design.squaredNorm(x.index(k)) / eta.length;
    }
    return gramError * size;
  }

  /** The higher bound; if the other is NaN, it is no bound at all. */
  private static double better(double bound, double other) {
    return other > bound ? other : bound;
  }

  private static SparseVector without(SparseVector g, int[] variables) {
    if (variables.length == 0) {
      return g;
    }
    int[] indices = new int[g.count()];
    double[] values = new double[g.count()];
    for (int k = 0; k < indices.length; k++) {
      indices[k] = g.index(k);
      values[k] = Arrays.binarySearch(variables, indices[k]) < 0 ? g.value(k) : 0;
    }
    return SparseVector.of(g.dimension(), indices, values, indices.length);
  }
}
