package org.lariat.cli.internal.command;

import io.vavr.control.Either;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lariat.Model;
import org.lariat.api.Failure;
import org.lariat.cli.internal.chart.ChartFiles;
import org.lariat.cli.internal.chart.ModelCharts;
import org.lariat.cli.internal.chart.Reports;
import org.lariat.cli.internal.option.Input;
import org.lariat.cli.internal.output.OutputFiles;
import org.lariat.cli.internal.result.CvResult;
import org.lariat.cli.internal.result.FitResult;
import org.lariat.cli.internal.result.PathResult;
import org.lariat.cli.internal.result.Selection;
import org.lariat.cli.internal.run.Console;
import org.lariat.cli.internal.run.Refusal;
import picocli.CommandLine.Option;

/** The options that ask for a plot or a report, and the drawing of them for each command. */
final class Pictures {
  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Draw the error curve if cross-validating, else the path (.png or .svg).")
  @Nullable Path plot;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "Write a self-contained HTML page about the fit.")
  @Nullable Path report;

  boolean wanted() {
    return plot != null || report != null;
  }

  /** Refuses now what could not be drawn or written after the work. */
  void check(OutputFiles outputs) {
    outputs.check("--plot", plot).check("--report", report);
    if (plot != null) {
      ChartFiles.check("--plot", plot);
    }
    if (report != null) {
      ChartFiles.requireFonts("--report");
    }
  }

  void drawPath(Console console, Input input, PathResult result) {
    if (plot != null) {
      ChartFiles.save(ModelCharts.path(result.path(), List.of()), plot);
    }
    if (report != null) {
      Reports.ofPath(subject(console, input), result).save(report);
    }
  }

  void drawSelection(Console console, Input input, CvResult result) {
    Selection selection = result.selection();
    if (plot != null) {
      ChartFiles.save(ModelCharts.errorCurve(selection, List.of()), plot);
    }
    if (report != null) {
      Reports.ofFit(
              subject(console, input),
              selection.curve().model(),
              result.fit(),
              Either.right(selection))
          .save(report);
    }
  }

  void drawFit(Input input, Model model, FitResult result, Surroundings around) {
    Optional<List<Model>> path = Optional.empty();
    if (report != null) {
      Either<Failure, Selection> selection =
          around
              .selection()
              .peekLeft(
                  why ->
                      around.console().note("the report has no charts: " + Refusal.describe(why)));
      Reports.ofFit(subject(around.console(), input), model, result, selection).save(report);
      path = selection.map(found -> found.curve().path()).toJavaOptional();
    }
    if (plot != null) {
      List<Model> models = path.orElseGet(() -> Refusal.orThrow(around.path()));
      ChartFiles.save(ModelCharts.path(models, ModelCharts.markOf(model)), plot);
    }
  }

  private static Reports.Subject subject(Console console, Input input) {
    return new Reports.Subject(input.name(), console.notes());
  }
}
