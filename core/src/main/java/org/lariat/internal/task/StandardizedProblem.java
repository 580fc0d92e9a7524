package org.lariat.internal.task;

import io.vavr.control.Either;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lariat.api.Failure;
import org.lariat.api.oracle.Columns;
import org.lariat.api.problem.ProblemFactory;
import org.lariat.internal.solve.Session;
import org.lariat.problems.internal.model.ModelSpec;
import org.lariat.problems.internal.model.Sample;
import org.lariat.problems.internal.model.Standardization;

/** Poses a named problem on standardised columns, just as a linear model is. */
final class StandardizedProblem {
  private StandardizedProblem() {}

  static Either<Failure, Posed> pose(
      Session session,
      ProblemFactory factory,
      Sample sample,
      List<String> names,
      boolean intercept,
      boolean standardize) {
    boolean classes = factory.classifies();
    if (classes && (sample.offset() != null || !sample.weights().isUniform())) {
      return Either.left(
          Failure.unsupported(
              "problem " + factory.name() + " takes neither row weights nor an offset"));
    }
    ModelSpec spec =
        ModelSpec.DEFAULT
            .with(ModelSpec.INTERCEPT, intercept)
            .with(ModelSpec.STANDARDIZE, standardize)
            .with(ModelSpec.NAMES, names);
    Standardization standardization = new Standardization(sample, spec, session.workers());
    Optional<Failure> overflow = standardization.overflow();
    if (overflow.isPresent()) {
      return Either.left(overflow.get());
    }
    Columns columns =
        classes
            ? standardization.columnsWithIntercept(session.workers())
            : standardization.weightedColumns(session.workers());
    double[] response = classes ? sample.response().numbers() : standardization.weightedResponse();
    double base = classes ? 0 : standardization.responseMean();
    return new NamedInputs(
            Map.of(ProblemFactory.FEATURES, columns),
            Map.of(ProblemFactory.RESPONSE, response),
            classes && intercept)
        .build(session, factory)
        .map(
            problem ->
                problem.dimension() == columns.columns()
                    ? new Posed(problem, point -> standardization.coefficients(point, base, null))
                    : Posed.plain(problem));
  }
}
