package org.lariat.spark;

import org.apache.spark.ml.param.BooleanParam;
import org.apache.spark.ml.param.DoubleArrayParam;
import org.apache.spark.ml.param.DoubleParam;
import org.apache.spark.ml.param.IntParam;
import org.apache.spark.ml.param.LongParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamValidators;
import org.apache.spark.ml.param.Params;
import org.lariat.internal.rows.SummedFamilies;

/**
 * The params of {@link LariatEstimator} and {@link LariatModel}, under MLlib's names where it has
 * them. Read one with {@code getOrDefault}. Not for implementing.
 */
public interface LariatParams extends Params {
  /** The column of feature vectors. The default is {@code features}. */
  default Param<String> featuresCol() {
    return new Param<>(uid(), "featuresCol", "the column of feature vectors");
  }

  /** The column of the response; 0 or 1 for family binomial. The default is {@code label}. */
  default Param<String> labelCol() {
    return new Param<>(uid(), "labelCol", "the column of the response; 0 or 1 for family binomial");
  }

  /** The column of row weights, or empty for none. */
  default Param<String> weightCol() {
    return new Param<>(uid(), "weightCol", "the column of row weights, or empty for none");
  }

  /** The column of each row's fold, from 0 to numFolds - 1, or empty to hash the rows. */
  default Param<String> foldCol() {
    return new Param<>(
        uid(),
        "foldCol",
        "the column of each row's fold, from 0 to numFolds - 1, or empty to hash the rows");
  }

  /**
   * The output column of the mean or the likelier class, or empty for none. The default is {@code
   * prediction}.
   */
  default Param<String> predictionCol() {
    return new Param<>(
        uid(),
        "predictionCol",
        "the output column of the mean or the likelier class, or empty for none");
  }

  /**
   * For family binomial, the output column of the classes' chances, or empty. The default is {@code
   * probability}.
   */
  default Param<String> probabilityCol() {
    return new Param<>(
        uid(),
        "probabilityCol",
        "for family binomial, the output column of the classes' chances, or empty");
  }

  /**
   * For family binomial, the output column of the classes' margins, or empty. The default is {@code
   * rawPrediction}.
   */
  default Param<String> rawPredictionCol() {
    return new Param<>(
        uid(),
        "rawPredictionCol",
        "for family binomial, the output column of the classes' margins, or empty");
  }

  /** The loss: gaussian or binomial. The default is {@code gaussian}. */
  default Param<String> family() {
    return new Param<>(
        uid(),
        "family",
        "the loss: gaussian or binomial",
        ParamValidators.inArray(SummedFamilies.names()));
  }

  /** The l1 share of the penalty, from 0 (ridge) to 1 (the Lasso). The default is {@code 1.0}. */
  default DoubleParam elasticNetParam() {
    return new DoubleParam(
        uid(),
        "elasticNetParam",
        "the l1 share of the penalty, from 0 (ridge) to 1 (the Lasso)",
        ParamValidators.inRange(0, 1));
  }

  /** Whether there is an intercept. The default is {@code true}. */
  default BooleanParam fitIntercept() {
    return new BooleanParam(uid(), "fitIntercept", "whether there is an intercept");
  }

  /**
   * Whether coefficients are penalised in units of their columns' deviations. The default is {@code
   * true}.
   */
  default BooleanParam standardization() {
    return new BooleanParam(
        uid(),
        "standardization",
        "whether coefficients are penalised in units of their columns' deviations");
  }

  /** The one lambda to fit. If it is not set, a path is fitted. */
  default DoubleParam regParam() {
    return new DoubleParam(
        uid(),
        "regParam",
        "the one lambda to fit. If it is not set, a path is fitted",
        ParamValidators.inRange(0, Double.MAX_VALUE));
  }

  /** The grid of the path, in place of a log-spaced one. */
  default DoubleArrayParam lambdas() {
    return new DoubleArrayParam(
        this, "lambdas", "the grid of the path, in place of a log-spaced one");
  }

  /** The length of the log-spaced grid. The default is {@code 100}. */
  default IntParam numLambdas() {
    return new IntParam(
        uid(), "numLambdas", "the length of the log-spaced grid", ParamValidators.gtEq(1));
  }

  /**
   * The end of that grid over its start; unset, the Lasso takes 0.01 if n is below p, else 1e-4.
   */
  default DoubleParam lambdaMinRatio() {
    return new DoubleParam(
        uid(),
        "lambdaMinRatio",
        "the end of that grid over its start; unset, the Lasso takes 0.01 if n is below p, else 1e-4",
        ParamValidators.inRange(0, 1, false, false));
  }

  /**
   * The folds of the path's cross-validation: at least 2, or 0 for none. The default is {@code 10}.
   */
  default IntParam numFolds() {
    return new IntParam(
        uid(),
        "numFolds",
        "the folds of the path's cross-validation: at least 2, or 0 for none",
        ParamValidators.gtEq(0));
  }

  /** How cross-validation chooses lambda: min or 1se. The default is {@code min}. */
  default Param<String> rule() {
    return new Param<>(
        uid(),
        "rule",
        "how cross-validation chooses lambda: min or 1se",
        ParamValidators.inArray(new String[] {"min", "1se"}));
  }

  /** The seed of the folds. The default is {@code 1}. */
  default LongParam seed() {
    return new LongParam(uid(), "seed", "the seed of the folds");
  }

  /** The solver that runs on the driver, by name. The default is {@code auto}. */
  default Param<String> solver() {
    return new Param<>(uid(), "solver", "the solver that runs on the driver, by name");
  }

  /**
   * The duality gap that counts as converged, as a share of the null model's loss. The default is
   * {@code 1e-6}.
   */
  default DoubleParam tol() {
    return new DoubleParam(
        uid(),
        "tol",
        "the duality gap that counts as converged, as a share of the null model's loss",
        ParamValidators.inRange(0, 1, false, false));
  }

  /** The most iterations, or rounds, for each lambda. */
  default IntParam maxIter() {
    return new IntParam(
        uid(),
        "maxIter",
        "the most iterations, or rounds, for each lambda",
        ParamValidators.gtEq(1));
  }

  /**
   * The most features whose Gram matrix is summed, if memory allows. The default is {@code 2048}.
   */
  default IntParam maxGramFeatures() {
    return new IntParam(
        uid(),
        "maxGramFeatures",
        "the most features whose Gram matrix is summed",
        ParamValidators.inRange(0, 16_384));
  }
}
