package org.lariat.internal.rows;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lariat.CrossValidation;
import org.lariat.CrossValidation.Measure;
import org.lariat.CrossValidation.Shortfall;
import org.lariat.Model;
import org.lariat.Status;
import org.lariat.Verdict;
import org.lariat.api.SparseVector;
import org.lariat.internal.fitted.Fit;
import org.lariat.internal.fitted.FittedModel;
import org.lariat.internal.fitted.Provenance;
import org.lariat.internal.model.ErrorCurve;
import org.lariat.linalg.Schema;
import org.lariat.problems.internal.family.SummedLoss;
import org.lariat.problems.internal.model.Coefficients;

/**
 * All that a fit found, as plain values: they can be sent to wherever the rows are, and a saved
 * Spark pipeline holds them as JSON. Renaming a component changes that format.
 *
 * @param formatVersion the version of this layout
 * @param origin what every model of the path shares
 * @param path the models, largest λ first
 * @param curve the held-out error, if the fit was cross-validated
 */
public record Snapshot(int formatVersion, Origin origin, List<Step> path, @Nullable Curve curve)
    implements Serializable {
  /** The layout that this release writes. */
  public static final int VERSION = 1;

  record Origin(
      List<String> features,
      String response,
      boolean logistic,
      Map<String, String> settings,
      long rows,
      String version)
      implements Serializable {
    Provenance provenance() {
      return new Provenance(
          Schema.of(features, response).withClasses(logistic ? List.of("0", "1") : List.of()),
          (logistic ? SummedLoss.LOGISTIC : SummedLoss.SQUARES).family(),
          Collections.unmodifiableMap(settings),
          rows,
          version);
    }
  }

  record Step(
      double lambda,
      double intercept,
      int[] indices,
      double[] values,
      double explainedDeviance,
      Proof certificate,
      List<String> notes)
      implements Serializable {
    static Step of(Model model) {
      SparseVector slopes = model.coefficients();
      return new Step(
          model.lambda(),
          model.intercept(),
          IntStream.range(0, slopes.count()).map(slopes::index).toArray(),
          IntStream.range(0, slopes.count()).mapToDouble(slopes::value).toArray(),
          model.explainedDeviance(),
          Proof.of(model.verdict()),
          model.notes());
    }

    Fit fit(int features) {
      return new Fit(
          lambda,
          new Coefficients(intercept, SparseVector.of(features, indices, values, indices.length)),
          certificate.verdict(),
          explainedDeviance);
    }
  }

  record Proof(
      String solver,
      Status status,
      double objective,
      @Nullable Double gap,
      double tolerance,
      long iterations,
      Map<String, Long> counts)
      implements Serializable {
    static Proof of(Verdict verdict) {
      return new Proof(
          verdict.solver(),
          verdict.status(),
          verdict.objective(),
          verdict.gap().isPresent() ? verdict.gap().getAsDouble() : null,
          verdict.tolerance(),
          verdict.iterations(),
          verdict.counts());
    }

    Verdict verdict() {
      return new Verdict(
          solver,
          status,
          objective,
          gap == null ? OptionalDouble.empty() : OptionalDouble.of(gap),
          tolerance,
          iterations,
          counts);
    }
  }

  record Curve(
      double[] mean,
      double[] standardError,
      CrossValidation.Rule rule,
      int folds,
      List<Miss> shortfalls)
      implements Serializable {
    CrossValidation over(List<Model> path) {
      List<Shortfall> missed =
          shortfalls.stream()
              .map(miss -> new Shortfall(miss.fold, miss.lambda, miss.status))
              .toList();
      return new ErrorCurve(
          path, mean, standardError, Measure.DEVIANCE, rule, folds, missed, false);
    }
  }

  record Miss(int fold, double lambda, Status status) implements Serializable {}

  /** The snapshot of a path, or of a single fit. */
  public static Snapshot of(List<Model> path) {
    Model first = path.get(0);
    Origin origin =
        new Origin(
            List.copyOf(first.schema().features()),
            first.schema().response(),
            !first.schema().classes().isEmpty(),
            first.settings(),
            first.rows(),
            first.version());
    return new Snapshot(VERSION, origin, path.stream().map(Step::of).toList(), null);
  }

  /** The snapshot of a cross-validation under a rule. */
  public static Snapshot of(CrossValidation validation, CrossValidation.Rule rule) {
    Snapshot fits = of(validation.path());
    List<Miss> misses =
        validation.shortfalls().stream()
            .map(miss -> new Miss(miss.fold(), miss.lambda(), miss.status()))
            .toList();
    return new Snapshot(
        VERSION,
        fits.origin,
        fits.path,
        new Curve(validation.mean(), validation.standardError(), rule, validation.folds(), misses));
  }

  /** The models of the path. */
  public List<Model> models() {
    Provenance provenance = origin.provenance();
    return path.stream()
        .<Model>map(
            step -> new FittedModel(provenance, step.fit(origin.features().size()), step.notes))
        .toList();
  }

  /** The cross-validation, if there was one. */
  public Optional<CrossValidation> crossValidation() {
    return Optional.ofNullable(curve).map(found -> found.over(models()));
  }

  /** The model that cross-validation chose, or else the last. */
  public Model chosen() {
    return crossValidation()
        .map(CrossValidation::model)
        .orElseGet(() -> models().get(path.size() - 1));
  }

  /** How many fits, the folds' included, did not converge. */
  public long shortfalls() {
    return path.stream().filter(step -> step.certificate().status() != Status.CONVERGED).count()
        + (curve == null ? 0 : curve.shortfalls().size());
  }
}
