package org.lariat;

import io.vavr.control.Either;
import java.util.List;
import org.lariat.api.Failure;
import org.lariat.internal.model.Fitter;
import org.lariat.internal.model.ModelOptions;
import org.lariat.internal.model.Modelling;
import org.lariat.internal.solve.Engine;
import org.lariat.problems.internal.model.ModelSpec;
import org.lariat.problems.internal.model.SpecField;

/** A request for a penalised linear model: one fit, a path or a cross-validation. */
public final class Lasso extends Request<Lasso> {
  private final Fitter.Source data;
  private final ModelOptions model = new ModelOptions();

  Lasso(Engine engine, Fitter.Source data) {
    super(engine);
    this.data = data;
  }

  @Override
  Lasso self() {
    return this;
  }

  private <T> Lasso with(SpecField<T> field, T value) {
    model.spec = model.spec.with(field, value);
    return this;
  }

  /** The loss, by name: {@code gaussian} (the default), {@code binomial}, {@code poisson}, …. */
  public Lasso family(String name) {
    model.family = name;
    return this;
  }

  /** The ℓ₁ share of the penalty: 1 (the default) is the Lasso, and 0 is ridge. */
  public Lasso alpha(double alpha) {
    return with(ModelSpec.ALPHA, alpha);
  }

  /** A penalty, by name, in place of the elastic net. It takes no factors, bounds or groups. */
  public Lasso penalty(String name) {
    model.penalty = name;
    return this;
  }

  /** Whether there is an intercept. By default there is. */
  public Lasso intercept(boolean present) {
    return with(ModelSpec.INTERCEPT, present);
  }

  /** Whether coefficients are penalised in units of their columns' deviations, as by default. */
  public Lasso standardize(boolean enabled) {
    return with(ModelSpec.STANDARDIZE, enabled);
  }

  /**
   * One feature's penalty factor, in place of 1: 0 leaves it unpenalised, and infinity excludes it.
   * Here and below, a categorical column's name stands for all its indicators.
   */
  public Lasso penaltyFactor(String feature, double factor) {
    model.named(ModelSpec.FACTOR).put(feature, factor);
    return this;
  }

  /** The least value of every coefficient, at most 0. */
  public Lasso lower(double bound) {
    return with(ModelSpec.LOWER, bound);
  }

  /** The least value of one coefficient, at most 0. */
  public Lasso lower(String feature, double bound) {
    model.named(ModelSpec.LOWER).put(feature, bound);
    return this;
  }

  /** The greatest value of every coefficient, at least 0. */
  public Lasso upper(double bound) {
    return with(ModelSpec.UPPER, bound);
  }

  /** The greatest value of one coefficient, at least 0. */
  public Lasso upper(String feature, double bound) {
    model.named(ModelSpec.UPPER).put(feature, bound);
    return this;
  }

  /** Adds a group of features that enter or leave the model together. */
  public Lasso group(String... features) {
    model.groups.add(List.of(features));
    return this;
  }

  /** Whether each fit is followed by an unpenalised one on its support, which replaces it. */
  public Lasso relax(boolean enabled) {
    return with(ModelSpec.RELAX, enabled);
  }

  /** The λ of {@link #fit}. */
  public Lasso lambda(double lambda) {
    model.lambda = lambda;
    return this;
  }

  /** The λ of {@link #fit}, as a share of λmax. */
  public Lasso lambdaRatio(double ratio) {
    model.lambdaRatio = ratio;
    return this;
  }

  /** The grid of a path, in any order. Every value is solved. */
  public Lasso lambdas(double... grid) {
    model.lambdas = grid.clone();
    return this;
  }

  /** The length of the automatic grid, which is log-spaced. The default is 100. */
  public Lasso lambdaCount(int count) {
    model.lambdaCount = count;
    return this;
  }

  /**
   * Makes the automatic grid run from λmax to this share of it. The Lasso's default is 0.01 if n
   * &lt; p, else 1e-4. With α below 1, the default grid goes on until the ridge term is as slight.
   */
  public Lasso lambdaMinRatio(double ratio) {
    model.lambdaMinRatio = ratio;
    return this;
  }

  /** The number of folds, unless the data set has its own. The default is 10, or n if less. */
  public Lasso folds(int count) {
    model.folds = count;
    return this;
  }

  /** How held-out predictions are scored. The default is the deviance. */
  public Lasso measure(CrossValidation.Measure measure) {
    model.measure = measure;
    return this;
  }

  /** How cross-validation chooses λ. The default is the best mean. */
  public Lasso rule(CrossValidation.Rule rule) {
    model.rule = rule;
    return this;
  }

  /**
   * One model: at the λ given, or else at the one that cross-validation chooses. To learn whether
   * every fold converged too, call {@link #crossValidate}.
   */
  public Either<Failure, Model> fit() {
    if (model.lambda == null && model.lambdaRatio == null) {
      return crossValidate().map(CrossValidation::model);
    }
    return engine.run(options, session -> new Modelling(session, model, data).fit());
  }

  /** A model for each λ of the grid, largest first. */
  public Either<Failure, List<Model>> path() {
    return engine.run(options, session -> new Modelling(session, model, data).path());
  }

  /** The held-out error along the grid. */
  public Either<Failure, CrossValidation> crossValidate() {
    return engine.run(options, session -> new Modelling(session, model, data).crossValidate());
  }
}
