package org.lariat.internal.model;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lariat.api.Workers;
import org.lariat.internal.fitted.Fit;
import org.lariat.linalg.internal.GramSums;
import org.lariat.linalg.internal.OnePassSums;
import org.lariat.problems.internal.model.Coefficients;
import org.lariat.problems.internal.model.GramReduction;
import org.lariat.problems.internal.model.Sample;

/**
 * Rows in memory with their Gram sums, where a path will be solved from those. One reading of X
 * then serves the standardising and the Gram matrix, of all rows and of every fold.
 *
 * @param whole all rows
 * @param folds the sums of each fold's own rows; empty if they were not taken
 */
record SummedSample(Sample whole, List<GramSums> folds) {
  /** The numbers that the folds' sums may hold beyond half as many as the data: 16 MB. */
  private static final long SPARE_ENTRIES = 2_000_000;

  /** The relative error that a held-out score may have at worst. */
  private static final double MOST_BLUR = 1e-9;

  static SummedSample of(ModelRun run, Sample sample, List<int[]> folds) {
    Workers workers = run.session().workers();
    Optional<OnePassSums> reader =
        PathSolver.reduces(run.session(), run.options().plannedLambdas())
            ? GramReduction.reader(sample, run.spec())
            : Optional.empty();
    long bytes = folds.size() * GramSums.bytes(sample.features().columns());
    List<GramSums> parts =
        reader.isPresent()
                && bytes / Double.BYTES <= sample.features().entries() / 2 + SPARE_ENTRIES
            ? reader.get().ofEach(folds, workers)
            : List.of();
    Optional<GramSums> all =
        parts.size() < 2
            ? reader.flatMap(rows -> rows.ofAll(workers))
            : Optional.of(GramSums.allBut(parts, -1));
    return new SummedSample(all.map(sample::withSums).orElse(sample), parts);
  }

  /** A path's mean squared errors on a fold's rows, if their sums give enough digits of each. */
  Optional<double[]> squaredErrors(int fold, List<Fit> path) {
    if (folds.isEmpty()) {
      return Optional.empty();
    }
    double[] errors = new double[path.size()];
    for (int k = 0; k < errors.length; k++) {
      Coefficients model = path.get(k).coefficients();
      errors[k] = GramReduction.squaredError(model, folds.get(fold));
      if (!(GramReduction.blur(model, folds.get(fold)) < MOST_BLUR * errors[k])
          || errors[k] == Double.POSITIVE_INFINITY) {
        return Optional.empty();
      }
    }
    return Optional.of(errors);
  }

  /** The sums of the rows that a fold trains on, if they are known. */
  @Nullable GramSums without(int fold) {
    return folds.isEmpty() ? null : GramSums.allBut(folds, fold);
  }
}
