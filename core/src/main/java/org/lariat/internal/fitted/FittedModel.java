package org.lariat.internal.fitted;

import io.vavr.control.Either;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lariat.Model;
import org.lariat.Verdict;
import org.lariat.api.Failure;
import org.lariat.api.SparseVector;
import org.lariat.internal.plugins.Blame;
import org.lariat.internal.solve.Checks;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Matrix;
import org.lariat.linalg.Schema;
import org.lariat.linalg.internal.Storage;

/**
 * The one implementation of {@link Model}.
 *
 * @param provenance the data and options behind it
 * @param fit the numbers
 * @param notes see {@link Model#notes}
 */
public record FittedModel(Provenance provenance, Fit fit, List<String> notes) implements Model {
  /** Copies the notes. */
  public FittedModel {
    notes = List.copyOf(notes);
  }

  /** A model with nothing to note. */
  public FittedModel(Provenance provenance, Fit fit) {
    this(provenance, fit, List.of());
  }

  /** This model with further notes. */
  public FittedModel noting(List<String> more) {
    return new FittedModel(provenance, fit, Stream.concat(notes.stream(), more.stream()).toList());
  }

  @Override
  public double lambda() {
    return fit.lambda();
  }

  @Override
  public double intercept() {
    return fit.coefficients().intercept();
  }

  @Override
  public SparseVector coefficients() {
    return fit.coefficients().slopes();
  }

  @Override
  public Map<String, Double> namedCoefficients() {
    Map<String, Double> named = new LinkedHashMap<>();
    SparseVector slopes = coefficients();
    for (int k = 0; k < slopes.count(); k++) {
      named.put(schema().features().get(slopes.index(k)), slopes.value(k));
    }
    return Collections.unmodifiableMap(named);
  }

  @Override
  public Verdict verdict() {
    return fit.verdict();
  }

  @Override
  public Schema schema() {
    return provenance.schema();
  }

  @Override
  public String family() {
    return provenance.family().name();
  }

  @Override
  public Map<String, String> settings() {
    return provenance.settings();
  }

  @Override
  public long rows() {
    return provenance.rows();
  }

  @Override
  public double explainedDeviance() {
    return fit.explainedDeviance();
  }

  @Override
  public String version() {
    return provenance.version();
  }

  @Override
  public Either<Failure, double[]> predict(Dataset data) {
    return ByName.predict(this, data);
  }

  @Override
  public Either<Failure, double[]> predict(Matrix features) {
    return new Checks()
        .require(
            schema().offset().isEmpty(),
            "the model was fitted with an offset, so a prediction needs one too")
        .then(() -> predict(features, new double[features.rows()]));
  }

  @Override
  public Either<Failure, double[]> predict(Matrix features, double[] offset) {
    int width = coefficients().dimension();
    return new Checks()
        .require(
            features.columns() == width,
            "the model has "
                + width
                + " features, but the matrix has "
                + features.columns()
                + " columns")
        .coversRows("offset", offset, features.rows())
        .then(() -> means(Storage.of(features).times(coefficients()), offset));
  }

  private Either<Failure, double[]> means(double[] terms, double[] offset) {
    for (int i = 0; i < terms.length; i++) {
      double eta = terms[i] + intercept() + offset[i];
      terms[i] = provenance.family().predict(eta);
      if (Double.isNaN(terms[i]) && !Double.isNaN(eta)) {
        return Either.left(
            Blame.fault(
                "family " + family(), "its mean returned NaN for the linear predictor " + eta));
      }
    }
    return Either.right(terms);
  }

  @Override
  public double threshold() {
    return provenance.family().threshold();
  }

  @Override
  public Either<Failure, Path> save(Path file) {
    return ModelWriter.write(this, file);
  }

  @Override
  public String toString() {
    return family()
        + " model at lambda "
        + lambda()
        + ", "
        + verdict().status().label()
        + ": intercept "
        + intercept()
        + ", "
        + namedCoefficients();
  }
}
