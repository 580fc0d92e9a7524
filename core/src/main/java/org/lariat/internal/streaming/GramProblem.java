package org.lariat.internal.streaming;

import io.vavr.control.Either;
import java.util.Arrays;
import java.util.List;
import org.lariat.api.Failure;
import org.lariat.api.SparseVector;
import org.lariat.internal.model.Fit;
import org.lariat.internal.model.Grid;
import org.lariat.internal.model.ModelOptions;
import org.lariat.internal.model.Modelling;
import org.lariat.internal.solve.Checks;
import org.lariat.internal.solve.Session;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.internal.ColumnSums;
import org.lariat.linalg.internal.DenseMatrix;
import org.lariat.linalg.internal.GramSums;
import org.lariat.linalg.internal.Vectors;
import org.lariat.problems.internal.model.Coefficients;
import org.lariat.problems.internal.model.ModelSpec;

/**
 * Least squares on the rows behind some Gram sums, posed on a few rows that stand in for them. The
 * solvers, the standardisation and the certificate see an ordinary data set. With an intercept the
 * stand-ins have the covariances as their raw products, so they are fitted without one, and the
 * intercept follows from the means.
 */
final class GramProblem {
  private final Modelling modelling;
  private final ColumnSums margins;
  private final boolean intercept;

  private GramProblem(Modelling modelling, ColumnSums margins, boolean intercept) {
    this.modelling = modelling;
    this.margins = margins;
    this.intercept = intercept;
  }

  static Either<Failure, GramProblem> of(
      Session session, ModelOptions options, ModelSpec spec, GramSums sums) {
    GramSums.StandIn standIn = sums.standIn(spec.intercept());
    double[][] columns = standIn.columns();
    double[] response = columns[columns.length - 1];
    ModelSpec throughOrigin = spec.with(ModelSpec.INTERCEPT, false);
    return new Checks()
        .that(
            Double.isFinite(sums.margins().weight()), "the weights' total overflows; rescale them")
        .that(
            Arrays.stream(columns).allMatch(column -> Double.isFinite(Vectors.maxAbs(column))),
            "the data has values too large to sum; rescale it")
        .then(
            () ->
                Modelling.standIn(
                    session,
                    Dataset.of(
                        new DenseMatrix(
                            response.length, Arrays.copyOf(columns, columns.length - 1)),
                        response),
                    options,
                    throughOrigin,
                    standIn.error()))
        .map(modelling -> new GramProblem(modelling, sums.margins(), spec.intercept()));
  }

  Grid.Landmarks landmarks() {
    return modelling;
  }

  Either<Failure, List<Fit>> solve(double[] grid, boolean traced) {
    return modelling
        .fits(grid, traced)
        .map(fits -> intercept ? fits.stream().map(this::withIntercept).toList() : fits);
  }

  /** A model's mean squared error on other rows: its residual's variance plus its squared mean. */
  static double squaredError(Coefficients model, GramSums rows) {
    SparseVector slopes = model.slopes();
    int count = slopes.count();
    int[] columns = new int[count + 1];
    double[] values = new double[count + 1];
    Arrays.setAll(columns, k -> k < count ? slopes.index(k) : slopes.dimension());
    Arrays.setAll(values, k -> k < count ? -slopes.value(k) : 1);
    double bias = meanResidual(slopes, rows.margins()) - model.intercept();
    return rows.variance(columns, values) + bias * bias;
  }

  private Fit withIntercept(Fit fit) {
    SparseVector slopes = fit.coefficients().slopes();
    return new Fit(
        fit.lambda(),
        new Coefficients(meanResidual(slopes, margins), slopes),
        fit.verdict(),
        fit.explainedDeviance());
  }

  private static double meanResidual(SparseVector slopes, ColumnSums margins) {
    double mean = margins.mean(slopes.dimension());
    for (int k = 0; k < slopes.count(); k++) {
      mean -= slopes.value(k) * margins.mean(slopes.index(k));
    }
    return mean;
  }
}
