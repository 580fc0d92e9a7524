package org.lariat.internal.model;

import io.vavr.control.Either;
import java.util.Optional;
import org.lariat.api.Failure;
import org.lariat.api.oracle.Penalty;
import org.lariat.internal.solve.Checks;
import org.lariat.internal.solve.Session;
import org.lariat.linalg.Schema;
import org.lariat.problems.internal.family.Family;
import org.lariat.problems.internal.model.ModelSpec;
import org.lariat.problems.internal.model.SpecField;

/** Resolves a request's names (family, penalty, features) into the specification of its model. */
final class Specs {
  private Specs() {}

  /** The specification for options that have passed their own check, or the first unknown name. */
  static Either<Failure, ModelSpec> of(Session session, Schema schema, ModelOptions options) {
    Checks checks = new Checks();
    FeatureNames names = new FeatureNames(schema, checks);
    ModelSpec spec = options.spec;
    for (SpecField<Double> field : ModelSpec.perFeatureOptions()) {
      if (options.gives(field)) {
        spec =
            spec.withEach(field, names.spread(field.name, spec.get(field), options.named(field)));
      }
    }
    ModelSpec named =
        spec.with(ModelSpec.NAMES, schema.features())
            .with(ModelSpec.GROUPS, names.groups(options.groups));
    String penalty = options.penalty;
    return checks
        .then(() -> session.engine().losses().find(options.family))
        .flatMap(loss -> session.claim(loss).map(settings -> Family.of(loss, settings)))
        .map(family -> named.with(ModelSpec.FAMILY, family))
        .flatMap(
            net ->
                penalty == null
                    ? Either.right(net)
                    : session
                        .engine()
                        .penalties()
                        .find(penalty)
                        .flatMap(
                            found -> withPenalty(net, session, found, schema.features().size())));
  }

  /** An oracle serves one thread, so each fold gets its own from the supplier. */
  private static Either<Failure, ModelSpec> withPenalty(
      ModelSpec spec, Session session, Penalty penalty, int features) {
    return session
        .claim(penalty)
        .flatMap(
            settings ->
                penalty
                    .create(features, settings)
                    .map(
                        trial ->
                            spec.with(
                                ModelSpec.PENALTY,
                                Optional.of(() -> penalty.create(features, settings).get()))));
  }
}
