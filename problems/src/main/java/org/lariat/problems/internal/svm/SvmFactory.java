package org.lariat.problems.internal.svm;

import io.vavr.control.Either;
import java.util.List;
import org.lariat.api.Failure;
import org.lariat.api.Setting;
import org.lariat.api.Settings;
import org.lariat.api.oracle.Columns;
import org.lariat.api.problem.Problem;
import org.lariat.api.problem.ProblemFactory;

/** The {@code svm} plugin. */
public final class SvmFactory implements ProblemFactory {
  private static final Setting<Double> LAMBDA =
      Setting.positive("lambda", "the weight of half the squared norm of the coefficients");

  @Override
  public String name() {
    return "svm";
  }

  @Override
  public String description() {
    return "linear support vector machine: mean hinge loss + (lambda/2) |beta|^2";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(LAMBDA);
  }

  @Override
  public boolean classifies() {
    return true;
  }

  @Override
  public Either<Failure, Problem> create(Inputs inputs, Settings settings) {
    Columns x = inputs.matrix(FEATURES);
    double[] y = inputs.vector(RESPONSE);
    if (y.length != x.rows() || y.length == 0) {
      return Either.left(
          Failure.invalid(
              "X has "
                  + x.rows()
                  + " rows and y has "
                  + y.length
                  + " entries; they must be as many, and at least 1"));
    }
    for (int i = 0; i < y.length; i++) {
      if (y[i] != 0 && Math.abs(y[i]) != 1) {
        return Either.left(
            Failure.invalid(
                "entry " + (i + 1) + " of y is " + y[i] + "; give the classes as 0 and 1"));
      }
      y[i] = y[i] > 0 ? 1 : -1;
    }
    int penalised = x.columns() - (inputs.hasInterceptColumn() ? 1 : 0);
    return settings
        .require(LAMBDA)
        .map(lambda -> new Svm(x, new MeanHinge(y), new Ridge(lambda, penalised)));
  }
}
