package org.lariat.benchmarks.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.stat.Summarizer;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** A model from either side, scored by code that belongs to neither. */
record ScoredFit(double lambda, double intercept, Vector slopes) implements Serializable {
  /**
   * The Lasso's objective for each answer, with columns in units of their deviations (divisor n).
   */
  static double[] objectives(List<ScoredFit> answers, Dataset<Row> data, Workload workload) {
    double rows = workload.rows();
    Vector deviations = data.select(Summarizer.std(data.col("features"))).head().getAs(0);
    double[] objectives =
        data.javaRDD()
            .aggregate(
                new double[answers.size()],
                (sums, row) -> {
                  Arrays.setAll(
                      sums, k -> sums[k] + answers.get(k).loss(row, workload.logistic()) / rows);
                  return sums;
                },
                (sums, more) -> {
                  Arrays.setAll(sums, k -> sums[k] + more[k]);
                  return sums;
                });
    for (int k = 0; k < objectives.length; k++) {
      ScoredFit answer = answers.get(k);
      for (int j = 0; j < workload.features(); j++) {
        objectives[k] +=
            answer.lambda
                * Math.abs(answer.slopes.apply(j))
                * deviations.apply(j)
                * Math.sqrt(1 - 1 / rows);
      }
    }
    return objectives;
  }

  private double loss(Row row, boolean logistic) {
    double eta = intercept + slopes.dot(row.getAs(0));
    double label = row.getDouble(1);
    return logistic
        ? Math.max(eta, 0) + Math.log1p(Math.exp(-Math.abs(eta))) - label * eta
        : (label - eta) * (label - eta) / 2;
  }
}
