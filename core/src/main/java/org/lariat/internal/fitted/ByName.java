package org.lariat.internal.fitted;

import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lariat.Model;
import org.lariat.api.Failure;
import org.lariat.api.Mention;
import org.lariat.internal.solve.Checks;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Schema;
import org.lariat.linalg.internal.CodedRows;
import org.lariat.linalg.internal.CodedRows.Recoding;
import org.lariat.linalg.internal.CodedRows.Recoding.Kind;
import org.lariat.linalg.internal.LevelCoding;
import org.lariat.linalg.internal.Preparation;
import org.lariat.linalg.internal.Preparations;
import org.lariat.linalg.internal.PreparedMatrix;
import org.lariat.linalg.internal.Storage;

/**
 * Predicts a data set by its columns' names. It was coded and prepared on its own, so its rows are
 * taken from before its preparations, put into the model's coding, and given the model's.
 */
final class ByName {
  private static final int REPEATED = -1;
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

  private static final Recoding UNUSED = new Recoding(Kind.ZERO, List.of());

  private final Model model;
  private final Dataset data;
  private final Map<String, Integer> places = new HashMap<>();
  private final Checks checks = new Checks();
  private final Preparation steps;
  private final Schema given;
  private final CodedRows source;

  private ByName(Model model, Dataset data) {
    this.model = model;
    this.data = data;
    steps = Preparations.savedIn(model.schema());
    given = Preparations.savedIn(data.schema()).inputs(data.schema());
    source = PreparedMatrix.sourceOf(data.features());
    List<String> names = given.features();
    for (int j = 0; j < names.size(); j++) {
      places.merge(names.get(j), j, (first, second) -> REPEATED);
    }
  }

  /** See {@link Model#predict(Dataset)}. */
  static Either<Failure, double[]> predict(Model model, Dataset data) {
    return new ByName(model, data).predict();
  }

  private Either<Failure, double[]> predict() {
    int rows = data.features().rows();
    double[] offset = data.offset().orElseGet(() -> new double[rows]);
    return checks
        .namesColumns(data)
        .require(
            model.schema().offset().isEmpty() || data.offset().isPresent(),
            "the model was fitted with an offset, so the data set needs one too")
        .coversRows("offset", offset, rows)
        .require(
            model.namedCoefficients().size() == model.coefficients().count(),
            "two of the model's features share a name, so they can be matched only by position")
        .require(
            !isShifted(),
            "of the model's columns and the data set's, one lot counts from 0 and the other from 1, so each would be taken for its neighbour; number them as in training")
        .then(this::recode)
        .flatMap(this::prepare)
        .flatMap(features -> model.predict(features, offset));
  }

  /** Whether columns that are named by numbers count from another start than in training. */
  private boolean isShifted() {
    Schema trained = model.schema();
    if (trained.features().isEmpty()
        || !trained.features().stream().allMatch(NUMBER.asMatchPredicate())) {
      return false;
    }
    if (trained.features().contains("0")) {
      // Any index may be absent from a sparse file, so the other end must jut out too.
      int last = trained.features().stream().mapToInt(Integer::parseInt).max().orElseThrow();
      return !places.containsKey("0") && places.containsKey(Integer.toString(last + 1));
    }
    // A model in the first format does not record its start.
    return places.containsKey("0") && !trained.isZeroBased() && !trained.response().equals("0");
  }

  /** The rows as the model's preparations take them. What no coefficient draws on may be absent. */
  private Either<Failure, CodedRows> recode() {
    Schema wanted = steps.inputs(model.schema());
    boolean derived = !wanted.features().equals(model.schema().features());
    Set<String> used = model.namedCoefficients().keySet();
    Map<String, String> columnOf = LevelCoding.columnsOfIndicators(wanted);
    List<Recoding> columns =
        wanted.features().stream()
            .map(
                feature ->
                    derived || used.contains(feature)
                        ? recoding(feature, columnOf.get(feature))
                        : UNUSED)
            .toList();
    return checks.then(() -> Either.right(source.recoded(columns)));
  }

  /** A level without an indicator is either absent, or what the other levels leave. */
  private Recoding recoding(String feature, @Nullable String column) {
    List<String> levels = column == null ? null : given.levels().get(column);
    if (column == null || levels == null || places.containsKey(feature)) {
      return new Recoding(Kind.COPY, find(Stream.of(feature)));
    }
    List<String> indicators =
        levels.stream().map(level -> LevelCoding.indicator(column, level)).toList();
    return indicators.contains(feature)
        ? new Recoding(
            Kind.COMPLEMENT, find(indicators.stream().filter(name -> !name.equals(feature))))
        : new Recoding(Kind.ZERO, find(indicators.stream().filter(places::containsKey)));
  }

  private List<Integer> find(Stream<String> features) {
    List<Integer> found = new ArrayList<>();
    for (String feature : features.toList()) {
      Integer place = places.get(feature);
      if (place == null) {
        checks.require(
            false,
            "the model needs ",
            Mention.column(feature),
            ", which the data set lacks; DataReader.readFeatures reads a file in the model's own coding");
      } else if (place == REPEATED) {
        checks.require(
            false, "the data set has two features named \"" + feature + "\"; rename one");
      } else {
        found.add(place);
      }
    }
    return found;
  }

  private Either<Failure, Storage> prepare(CodedRows coded) {
    CodedRows prepared = steps.apply(coded);
    prepared
        .gaps()
        .forEach(
            (j, rows) -> {
              String feature = model.schema().features().get(j);
              checks.require(
                  false,
                  "data row "
                      + (rows[0] + 1)
                      + " has no \""
                      + feature
                      + "\", and the model has no mean to stand in for it; drop such rows, or fit the model with imputed means");
            });
    return checks.then(() -> Either.right(prepared.values()));
  }
}
