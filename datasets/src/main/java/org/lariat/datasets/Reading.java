package org.lariat.datasets;

import io.vavr.control.Either;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.lariat.api.Failure;
import org.lariat.datasets.Clues.Purpose;
import org.lariat.datasets.DataReader.Format;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Schema;

/** One reading of one file: picks the parser, and turns all that can go wrong into a failure. */
final class Reading {
  /** What to do with the file. */
  interface Job<T> {
    T run(Reading reading) throws IOException;
  }

  private final Input input;
  private final Options options;
  private final Format format;

  private Reading(Input input) throws IOException {
    this.input = input;
    options = input.options;
    options.checkValues();
    format = FormatGuess.of(input);
  }

  static <T> Either<Failure, T> attempt(Source source, Options options, Job<T> job) {
    Input input = new Input(source, options);
    try {
      T result = run(input, job);
      input.sendNotes();
      return Either.right(result);
    } catch (Refusal refusal) {
      return Either.left(refusal.failure());
    } catch (OutOfMemoryError e) {
      // Sizes are checked before the large allocations, but not against what else the heap holds.
      return Either.left(input.tooLarge().failure());
    }
  }

  private static <T> T run(Input input, Job<T> job) {
    try (Source source = input.source) {
      try {
        T result = job.run(new Reading(input));
        source.checkUnchanged();
        return result;
      } catch (IndexOutOfBoundsException e) {
        source.checkUnchanged();
        throw e;
      }
    } catch (NoSuchFileException e) {
      throw input.refusal("there is no such file.");
    } catch (AccessDeniedException e) {
      throw input.refusal("there is no permission to read it.");
    } catch (IOException e) {
      String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
      throw input.refusal(
          Phrases.printable(Objects.requireNonNullElse(reason, "it cannot be read")) + ".");
    }
  }

  Dataset whole() throws IOException {
    return trainingData(true).whole();
  }

  Schema inBatches(Consumer<Dataset> sink) throws IOException {
    TrainingData data = trainingData(false);
    input.sendNotes();
    data.inBatches(sink);
    return data.schema();
  }

  long features(Schema schema, Consumer<FeatureBatch> sink) throws IOException {
    IdleOptions.check(input, format);
    if (format == Format.LIBSVM) {
      return new SparseFeatures(input, schema, SparseFeatures.ANY_INDEX)
          .read(() -> new LibsvmRows(input, false), sink);
    }
    MatrixMarket matrix = format == Format.MTX ? new MatrixMarket(input) : null;
    if (matrix != null && matrix.sparse) {
      return new SparseFeatures(input, schema, matrix.columns).read(matrix.sparseRows(), sink);
    }
    List<String> needed = TableFeatures.columnsOf(schema);
    return new TableFeatures(
            table(Clues.ofNames(Purpose.PREDICTION, needed, List.of(schema.response()))), schema)
        .read(sink);
  }

  private TrainingData trainingData(boolean store) throws IOException {
    if (options.responseFile == null) {
      IdleOptions.check(input, format);
    }
    ResponseFile given = options.responseFile == null ? null : responseFile(options.responseFile);
    boolean unlabelled = given == null && options.response == null;
    if (format == Format.LIBSVM) {
      if (given == null
          && options.response != null
          && !Names.RESPONSES.contains(Names.fold(options.response.trim()))) {
        throw input.refusal(
            "a LIBSVM file's response is the label that begins each line. Leave out --response, or add --response-file.");
      }
      if (given != null && given.rowCounts().size() > 1) {
        given.checkRows(input, countLibsvmRows());
      }
      return new SparseData(
          input,
          () -> new LibsvmRows(input, given == null),
          SparseData.roles(input, false),
          given,
          store);
    }
    MatrixMarket matrix = format == Format.MTX ? new MatrixMarket(input) : null;
    ArrayGrid array = format == Format.NPY ? Npy.read(input) : null;
    if (unlabelled && (matrix != null || array != null)) {
      throw input.refusal(
          "a matrix holds no response. Pass --response-file FILE, or a column's number to --response.");
    }
    if (matrix != null && matrix.sparse) {
      if (given != null) {
        given.checkRows(input, matrix.rows);
      }
      return new SparseData(
          input, matrix.sparseRows(), SparseData.roles(input, true), given, store);
    }
    Clues clues =
        given == null ? responseClues(Purpose.TRAINING) : Clues.ofRowCounts(given.rowCounts());
    return new TableData(table(clues), given, store);
  }

  private long countLibsvmRows() throws IOException {
    long count = 0;
    try (LibsvmRows rows = new LibsvmRows(input, false)) {
      while (rows.next()) {
        count++;
      }
    }
    return count;
  }

  private ResponseFile responseFile(Path file) {
    Input other = new Input(Source.of(file), options.forResponseFile(format));
    ResponseFile response =
        run(
            other,
            reading -> {
              IdleOptions.check(input, format, reading.format);
              if (reading.format == Format.LIBSVM) {
                throw other.refusal(
                    "a response file holds one column of values, and this is LIBSVM data.");
              }
              return new ResponseFile(reading.table(responseClues(Purpose.VECTOR)));
            });
    input.takeNotesOf(other);
    return response;
  }

  private Clues responseClues(Purpose unlessNamed) {
    return options.response == null
        ? Clues.ofNames(unlessNamed, List.of(), Names.RESPONSES)
        : Clues.ofNames(Purpose.TRAINING, List.of(options.response), List.of());
  }

  private Table table(Clues clues) throws IOException {
    if (format == Format.NPY) {
      return Npy.read(input).table();
    }
    if (format == Format.MTX) {
      return new MatrixMarket(input).table();
    }
    Sample sample =
        format == Format.XLSX
            ? SheetChoice.sample(input, clues.wanted())
            : DelimiterGuess.sample(input, clues);
    Table table = new Table(input, sample.grid, HeadingGuess.of(input, sample, clues));
    return clues.purpose() == Purpose.PREDICTION ? table : table.withoutTotals();
  }
}
