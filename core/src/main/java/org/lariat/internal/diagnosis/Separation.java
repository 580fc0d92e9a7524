package org.lariat.internal.diagnosis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lariat.api.Workers;
import org.lariat.api.oracle.Columns;
import org.lariat.linalg.internal.ColumnTransform;
import org.lariat.linalg.internal.Storage;
import org.lariat.problems.internal.model.ModelSpec;
import org.lariat.problems.internal.model.Sample;

/**
 * One search for the columns whose coefficients have no finite optimum: first each column alone, by
 * exact comparisons, and then combinations on the rows that are left.
 */
final class Separation {
  /** Up to this many columns, each is tried for whether the rest separate without it. */
  private static final int MOST_PRUNED = 12;

  private static final int CENTRE_SAMPLE = 101;

  /**
   * What was proved.
   *
   * @param columns those that separate, in rising order
   * @param rows how many rows they fit perfectly
   */
  record Finding(int[] columns, int rows) {}

  private final Storage features;
  private final ModelSpec spec;
  private final int[] escapes;
  private final int[] counted;
  private final double[] centres;
  private final double[] factors;
  private final BitSet named = new BitSet();
  private final BitSet separated = new BitSet();

  /** {@code escapes} holds each row's {@link Link#escape}, and {@code counted} the rows to use. */
  Separation(Sample sample, ModelSpec spec, int[] escapes, int[] counted) {
    this.features = sample.features();
    this.spec = spec;
    this.escapes = escapes;
    this.counted = counted;
    centres = new double[features.columns() + 1];
    factors = new double[centres.length];
    centres[features.columns()] = -1;
    factors[features.columns()] = 1;
  }

  /** Among columns that neither a penalty nor two bounds hold back. */
  Optional<Finding> among(int[] free) {
    double[] values = new double[counted.length];
    for (int j : free) {
      Arrays.fill(values, 0);
      features.addRows(j, 1, counted, values);
      measure(j, values);
      for (int sign = -1; sign <= 1; sign += 2) {
        if (sign * allowedSign(j) >= 0) {
          tryAlone(j, sign, values);
        }
      }
    }
    int[] varying = Arrays.stream(free).filter(j -> factors[j] > 0).toArray();
    Columns all =
        features.view(new ColumnTransform(centres, factors, null, null), Workers.sequential());
    boolean more = varying.length > 1;
    while (more && separated.cardinality() < counted.length) {
      more = tryTogether(all, varying);
    }
    return named.isEmpty()
        ? Optional.empty()
        : Optional.of(new Finding(named.stream().toArray(), separated.cardinality()));
  }

  /**
   * Centres a column on a median and scales it by a geometric mean. A mean and a deviation would
   * let one huge value squeeze the others' differences down to rounding.
   */
  private void measure(int column, double[] values) {
    double[] some = new double[Math.min(CENTRE_SAMPLE, values.length)];
    Arrays.setAll(some, k -> values[(int) ((long) k * values.length / some.length)]);
    Arrays.sort(some);
    centres[column] = spec.intercept() ? some[some.length / 2] : 0;
    long exponents = 0;
    int count = 0;
    for (double value : values) {
      if (value != centres[column]) {
        exponents += Math.getExponent(value - centres[column]);
        count++;
      }
    }
    factors[column] = count == 0 ? 0 : Math.scalb(1.0, (int) (-exponents / count));
  }

  /** Whether some cut has no rising row below it, no falling row above it, and the rest on it. */
  private void tryAlone(int column, int sign, double[] values) {
    double low = spec.intercept() ? Double.NEGATIVE_INFINITY : 0;
    double high = -low;
    for (int k = 0; k < values.length && low <= high; k++) {
      int escape = escapes[counted[k]];
      low = escape <= 0 ? Math.max(low, sign * values[k]) : low;
      high = escape >= 0 ? Math.min(high, sign * values[k]) : high;
    }
    for (int k = 0; k < values.length && low <= high; k++) {
      if (low < high || sign * values[k] != low) {
        named.set(column);
        separated.set(counted[k]);
      }
    }
  }

  /** Finds a combination that separates more rows, and keeps as few of its columns as will do. */
  private boolean tryTogether(Columns all, int[] columns) {
    Optional<Directions.Found> whole = direction(all, columns);
    if (whole.isEmpty()) {
      return false;
    }
    double[] steps = whole.get().steps();
    int[] ranked =
        IntStream.range(0, columns.length)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -Math.abs(steps[k])))
            .mapToInt(k -> columns[k])
            .toArray();
    int enough = ranked.length;
    for (int tooFew = -1; enough - tooFew > 1; ) {
      int middle = (tooFew + enough) / 2;
      if (direction(all, Arrays.copyOf(ranked, middle)).isPresent()) {
        enough = middle;
      } else {
        tooFew = middle;
      }
    }
    int[] kept = Arrays.copyOf(ranked, enough);
    for (int k = enough - 2; k >= 0 && enough <= MOST_PRUNED; k--) {
      int spare = ranked[k];
      int[] fewer = Arrays.stream(kept).filter(j -> j != spare).toArray();
      kept = direction(all, fewer).isPresent() ? fewer : kept;
    }
    // One direction may leave rows that the same columns separate along another.
    int before = separated.cardinality();
    for (var found = direction(all, kept); found.isPresent(); found = direction(all, kept)) {
      Arrays.stream(found.get().rows()).forEach(separated::set);
      Arrays.stream(kept).forEach(named::set);
    }
    return separated.cardinality() > before;
  }

  /** On the rows that are left: a long enough step along the earlier directions keeps the rest. */
  private Optional<Directions.Found> direction(Columns all, int[] columns) {
    int[] variables = Arrays.copyOf(columns, columns.length + (spec.intercept() ? 1 : 0));
    Arrays.fill(variables, columns.length, variables.length, features.columns());
    int[] left = Arrays.stream(counted).filter(i -> !separated.get(i)).toArray();
    int[] signs = Arrays.stream(variables).map(this::allowedSign).toArray();
    return variables.length == 0
        ? Optional.empty()
        : new Directions(all.select(variables), signs, escapes, left).find();
  }

  /** The only side on which a variable is unbounded, or 0 if it is on both. */
  private int allowedSign(int variable) {
    ModelSpec.Box box = spec.box();
    if (box == null || variable == features.columns()) {
      return 0;
    }
    return Double.isFinite(box.lower()[variable])
        ? 1
        : Double.isFinite(box.upper()[variable]) ? -1 : 0;
  }
}
