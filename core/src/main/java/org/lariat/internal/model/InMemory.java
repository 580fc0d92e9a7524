package org.lariat.internal.model;

import io.vavr.control.Either;
import java.util.List;
import java.util.function.Function;
import org.lariat.CrossValidation;
import org.lariat.Model;
import org.lariat.api.Failure;
import org.lariat.api.Settings;
import org.lariat.internal.diagnosis.Diagnosis;
import org.lariat.internal.solve.Session;
import org.lariat.linalg.Dataset;
import org.lariat.problems.internal.family.Family;

/**
 * Data on the heap.
 *
 * @param data the data set, or why the caller's arrays do not make one
 */
public record InMemory(Either<Failure, Dataset> data) implements Fitting {
  @Override
  public Either<Failure, Model> fit(Session session, ModelOptions options) {
    return run(session, options, Modelling::fit);
  }

  @Override
  public Either<Failure, List<Model>> path(Session session, ModelOptions options) {
    return run(session, options, Modelling::path);
  }

  @Override
  public Either<Failure, CrossValidation> crossValidate(Session session, ModelOptions options) {
    return run(session, options, CrossValidator::run);
  }

  private <T> Either<Failure, T> run(
      Session session, ModelOptions options, Function<Modelling, Either<Failure, T>> job) {
    return data.flatMap(
        dataset ->
            Modelling.of(session, dataset, options)
                .flatMap(job)
                .mapLeft(
                    failure ->
                        session
                            .engine()
                            .losses()
                            .find(options.family)
                            .map(
                                loss ->
                                    Diagnosis.explain(
                                        failure, dataset, Family.of(loss, Settings.defaults())))
                            .getOrElse(failure)));
  }
}
