package org.lariat.linalg.internal.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * exp and log by series, good to a few units in the last place. The Vector API's own versions round
 * differently before and after compilation, which would make a fit depend on timing.
 */
final class VectorMath {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final double LN2 = Math.log(2);
  private static final double LN2_REMAINDER = 2.3190468138462996e-17;

  /** Adding this rounds to a whole number, which then sits in the low bits of the sum. */
  private static final double ROUNDER = 0x1.8p52;

  private static final long ROOT_HALF_BITS = Double.doubleToLongBits(Math.sqrt(0.5));
  private static final long ONE_BITS = Double.doubleToLongBits(1);
  private static final int SHORTEST = 512;
  private static final double EXP_FLOOR = -708;
  private static final double EXP_CEILING = 710;

  private VectorMath() {}

  /** eˣ = 2ᵏ·eʳ with |r| ≤ ln(2)/2, and eʳ from its Taylor series. */
  static void exp(double[] x) {
    int i = 0;
    for (int end = vectorEnd(x); i < end; i += LANES) {
      DoubleVector v = fromArray(SPECIES, x, i);
      v =
          v.blend(EXP_FLOOR, v.lt(EXP_FLOOR))
              .blend(EXP_CEILING, v.compare(VectorOperators.GT, EXP_CEILING));
      DoubleVector rounded = v.mul(1 / LN2).add(ROUNDER);
      DoubleVector k = rounded.sub(ROUNDER);
      DoubleVector r = k.fma(of(-LN2_REMAINDER), k.fma(of(-LN2), v));
      DoubleVector sum = r.fma(of(1 / 479001600.0), of(1 / 39916800.0));
      sum = sum.fma(r, of(1 / 3628800.0)).fma(r, of(1 / 362880.0)).fma(r, of(1 / 40320.0));
      sum = sum.fma(r, of(1 / 5040.0)).fma(r, of(1 / 720.0)).fma(r, of(1 / 120.0));
      sum =
          sum.fma(r, of(1 / 24.0)).fma(r, of(1 / 6.0)).fma(r, of(0.5)).fma(r, of(1)).fma(r, of(1));
      // 2ᵏ is applied as 2·2ᵏ⁻¹, so that k = 1024 overflows only if the result does.
      DoubleVector half =
          rounded
              .reinterpretAsLongs()
              .add(1022)
              .lanewise(VectorOperators.LSHL, 52)
              .reinterpretAsDoubles();
      sum.add(sum).mul(half).intoArray(x, i);
    }
    for (; i < x.length; i++) {
      x[i] = Math.exp(x[i]);
    }
  }

  /** ln x = k·ln 2 + 2·artanh((m − 1)/(m + 1)), where x = 2ᵏ·m and √½ ≤ m &lt; √2. */
  static void log(double[] x) {
    int i = 0;
    for (int end = vectorEnd(x); i < end; i += LANES) {
      LongVector bits =
          fromArray(SPECIES, x, i).reinterpretAsLongs().add(ONE_BITS - ROOT_HALF_BITS);
      DoubleVector k =
          bits.lanewise(VectorOperators.LSHR, 52)
              .add(Double.doubleToRawLongBits(ROUNDER))
              .reinterpretAsDoubles()
              .sub(ROUNDER + 1023);
      DoubleVector m = bits.and((1L << 52) - 1).add(ROOT_HALF_BITS).reinterpretAsDoubles();
      DoubleVector s = m.sub(1).div(m.add(1));
      DoubleVector z = s.mul(s);
      DoubleVector sum =
          z.fma(of(2 / 19.0), of(2 / 17.0)).fma(z, of(2 / 15.0)).fma(z, of(2 / 13.0));
      sum = sum.fma(z, of(2 / 11.0)).fma(z, of(2 / 9.0)).fma(z, of(2 / 7.0)).fma(z, of(2 / 5.0));
      sum = sum.fma(z, of(2 / 3.0)).fma(z, of(2));
      k.fma(of(LN2), sum.mul(s)).intoArray(x, i);
    }
    for (; i < x.length; i++) {
      x[i] = Math.log(x[i]);
    }
  }

  /** Until these loops are compiled they crawl, which short arrays would never make up for. */
  private static int vectorEnd(double[] x) {
    return x.length < SHORTEST ? 0 : SPECIES.loopBound(x.length);
  }

  private static DoubleVector of(double value) {
    return broadcast(SPECIES, value);
  }
}
