package org.lariat.problems.internal.family;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.lariat.api.oracle.Loss;

/** The links whose pitfalls a diagnosis knows. A plugin with one of them shares it. */
public enum Link {
  LOG(
      "an exposure, not its logarithm",
      "It is added to the log of the mean, so give log(exposure).") {
    @Override
    public double mean(double eta) {
      return Math.exp(eta);
    }

    @Override
    public double of(double mean) {
      return Math.log(mean);
    }

    @Override
    public int escape(double response) {
      return response == 0 ? -1 : 0;
    }

    @Override
    public String separation(String columns, int rows, int total) {
      return rows
          + " of "
          + total
          + " rows have only zero counts and are separated from the rest by "
          + columns;
    }
  },

  LOGIT(
      "a probability or an exposure, not log-odds",
      "It is added to the log-odds, so give log(p/(1 - p)) or log(exposure).") {
    @Override
    public double mean(double eta) {
      return 1 / (1 + Math.exp(-eta));
    }

    @Override
    public double of(double mean) {
      return Math.log(mean / (1 - mean));
    }

    @Override
    public int escape(double response) {
      return response == 1 ? 1 : response == 0 ? -1 : 0;
    }

    @Override
    public String separation(String columns, int rows, int total) {
      return "the classes are separated by "
          + columns
          + (rows == total
              ? ", with all " + total + " rows predicted perfectly"
              : ", with " + rows + " of " + total + " rows predicted perfectly");
    }
  };

  /** What an offset that missed the link probably is. */
  public final String mistake;

  /** What to give instead. */
  public final String remedy;

  Link(String mistake, String remedy) {
    this.mistake = mistake;
    this.remedy = remedy;
  }

  /** The link that the loss's mean inverts, if it is one of these. */
  static Optional<Link> behind(Loss loss) {
    return Arrays.stream(values())
        .filter(
            link ->
                DoubleStream.of(-3, 0, 2)
                    .allMatch(eta -> Math.abs(loss.mean(eta) / link.mean(eta) - 1) < 1e-9))
        .findFirst();
  }

  /** The inverse of the link. */
  public abstract double mean(double eta);

  /** The η with this mean; NaN if there can be no such mean. */
  public abstract double of(double mean);

  /** The sign of the infinite η that fits this response best, or 0 if a finite one does. */
  public abstract int escape(double response);

  /** Says that these columns fit some rows perfectly. */
  public abstract String separation(String columns, int rows, int total);
}
