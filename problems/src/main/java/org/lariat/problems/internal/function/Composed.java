package org.lariat.problems.internal.function;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.lariat.api.oracle.LinearOperator;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.operator.Terms;
import org.lariat.problems.internal.part.Inspection;
import org.lariat.problems.internal.part.Part;

/**
 * f(Ax), for an A with AAᵀ = νI, which is when the prox has a formula: x + Aᵀ(p − Ax)/ν, with p the
 * prox of νf at Ax. The conjugate is f*(Au/ν) on the range of Aᵀ.
 */
public final class Composed extends Rule {
  private static final double TIGHTNESS = 1e-10;

  private final LinearOperator operator;
  private final double nu;
  private final double[] image;
  private final double[] moved;

  private Composed(Atom inner, LinearOperator operator, double nu) {
    super(inner);
    this.operator = operator;
    this.nu = nu;
    image = new double[operator.rows()];
    moved = new double[operator.rows()];
  }

  /** The composition, or nothing if the rows of A are not orthogonal and of one length. */
  public static Optional<Atom> of(Atom inner, LinearOperator operator) {
    double[] probe = Inspection.generic(operator.rows(), 1);
    double[] pullback = new double[operator.columns()];
    double[] back = new double[probe.length];
    operator.adjoint(probe, pullback);
    operator.apply(pullback, back);
    double nu = Vectors.dot(probe, back) / Vectors.dot(probe, probe);
    Vectors.axpy(-nu, probe, back);
    return Vectors.norm(back) < TIGHTNESS * nu * Vectors.norm(probe)
        ? Optional.of(new Composed(inner, operator, nu))
        : Optional.empty();
  }

  @Override
  public Optional<String> fault(int length) {
    return Part.length("the composed operator's input", operator.columns(), length)
        .or(() -> inner.fault(image.length));
  }

  @Override
  public double value(double[] x) {
    operator.apply(x, image);
    return inner.valueNear(image, everywhere(Math.sqrt(nu) * Vectors.norm(x)));
  }

  @Override
  public void prox(double[] x, double step, double[] into) {
    operator.apply(x, image);
    inner.prox(image, nu * step, moved);
    if (image.length < x.length) {
      Vectors.axpy(-1, image, moved);
    }
    operator.adjoint(moved, into);
    Vectors.combine(image.length < x.length ? 1 : 0, x, 1 / nu, into, into);
  }

  @Override
  public double conjugate(double[] u) {
    return pullsBack(u)
        ? inner.conjugateNear(image, everywhere(Vectors.norm(image)))
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public double dualGauge(double[] u) {
    return pullsBack(u)
        ? inner.dualGaugeNear(image, everywhere(Vectors.norm(image)))
        : Double.POSITIVE_INFINITY;
  }

  @Override
  Atom newDomain() {
    return new Composed(inner.domain(), operator, nu);
  }

  @Override
  Atom newDualDomain() {
    return new Pullback(inner.dualDomain());
  }

  /** Entries share a constraint through the rows of A. */
  @Override
  public void pool(double[] sizes) {
    double[] rows = Terms.ofRows(operator, sizes);
    inner.pool(rows);
    double[] back = Terms.ofColumns(operator, rows);
    Arrays.setAll(sizes, j -> Math.max(sizes[j], back[j] / nu));
  }

  /** A transform spreads its rounding over all entries. */
  private static IntToDoubleFunction everywhere(double size) {
    return i -> size;
  }

  /** Sets the image to v = Au/ν, and returns whether u = Aᵀv. */
  private boolean pullsBack(double[] u) {
    double[] back = argument.of(u.length);
    operator.apply(u, image);
    Vectors.scale(1 / nu, image, image);
    operator.adjoint(image, back);
    Vectors.axpy(-1, u, back);
    return Vectors.norm(back) <= SLACK * Vectors.norm(u);
  }

  /** The set AᵀD. */
  private final class Pullback extends ConvexSet {
    private final Atom set;

    Pullback(Atom set) {
      this.set = set;
    }

    @Override
    void project(double[] x, double[] into) {
      operator.apply(x, image);
      Vectors.scale(1 / nu, image, image);
      set.prox(image, 1, moved);
      operator.adjoint(moved, into);
    }

    @Override
    public double conjugate(double[] u) {
      operator.apply(u, image);
      return set.conjugateNear(image, everywhere(Math.sqrt(nu) * Vectors.norm(u)));
    }

    @Override
    double gauge(double[] x) {
      return pullsBack(x) ? set.gauge(image) : Double.POSITIVE_INFINITY;
    }

    @Override
    Atom newDualDomain() {
      return new Composed(set.dualDomain(), operator, nu);
    }
  }
}
