package org.lariat.internal.model;

import io.vavr.control.Either;
import java.util.Arrays;
import java.util.Collection;
import org.lariat.api.Failure;
import org.lariat.internal.solve.Checks;
import org.lariat.linalg.internal.ColumnSums;
import org.lariat.linalg.internal.RowWeights;

/**
 * How many rows there are, and how they fall into folds.
 *
 * @param rows the number that a model reports
 * @param counted those of positive weight
 * @param foldShares each fold's share of the weight
 * @param ownFolds whether the data is known to have brought its folds, whatever number was asked
 *     for
 */
public record Census(long rows, long counted, double[] foldShares, boolean ownFolds) {
  /** The census of some folds' sums, and of so many more rows that have no weight. */
  public static Either<Failure, Census> of(Collection<ColumnSums> folds, long weightless) {
    long counted = folds.stream().mapToLong(ColumnSums::rows).sum();
    double[] weights = folds.stream().mapToDouble(ColumnSums::weight).toArray();
    return new Checks()
        .require(counted > 0, "the data has no rows with a weight above 0")
        .require(
            Double.isFinite(Arrays.stream(weights).sum()),
            "the weights' total overflows; rescale them")
        .then(
            () ->
                Either.right(
                    new Census(
                        counted + weightless, counted, RowWeights.of(weights).shares(), false)));
  }

  /** How many folds are held out in turn: none if all rows are in one. */
  public int folds() {
    return foldShares.length < 2 ? 0 : foldShares.length;
  }
}
