package org.lariat.internal.diagnosis;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lariat.api.oracle.RowLoss;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.family.Link;
import org.lariat.problems.internal.family.NullModel;
import org.lariat.problems.internal.loss.OffsetLoss;

/** Weighs the evidence that an offset is on the response's scale, where the link's is needed. */
final class OffsetScale {
  /** Logarithms further apart than this stand for exposures in a ratio above 10¹⁵. */
  private static final double WIDEST_SPREAD = 15 * Math.log(10);

  private static final double LARGEST_LOGARITHM = Math.log(Double.MAX_VALUE);

  /** A fall in the scaled deviance that is a likelihood ratio of 1,000. */
  private static final double DECISIVE = 2 * Math.log(1000);

  private static final int TRISECTIONS = 30;

  private final Link link;
  private final double[] offset;
  private final double[] weights;
  private final DoubleSummaryStatistics range;

  /** Rows of weight 0 have no say. */
  OffsetScale(Link link, double[] offset, double[] weights) {
    this.link = link;
    this.offset = offset;
    this.weights = weights;
    range =
        IntStream.range(0, offset.length)
            .filter(i -> weights[i] > 0)
            .mapToDouble(i -> offset[i])
            .summaryStatistics();
  }

  /** Why the values alone cannot be logarithms, though they could be exposures. */
  Optional<String> implausibility() {
    return range.getMin() >= 0 && (spread() > WIDEST_SPREAD || range.getMax() > LARGEST_LOGARITHM)
        ? Optional.of(
            "it runs from " + Wording.of(range.getMin()) + " to " + Wording.of(range.getMax()))
        : Optional.empty();
  }

  /**
   * How the data favour the link of the offset over the offset itself. They must also favour it
   * over no offset, and no multiple of the offset over it: a logarithm whose true coefficient is
   * not 1 fits badly too, and is no mistake of this kind.
   *
   * @param rowLoss makes the loss without any offset
   * @param terms makes each row's x·β in a fit, so that what features explain is not evidence
   */
  Optional<String> misfit(Supplier<Optional<RowLoss>> rowLoss, Supplier<double[]> terms) {
    boolean couldBeMeans =
        spread() > 0
            && !Double.isNaN(link.of(range.getMin()))
            && !Double.isNaN(link.of(range.getMax()));
    return couldBeMeans
        ? rowLoss.get().flatMap(loss -> compare(new Refit(loss, terms.get())))
        : Optional.empty();
  }

  private Optional<String> compare(Refit refit) {
    double[] linked = new double[offset.length];
    Arrays.setAll(
        linked,
        i -> weights[i] > 0 ? Vectors.clip(link.of(offset[i]), -WIDEST_SPREAD, WIDEST_SPREAD) : 0);
    double asGiven = refit.deviance(1, offset);
    double asLinked = refit.deviance(1, linked);
    double margin = DECISIVE * refit.unit(linked);
    double steepest = 4 * Vectors.maxAbs(linked) / spread();
    boolean favoured =
        asGiven > asLinked + margin
            && refit.deviance(0, offset) > asLinked + margin / 2
            && refit.leastDeviance(steepest, offset) > asLinked - margin;
    return favoured
        ? Optional.of(
            "on the log scale it would lower the mean deviance from "
                + Wording.of(asGiven)
                + " to "
                + Wording.of(asLinked))
        : Optional.empty();
  }

  private double spread() {
    return range.getMax() - range.getMin();
  }

  /** A fit's slopes with another offset, and with the intercept that suits it. */
  private final class Refit {
    private final RowLoss loss;
    private final double[] terms;

    Refit(RowLoss loss, double[] terms) {
      this.loss = loss;
      this.terms = terms;
    }

    double deviance(double factor, double[] values) {
      return NullModel.fit(shifted(factor, values), terms.length)
          .map(best -> 2 * best.scale())
          .orElse(Double.POSITIVE_INFINITY);
    }

    /** Over the factors from 0 to a limit, in which the deviance is convex. */
    double leastDeviance(double limit, double[] values) {
      double low = 0;
      double high = limit;
      for (int k = 0; k < TRISECTIONS; k++) {
        double third = (high - low) / 3;
        if (deviance(high - third, values) < deviance(low + third, values)) {
          low += third;
        } else {
          high -= third;
        }
      }
      return deviance(low, values);
    }

    /** The mean deviance that counts as 1: Pearson's dispersion over the effective rows. */
    double unit(double[] values) {
      RowLoss shifted = shifted(1, values);
      int rows = terms.length;
      double intercept = NullModel.fit(shifted, rows).map(NullModel::intercept).orElse(0.0);
      double[] gradient = new double[rows];
      double[] curvature = new double[rows];
      shifted.derivatives(Vectors.filled(rows, intercept), gradient, curvature);
      return IntStream.range(0, rows)
              .filter(i -> curvature[i] > 0)
              .mapToDouble(i -> gradient[i] * (gradient[i] / curvature[i]))
              .sum()
          * Vectors.dot(weights, weights);
    }

    private RowLoss shifted(double factor, double[] values) {
      double[] sum = new double[terms.length];
      Arrays.setAll(sum, i -> weights[i] > 0 ? terms[i] + factor * values[i] : 0);
      return OffsetLoss.of(loss, sum);
    }
  }
}
