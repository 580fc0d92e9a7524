package org.lariat.problems.internal.family;

import io.vavr.control.Either;
import java.util.function.ToDoubleFunction;
import org.lariat.api.Failure;

/** A family's way to score predictions on rows that were held out. */
public interface Criterion {
  /** Its name in a sentence. */
  String label();

  /** Whether the best score is the highest. */
  default boolean higherIsBetter() {
    return false;
  }

  /** The score as a function of these rows' linear predictors, which it may overwrite. */
  Either<Failure, ToDoubleFunction<double[]>> on(Response response, double[] shares);

  /** One that compares rows, and so cannot score a fold whose responses are all the same. */
  interface Pairwise extends Criterion {
    /** A score and its standard error. */
    record Estimate(double score, double standardError) {}

    /** The score of all folds' rows together. */
    Estimate pooled(double[] eta, Response response, double[] weights);
  }
}
