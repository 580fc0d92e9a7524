package org.lariat.cli.internal.option;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lariat.Lasso;
import org.lariat.cli.internal.run.Refusal;
import picocli.CommandLine.Option;

/** The options that give the λ of a path. */
public final class GridOptions {
  @Option(
      names = "--lambdas",
      paramLabel = "A,B,...",
      description = "The grid of lambda. Every value is solved.")
  List<String> lambdas = new ArrayList<>();

  @Option(
      names = "--n-lambdas",
      paramLabel = "N",
      description = "The length of a log-spaced grid (default: 100).")
  @Nullable Integer count;

  @Option(
      names = "--lambda-min-ratio",
      paramLabel = "R",
      description = "Its end, over lambda max (the Lasso's default: 0.01 if n < p, else 1e-4).")
  @Nullable Double minRatio;

  /** What to do for a grid that goes further down. */
  public String wayToExtend(boolean lasso) {
    if (lasso) {
      return "Extend the grid with --lambda-min-ratio or --lambdas.";
    }
    // With a ridge term, the ratio at which the grid should end is not one that the user can know.
    return minRatio == null
        ? "Extend the grid with --lambdas."
        : "Leave out --lambda-min-ratio, so that the grid fits the ridge term's units, or extend it with --lambdas.";
  }

  /** Sets these options on a request. */
  public Lasso apply(Lasso request) {
    if (!lambdas.isEmpty()) {
      Refusal.when(
          count != null || minRatio != null,
          "--lambdas gives the whole grid, so leave out --n-lambdas and --lambda-min-ratio");
      request.lambdas(
          Values.items(lambdas).stream()
              .mapToDouble(text -> Values.number("--lambdas", text))
              .toArray());
    }
    if (count != null) {
      request.lambdaCount(count);
    }
    return minRatio == null ? request : request.lambdaMinRatio(minRatio);
  }
}
