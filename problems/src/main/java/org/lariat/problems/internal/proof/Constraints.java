package org.lariat.problems.internal.proof;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.lariat.api.oracle.LinearOperator;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.function.Atom;
import org.lariat.problems.internal.operator.Terms;
import org.lariat.problems.internal.part.Inspection;

/** Ax + b ∈ dom ψ, with each row judged by its own terms and by no other constraint's. */
public final class Constraints {
  /** A large x must not swamp a right-hand side, so terms count for at most this many times it. */
  private static final double MOST_CANCELLATION = 1e3;

  /** But they count for at least this share of themselves, or rounding would be a violation. */
  private static final double LEAST_SHARE = 1e-6;

  /** A right-hand side below this share of its row's terms is the rounding of zero. */
  private static final double NOISE = 1e-14;

  /** A ray proves a problem unbounded only from a point that is this close to feasible. */
  private static final double FEASIBLE = 1e-9;

  /** Multipliers rest on binding rows if they leave a gap below this share of their terms. */
  private static final double BINDING = 1e-3;

  private static final int RESTORING_ROUNDS = 8;

  private final LinearOperator operator;
  private final double[] offset;
  private final Atom function;

  /** The admitted point nearest to the origin. */
  private final double[] anchor;

  /** The constraints of ψ(Ax + b). It shares the array. */
  public Constraints(LinearOperator operator, double[] offset, Atom function) {
    this.operator = operator;
    this.offset = offset;
    this.function = function;
    anchor = function.admitted(new double[offset.length]);
  }

  /** How a point stands. */
  public Standing at(double[] x) {
    return new Standing(x);
  }

  /** A point beside the constraints. Its arrays are not to be changed. */
  public final class Standing {
    /** The point x. */
    public final double[] point;

    /** Ax + b. */
    public final double[] image = new double[offset.length];

    /** The nearest point to the image at which ψ is finite. */
    public final double[] admitted;

    /** The image less that. */
    public final double[] violation = new double[offset.length];

    /** The size of each row's terms, bᵢ among them. */
    public final double[] terms;

    /** What a set that ties rows together, such as a ball, adds to the size of each. */
    private final double[] shared = new double[offset.length];

    /** The share of its terms that a row without a right-hand side is judged by. */
    private final double homogeneousShare;

    private Standing(double[] x) {
      point = x;
      operator.apply(x, image);
      Vectors.axpy(1, offset, image);
      admitted = function.admitted(image);
      Vectors.combine(1, image, -1, admitted, violation);
      terms = Terms.ofRows(operator, x);
      for (int i = 0; i < terms.length; i++) {
        terms[i] = Math.max(terms[i], Math.max(Math.abs(offset[i]), Math.abs(admitted[i])));
        shared[i] = Math.abs(admitted[i] - anchor[i]);
      }
      function.domain().pool(shared);
      homogeneousShare = strictestShare();
    }

    /**
     * A violation can pass from y ≤ x − 1 to x ≤ y, so a row that has no right-hand side to cap its
     * terms is held as tightly as the tightest row that has.
     */
    private double strictestShare() {
      double least = 1;
      for (int i = 0; i < terms.length; i++) {
        double side = Math.abs(anchor[i] - offset[i]);
        if (side > NOISE * terms[i]) {
          least =
              Math.min(least, Math.max(capped(i, Math.max(side, level(i))), shared[i]) / terms[i]);
        }
      }
      return least;
    }

    private double capped(int i, double level) {
      return Vectors.clip(MOST_CANCELLATION * level, LEAST_SHARE * terms[i], terms[i]);
    }

    /** The largest violation, each as a share of its own row's size. */
    public double infeasibility() {
      double worst = 0;
      for (int i = 0; i < terms.length; i++) {
        worst = Math.max(worst, relativeViolation(i));
      }
      return worst;
    }

    /**
     * A feasible point, if one is at hand. One that has run far along a ray does not count, since
     * its rounding could hide a contradiction between the right-hand sides.
     */
    public Optional<double[]> feasibleNearby() {
      Standing near = repeat(FEASIBLE, now -> now.zeroed(FEASIBLE));
      double[] doubt = new double[terms.length];
      for (int side = -1; side <= 1; side += 2) {
        Vectors.combine(1, near.image, side * Math.ulp(1.0), near.terms, doubt);
        double[] allowed = function.admitted(doubt);
        for (int i = 0; i < doubt.length; i++) {
          double level = Math.abs(allowed[i] - offset[i]);
          double size = Math.max(MOST_CANCELLATION * level, near.shared[i]);
          if (level > 0 && Math.abs(doubt[i] - allowed[i]) > FEASIBLE * size) {
            return Optional.empty();
          }
        }
      }
      return near.infeasibility() <= FEASIBLE ? Optional.of(near.point) : Optional.empty();
    }

    /**
     * A point that may meet the rows that this one violates beyond the tolerance. The variables of
     * such a row become 0 if that meets it; the other rows take a step of steepest descent.
     */
    public Standing restored(double tolerance) {
      return repeat(tolerance, now -> now.zeroed(tolerance).descended(tolerance));
    }

    /**
     * The size, in the objective's units, of the terms of the rows that hold the objective up.
     *
     * @param slope the objective's gradient
     * @param gap the gap that these multipliers leave
     */
    public double bindingTerms(double[] slope, double[] multipliers, double gap) {
      double priced = Terms.ofDot(multipliers, terms);
      if (!(gap <= BINDING * priced)) {
        return 0;
      }
      double[] weights = new double[terms.length];
      Arrays.setAll(weights, i -> multipliers[i] != 0 && terms[i] > 0 ? 1 / terms[i] : 0);
      // Multipliers can be inflated at will, so they count only as far as x could feel their rows.
      double[] sensitivity = Terms.ofColumns(operator, weights);
      double felt = 0;
      for (int j = 0; j < slope.length; j++) {
        felt += sensitivity[j] > 0 ? Math.abs(slope[j]) / sensitivity[j] : 0;
      }
      return Math.min(felt, priced);
    }

    private Standing repeat(double tolerance, UnaryOperator<Standing> step) {
      Standing now = this;
      for (int round = 0; round < RESTORING_ROUNDS && now.infeasibility() > tolerance; round++) {
        now = step.apply(now);
      }
      return now;
    }

    private Standing zeroed(double tolerance) {
      double[] atOrigin = function.admitted(offset);
      double[] chosen = Inspection.generic(terms.length, 1);
      for (int i = 0; i < terms.length; i++) {
        boolean vanishes = atOrigin[i] == offset[i] && level(i) == 0;
        chosen[i] = vanishes && relativeViolation(i) > tolerance ? chosen[i] : 0;
      }
      double[] x = new double[point.length];
      operator.adjoint(chosen, x);
      Arrays.setAll(x, j -> x[j] == 0 ? point[j] : 0);
      return Arrays.equals(x, point) ? this : at(x);
    }

    private Standing descended(double tolerance) {
      double[] miss = new double[terms.length];
      Arrays.setAll(miss, i -> level(i) > 0 && relativeViolation(i) > tolerance ? violation[i] : 0);
      double[] x = new double[point.length];
      operator.adjoint(miss, x);
      double step = Vectors.dot(miss, miss) / Vectors.dot(x, x);
      Vectors.combine(1, point, -step, x, x);
      return Double.isFinite(step) ? at(x) : this;
    }

    /** The right-hand side that a violated row of Ax misses. */
    private double level(int i) {
      return Math.abs(admitted[i] - offset[i]);
    }

    private double relativeViolation(int i) {
      double size = level(i) > NOISE * terms[i] ? capped(i, level(i)) : homogeneousShare * terms[i];
      return Terms.share(violation[i], Math.max(size, shared[i]));
    }
  }
}
