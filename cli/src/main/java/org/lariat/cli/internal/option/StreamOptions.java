package org.lariat.cli.internal.option;

import io.vavr.control.Either;
import java.nio.file.Files;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lariat.Lariat;
import org.lariat.Lasso;
import org.lariat.RowSource;
import org.lariat.api.Failure;
import org.lariat.cli.internal.run.Console;
import org.lariat.cli.internal.run.Context;
import org.lariat.cli.internal.run.Refusal;
import org.lariat.cli.internal.run.VectorModule;
import org.lariat.datasets.DataReader;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.internal.Storage;
import picocli.CommandLine.Option;

/** Decides whether a model's rows are held in memory or streamed from their file. */
public final class StreamOptions {
  /**
   * About how many numbers a cross-validation in memory keeps for each row, beside its features.
   */
  private static final int WORK_PER_ROW = 40;

  private static final double USABLE_HEAP = 0.8;

  @Option(
      names = "--stream",
      description = "Read the rows without keeping them (default: if they do not fit in memory).")
  boolean stream;

  /** Whether streaming was asked for. */
  public boolean requested() {
    return stream;
  }

  /**
   * The rows of a file.
   *
   * @param loaded hears of the rows if they are kept in memory
   * @return what starts a request on them
   */
  public Function<Lariat, Lasso> open(
      Context context,
      Input input,
      DataOptions data,
      ObjectiveOptions model,
      Consumer<Dataset> loaded) {
    Console console = context.console();
    DataReader reader = data.reader(console);
    if (stream) {
      Refusal.when(
          input.isStandard(),
          "--stream reads its input twice, so it needs a file. Save standard input to one.");
    } else {
      Either<Failure, Dataset> whole = data.read(console, input, reader);
      boolean streamable = !input.isStandard() && Files.isRegularFile(input.path());
      if (!streamable
          || !whole.fold(
              failure -> failure.kind() == Failure.Kind.UNSUPPORTED, StreamOptions::crowdsTheHeap)
          || !model.canStream(context.lariat())) {
        Dataset dataset = Refusal.orThrow(whole);
        loaded.accept(dataset);
        return lariat -> lariat.lasso(dataset);
      }
      console.note(input.name() + " is too large to fit in memory, so it is streamed.");
    }
    VectorModule.load();
    RowSource rows = RowSource.ofBatches(sink -> reader.readBatches(input.path(), sink));
    return lariat -> lariat.lasso(rows);
  }

  /** Whether tall data leaves too little room for its fit, which its Gram sums would not. */
  private static boolean crowdsTheHeap(Dataset data) {
    Storage matrix = Storage.of(data.features());
    double room = USABLE_HEAP * (double) Runtime.getRuntime().maxMemory() / Double.BYTES;
    double sums = (double) WORK_PER_ROW * matrix.columns() * matrix.columns();
    return (double) matrix.entries() + (double) WORK_PER_ROW * matrix.rows() > room && sums < room;
  }
}
