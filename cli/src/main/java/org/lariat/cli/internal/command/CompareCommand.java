package org.lariat.cli.internal.command;

import io.vavr.control.Either;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lariat.Lariat;
import org.lariat.Lasso;
import org.lariat.Model;
import org.lariat.Status;
import org.lariat.Verdict;
import org.lariat.api.Failure;
import org.lariat.api.solver.Solver;
import org.lariat.cli.internal.chart.ChartFiles;
import org.lariat.cli.internal.compare.Comparison;
import org.lariat.cli.internal.compare.Entrant;
import org.lariat.cli.internal.compare.Trace;
import org.lariat.cli.internal.option.LambdaOptions;
import org.lariat.cli.internal.option.Values;
import org.lariat.cli.internal.output.Csv;
import org.lariat.cli.internal.output.Form;
import org.lariat.cli.internal.output.OutputFiles;
import org.lariat.cli.internal.result.Answer;
import org.lariat.cli.internal.result.Doubts;
import org.lariat.cli.internal.result.Effort;
import org.lariat.cli.internal.result.Noted;
import org.lariat.cli.internal.run.Console;
import org.lariat.cli.internal.run.Context;
import org.lariat.cli.internal.run.ProgressDisplay;
import org.lariat.cli.internal.run.Refusal;
import org.lariat.cli.internal.run.Timed;
import org.lariat.cli.internal.warmup.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lariat compare}. */
@Command(
    name = "compare",
    description = "Solve one problem with several solvers, and set their costs side by side.",
    footer = {
      "  lariat compare examples/diabetes.csv",
      "  lariat compare examples/diabetes.csv --lambda 1 --solvers fista,cd,barrier --plot gap.png",
      "  lariat compare examples/diabetes.csv --solvers fista,fista:restart=never --trace trace.csv"
    })
public final class CompareCommand extends ModelCommand {
  private static final double DEFAULT_RATIO = 0.1;
  private static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(10);
  private static final Duration WARM_UP = Duration.ofMillis(300);
  private static final int MOST_WARM_UPS = 200;

  /** Tracing certifies every iteration, so it may take this many seconds for each of the solve. */
  private static final int TRACE_ALLOWANCE = 4;

  @Mixin final LambdaOptions lambda = new LambdaOptions();

  @Option(
      names = "--solvers",
      paramLabel = "A,B:KEY=VALUE",
      description =
          "The solvers, each with any options of its own (default: all that can). Each run has 10 seconds unless --time-limit is given.")
  List<String> solvers = new ArrayList<>();

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Draw each solver's gap (.png or .svg).")
  @Nullable Path plot;

  @Option(
      names = "--against",
      paramLabel = "time|iterations",
      description = "The plot's horizontal axis (default: time).")
  String against = "time";

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      description = "Write each solver's progress as CSV.")
  @Nullable Path trace;

  @Override
  public int run(Context context) throws IOException {
    Console console = context.console();
    Form form = output.form();
    Comparison.Against axis = Values.choice("--against", against, Comparison.Against.class);
    Refusal.when(
        given().named("--solver").any(),
        "compare takes a list, as in --solvers fista,cd, in place of --solver");
    outputs().check("--plot", plot).check("--trace", trace);
    if (plot != null) {
      ChartFiles.check("--plot", plot);
    }
    Function<Lariat, Lasso> rows = read(context, Job.CROSS_VALIDATION.paths);
    noteNoFolds(console);
    if (plot == null) {
      given().named("--against").noteIdle(console, "there is no --plot");
    }
    if (!lambda.given()) {
      console.note("no lambda is given, so --lambda-ratio " + DEFAULT_RATIO + " is used.");
    }
    List<Comparison.Entry> entries = new ArrayList<>();
    for (Entrant entrant : warmedUp(context, rows)) {
      Timed<Model> timed = solving.run(console, request(context, rows, entrant), Lasso::fit);
      timed.value().notes().forEach(console::note);
      Trace curve = new Trace();
      if (plot != null || trace != null) {
        // Otherwise the first curve would bear the cost of linking the tracing code.
        request(context, rows, entrant).timeLimit(WARM_UP).trace(new Trace()).fit();
        follow(console, entrant, request(context, rows, entrant).trace(curve), timed);
      }
      entries.add(
          new Comparison.Entry(
              entrant.label(), Answer.of(timed.value()), Effort.of(timed.value(), timed), curve));
    }
    Comparison comparison = new Comparison(entries);
    if (trace != null) {
      OutputFiles.writeText(trace, out -> Csv.table(out, comparison::traces));
    }
    if (plot != null) {
      ChartFiles.save(comparison.chart(axis), plot);
    }
    form.write(new Noted(comparison, console), console.out());
    return Doubts.report(console, comparison.doubts());
  }

  /** Warms every solver up before any is timed, which also brings out each refusal at once. */
  private List<Entrant> warmedUp(Context context, Function<Lariat, Lasso> rows) {
    boolean chosen = !solvers.isEmpty();
    List<String> labels =
        chosen
            ? Values.items(solvers)
            : context.lariat().plugins().all(Solver.class).stream().map(Solver::name).toList();
    List<Entrant> able = new ArrayList<>();
    List<String> unable = new ArrayList<>();
    Optional<Failure> last = Optional.empty();
    for (Entrant entrant : labels.stream().map(Entrant::parse).toList()) {
      Lasso request = request(context, rows, entrant).timeLimit(WARM_UP);
      Optional<Failure> failure =
          ProgressDisplay.during(context.console(), "Warming up", () -> warmUp(request));
      if (failure.isEmpty()) {
        able.add(entrant);
      } else if (chosen || failure.get().kind() != Failure.Kind.UNSUPPORTED) {
        throw new Refusal(failure.get());
      } else {
        unable.add(entrant.label());
        last = failure;
      }
    }
    if (able.isEmpty()) {
      throw new Refusal(last.orElse(Failure.unsupported("no solver is installed")));
    }
    if (!unable.isEmpty()) {
      context
          .console()
          .note("left out, as they cannot take this problem: " + String.join(", ", unable) + ".");
    }
    return able;
  }

  private static Optional<Failure> warmUp(Lasso request) {
    long start = System.nanoTime();
    for (int k = 0; k < MOST_WARM_UPS && System.nanoTime() - start < WARM_UP.toNanos(); k++) {
      Either<Failure, Model> fit = request.fit();
      if (fit.isLeft()) {
        return Optional.of(fit.getLeft());
      }
    }
    return Optional.empty();
  }

  /** Runs a traced request as far as the timed one went. */
  private void follow(Console console, Entrant entrant, Lasso traced, Timed<Model> timed) {
    long iterations = timed.value().verdict().iterations();
    traced
        .maxIterations(Math.max(1, iterations))
        .timeLimit(DEFAULT_TIME_LIMIT.plusSeconds((long) (TRACE_ALLOWANCE * timed.seconds()[0])));
    Verdict verdict =
        Refusal.orThrow(ProgressDisplay.during(console, "Tracing", traced::fit)).verdict();
    if (verdict.status() == Status.TIME_LIMIT) {
      console.note(
          "the trace of "
              + entrant.label()
              + " ran out of time at iteration "
              + verdict.iterations()
              + " of "
              + iterations
              + ".");
    }
  }

  private Lasso request(Context context, Function<Lariat, Lasso> rows, Entrant entrant) {
    Lasso request =
        solving.apply(model.apply(rows.apply(context.lariat()).timeLimit(DEFAULT_TIME_LIMIT)));
    return entrant.apply(
        lambda.given() ? lambda.apply(request) : request.lambdaRatio(DEFAULT_RATIO));
  }
}
