package org.lariat.internal.model;

import io.vavr.control.Either;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.lariat.api.Failure;
import org.lariat.internal.solve.Checks;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Schema;
import org.lariat.linalg.internal.RowWeights;
import org.lariat.linalg.internal.Storage;
import org.lariat.problems.internal.family.Response;
import org.lariat.problems.internal.model.Sample;

/** Checks a data set, and turns it into the sample that a problem is built on. */
public final class Samples {
  private Samples() {}

  /** The sample, with its response as the given function reads it. */
  public static Either<Failure, Sample> of(
      Dataset data, Function<Dataset, Either<Failure, Response>> reader) {
    int rows = data.features().rows();
    Optional<double[]> weights = data.weights();
    Checks checks = check(data).require(rows > 0, "the data has no rows");
    weights.ifPresent(
        values ->
            checks.require(
                Arrays.stream(values).anyMatch(value -> value > 0), "every row's weight is 0"));
    return checks
        .then(() -> reader.apply(data))
        .map(
            response ->
                new Sample(
                    Storage.of(data.features()),
                    response,
                    weights.map(RowWeights::of).orElseGet(() -> RowWeights.uniform(rows)),
                    data.offset().orElse(null)));
  }

  /** The checks that any part of a data set must pass as well. */
  public static Checks check(Dataset data) {
    int rows = data.features().rows();
    Checks checks = new Checks().namesColumns(data);
    checkColumn(checks, "response", data.response(), rows, Double::isFinite, "finite");
    data.offset()
        .ifPresent(
            values -> checkColumn(checks, "offset", values, rows, Double::isFinite, "finite"));
    DoublePredicate isWeight = value -> value >= 0 && Double.isFinite(value);
    data.weights()
        .ifPresent(
            values ->
                checkColumn(checks, "weight", values, rows, isWeight, "finite and 0 or more"));
    return checks;
  }

  /** A schema with a name for the data's offset, if it has one. */
  public static Schema withOffset(Schema schema, Dataset data) {
    return schema.offset().isEmpty() && data.offset().isPresent()
        ? schema.withOffset("offset")
        : schema;
  }

  private static void checkColumn(
      Checks checks,
      String role,
      double[] values,
      int rows,
      DoublePredicate valid,
      String accepted) {
    checks.coversRows(role, values, rows);
    for (int i = 0; i < values.length; i++) {
      if (!valid.test(values[i])) {
        checks.require(
            false,
            "the "
                + role
                + " of data row "
                + (i + 1)
                + " is "
                + values[i]
                + "; it must be "
                + accepted);
        return;
      }
    }
  }
}
