package org.lariat.problems.internal.operator;

import java.util.Arrays;
import org.lariat.api.oracle.LinearOperator;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.part.Faulty;

/** The operators that have names: each is built, or is {@link Faulty} and says why. */
public final class CheckedOperators {
  private static final int LONGEST = 1 << 28;

  private CheckedOperators() {}

  public static LinearOperator identity(int length) {
    return new Lambdas(length, length, Vectors::copy, Vectors::copy);
  }

  public static LinearOperator differences(int length) {
    return length < 2
        ? new Faulty("differences: the length must be 2 or more, not " + length)
        : new Differences(length);
  }

  public static LinearOperator differences(int rows, int columns) {
    return rows < 1 || columns < 1 || (long) rows * columns > LONGEST
        ? new Faulty("differences: an image cannot be " + rows + " x " + columns)
        : new ImageGradient(rows, columns);
  }

  public static LinearOperator subsample(int length, int... indices) {
    int[] chosen = indices.clone();
    for (int index : chosen) {
      if (index < 0 || index >= length) {
        return new Faulty("subsample: index " + index + " is outside 0 to " + (length - 1));
      }
    }
    return new Lambdas(
        chosen.length,
        length,
        (x, into) -> {
          for (int k = 0; k < chosen.length; k++) {
            into[k] = x[chosen[k]];
          }
        },
        (y, into) -> {
          Arrays.fill(into, 0);
          for (int k = 0; k < chosen.length; k++) {
            into[chosen[k]] += y[k];
          }
        });
  }

  public static LinearOperator cosine(int length) {
    return length < 1 || length > LONGEST
        ? new Faulty("cosine: the length must be from 1 to " + LONGEST + ", not " + length)
        : new CosineTransform(length);
  }
}
