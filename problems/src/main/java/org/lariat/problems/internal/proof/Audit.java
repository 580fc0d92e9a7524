package org.lariat.problems.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lariat.api.oracle.Conjugable;
import org.lariat.api.oracle.ConvexFunction;
import org.lariat.api.oracle.Proximable;
import org.lariat.api.oracle.RowLoss;
import org.lariat.api.problem.CompositeProblem;
import org.lariat.linalg.toolkit.Vectors;

/**
 * Holds a stranger's oracle against itself at the point where a solve ended. A certificate is only
 * as true as the oracles behind it, and a stall may be their doing.
 */
public final class Audit {
  /** The share of its terms by which an identity may fail before that counts. */
  private static final double SLACK = 1e-7;

  /** The rounding in a function that subtracts terms as large as its value at 0. */
  private static final double CANCELLATION = 1e-13;

  /** A probe's step, as a share of a whole one. */
  private static final double NUDGE = 1e-3;

  private static final String RETURNED_NAN = " returned NaN";

  private final double tolerance;
  private final List<Defect> found = new ArrayList<>();

  /**
   * What an oracle did wrong.
   *
   * @param description names the method
   * @param voidsProof whether a gap could be too small because of it, and not just hard to close
   */
  public record Defect(String description, boolean voidsProof) {
    /** Whether a method returned NaN. */
    public boolean isNaN() {
      return description.endsWith(RETURNED_NAN);
    }
  }

  private Audit(double tolerance) {
    this.tolerance = tolerance;
  }

  /** The defects of a loss at η, likeliest cause first. The tolerance is in the loss's units. */
  public static List<Defect> ofLoss(RowLoss f, double[] eta, double tolerance) {
    double origin = Math.abs(f.value(new double[eta.length]));
    Audit audit = new Audit(tolerance + (Double.isFinite(origin) ? CANCELLATION * origin : 0));
    audit.loss(f, eta);
    return audit.found;
  }

  /** The defects of a problem's penalty in a proximal gradient step from x. */
  public static List<Defect> ofPenalty(CompositeProblem problem, double[] x, double tolerance) {
    double[] image = new double[problem.operator().rows()];
    double[] slopes = new double[image.length];
    double[] gradient = new double[x.length];
    problem.operator().apply(x, image);
    double value = problem.loss().gradient(image, slopes);
    problem.operator().adjoint(slopes, gradient);
    double size = Vectors.norm(gradient);
    double step = Math.max(Vectors.norm(x), Math.abs(value) / size) / size;
    step = step > 0 && Double.isFinite(step) ? step : 1;
    Audit audit = new Audit(tolerance);
    if (Double.isFinite(size)) {
      audit.penalty(problem.penalty(), x, plus(x, -step, gradient), step);
    }
    return audit.found;
  }

  private void loss(RowLoss f, double[] eta) {
    double[] gradient = new double[eta.length];
    double[] curvature = new double[eta.length];
    double value = f.value(eta);
    // Where a solver has strayed so far that the value overflows, the rest may too.
    if (Double.isInfinite(value)
        || hasNaN("value", value)
        || hasNaN("gradient", f.gradient(eta, gradient), Vectors.norm(gradient))
        || hasNaN("derivatives", f.derivatives(eta, gradient, curvature), Vectors.norm(gradient))) {
      return;
    }
    double squares = Vectors.dot(gradient, gradient);
    double[] bent = new double[eta.length];
    Vectors.multiply(gradient, curvature, bent);
    double whole = squares / Vectors.dot(bent, gradient);
    double step = whole > 0 && Double.isFinite(whole) ? whole : Math.abs(value) / squares;
    tangent(f, eta, value, gradient, gradient, NUDGE * step);
    // At an optimum the gradient sums to 0, so a step along it cannot show a constant error.
    double[] level = Vectors.filled(eta.length, step * Vectors.maxAbs(gradient));
    for (double share : new double[] {NUDGE, Math.sqrt(NUDGE)}) {
      tangent(f, eta, value, gradient, level, share);
    }
    if (!Arrays.stream(curvature).allMatch(entry -> entry >= 0)) {
      found.add(new Defect("its curvature is negative or NaN", false));
    }
    conjugate(f, eta, value, gradient);
    curvature(f, eta, level);
  }

  /**
   * Where a row's slope rises evenly over three steps, no kink explains a far smaller curvature.
   */
  private void curvature(RowLoss f, double[] eta, double[] level) {
    double[][] slopes = new double[4][eta.length];
    double[][] bends = new double[4][eta.length];
    for (int k = 0; k < slopes.length; k++) {
      f.derivatives(plus(eta, k * NUDGE, level), slopes[k], bends[k]);
    }
    for (int i = 0; i < eta.length; i++) {
      double rise = (slopes[3][i] - slopes[0][i]) / 3;
      boolean understated = rise > SLACK * Math.abs(slopes[0][i]);
      for (int k = 1; k < slopes.length; k++) {
        understated &=
            Math.abs(slopes[k][i] - slopes[k - 1][i] - rise) < rise / 10
                && bends[k][i] * NUDGE * level[i] < rise / 2;
      }
      if (understated) {
        found.add(new Defect("its curvature is far less than the slope of its gradient", false));
        return;
      }
    }
  }

  /** A convex function lies above its tangent, a step to either side along any line. */
  private void tangent(
      RowLoss f, double[] eta, double value, double[] gradient, double[] line, double step) {
    for (int side = -1; side <= 1 && Double.isFinite(step * Vectors.norm(line)); side += 2) {
      double[] nearby = plus(eta, side * step, line);
      double there = f.value(nearby);
      double tangent = value + Vectors.dot(gradient, plus(nearby, -1, eta));
      if (!hasNaN("value", there) && tangent - there > slack(value, there)) {
        found.add(new Defect("its gradient is not the slope of a convex value", true));
      }
    }
  }

  private void penalty(Proximable h, double[] x, double[] z, double step) {
    double[] p = new double[z.length];
    h.prox(z, step, p);
    if (hasNaN("value", h.value(x)) || hasNaN("prox", Vectors.norm(p))) {
      return;
    }
    double value = h.value(p);
    if (hasNaN("value", value) || Double.isInfinite(value)) {
      return;
    }
    double least = proxObjective(h, p, z, step);
    for (double[] rival : List.of(x, z, plus(p, NUDGE, p), plus(p, -NUDGE, p))) {
      if (least - proxObjective(h, rival, z, step) > slack(least)) {
        found.add(new Defect("its prox does not minimise step * value(z) + |z - x|^2/2", false));
      }
    }
    double[] slope = plus(z, -1, p);
    // Far from the optimum, a slight penalty can move z by so little that the slope is rounding.
    if (h instanceof Conjugable conjugable && Vectors.norm(slope) >= SLACK * Vectors.norm(z)) {
      Vectors.scale(1 / step, slope, slope);
      conjugate(conjugable, p, value, slope);
    }
  }

  /** Fenchel: f(x) + f*(u) ≥ ⟨u, x⟩ for every u, with equality where u is a slope at x. */
  private void conjugate(Conjugable f, double[] x, double value, double[] slope) {
    double[] u = new double[x.length];
    for (double factor : new double[] {1, 0, 0.5, 2}) {
      Vectors.scale(factor, slope, u);
      double gauge = f.dualGauge(u);
      if (hasNaN("dualGauge", gauge)) {
        return;
      }
      Vectors.scale(1 / Math.max(1, (1 + CANCELLATION) * gauge), u, u);
      double conjugate = f.conjugate(u);
      double least = Vectors.dot(u, x) - value;
      double slack = slack(value, Vectors.norm(u) * Vectors.norm(x));
      if (factor <= 1 && hasNaN("conjugate", conjugate)) {
        return;
      } else if (conjugate < least - slack) {
        found.add(new Defect(miss(conjugate, "be at least", least), true));
      } else if (factor == 1 && gauge > 1 + NUDGE) {
        found.add(
            new Defect(
                "its dualGauge is " + gauge + " at one of its own slopes, not at most 1", false));
      } else if (factor == 1 && conjugate > least + slack) {
        found.add(new Defect(miss(conjugate, "be", least), false));
      }
    }
  }

  private static String miss(double conjugate, String relation, double wanted) {
    return "its conjugate returned "
        + conjugate
        + " where, by its value, it must "
        + relation
        + " "
        + wanted;
  }

  private boolean hasNaN(String method, double... results) {
    boolean any = Arrays.stream(results).anyMatch(Double::isNaN);
    if (any) {
      found.add(new Defect("its " + method + RETURNED_NAN, false));
    }
    return any;
  }

  private double slack(double... terms) {
    return tolerance + SLACK * Vectors.maxAbs(terms);
  }

  private static double proxObjective(ConvexFunction h, double[] p, double[] z, double step) {
    double distance = Vectors.norm(plus(p, -1, z));
    return h.value(p) + distance * (distance / step) / 2;
  }

  private static double[] plus(double[] x, double factor, double[] y) {
    double[] sum = new double[x.length];
    Vectors.combine(1, x, factor, y, sum);
    return sum;
  }
}
