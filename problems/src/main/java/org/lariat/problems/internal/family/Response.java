package org.lariat.problems.internal.family;

import io.vavr.control.Either;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lariat.api.Failure;
import org.lariat.api.Mention;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Schema;
import org.lariat.linalg.toolkit.Vectors;

/** What a model is fitted to, row by row: a number, or a class. */
public final class Response {
  private static final int LABELS_SHOWN = 5;

  private final double[] numbers;
  private final List<String> classes;

  private Response(double[] numbers, List<String> classes) {
    this.numbers = numbers;
    this.classes = classes;
  }

  /** Takes over the array. */
  public static Response of(double[] numbers) {
    return new Response(numbers, List.of());
  }

  /** A data set's numbers; {@code user} is the family or problem to name in a refusal. */
  public static Either<Failure, Response> ofNumbers(Dataset data, String user) {
    return data.schema().classes().isEmpty()
        ? Either.right(of(data.response()))
        : Either.left(
            Failure.of(
                Failure.Kind.INVALID_INPUT,
                "the response ",
                Mention.column(data.schema().response()),
                " holds text, and " + user + " needs numbers. For two classes, use ",
                new Mention(Mention.Subject.OPTION, "family", "family"),
                " binomial."));
  }

  /** The two classes, of text or numbers, that a data set has among the rows that count. */
  public static Either<Failure, Response> ofTwoClasses(Dataset data, String user) {
    double[] values = data.response();
    double[] weights = data.weights().orElse(null);
    TreeSet<Double> distinct = new TreeSet<>();
    for (int i = 0; i < values.length; i++) {
      if (weights == null || weights[i] > 0) {
        distinct.add(values[i] + 0.0);
      }
    }
    List<String> labels =
        distinct.stream().limit(LABELS_SHOWN).map(value -> label(data.schema(), value)).toList();
    if (distinct.size() != 2) {
      return Either.left(
          Failure.invalid(
              user
                  + " needs a response with two classes, but \""
                  + data.schema().response()
                  + "\" has "
                  + distinct.size()
                  + ": "
                  + String.join(", ", labels)
                  + (distinct.size() > LABELS_SHOWN ? ", ..." : "")));
    }
    double second = distinct.last();
    Arrays.setAll(values, i -> values[i] == second ? 1 : 0);
    return Either.right(new Response(values, labels));
  }

  private static String label(Schema schema, double value) {
    return value >= 0 && value < schema.classes().size()
        ? schema.classes().get((int) value)
        : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** The number of rows. */
  public int rows() {
    return numbers.length;
  }

  /** What a loss receives, with classes counted from 0. It is not a copy. */
  public double[] numbers() {
    return numbers;
  }

  /** The response of some rows. */
  public Response select(int[] rows) {
    return new Response(Vectors.gather(numbers, rows), classes);
  }

  /** Rows of one stratum are spread evenly over the folds. */
  public int stratum(int row) {
    return classes.isEmpty() ? 0 : (int) numbers[row];
  }

  /** Whether there are rows, and they all have the same response. */
  public boolean isConstant(IntStream rows) {
    return rows.mapToDouble(i -> numbers[i] + 0.0).distinct().limit(2).count() == 1;
  }

  /** The label of a class that none of these rows has. */
  public Optional<String> absentClass(IntStream rows) {
    Set<Integer> present = rows.mapToObj(this::stratum).collect(Collectors.toSet());
    return IntStream.range(0, classes.size())
        .filter(k -> !present.contains(k))
        .mapToObj(classes::get)
        .findFirst();
  }

  /** A schema that says what this is: it spells out the labels, even where they are numbers. */
  public Schema describe(Schema schema) {
    return schema.withClasses(classes);
  }
}
