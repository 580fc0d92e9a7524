package org.lariat.problems.internal.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lariat.api.SparseVector;
import org.lariat.api.oracle.RowLoss;
import org.lariat.api.oracle.SquaredError;
import org.lariat.linalg.internal.Design;
import org.lariat.linalg.internal.Sketch;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.composite.Composite;

/**
 * The lower bound −f*(u) − h*(−Aᵀu), less its rounding, at a u made feasible: projected off the
 * unpenalised columns, then scaled into the domains of both conjugates. One object serves every λ
 * of a path, so its {@link Screen} learns from each.
 */
final class DualBound {
  private static final int MOST_PINNINGS = 8;
  private static final int[] NONE = {};

  private final Design design;
  private final PenaltyShape shape;
  private final Precision precision;
  private final int[] unpenalised;
  private double[] u = {};
  private double[] curvature = {};
  private double[] scaled = {};
  private @Nullable Screen screen;

  /** The last projectors without faint variables, and with them. */
  private final @Nullable Projector[] projectors = new Projector[2];

  /**
   * The primal side of a gap.
   *
   * @param gradient the loss's at Ax
   * @param curvature likewise
   * @param terms the size of the terms in Ax, as far as their rounding reaches a gap
   * @param exact whether Ax was summed exactly
   * @param faint see {@link Precision#faint}
   * @param ample a bound that is not worth bettering
   */
  record Point(
      RowLoss loss,
      ElasticNetPenalty penalty,
      SparseVector x,
      double[] gradient,
      double[] curvature,
      double terms,
      boolean exact,
      int[] faint,
      double ample) {}

  /**
   * A bound, which is −∞ if no feasible point was found.
   *
   * @param products the entries of Aᵀu that matter
   * @param distortion the share of the gap that the error of a Gram matrix could hide
   */
  record Result(double bound, SparseVector products, double distortion) {}

  DualBound(Design design, PenaltyShape shape, Precision precision) {
    this.design = design;
    this.shape = shape;
    this.precision = precision;
    unpenalised = shape.unpenalisedVariables();
  }

  /** From now on, screens with a sketch of the matrix behind the design. */
  void use(Sketch sketch) {
    screen = new Screen(design, shape, sketch);
  }

  /**
   * The bound from a first guess at u. Where some rows are separated, their entries belong at or
   * very near 0, the edge of the domain, and the projection overshoots. An entry that has turned
   * against the gradient is then pinned at 0, and the rest are projected again.
   *
   * @param matching whether the faint variables are projected too, onto their penalty's slope
   */
  Result from(double[] guess, Point point, boolean matching) {
    if (u.length == 0) {
      u = new double[design.rows()];
      curvature = new double[u.length];
      scaled = new double[u.length];
    }
    Vectors.copy(guess, u);
    Vectors.copy(point.curvature, curvature);
    Result first = repair(point, matching);
    Result last = first;
    for (int round = 0;
        round < MOST_PINNINGS && last.bound == Double.NEGATIVE_INFINITY && pin(point.gradient);
        round++) {
      last = repair(point, matching);
    }
    return new Result(last.bound, first.products, last.distortion);
  }

  private boolean pin(double[] gradient) {
    boolean any = false;
    for (int i = 0; i < gradient.length; i++) {
      if (Math.signum(gradient[i]) * u[i] < 0) {
        u[i] = 0;
        curvature[i] = 0;
        any = true;
      }
    }
    return any;
  }

  private Result repair(Point point, boolean matching) {
    if (screen == null) {
      screen = new Screen(design, shape, null);
    }
    SparseVector x = point.x;
    int[] loose = point.penalty.isZero() ? Vectors.range(design.columns()) : unpenalised;
    loose = matching ? union(loose, point.faint) : loose;
    int[] free = new int[loose.length];
    int count = 0;
    boolean underflow = false;
    for (int j : loose) {
      underflow |= precision.underflows(j);
      if (design.squaredNorm(j) > 0 && point.penalty.isSmoothAt(x, j)) {
        free[count++] = j;
      }
    }
    free = Arrays.copyOf(free, count);
    double size = Math.sqrt(u.length) * Vectors.norm(u);
    while (true) {
      double[] slope = matching ? point.penalty.slopes(x, free) : new double[free.length];
      Projector projector = free.length == 0 ? null : projector(point, free, matching);
      boolean feasible = projector == null || projector.project(u, curvature, slope);
      size = projector == null ? size : Math.max(size, Math.sqrt(u.length) * Vectors.norm(u));
      SparseVector products = screen.correlations(u, point.penalty.threshold(), x);
      if (!feasible || underflow) {
        return new Result(Double.NEGATIVE_INFINITY, products, 0);
      }
      Vectors.scale(-1, slope, slope);
      SparseVector g = with(products, free, slope);
      int[] pulled = loose.length == free.length ? NONE : pulled(point, g, loose, free, size);
      if (pulled.length == 0) {
        double rounding = Precision.ROUNDING + (projector == null ? 0 : projector.cosine());
        return new Result(
            scaledBound(point, atWorst(point, g, free, size))
                - rounding * size * terms(point, free)
                - precision.discrepancy.dual(u, point.penalty.ridge()),
            g,
            projector == null ? 0 : projector.distortion());
      }
      free = union(free, pulled);
    }
  }

  /** The size of the terms in x·Aᵀu. Those of free variables cancel no more than Ax's did. */
  private double terms(Point point, int[] free) {
    return point.exact
        ? point.terms + precision.terms(design, point.x, j -> Arrays.binarySearch(free, j) < 0)
        : point.terms;
  }

  /** A variable held by a bound or a kink needs only the right sign; one in doubt is freed. */
  private int[] pulled(Point point, SparseVector g, int[] loose, int[] free, double size) {
    return Arrays.stream(loose)
        .filter(j -> Arrays.binarySearch(free, j) < 0 && design.squaredNorm(j) > 0)
        .filter(j -> point.penalty.mayMove(point.x, j, g.get(j), precision.noise(design, j, size)))
        .toArray();
  }

  /** The products, with those of faint variables as large as their rounding could make them. */
  private SparseVector atWorst(Point point, SparseVector g, int[] free, double size) {
    if (point.faint.length == 0) {
      return g;
    }
    int[] doubtful =
        Arrays.stream(point.faint).filter(j -> Arrays.binarySearch(free, j) < 0).toArray();
    double[] worst = new double[doubtful.length];
    for (int k = 0; k < worst.length; k++) {
      int j = doubtful[k];
      double noise = precision.noise(design, j, size);
      double product = g.get(j);
      double side = Math.abs(product) > noise ? product : -shape.upper(j) - shape.lower(j);
      worst[k] = product + Math.copySign(noise, Double.isNaN(side) ? product : side);
    }
    return with(g, doubtful, worst);
  }

  private Projector projector(Point point, int[] free, boolean matching) {
    int slot = matching ? 1 : 0;
    Projector projector = projectors[slot];
    if (projector == null || !Arrays.equals(projector.variables, free)) {
      projector = new Projector(design, free, point.loss instanceof SquaredError, precision.source);
      projectors[slot] = projector;
    }
    return projector;
  }

  private double scaledBound(Point point, SparseVector g) {
    double gauge =
        Math.max(
            1,
            Composite.INSIDE * Math.max(point.loss.dualGauge(u), point.penalty.dualGauge(g, -1)));
    double bound = value(point, g, gauge);
    if (bound > point.ample) {
      return bound;
    }
    double overshoot = Composite.INSIDE * point.penalty.overshoot(g, point.x);
    return overshoot > gauge ? Math.max(bound, value(point, g, overshoot)) : bound;
  }

  private double value(Point point, SparseVector g, double divisor) {
    Vectors.scale(1 / divisor, u, scaled);
    double value = -point.loss.conjugate(scaled) - point.penalty.conjugate(g, -1 / divisor);
    return Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
  }

  private static int[] union(int[] some, int[] others) {
    return IntStream.concat(Arrays.stream(some), Arrays.stream(others)).sorted().toArray();
  }

  /** g with other entries for some variables, which are in rising order. */
  private static SparseVector with(SparseVector g, int[] variables, double[] entries) {
    if (variables.length == 0) {
      return g;
    }
    int[] indices = new int[g.count() + variables.length];
    double[] values = new double[indices.length];
    int count = 0;
    for (int old = 0, k = 0; old < g.count() || k < variables.length; count++) {
      boolean replaced = k < variables.length && (old == g.count() || variables[k] <= g.index(old));
      indices[count] = replaced ? variables[k] : g.index(old);
      values[count] = replaced ? entries[k++] : g.value(old);
      old += old < g.count() && g.index(old) == indices[count] ? 1 : 0;
    }
    return SparseVector.of(g.dimension(), indices, values, count);
  }
}
