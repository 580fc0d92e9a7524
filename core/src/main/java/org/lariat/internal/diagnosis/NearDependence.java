package org.lariat.internal.diagnosis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lariat.internal.fitted.Fit;
import org.lariat.linalg.Schema;
import org.lariat.linalg.internal.GramSums;
import org.lariat.problems.internal.model.ModelSpec;

/**
 * The note on unpenalised features that their Gram matrix, with half the digits of their rows,
 * cannot tell from dependent ones.
 */
public record NearDependence(Schema schema, ModelSpec spec, Supplier<GramSums> sums) {
  /** A difference of this relative size or less can keep a fit from converging. */
  private static final double RESOLUTION = 1e-5;

  /** Each fit's notes. One search clears a whole path. */
  public List<List<String>> notes(List<Fit> path) {
    BitSet ever = new BitSet();
    path.forEach(fit -> ever.or(unpenalised(fit)));
    boolean clear = notes(ever).isEmpty();
    return path.stream().map(fit -> clear ? List.<String>of() : notes(unpenalised(fit))).toList();
  }

  private BitSet unpenalised(Fit fit) {
    double[] factors = spec.each(ModelSpec.FACTOR, schema.features().size());
    BitSet free = new BitSet();
    IntStream.range(0, factors.length)
        .filter(j -> fit.lambda() * factors[j] == 0)
        .forEach(free::set);
    for (int k = 0; spec.relax() && k < fit.coefficients().slopes().count(); k++) {
      free.set(fit.coefficients().slopes().index(k));
    }
    return free;
  }

  private List<String> notes(BitSet features) {
    if (features.cardinality() < 2) {
      return List.of();
    }
    int[] doubtful =
        Arrays.stream(
                sums.get().dependent(features.stream().toArray(), spec.intercept(), RESOLUTION))
            .filter(j -> !isIndicator(schema.features().get(j)))
            .toArray();
    return doubtful.length == 0
        ? List.of()
        : List.of(
            "sums over the rows cannot tell "
                + Wording.of(doubtful, schema.features())
                + " from a combination of other unpenalised features. Unless it is exactly one, the objective and the gap may be wrong: drop it, penalise it, or fit the rows in memory.");
  }

  /** A column's indicators sum to 1 exactly, which does no harm. */
  private boolean isIndicator(String feature) {
    return schema.levels().keySet().stream().anyMatch(column -> feature.startsWith(column + "="));
  }
}
