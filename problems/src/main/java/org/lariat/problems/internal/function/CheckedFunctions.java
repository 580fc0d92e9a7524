package org.lariat.problems.internal.function;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lariat.api.oracle.Proximable;
import org.lariat.problems.internal.part.Faulty;
import org.lariat.problems.internal.part.Part;

/**
 * The functions whose parameters can be wrong: each is built, or is {@link Faulty} and says why.
 */
public final class CheckedFunctions {
  private CheckedFunctions() {}

  public static Proximable group(int size) {
    return size < 1 ? bad("group", "the size", "1 or more", size) : GroupNorm.ofSize(size);
  }

  public static Proximable slope(double... weights) {
    int count = weights.length;
    boolean valid =
        count > 0
            && Part.finite(weights)
            && weights[0] > 0
            && weights[count - 1] >= 0
            && IntStream.range(1, count).allMatch(k -> weights[k] <= weights[k - 1]);
    return valid
        ? new SortedL1Norm(weights)
        : new Faulty("slope: the weights must start above 0, never rise and never be negative");
  }

  public static Proximable nuclear(int rows) {
    return rows < 1 ? bad("nuclear", "the rows", "1 or more", rows) : SpectralNorm.nuclear(rows);
  }

  public static Proximable ball(Proximable norm, double radius) {
    if (!(radius >= 0 && Double.isFinite(radius))) {
      return bad("ball", "the radius", "finite and 0 or more", radius);
    }
    if (norm instanceof Norm known) {
      return known.ball(radius);
    }
    return norm instanceof Faulty
        ? norm
        : new Faulty("ball: the norm must be l1, l2, linf, group, slope or nuclear");
  }

  public static Proximable box(double lower, double upper) {
    return isInterval(lower, upper) ? new Box(lower, upper) : emptyBox(lower, upper);
  }

  public static Proximable box(double[] lower, double[] upper) {
    if (lower.length != upper.length) {
      return new Faulty("box: " + lower.length + " lower bounds, but " + upper.length + " upper");
    }
    for (int i = 0; i < lower.length; i++) {
      if (!isInterval(lower[i], upper[i])) {
        return emptyBox(lower[i], upper[i]);
      }
    }
    return new Box(lower.clone(), upper.clone());
  }

  public static Proximable simplex(double total) {
    return total > 0 && Double.isFinite(total)
        ? new Simplex(total)
        : bad("simplex", "the total", "positive", total);
  }

  public static Proximable affine(double[][] a, double[] b) {
    if (!isMatrix(a, b, a.length == 0 ? 0 : a[0].length)) {
      return new Faulty(
          "affine: A needs one row for each entry of b, all finite and of one length");
    }
    return Subspace.affine(a, b)
        .<Proximable>map(set -> set)
        .orElse(new Faulty("affine: the equations have no solution"));
  }

  public static Proximable quadratic(double[][] q, double[] p) {
    if (!isMatrix(q, p, p.length)) {
      return new Faulty("quadratic: Q must be square, of the length of p, and both finite");
    }
    return Quadratic.of(q, p)
        .<Proximable>map(function -> function)
        .orElse(new Faulty("quadratic: Q is not positive semidefinite"));
  }

  private static boolean isInterval(double lower, double upper) {
    return lower <= upper && lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY;
  }

  private static Faulty emptyBox(double lower, double upper) {
    return new Faulty("box: no number lies between " + lower + " and " + upper);
  }

  private static boolean isMatrix(double[][] rows, double[] side, int columns) {
    return columns > 0
        && rows.length == side.length
        && Part.finite(side)
        && Arrays.stream(rows).allMatch(row -> row.length == columns && Part.finite(row));
  }

  public static Faulty bad(String function, String parameter, String accepted, Number value) {
    return new Faulty(function + ": " + parameter + " must be " + accepted + ", not " + value);
  }
}
