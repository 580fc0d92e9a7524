package org.lariat.tck;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lariat.tck.Plain.norm;
import static org.lariat.tck.Plain.scaled;

import java.util.List;
import org.lariat.api.oracle.Conjugable;
import org.lariat.api.oracle.Geometry;
import org.lariat.api.oracle.Proximable;
import org.lariat.api.oracle.Smooth;
import org.lariat.api.oracle.Subdifferentiable;

/** Checks the conjugate and the maps that come with it. Duality gaps rest on these. */
record DualChecks(Sampler sampler) {
  private static final double ROUNDING = 1e-8;
  private static final double NUDGE = 1e-12;

  /** f(x) + f*(u) ≥ ⟨u, x⟩, with equality when u is a slope at x. */
  void fenchel(Conjugable f) {
    List<double[]> points = sampler.inDomain();
    for (double[] direction : sampler.anywhere()) {
      double gauge = f.dualGauge(direction);
      double[] u = gauge > 1 && Double.isFinite(gauge) ? scaled(0.9 / gauge, direction) : direction;
      double conjugate = conjugate(f, u);
      for (double[] x : points) {
        double value = sampler.value(x);
        Expectations.atMost(
            Plain.dot(u, x) - value,
            conjugate,
            ROUNDING * (Math.abs(value) + norm(u) * norm(x)),
            "<u, x> - f(x), against the conjugate");
      }
    }
    for (double[] x : points) {
      if (f instanceof Smooth smooth) {
        tight(f, x, Expectations.written(x, x.length, smooth::gradient), 0);
      }
      if (f instanceof Subdifferentiable kinked) {
        tight(f, x, Expectations.written(x, x.length, kinked::subgradient), 0);
      }
    }
  }

  /** x = p + step·u splits x into the prox p and the conjugate's prox u, which are a tight pair. */
  void moreau(Conjugable f, Proximable proximable) {
    for (double[] x : sampler.anywhere()) {
      for (double step : new double[] {0.05, 1, 20}) {
        double[] p = Sampler.prox(proximable, x, step);
        tight(f, p, scaled(1 / step, Plain.plus(x, -1, p)), norm(x) * norm(x) / step);
      }
    }
  }

  void gauge(Conjugable f) {
    for (double[] u : sampler.anywhere()) {
      double gauge = Expectations.written(u, 1, (input, into) -> into[0] = f.dualGauge(input))[0];
      assertTrue(gauge >= 0, "the gauge is negative");
      if (Double.isFinite(gauge)) {
        double[] inside = gauge == 0 ? scaled(10, u) : scaled((1 - NUDGE) / gauge, u);
        assertTrue(
            Double.isFinite(conjugate(f, inside)),
            () -> "the gauge " + gauge + " is too small: it does not bring u into the domain");
      }
      if (gauge > 0) {
        assertEquals(
            Double.POSITIVE_INFINITY,
            conjugate(f, Double.isFinite(gauge) ? scaled(1.001 / gauge, u) : u),
            () -> "the gauge " + gauge + " is too large: the conjugate beyond it");
      }
    }
  }

  void mirror(Geometry h) {
    for (double[] x : sampler.inDomain()) {
      double[] u = Expectations.written(x, x.length, h::gradient);
      Expectations.close(
          x,
          Expectations.written(u, u.length, h::inverseGradient),
          ROUNDING * norm(x),
          "the way back");
    }
  }

  /** Rounding may leave a slope just outside the conjugate's domain, so it is drawn back in. */
  private void tight(Conjugable f, double[] x, double[] slope, double noise) {
    double gauge = f.dualGauge(slope);
    Expectations.atMost(gauge, 1, ROUNDING, "the dual gauge of a slope");
    double[] u = gauge > 1 - NUDGE ? scaled((1 - NUDGE) / gauge, slope) : slope;
    double value = sampler.value(x);
    Expectations.close(
        Plain.dot(u, x) - value,
        conjugate(f, u),
        ROUNDING * (Math.abs(value) + norm(u) * norm(x) + noise),
        "the conjugate at a slope");
  }

  private static double conjugate(Conjugable f, double[] u) {
    return Expectations.written(u, 1, (input, into) -> into[0] = f.conjugate(input))[0];
  }
}
