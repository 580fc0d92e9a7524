package org.lariat;

import io.vavr.control.Either;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.lariat.api.Failure;
import org.lariat.api.SparseVector;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Matrix;
import org.lariat.linalg.Schema;

/** A fitted linear model with its certificate. Immutable; not for implementing. */
public interface Model {
  /** The penalty weight. */
  double lambda();

  /** The intercept, or 0 if there is none. */
  double intercept();

  /** The coefficients in the data's own units, in the order of the schema's features. */
  SparseVector coefficients();

  /** The non-zero coefficients by feature name, in the same order. */
  Map<String, Double> namedCoefficients();

  /** The status and the certificate. */
  Verdict verdict();

  /**
   * Why the fit may mislead even if it converged, in sentences for people: separated classes, or an
   * offset that seems to lack its logarithm. Usually empty.
   */
  default List<String> notes() {
    return List.of();
  }

  /** The names and codings of the data. For two classes, the later label is the positive one. */
  Schema schema();

  /** The name of the loss. */
  String family();

  /** The options that shaped the fit, as text, under their command-line names. */
  Map<String, String> settings();

  /** The number of rows that it was fitted to. */
  long rows();

  /**
   * The share of the null model's deviance that it explains on those rows: R² for least squares.
   */
  double explainedDeviance();

  /** The version of Lariat that fitted it. */
  String version();

  /**
   * For two classes, the prediction above which the later label is the likelier: 0.5 if predictions
   * are probabilities, and 0 if they are margins. NaN for any other response.
   */
  default double threshold() {
    return schema().classes().isEmpty() ? Double.NaN : 0.5;
  }

  /**
   * Predictions on the response's scale, with columns matched <b>by name</b>, and with the data
   * set's offset. Only the features with non-zero coefficients are needed. A categorical column may
   * have other levels than in training; one that is new has all the model's indicators at 0. Gaps
   * that the data set filled with its own means get the model's instead, or fail if it has none.
   */
  default Either<Failure, double[]> predict(Dataset data) {
    return Either.left(
        Failure.unsupported("only a model that Lariat made can match columns by name"));
  }

  /**
   * Predictions on the response's scale, for a model fitted without an offset. A matrix has no
   * names, so its columns must be those of {@link #schema}, <b>in that order</b>.
   */
  Either<Failure, double[]> predict(Matrix features);

  /** The same by position, with each row's offset. */
  Either<Failure, double[]> predict(Matrix features, double[] offset);

  /** Writes the model as JSON, whole or not at all. {@link Lariat#load} reads it. */
  Either<Failure, Path> save(Path file);
}
