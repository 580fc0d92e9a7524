package org.lariat.internal.model;

import io.vavr.control.Either;
import org.lariat.api.Failure;
import org.lariat.internal.solve.Session;
import org.lariat.linalg.Schema;
import org.lariat.problems.internal.model.ModelSpec;

/**
 * One run of a request for a linear model, once its names are resolved against its data's.
 *
 * @param session its threads, limits and solver
 * @param options what was asked for
 * @param schema the names and codings that its models record
 * @param spec its objective
 */
public record ModelRun(Session session, ModelOptions options, Schema schema, ModelSpec spec) {
  /** The run, or the first fault in the options. */
  public static Either<Failure, ModelRun> of(Session session, ModelOptions options, Schema schema) {
    return Specs.of(session, schema, options)
        .map(spec -> new ModelRun(session, options, schema, spec));
  }
}
