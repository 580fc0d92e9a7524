package org.lariat.internal.diagnosis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.lariat.internal.fitted.Fit;
import org.lariat.linalg.Schema;
import org.lariat.linalg.internal.GramSums;
import org.lariat.linalg.internal.LevelCoding;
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
    path.forEach(fit -> ever.or(Diagnosis.unpenalised(spec, fit)));
    boolean clear = notes(ever).isEmpty();
    return path.stream()
        .map(fit -> clear ? List.<String>of() : notes(Diagnosis.unpenalised(spec, fit)))
        .toList();
  }

  private List<String> notes(BitSet features) {
    if (features.cardinality() < 2) {
      return List.of();
    }
    // A column's indicators sum to 1 exactly, which does no harm.
    Set<String> indicators = LevelCoding.columnsOfIndicators(schema).keySet();
    int[] doubtful =
        Arrays.stream(
                sums.get().dependent(features.stream().toArray(), spec.intercept(), RESOLUTION))
            .filter(j -> !indicators.contains(schema.features().get(j)))
            .toArray();
    return doubtful.length == 0
        ? List.of()
        : List.of(
            "sums over the rows cannot tell "
                + Wording.of(doubtful, schema.features())
                + " from a combination of other unpenalised features. Unless it is exactly one, the objective and the gap may be wrong: drop it, penalise it, or fit the rows in memory.");
  }
}
