package org.lariat.internal.model;

import io.vavr.control.Either;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.lariat.api.Failure;
import org.lariat.api.Mention;
import org.lariat.internal.fitted.Fit;
import org.lariat.linalg.internal.PreparedMatrix;
import org.lariat.linalg.internal.RowWeights;
import org.lariat.linalg.internal.Storage;
import org.lariat.problems.internal.family.Criterion;
import org.lariat.problems.internal.model.Regression;
import org.lariat.problems.internal.model.Sample;

/**
 * One fold of data in memory. It trains on the same matrix with weight 0 on its held-out rows, so
 * nothing is copied but what a preparation changes, and it is standardised on its own.
 *
 * @param job all the rows
 * @param index its place among the folds, from 0
 * @param heldOut in rising order
 */
record Fold(InMemory job, int index, int[] heldOut) {
  /** Whether its held-out rows all have the same response. */
  boolean holdsOneResponse() {
    return job.sample.response().isConstant(Arrays.stream(heldOut));
  }

  /** Why it cannot be fitted, if its responses alone show that. */
  Optional<Failure> fault() {
    BitSet training = training();
    if (!job.sample.response().isConstant(training.stream())) {
      return Optional.empty();
    }
    // Only the family knows whether it can fit a constant response.
    return regression(job.sample.features())
        .swap()
        .map(
            failure ->
                job.sample
                    .response()
                    .absentClass(training.stream())
                    .map(Fold::lacksClass)
                    .orElse(failure))
        .toJavaOptional();
  }

  private static Failure lacksClass(String label) {
    return Failure.of(
        Failure.Kind.INVALID_INPUT,
        "it holds every row of class \""
            + label
            + "\", so the response is the same in every row that is left to fit. Each class needs rows in at least 2 folds; or fit with ",
        Mention.option("lambda"),
        ".");
  }

  /** All rows, prepared from its training rows alone. It may be a copy, so do not keep it. */
  Sample prepared() {
    Sample whole = job.sample;
    return PreparedMatrix.behind(job.data.features())
        .map(matrix -> matrix.learntFrom(training()))
        .map(features -> new Sample(features, whole.response(), whole.weights(), whole.offset()))
        .orElse(whole);
  }

  /** Its two sides, prepared once for both. */
  RegressionFitter.Split split() {
    return new Prepared(this, prepared(), training());
  }

  private record Prepared(Fold fold, Sample sample, BitSet rows) implements RegressionFitter.Split {
    @Override
    public Either<Failure, Regression> regression() {
      return fold.regression(sample.features());
    }

    @Override
    public Either<Failure, FoldResult> score(int number, List<Fit> path) {
      if (fold.job.pools) {
        return Either.right(FoldResult.unscored(number, path));
      }
      Criterion criterion = InMemory.criterion(fold.job.run).orElseThrow();
      return fold.job
          .summed
          .squaredErrors(fold.index, path)
          .map(Either::<Failure, double[]>right)
          .orElseGet(
              () ->
                  new HeldOut(sample, fold.heldOut)
                      .scores(fold.job.run.spec().family(), criterion, path))
          .map(scores -> FoldResult.of(number, scores, path));
    }

    @Override
    public boolean varies(int feature) {
      double[] values = sum(feature);
      return Arrays.stream(values).anyMatch(value -> value != values[0]);
    }

    @Override
    public boolean sumToOne(int first, int second, double tolerance) {
      return Arrays.stream(sum(first, second)).allMatch(sum -> Math.abs(sum - 1) <= tolerance);
    }

    private double[] sum(int... columns) {
      int[] chosen = rows.stream().toArray();
      double[] sum = new double[chosen.length];
      Arrays.stream(columns).forEach(j -> sample.features().addRows(j, 1, chosen, sum));
      return sum;
    }
  }

  private Either<Failure, Regression> regression(Storage features) {
    double[] shares = job.sample.weights().shares().clone();
    Arrays.stream(heldOut).forEach(i -> shares[i] = 0);
    RowWeights weights = RowWeights.of(shares);
    // Regressions on one matrix share its sketch, which would be wrong for any other.
    return features.equals(job.sample.features())
        ? job.regression.withWeights(
            weights, job.summed.without(index), job.run.session().workers())
        : Regression.of(
            new Sample(features, job.sample.response(), weights, job.sample.offset()),
            job.run.spec(),
            job.run.session().workers());
  }

  private BitSet training() {
    double[] shares = job.sample.weights().shares();
    BitSet rows = new BitSet(shares.length);
    for (int i = 0; i < shares.length; i++) {
      rows.set(i, shares[i] > 0);
    }
    Arrays.stream(heldOut).forEach(rows::clear);
    return rows;
  }
}
