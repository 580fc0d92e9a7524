package org.lariat.internal.diagnosis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lariat.internal.fitted.Fit;
import org.lariat.linalg.Schema;
import org.lariat.linalg.internal.GramSums;
import org.lariat.linalg.internal.LevelCoding;
import org.lariat.problems.internal.model.Dependence;
import org.lariat.problems.internal.model.ModelSpec;
import org.lariat.problems.internal.model.Sample;

/** The notes on a path's unpenalised features that are, or may be, combinations of the others. */
public final class DependenceNotes {
  /** Sums keep half the digits of rows: a relative difference this small can stop a fit. */
  private static final double RESOLUTION = 1e-5;

  private final Function<int[], List<String>> search;
  private final Map<BitSet, List<String>> searched = new HashMap<>();

  private DependenceNotes(Function<int[], List<String>> search) {
    this.search = search;
  }

  /** Each fit's notes, from its rows. Only a fit that converged has a gap which could mislead. */
  static List<List<String>> ofRows(Schema schema, ModelSpec spec, Sample sample, List<Fit> path) {
    return new DependenceNotes(
            features -> combinations(schema, Dependence.among(sample, spec.intercept(), features)))
        .along(
            spec,
            path,
            fit -> fit.verdict().converged() ? Diagnosis.free(spec, fit) : new BitSet());
  }

  /** Each fit's notes, from the sums of its rows. */
  public static List<List<String>> ofSums(
      Schema schema, ModelSpec spec, Supplier<GramSums> sums, List<Fit> path) {
    return new DependenceNotes(
            features ->
                doubts(schema, sums.get().dependent(features, spec.intercept(), RESOLUTION)))
        .along(spec, path, fit -> Diagnosis.unpenalised(spec, fit));
  }

  private List<List<String>> along(ModelSpec spec, List<Fit> path, Function<Fit, BitSet> features) {
    if (spec.relax()) {
      // Supports are mostly nested, so clearing the last one first spares nearly every search.
      among(features.apply(path.get(path.size() - 1)));
    }
    return path.stream().map(features).map(this::among).toList();
  }

  private List<String> among(BitSet features) {
    boolean cleared =
        features.cardinality() < 2
            || searched.entrySet().stream()
                .anyMatch(
                    known ->
                        known.getValue().isEmpty()
                            && features.stream().allMatch(known.getKey()::get));
    return cleared
        ? List.of()
        : searched.computeIfAbsent(features, key -> search.apply(key.stream().toArray()));
  }

  private static List<String> combinations(Schema schema, int[] dependent) {
    return dependent.length == 0
        ? List.of()
        : List.of(
            Wording.of(dependent, schema.features())
                + (dependent.length == 1 ? " is a combination" : " are combinations")
                + " of other unpenalised columns, to within the rounding of the entries. The data does not settle how they share"
                + " their effect, and the gap ignores whatever lies in those last digits. Leave out what is redundant; or, for"
                + " powers and products, centre the variables before forming them.");
  }

  private static List<String> doubts(Schema schema, int[] dependent) {
    // A column's indicators sum to 1 exactly, which does no harm.
    Set<String> indicators = LevelCoding.columnsOfIndicators(schema).keySet();
    int[] doubtful =
        Arrays.stream(dependent)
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
