package org.lariat.internal.model;

import io.vavr.control.Either;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lariat.api.Failure;
import org.lariat.api.oracle.Proximable;
import org.lariat.internal.solve.Checks;
import org.lariat.internal.solve.Session;
import org.lariat.linalg.Schema;
import org.lariat.problems.internal.family.Family;
import org.lariat.problems.internal.model.ModelSpec;

/** Resolves a request's names (family, penalty, features) into the specification of its model. */
public final class Specs {
  private Specs() {}

  /** The specification, or the first fault in the options. */
  public static Either<Failure, ModelSpec> of(
      Session session, Schema schema, ModelOptions options) {
    Checks checks = options.check();
    FeatureNames names = new FeatureNames(schema, checks);
    double[] factors =
        options.factors.isEmpty() ? null : names.spread("penalty-factors", 1, options.factors);
    ModelSpec.Box box =
        options.hasBounds()
            ? new ModelSpec.Box(
                names.spread("lower", options.lower, options.lowers),
                names.spread("upper", options.upper, options.uppers))
            : null;
    List<int[]> groups = names.groups(options.groups);
    return checks
        .then(() -> session.engine().losses().find(options.family))
        .flatMap(
            loss ->
                session
                    .claim(loss)
                    .flatMap(
                        settings ->
                            penalty(session, options.penalty, schema.features().size())
                                .map(
                                    penalty ->
                                        new ModelSpec(
                                            Family.of(loss, settings),
                                            options.alpha,
                                            options.intercept,
                                            options.standardize,
                                            factors,
                                            box,
                                            groups,
                                            penalty.orElse(null)))));
  }

  /** An oracle serves one thread, so each fold gets its own from the supplier. */
  private static Either<Failure, Optional<Supplier<Proximable>>> penalty(
      Session session, @Nullable String name, int features) {
    if (name == null) {
      return Either.right(Optional.empty());
    }
    return session
        .engine()
        .penalties()
        .find(name)
        .flatMap(
            penalty ->
                session
                    .claim(penalty)
                    .flatMap(
                        settings ->
                            penalty
                                .create(features, settings)
                                .map(
                                    trial ->
                                        Optional.of(
                                            () -> penalty.create(features, settings).get()))));
  }
}
