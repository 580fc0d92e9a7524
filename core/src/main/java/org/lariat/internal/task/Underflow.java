package org.lariat.internal.task;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.lariat.api.oracle.Columns;
import org.lariat.linalg.toolkit.Vectors;

/** Finds data so small that its squares and products, and with them a gap, would round to 0. */
final class Underflow {
  private static final double LEAST = 1e-140;

  private Underflow() {}

  /** Whether a vector is that small throughout, without being 0. */
  static boolean of(double[] vector) {
    double size = Vectors.maxAbs(vector);
    return size > 0 && size < LEAST;
  }

  /** Such a column. Its norm cannot tell it from one of zeros, so one product looks at them all. */
  static OptionalInt column(Columns matrix) {
    double[] probe = new double[matrix.columns()];
    Arrays.setAll(probe, j -> matrix.squaredNorm(j) < LEAST * LEAST ? 2 + Math.sin(j + 1) : 0);
    double[] image = new double[matrix.rows()];
    matrix.apply(probe, image);
    OptionalInt witness = IntStream.range(0, image.length).filter(i -> image[i] != 0).findFirst();
    if (witness.isEmpty()) {
      return witness;
    }
    double[] row = new double[probe.length];
    matrix.row(witness.getAsInt(), row);
    return IntStream.range(0, row.length).filter(j -> probe[j] != 0 && row[j] != 0).findFirst();
  }
}
