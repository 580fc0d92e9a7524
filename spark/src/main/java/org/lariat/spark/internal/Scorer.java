package org.lariat.spark.internal;

import java.io.Serializable;
import org.apache.spark.ml.linalg.DenseVector;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;
import org.lariat.internal.rows.SummedFamilies.Predictor;

/**
 * The columns that a model adds. Only this goes to the executors, not the path.
 *
 * @param column the name of the features' column
 * @param intercept b₀
 * @param slopes β
 * @param family what η predicts
 */
public record Scorer(String column, double intercept, Vector slopes, Predictor family)
    implements Serializable {
  /** The prediction, on the response's scale. */
  public Column mean() {
    return of(features -> family.mean(eta(features)), DataTypes.DoubleType);
  }

  /** The likelier class. */
  public Column likelierClass() {
    return of(
        features -> family.mean(eta(features)) > family.threshold() ? 1.0 : 0.0,
        DataTypes.DoubleType);
  }

  /** (−η, η), which is what Spark's evaluators of classifiers read. */
  public Column margins() {
    return of(
        features -> {
          double eta = eta(features);
          return new DenseVector(new double[] {-eta, eta});
        },
        SQLDataTypes.VectorType());
  }

  /**
   * The chances of classes 0 and 1, each from its own margin so that a small one keeps its digits.
   */
  public Column chances() {
    return of(
        features -> {
          double eta = eta(features);
          return new DenseVector(new double[] {family.mean(-eta), family.mean(eta)});
        },
        SQLDataTypes.VectorType());
  }

  private double eta(@Nullable Vector features) {
    return intercept + slopes.dot(ColumnChecks.checked(column, features, slopes.size()));
  }

  private <T> Column of(UDF1<Vector, T> function, DataType type) {
    return functions.udf(function, type).apply(ColumnChecks.named(column));
  }
}
