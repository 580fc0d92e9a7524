package org.lariat.cli.internal.chart;

import io.vavr.control.Either;
import java.util.List;
import org.lariat.Lariat;
import org.lariat.Model;
import org.lariat.api.Failure;
import org.lariat.cli.internal.output.Table;
import org.lariat.cli.internal.result.Doubts;
import org.lariat.cli.internal.result.FitResult;
import org.lariat.cli.internal.result.PathResult;
import org.lariat.cli.internal.result.Selection;
import org.lariat.cli.internal.run.Refusal;

/** The pages that {@code --report} writes. */
public final class Reports {
  private static final String GAP =
      "The duality gap is a proved bound on how far the objective is above its least possible value. A fit has converged when its gap is within the tolerance.";

  /**
   * What a report is about.
   *
   * @param source the name of the data
   * @param notes what was said about the data and its fits
   */
  public record Subject(String source, List<String> notes) {}

  private Reports() {}

  /** About one model, with the cross-validation around it or the reason why there is none. */
  public static Page ofFit(
      Subject subject, Model model, FitResult fit, Either<Failure, Selection> around) {
    Page page = start(subject);
    Doubts.about(model.verdict()).forEach(page::warning);
    around.forEach(selection -> Doubts.about(selection.curve()).forEach(page::warning));
    notes(page, subject)
        .heading("The fit")
        .table(fit.summary())
        .heading("Coefficients")
        .paragraph("In the data's own units. A feature that is not listed has the coefficient 0.")
        .table(fit.answer().table());
    if (around.isRight()) {
      Selection selection = around.get();
      List<Chart.Mark> own = ModelCharts.markOf(model);
      page.heading("Coefficient path")
          .paragraph("Features enter as lambda falls. The legend names the first to enter.")
          .chart(ModelCharts.path(selection.curve().path(), own))
          .heading("Cross-validation")
          .paragraph(
              "The score on held-out rows. The rule min takes the best lambda, and 1se the largest within one standard error of it.")
          .chart(ModelCharts.errorCurve(selection, fit.selection() == null ? own : List.of()));
    } else {
      page.heading("Cross-validation")
          .paragraph("It could not be done: " + Refusal.describe(around.getLeft()));
    }
    page.heading("Certificate").paragraph(GAP).table(fit.answer().certificate(Table.facts()));
    return settings(page, model);
  }

  /** About a path. */
  public static Page ofPath(Subject subject, PathResult result) {
    Page page = start(subject);
    Doubts.about(result.path()).forEach(page::warning);
    notes(page, subject)
        .heading("The path")
        .table(result.summary())
        .chart(ModelCharts.path(result.path(), List.of()))
        .heading("Fits and certificates")
        .paragraph(GAP)
        .table(result.table());
    return settings(page, result.path().get(0));
  }

  private static Page start(Subject subject) {
    return new Page("Lariat report")
        .paragraph("On " + subject.source() + ", by Lariat " + Lariat.version() + ".");
  }

  private static Page notes(Page page, Subject subject) {
    if (!subject.notes().isEmpty()) {
      subject.notes().forEach(page.heading("Notes")::paragraph);
    }
    return page;
  }

  private static Page settings(Page page, Model model) {
    Table settings = Table.facts();
    model.settings().forEach(settings::row);
    return page.heading("Settings").table(settings);
  }
}
