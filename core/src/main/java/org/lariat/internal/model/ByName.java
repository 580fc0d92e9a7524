package org.lariat.internal.model;

import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lariat.Model;
import org.lariat.api.Failure;
import org.lariat.api.SparseVector;
import org.lariat.internal.solve.Checks;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Matrix;
import org.lariat.linalg.Schema;
import org.lariat.linalg.internal.PreparedMatrix;
import org.lariat.linalg.internal.Storage;

/**
 * Restates a model's coefficients on another data set's columns, matching them by name. That data
 * set was coded on its own, so its indicators and its imputed means need not be the model's.
 */
public final class ByName {
  private static final int REPEATED = -1;

  /** A model's feature as base + factor·(the sum of some of the data set's columns). */
  private record Source(double base, double factor, List<Integer> columns) {}

  private final Model model;
  private final Dataset data;
  private final Map<String, Integer> places = new HashMap<>();
  private final Checks checks = new Checks();
  private final double[] slopes;
  private final Map<Integer, int[]> gaps;
  private final double[] refills;
  private double constant;

  private ByName(Model model, Dataset data) {
    this.model = model;
    this.data = data;
    List<String> names = data.schema().features();
    for (int j = 0; j < names.size(); j++) {
      places.merge(names.get(j), j, (first, second) -> REPEATED);
    }
    slopes = new double[names.size()];
    gaps =
        PreparedMatrix.behind(data.features())
            .<Map<Integer, int[]>>map(PreparedMatrix::gaps)
            .orElse(Map.of());
    refills = new double[data.features().rows()];
  }

  /** See {@link Model#predict(Dataset)}. */
  public static Either<Failure, double[]> predict(Model model, Dataset data) {
    return new ByName(model, data).predict();
  }

  private Either<Failure, double[]> predict() {
    int rows = data.features().rows();
    double[] offset = data.offset().orElseGet(() -> new double[rows]);
    return checks
        .that(
            slopes.length == data.features().columns(),
            "there are "
                + slopes.length
                + " feature names for "
                + data.features().columns()
                + " columns")
        .that(
            model.schema().offset().isEmpty() || data.offset().isPresent(),
            "the model was fitted with an offset, so the data set needs one too")
        .that(
            offset.length == rows,
            "there are " + offset.length + " offset values for " + rows + " rows")
        .that(
            model.namedCoefficients().size() == model.coefficients().count(),
            "two of the model's features share a name, so they can be matched only by position")
        .then(this::restate)
        .flatMap(terms -> respond(terms, offset));
  }

  /** Each row's x·β. */
  private Either<Failure, double[]> restate() {
    Map<String, String> columnOf = new HashMap<>();
    model
        .schema()
        .levels()
        .forEach(
            (column, levels) ->
                levels.forEach(level -> columnOf.put(column + "=" + level, column)));
    model
        .namedCoefficients()
        .forEach((feature, slope) -> add(feature, slope, source(feature, columnOf.get(feature))));
    return checks.then(
        () -> {
          double[] terms = Storage.of(data.features()).times(SparseVector.of(slopes));
          Arrays.setAll(terms, i -> terms[i] + constant + refills[i]);
          return Either.right(terms);
        });
  }

  /** A level without an indicator is either absent, or what the other levels leave. */
  private Source source(String feature, @Nullable String column) {
    List<String> levels = column == null ? null : data.schema().levels().get(column);
    if (levels == null || places.containsKey(feature)) {
      return new Source(0, 1, find(Stream.of(feature)));
    }
    List<String> indicators = levels.stream().map(level -> column + "=" + level).toList();
    return indicators.contains(feature)
        ? new Source(1, -1, find(indicators.stream().filter(name -> !name.equals(feature))))
        : new Source(0, 0, find(indicators.stream().filter(places::containsKey)));
  }

  private List<Integer> find(Stream<String> features) {
    List<Integer> found = new ArrayList<>();
    for (String feature : features.toList()) {
      Integer place = places.get(feature);
      if (place == null) {
        checks.that(
            false,
            "the model needs \""
                + feature
                + "\", which the data set lacks; DataReader.readFeatures reads a file in the model's own coding");
      } else if (place == REPEATED) {
        checks.that(false, "the data set has two features named \"" + feature + "\"; rename one");
      } else {
        found.add(place);
      }
    }
    return found;
  }

  /** Adds a feature's term, with the model's mean wherever the data set put its own. */
  private void add(String feature, double slope, Source source) {
    constant += slope * source.base();
    source.columns().forEach(j -> slopes[j] += slope * source.factor());
    int[] rows =
        source.columns().stream()
            .map(gaps::get)
            .filter(Objects::nonNull)
            .flatMapToInt(Arrays::stream)
            .distinct()
            .toArray();
    Double mean = model.schema().imputed().get(feature);
    if (mean != null) {
      for (int i : rows) {
        double sum = source.columns().stream().mapToDouble(j -> data.features().get(i, j)).sum();
        refills[i] += slope * (mean - source.base() - source.factor() * sum);
      }
    } else if (rows.length > 0) {
      checks.that(
          false,
          "data row "
              + (rows[0] + 1)
              + " has no \""
              + feature
              + "\", and the model has no mean to stand in for it; drop such rows, or fit the model with imputed means");
    }
  }

  /** The terms go in with the offset, beside a matrix of zeros, so that no column is copied. */
  private Either<Failure, double[]> respond(double[] terms, double[] offset) {
    Arrays.setAll(terms, i -> terms[i] + offset[i]);
    Schema schema = model.schema();
    return Matrix.ofSparseColumns(
            terms.length, new int[schema.features().size() + 1], new int[0], new double[0])
        .flatMap(zeros -> model.predict(zeros, terms));
  }
}
