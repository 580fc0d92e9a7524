package org.lariat.internal.model;

import io.vavr.control.Either;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lariat.Model;
import org.lariat.api.Failure;
import org.lariat.api.SparseVector;
import org.lariat.internal.solve.Checks;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Matrix;
import org.lariat.linalg.Schema;
import org.lariat.linalg.internal.Storage;

/**
 * Restates a model's coefficients on another data set's columns, matching them by name. That data
 * set was coded on its own, so its indicators and its imputed means need not be the model's.
 */
public final class ByName {
  private static final int REPEATED = -1;
  private static final String WAY_OUT =
      "; DataReader.readFeatures reads a file in the model's own coding";

  private final Model model;
  private final Dataset data;
  private final Map<String, Integer> places = new HashMap<>();
  private final Checks checks = new Checks();
  private final double[] slopes;
  private double constant;

  private ByName(Model model, Dataset data) {
    this.model = model;
    this.data = data;
    List<String> names = data.schema().features();
    for (int j = 0; j < names.size(); j++) {
      places.merge(names.get(j), j, (first, second) -> REPEATED);
    }
    slopes = new double[names.size()];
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
        .forEach(
            (feature, slope) -> {
              String column = columnOf.get(feature);
              if (column == null
                  || places.containsKey(feature)
                  || !data.schema().levels().containsKey(column)) {
                add(feature, slope);
              } else {
                addLevel(column, feature.substring(column.length() + 1), slope);
              }
            });
    return checks.then(
        () -> Either.right(Storage.of(data.features()).times(SparseVector.of(slopes))));
  }

  /** A level without an indicator is either absent, or what the other levels leave. */
  private void addLevel(String column, String level, double slope) {
    List<String> levels = data.schema().levels().getOrDefault(column, List.of());
    if (levels.contains(level)) {
      constant += slope;
      levels.stream()
          .filter(other -> !other.equals(level))
          .forEach(other -> add(column + "=" + other, -slope));
    }
  }

  private void add(String feature, double slope) {
    Integer place = places.get(feature);
    if (place == null) {
      checks.that(false, "the model needs \"" + feature + "\", which the data set lacks" + WAY_OUT);
    } else if (place == REPEATED) {
      checks.that(false, "the data set has two features named \"" + feature + "\"; rename one");
    } else {
      checks.that(
          !holdsItsOwnMean(feature, place),
          "the data set fills the gaps in \""
              + feature
              + "\" with its own mean, which is not the model's"
              + WAY_OUT);
      slopes[place] += slope;
    }
  }

  private boolean holdsItsOwnMean(String feature, int place) {
    Double mean = data.schema().imputed().get(feature);
    Matrix features = data.features();
    return mean != null
        && !mean.equals(model.schema().imputed().get(feature))
        && IntStream.range(0, features.rows()).anyMatch(i -> features.get(i, place) == mean);
  }

  /** The terms go in with the offset, beside a matrix of zeros, so that no column is copied. */
  private Either<Failure, double[]> respond(double[] terms, double[] offset) {
    Arrays.setAll(terms, i -> terms[i] + constant + offset[i]);
    Schema schema = model.schema();
    return Matrix.ofSparseColumns(
            terms.length, new int[schema.features().size() + 1], new int[0], new double[0])
        .flatMap(zeros -> model.predict(zeros, terms));
  }
}
