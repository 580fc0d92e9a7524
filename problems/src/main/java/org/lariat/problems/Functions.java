package org.lariat.problems;

import static org.lariat.problems.internal.function.CheckedFunctions.bad;

import io.vavr.control.Either;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.lariat.api.Failure;
import org.lariat.api.Settings;
import org.lariat.api.oracle.Conjugable;
import org.lariat.api.oracle.LinearOperator;
import org.lariat.api.oracle.Proximable;
import org.lariat.problems.internal.catalogue.Catalogue;
import org.lariat.problems.internal.function.Atom;
import org.lariat.problems.internal.function.Box;
import org.lariat.problems.internal.function.CheckedFunctions;
import org.lariat.problems.internal.function.Composed;
import org.lariat.problems.internal.function.Conjugate;
import org.lariat.problems.internal.function.Entropy;
import org.lariat.problems.internal.function.Foreign;
import org.lariat.problems.internal.function.GroupNorm;
import org.lariat.problems.internal.function.HalfSquare;
import org.lariat.problems.internal.function.Hinge;
import org.lariat.problems.internal.function.L1Norm;
import org.lariat.problems.internal.function.L2Norm;
import org.lariat.problems.internal.function.LogSumExp;
import org.lariat.problems.internal.function.MaxNorm;
import org.lariat.problems.internal.function.Scaled;
import org.lariat.problems.internal.function.SecondOrderCone;
import org.lariat.problems.internal.function.SemidefiniteCone;
import org.lariat.problems.internal.function.SeparableSum;
import org.lariat.problems.internal.function.Tilted;
import org.lariat.problems.internal.part.Faulty;
import org.lariat.problems.internal.part.Part;
import org.lariat.problems.internal.part.SharedSettings;

/**
 * Functions with a proximal map: norms, sets (as their indicators), and rules that combine them.
 * Each is also {@link Conjugable}, and so gives a duality gap, unless it is made from a function
 * that is not.
 *
 * <p>A bad parameter does not throw here. {@link Problems} refuses the problem and names the part;
 * used on its own, such a function throws {@link IllegalArgumentException}. Arrays are copied. A
 * function has scratch space, so it serves one run at a time. Matrices are stored row by row.
 */
public final class Functions {
  private Functions() {}

  /** The proximal map of a function f. */
  @FunctionalInterface
  public interface ProximalMap {
    /** Writes argmin over z of {@code step}·f(z) + ‖z − x‖²/2. */
    void prox(double[] x, double step, double[] into);
  }

  /** A function of the catalogue by the name and options that {@code --penalty} takes. */
  public static Either<Failure, Proximable> named(
      String name, int dimension, Map<String, String> options) {
    return SharedSettings.find("function", name, Catalogue.all())
        .flatMap(
            entry ->
                Settings.parse(entry.settings(), options)
                    .flatMap(settings -> entry.create(dimension, settings)));
  }

  /** A function from its value and its proximal map. Its conjugate is unknown. */
  public static Proximable of(ToDoubleFunction<double[]> value, ProximalMap map) {
    return new Proximable() {
      @Override
      public double value(double[] x) {
        return value.applyAsDouble(x);
      }

      @Override
      public void prox(double[] x, double step, double[] into) {
        map.prox(x, step, into);
      }
    };
  }

  /** 0 everywhere. */
  public static Proximable zero() {
    return Box.everything();
  }

  /** Σ|xᵢ|. */
  public static Proximable l1() {
    return new L1Norm();
  }

  /** √Σxᵢ². */
  public static Proximable l2() {
    return new L2Norm();
  }

  /** max|xᵢ|. */
  public static Proximable linf() {
    return new MaxNorm();
  }

  /** The sum of the ℓ₂ norms of consecutive groups of one size. */
  public static Proximable group(int size) {
    return CheckedFunctions.group(size);
  }

  /** The sum of the ℓ₂ norms of groups; coordinates with the same label form a group. */
  public static Proximable group(int[] labels) {
    return GroupNorm.ofLabels(labels);
  }

  /** The sorted ℓ₁ norm: the k-th weight multiplies the k-th largest magnitude. */
  public static Proximable slope(double... weights) {
    return CheckedFunctions.slope(weights);
  }

  /** The sum of the singular values of a matrix with this many rows. */
  public static Proximable nuclear(int rows) {
    return CheckedFunctions.nuclear(rows);
  }

  /** The set where one of the six norms above is at most a radius. */
  public static Proximable ball(Proximable norm, double radius) {
    return CheckedFunctions.ball(norm, radius);
  }

  /** The set lower ≤ xᵢ ≤ upper. A bound may be infinite; {@code box(0, 0)} states equations. */
  public static Proximable box(double lower, double upper) {
    return CheckedFunctions.box(lower, upper);
  }

  /** The set lowerᵢ ≤ xᵢ ≤ upperᵢ. */
  public static Proximable box(double[] lower, double[] upper) {
    return CheckedFunctions.box(lower, upper);
  }

  /** The set x ≥ 0. */
  public static Proximable orthant() {
    return Box.orthant();
  }

  /** The set x ≥ 0 with Σxᵢ = total. */
  public static Proximable simplex(double total) {
    return CheckedFunctions.simplex(total);
  }

  /** The set Ax = b, for a matrix small enough to decompose. */
  public static Proximable affine(double[][] a, double[] b) {
    return CheckedFunctions.affine(a, b);
  }

  /** The set of (v, t), with t the last entry, for which ‖v‖₂ ≤ t. */
  public static Proximable secondOrderCone() {
    return new SecondOrderCone();
  }

  /** The set of symmetric positive semidefinite matrices, stored whole. */
  public static Proximable semidefiniteCone() {
    return new SemidefiniteCone();
  }

  /** Σ max(0, 1 − xᵢ). */
  public static Proximable hinge() {
    return new Hinge();
  }

  /** ‖x‖²/2. */
  public static Proximable quadratic() {
    return new HalfSquare();
  }

  /** xᵀQx/2 + pᵀx, for a positive semidefinite Q that is small enough to decompose. */
  public static Proximable quadratic(double[][] q, double[] p) {
    return CheckedFunctions.quadratic(q, p);
  }

  /** log Σ exp(xᵢ). */
  public static Proximable logSumExp() {
    return new LogSumExp();
  }

  /** Σ xᵢ log xᵢ on x ≥ 0. */
  public static Proximable entropy() {
    return new Entropy();
  }

  /** weight·f(x), for a positive weight. */
  public static Proximable scale(double weight, Proximable f) {
    return weight > 0 && Double.isFinite(weight)
        ? rule(f, atom -> new Scaled(atom, weight, 1))
        : bad("scale", "the weight", "positive", weight);
  }

  /** f(x − centre). */
  public static Proximable shift(Proximable f, double... centre) {
    return Part.finite(centre)
        ? rule(f, atom -> atom.shifted(centre.clone()))
        : new Faulty("shift: the centre must be finite");
  }

  /** f(x) + ⟨c, x⟩. With {@link #zero} it is a linear objective. */
  public static Proximable plusLinear(Proximable f, double... c) {
    return Part.finite(c)
        ? rule(f, atom -> new Tilted(atom, c.clone()))
        : new Faulty("plusLinear: the coefficients must be finite");
  }

  /** The Fenchel conjugate f*. */
  public static Proximable conjugate(Proximable f) {
    return f instanceof Conjugable || f instanceof Faulty
        ? rule(f, Conjugate::new)
        : new Faulty("conjugate: the function must implement Conjugable");
  }

  /** f₁(x₁) + f₂(x₂) + …, on consecutive pieces of x with the given sizes. */
  public static Proximable separableSum(List<? extends Proximable> terms, int... sizes) {
    if (terms.isEmpty()
        || terms.size() != sizes.length
        || Arrays.stream(sizes).anyMatch(n -> n < 1)) {
      return new Faulty("separableSum: it needs terms, and one positive size for each");
    }
    List<Atom> atoms = terms.stream().map(Foreign::adopt).toList();
    Atom sum = new SeparableSum(atoms, sizes.clone());
    return sum.fault(Arrays.stream(sizes).sum())
        .<Proximable>map(fault -> new Faulty("separableSum: " + fault))
        .orElseGet(() -> Foreign.expose(sum));
  }

  /**
   * f(Ax), where AAᵀ is a multiple of the identity, as for a cosine transform or a subsample. For
   * any other A there is no simple prox: make f and A a {@link Problems#block}.
   */
  public static Proximable compose(Proximable f, LinearOperator a) {
    Optional<String> fault = Part.faultOf(f, a.rows());
    Optional<String> first = Part.faultOf(a).or(() -> fault);
    if (first.isPresent()) {
      return new Faulty("compose: " + first.get());
    }
    return Composed.of(Foreign.adopt(f), a)
        .map(Foreign::expose)
        .orElse(
            new Faulty(
                "compose: the operator's rows must be orthogonal and of one length;"
                    + " otherwise use a block of a conic problem"));
  }

  private static Proximable rule(Proximable f, UnaryOperator<Atom> rule) {
    return f instanceof Faulty ? f : Foreign.expose(rule.apply(Foreign.adopt(f)));
  }
}
