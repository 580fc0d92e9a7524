package org.lariat.spark;

import com.esotericsoftware.kryo.DefaultSerializer;
import io.vavr.control.Either;
import java.util.List;
import org.apache.spark.ml.Estimator;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.DefaultParamsWritable;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.StructType;
import org.lariat.CrossValidation;
import org.lariat.Lariat;
import org.lariat.Lasso;
import org.lariat.api.Failure;
import org.lariat.internal.rows.Snapshot;
import org.lariat.internal.rows.SummedFamilies;
import org.lariat.spark.internal.FrameSource;
import org.lariat.spark.internal.Roles;
import org.lariat.spark.internal.StageSerializer;
import org.slf4j.LoggerFactory;

/**
 * Fits the Lasso, the elastic net or their logistic forms to a DataFrame. With {@link #regParam} it
 * fits that λ; without, it fits a path and cross-validates it. Spark only sums: the solvers run on
 * the driver, and no row goes there. Bad data and bad params throw {@link
 * IllegalArgumentException}.
 *
 * <pre>{@code
 * LariatModel fitted = new LariatEstimator().setLabelCol("price").setElasticNetParam(0.9).fit(rows);
 * }</pre>
 */
@DefaultSerializer(StageSerializer.class)
public final class LariatEstimator extends Estimator<LariatModel>
    implements LariatParams, DefaultParamsWritable {
  private static final long serialVersionUID = 1;

  private final String uid;

  /** An estimator with the default params. */
  public LariatEstimator() {
    this(Identifiable.randomUID("lariat"));
  }

  /** An estimator with a given identifier, as Spark needs to copy and load one. */
  public LariatEstimator(String uid) {
    this.uid = uid;
    ParamRules.setDefaults(this);
  }

  /** A reader of saved estimators. */
  public static MLReader<LariatEstimator> read() {
    return new DefaultParamsReader<>();
  }

  /** Loads what {@link #save} wrote. */
  public static LariatEstimator load(String path) {
    return read().load(path);
  }

  @Override
  public LariatModel fit(Dataset<?> data) {
    transformSchema(data.schema());
    Snapshot snapshot;
    try (FrameSource source =
        new FrameSource(data, roles(), (Integer) getOrDefault(maxGramFeatures()))) {
      snapshot =
          run(configure(Lariat.create().lasso(source))).getOrElseThrow(LariatEstimator::exception);
    }
    if (snapshot.shortfalls() > 0) {
      LoggerFactory.getLogger(LariatEstimator.class)
          .warn(
              "{}: {} of the fits did not converge; see the verdicts of path() and the shortfalls of crossValidation()",
              uid,
              snapshot.shortfalls());
    }
    snapshot
        .chosen()
        .notes()
        .forEach(note -> LoggerFactory.getLogger(LariatEstimator.class).warn("{}: {}", uid, note));
    return copyValues(new LariatModel(uid, snapshot).setParent(this), ParamMap.empty());
  }

  @Override
  public StructType transformSchema(StructType schema) {
    roles().check(schema);
    if (isSet(regParam()) && isSet(lambdas())) {
      throw new IllegalArgumentException(
          "set regParam for one fit or lambdas for a path, not both");
    }
    if (getOrDefault(numFolds()).equals(1)) {
      throw new IllegalArgumentException(
          "numFolds must be at least 2, or 0 for no cross-validation");
    }
    return ParamRules.withOutputs(this, schema, SummedFamilies.hasClasses(getOrDefault(family())));
  }

  @Override
  public LariatEstimator copy(ParamMap extra) {
    return defaultCopy(extra);
  }

  @Override
  public String uid() {
    return uid;
  }

  /** Sets {@link #featuresCol}. */
  public LariatEstimator setFeaturesCol(String value) {
    set(featuresCol(), value);
    return this;
  }

  /** Sets {@link #labelCol}. */
  public LariatEstimator setLabelCol(String value) {
    set(labelCol(), value);
    return this;
  }

  /** Sets {@link #weightCol}. */
  public LariatEstimator setWeightCol(String value) {
    set(weightCol(), value);
    return this;
  }

  /** Sets {@link #foldCol}. */
  public LariatEstimator setFoldCol(String value) {
    set(foldCol(), value);
    return this;
  }

  /** Sets {@link #predictionCol}. */
  public LariatEstimator setPredictionCol(String value) {
    set(predictionCol(), value);
    return this;
  }

  /** Sets {@link #probabilityCol}. */
  public LariatEstimator setProbabilityCol(String value) {
    set(probabilityCol(), value);
    return this;
  }

  /** Sets {@link #rawPredictionCol}. */
  public LariatEstimator setRawPredictionCol(String value) {
    set(rawPredictionCol(), value);
    return this;
  }

  /** Sets {@link #family}. */
  public LariatEstimator setFamily(String value) {
    set(family(), value);
    return this;
  }

  /** Sets {@link #elasticNetParam}. */
  public LariatEstimator setElasticNetParam(double value) {
    set(elasticNetParam(), value);
    return this;
  }

  /** Sets {@link #fitIntercept}. */
  public LariatEstimator setFitIntercept(boolean value) {
    set(fitIntercept(), value);
    return this;
  }

  /** Sets {@link #standardization}. */
  public LariatEstimator setStandardization(boolean value) {
    set(standardization(), value);
    return this;
  }

  /** Sets {@link #regParam}. */
  public LariatEstimator setRegParam(double value) {
    set(regParam(), value);
    return this;
  }

  /** Sets {@link #lambdas}. */
  public LariatEstimator setLambdas(double... value) {
    set(lambdas(), value.clone());
    return this;
  }

  /** Sets {@link #numLambdas}. */
  public LariatEstimator setNumLambdas(int value) {
    set(numLambdas(), value);
    return this;
  }

  /** Sets {@link #lambdaMinRatio}. */
  public LariatEstimator setLambdaMinRatio(double value) {
    set(lambdaMinRatio(), value);
    return this;
  }

  /** Sets {@link #numFolds}. */
  public LariatEstimator setNumFolds(int value) {
    set(numFolds(), value);
    return this;
  }

  /** Sets {@link #rule}. */
  public LariatEstimator setRule(String value) {
    set(rule(), value);
    return this;
  }

  /** Sets {@link #seed}. */
  public LariatEstimator setSeed(long value) {
    set(seed(), value);
    return this;
  }

  /** Sets {@link #solver}. */
  public LariatEstimator setSolver(String value) {
    set(solver(), value);
    return this;
  }

  /** Sets {@link #tol}. */
  public LariatEstimator setTol(double value) {
    set(tol(), value);
    return this;
  }

  /** Sets {@link #maxIter}. */
  public LariatEstimator setMaxIter(int value) {
    set(maxIter(), value);
    return this;
  }

  /** Sets {@link #maxGramFeatures}. */
  public LariatEstimator setMaxGramFeatures(int value) {
    set(maxGramFeatures(), value);
    return this;
  }

  /** Spark's estimators report bad input by exception. */
  private static RuntimeException exception(Failure failure) {
    return failure.kind() == Failure.Kind.PLUGIN_FAULT
        ? new IllegalStateException(failure.message())
        : new IllegalArgumentException(failure.message());
  }

  private Roles roles() {
    return new Roles(
        getOrDefault(featuresCol()),
        getOrDefault(labelCol()),
        getOrDefault(weightCol()),
        getOrDefault(foldCol()));
  }

  private Lasso configure(Lasso request) {
    if (isSet(lambdas())) {
      request.lambdas(getOrDefault(lambdas()));
    }
    if (isSet(lambdaMinRatio())) {
      request.lambdaMinRatio((Double) getOrDefault(lambdaMinRatio()));
    }
    if (isSet(maxIter())) {
      request.maxIterations((Integer) getOrDefault(maxIter()));
    }
    return request
        .family(getOrDefault(family()))
        .alpha((Double) getOrDefault(elasticNetParam()))
        .intercept((Boolean) getOrDefault(fitIntercept()))
        .standardize((Boolean) getOrDefault(standardization()))
        .lambdaCount((Integer) getOrDefault(numLambdas()))
        .seed((Long) getOrDefault(seed()))
        .solver(getOrDefault(solver()))
        .tolerance((Double) getOrDefault(tol()));
  }

  private Either<Failure, Snapshot> run(Lasso request) {
    if (isSet(regParam())) {
      return request
          .lambda((Double) getOrDefault(regParam()))
          .fit()
          .map(model -> Snapshot.of(List.of(model)));
    }
    int folds = (Integer) getOrDefault(numFolds());
    if (folds == 0) {
      return request.path().map(Snapshot::of);
    }
    CrossValidation.Rule rule =
        getOrDefault(rule()).equals("min")
            ? CrossValidation.Rule.MIN
            : CrossValidation.Rule.ONE_STANDARD_ERROR;
    return request.folds(folds).crossValidate().map(validation -> Snapshot.of(validation, rule));
  }
}
