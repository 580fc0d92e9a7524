package org.lariat.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lariat.Lariat;
import org.lariat.Solution;
import org.lariat.Task;
import org.lariat.api.Failure;
import org.lariat.api.Mention;
import org.lariat.api.Plugin;
import org.lariat.api.Setting;
import org.lariat.api.SparseVector;
import org.lariat.api.problem.ProblemFactory;
import org.lariat.cli.internal.option.DataOptions;
import org.lariat.cli.internal.option.FormatOptions;
import org.lariat.cli.internal.option.Input;
import org.lariat.cli.internal.option.OutputOptions;
import org.lariat.cli.internal.option.ScalingOptions;
import org.lariat.cli.internal.option.SolvingOptions;
import org.lariat.cli.internal.output.Form;
import org.lariat.cli.internal.output.OutputFiles;
import org.lariat.cli.internal.output.Result;
import org.lariat.cli.internal.result.Answer;
import org.lariat.cli.internal.result.Doubts;
import org.lariat.cli.internal.result.Effort;
import org.lariat.cli.internal.result.FitResult;
import org.lariat.cli.internal.result.Noted;
import org.lariat.cli.internal.run.Context;
import org.lariat.cli.internal.run.Refusal;
import org.lariat.cli.internal.run.Timed;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Matrix;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lariat solve}. */
@Command(
    name = "solve",
    description = "Solve a named problem, such as the Dantzig selector or a quadratic program.",
    footer = {
      "  lariat solve dantzig examples/diabetes.csv --set delta=2",
      "  lariat solve svm spam.libsvm --lambda 0.1",
      "  echo '{\"Q\": [[2]], \"p\": [-8], \"A\": [[1]], \"b\": [1]}' | lariat solve qp -"
    })
public final class SolveCommand extends Subcommand {
  private static final String LAMBDA = "lambda";

  @Parameters(index = "0", paramLabel = "PROBLEM", description = "One from `lariat list problems`.")
  String problem = "";

  @Parameters(
      index = "1",
      paramLabel = "FILE",
      description = "A table, or JSON with the problem's arrays; - for standard input.")
  Path file = Path.of("-");

  @Option(names = "--lambda", paramLabel = "L", description = "The same as --set lambda=L.")
  @Nullable Double lambda;

  @Mixin final ScalingOptions scaling = new ScalingOptions();
  @Mixin final SolvingOptions solving = new SolvingOptions();
  @Mixin final DataOptions data = new DataOptions();
  @Mixin final OutputOptions output = new OutputOptions();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Also write the answer as CSV, or as JSON if FILE ends in .json.")
  @Nullable Path out;

  /**
   * A request, with the number of rows behind it and the names of its variables, if they have any.
   */
  private record Job(Task task, int rows, List<String> names) {}

  @Override
  public int run(Context context) throws IOException {
    Form form = output.form();
    Input input = new Input(file);
    new OutputFiles(data.files(input)).check("--out", out);
    ProblemFactory factory = factory(context.lariat());
    boolean onTable =
        factory.matrices().equals(List.of(ProblemFactory.FEATURES))
            && factory.vectors().equals(List.of(ProblemFactory.RESPONSE));
    Job job = onTable ? onTable(context, input) : onArrays(context, input, factory);
    noteNoFolds(context.console());
    Task task = solving.apply(job.task());
    if (lambda != null) {
      Refusal.when(
          solving.settings().containsKey(LAMBDA), "give --lambda or --set lambda, not both");
      task.set(LAMBDA, lambda);
    }
    Timed<Solution> timed =
        solving.run(context.console(), task, request -> request.run().mapLeft(this::namingLambda));
    Solution solution = timed.value();
    FitResult fit =
        new FitResult(
            new Answer(
                lambdaOf(factory),
                solution.intercept(),
                named(solution.point(), job.names()),
                Double.NaN,
                solution.verdict()),
            Map.of("problem", problem),
            new Effort(job.rows(), solution.point().dimension(), timed.seconds()),
            null);
    Result result = new Noted(fit, context.console());
    if (out != null) {
      Form.of(out).save(result, out);
    }
    form.write(result, context.console().out());
    return Doubts.report(context.console(), Doubts.about(solution.verdict()));
  }

  /** The setting λ has a flag of its own here, which is named unless {@code --set} gave it. */
  private Failure namingLambda(Failure failure) {
    boolean byFlag = !solving.settings().containsKey(LAMBDA);
    return new Failure(
        failure.kind(),
        failure.spell(
            named ->
                Refusal.typed(
                    byFlag
                            && named.subject() == Mention.Subject.SETTING
                            && named.value().equals(LAMBDA)
                        ? Mention.option(LAMBDA)
                        : named)));
  }

  private ProblemFactory factory(Lariat lariat) {
    List<ProblemFactory> all = lariat.plugins().all(ProblemFactory.class);
    for (ProblemFactory factory : all) {
      if (factory.name().equals(problem)) {
        return factory;
      }
    }
    throw new Refusal(
        "unknown problem \""
            + problem
            + "\"; the problems are "
            + all.stream().map(Plugin::name).collect(Collectors.joining(", ")));
  }

  private Job onTable(Context context, Input input) {
    Dataset dataset = data.read(context.console(), input);
    solving.chooseKernels(dataset.features());
    return new Job(
        scaling.apply(context.lariat().solve(problem, dataset)),
        dataset.features().rows(),
        dataset.schema().features());
  }

  private Job onArrays(Context context, Input input, ProblemFactory factory) {
    String reason = "problem " + problem + " takes its arrays from JSON as they stand";
    given().from(DataOptions.class).refuse(reason);
    ArrayFile arrays = ArrayFile.read(context.console(), input, factory);
    given().from(ScalingOptions.class, FormatOptions.class).noteIdle(context.console(), reason);
    int rows = arrays.vectors().values().stream().mapToInt(vector -> vector.length).max().orElse(0);
    for (String name : factory.matrices()) {
      Matrix matrix = arrays.matrices().get(name);
      if (matrix != null) {
        solving.chooseKernels(matrix);
        rows = matrix.rows();
      }
    }
    return new Job(
        context.lariat().solve(problem, arrays.matrices(), arrays.vectors()), rows, List.of());
  }

  /** The problem's λ, however it was set, or NaN if it has none. */
  private double lambdaOf(ProblemFactory factory) {
    String given = lambda != null ? lambda.toString() : solving.settings().get(LAMBDA);
    for (Setting<?> setting : factory.settings()) {
      Optional<String> text = Optional.ofNullable(given).or(setting::defaultText);
      if (setting.name().equals(LAMBDA)
          && text.isPresent()
          && setting.parse(text.get()).get() instanceof Number value) {
        return value.doubleValue();
      }
    }
    return Double.NaN;
  }

  private static Map<String, Double> named(SparseVector point, List<String> names) {
    Map<String, Double> named = new LinkedHashMap<>();
    for (int k = 0; k < point.count(); k++) {
      int index = point.index(k);
      named.put(
          names.size() == point.dimension() ? names.get(index) : Integer.toString(index + 1),
          point.value(k));
    }
    return named;
  }
}
