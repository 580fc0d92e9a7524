package org.lariat.internal.sums;

import io.vavr.Function1;
import io.vavr.control.Either;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import org.lariat.CrossValidation;
import org.lariat.RowSource;
import org.lariat.api.Failure;
import org.lariat.api.Mention;
import org.lariat.api.Settings;
import org.lariat.internal.model.Fitter;
import org.lariat.internal.model.ModelOptions;
import org.lariat.internal.model.ModelRun;
import org.lariat.internal.rounds.Rounds;
import org.lariat.internal.rows.Passes;
import org.lariat.internal.rows.Summable;
import org.lariat.internal.solve.Checks;
import org.lariat.internal.solve.Session;
import org.lariat.linalg.Schema;
import org.lariat.problems.internal.family.Family;

/** Chooses how to fit rows that can only be summed: from one pass if that serves, or in rounds. */
public record SummedRows(RowSource rows) implements Fitter.Source {
  @Override
  public Either<Failure, Fitter> open(Session session, ModelOptions options, int folds) {
    if (!(rows instanceof Summable source)) {
      return Either.left(Failure.invalid("a RowSource must come from RowSource.ofBatches"));
    }
    // Resolving the names claims the plugins' settings, which must happen once.
    Function<Schema, Either<Failure, ModelRun>> runs =
        Function1.of((Schema schema) -> ModelRun.of(session, options, schema)).memoized();
    return new Checks()
        .require(
            folds == 0 || options.measure == CrossValidation.Measure.DEVIANCE,
            Mention.option("measure"),
            ": data that is not held in memory is scored by its deviance only")
        .then(() -> session.engine().losses().find(options.family))
        .map(loss -> Family.of(loss, Settings.defaults()))
        .flatMap(
            family ->
                source
                    .open(
                        new Summable.Needs(
                            family.classes() > 0,
                            folds,
                            session.options().seed,
                            schema -> runs.apply(schema).swap().toJavaOptional()))
                    .flatMap(passes -> choose(passes, family, folds, runs)));
  }

  private static Either<Failure, Fitter> choose(
      Passes passes, Family family, int folds, Function<Schema, Either<Failure, ModelRun>> runs) {
    if (passes instanceof Passes.Resident resident) {
      return runs.apply(passes.schema())
          .flatMap(
              run ->
                  family.isLeastSquares() && hasRoomForGrams(resident, run.options(), folds)
                      ? GramFitter.of(passes, runs)
                      : Rounds.of(run, resident));
    }
    return family.isLeastSquares()
        ? GramFitter.of(passes, runs)
        : Either.left(
            Failure.unsupported(
                "family "
                    + family.name()
                    + " needs the rows in memory, and only family gaussian can be streamed. Give Java more memory with -Xmx, as in JAVA_OPTS=-Xmx8g."));
  }

  /** Rounds cannot certify λ = 0, so for that the Gram matrix is tried in any memory. */
  private static boolean hasRoomForGrams(Passes.Resident rows, ModelOptions options, int folds) {
    int features = rows.schema().features().size();
    return features <= rows.widestGram()
        && (new FoldGrams().bytes(features, folds) <= rows.largestSum()
            || Objects.equals(options.lambda, 0.0)
            || (options.lambdas != null
                && Arrays.stream(options.lambdas).anyMatch(lambda -> lambda == 0)));
  }
}
