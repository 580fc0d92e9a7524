package org.lariat.problems.internal.function;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lariat.api.oracle.Conjugable;
import org.lariat.api.oracle.Smooth;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.part.Part;

/** a·f(x − c) for a smooth f. Its conjugate, where f has one, is a·f*(u/a) + ⟨u, c⟩. */
public class SmoothRule implements Smooth, Part {
  final double weight;
  final double @Nullable [] centre;
  final Buffer argument = new Buffer();
  private final Smooth inner;

  private SmoothRule(Smooth inner, double weight, double @Nullable [] centre) {
    this.inner = inner;
    this.weight = weight;
    this.centre = centre;
  }

  /** The rule with a positive weight and a centre, or null for none. It takes over the array. */
  public static Smooth of(Smooth inner, double weight, double @Nullable [] centre) {
    return inner instanceof Conjugable conjugable
        ? new WithConjugate(inner, conjugable, weight, centre)
        : new SmoothRule(inner, weight, centre);
  }

  @Override
  public Optional<String> fault(int length) {
    return Part.length("the shift", centre == null ? length : centre.length, length)
        .or(() -> Part.faultOf(inner, length));
  }

  @Override
  public double value(double[] x) {
    return weight * inner.value(local(x));
  }

  @Override
  public double gradient(double[] x, double[] into) {
    double value = inner.gradient(local(x), into);
    Vectors.scale(weight, into, into);
    return weight * value;
  }

  private double[] local(double[] x) {
    if (centre == null) {
      return x;
    }
    double[] local = argument.of(x.length);
    Vectors.combine(1, x, -1, centre, local);
    return local;
  }

  private static final class WithConjugate extends SmoothRule implements Conjugable {
    private final Conjugable conjugable;

    WithConjugate(Smooth inner, Conjugable conjugable, double weight, double @Nullable [] centre) {
      super(inner, weight, centre);
      this.conjugable = conjugable;
    }

    @Override
    public double conjugate(double[] u) {
      double[] scaled = argument.of(u.length);
      Vectors.scale(1 / weight, u, scaled);
      return weight * conjugable.conjugate(scaled) + (centre == null ? 0 : Vectors.dot(u, centre));
    }

    @Override
    public double dualGauge(double[] u) {
      return conjugable.dualGauge(u) / weight;
    }
  }
}
