package org.lariat.datasets.internal.build;

import static org.lariat.api.Mention.option;

import io.vavr.control.Either;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.lariat.api.Failure;
import org.lariat.datasets.internal.column.ResponseFile;
import org.lariat.datasets.internal.column.TrainingColumns;
import org.lariat.datasets.internal.format.ArrayGrid;
import org.lariat.datasets.internal.format.Contents;
import org.lariat.datasets.internal.format.FileFormat;
import org.lariat.datasets.internal.format.Head;
import org.lariat.datasets.internal.format.IdleOptions;
import org.lariat.datasets.internal.format.SparseFile;
import org.lariat.datasets.internal.guess.Clues;
import org.lariat.datasets.internal.guess.Clues.Purpose;
import org.lariat.datasets.internal.guess.Names;
import org.lariat.datasets.internal.guess.TableGuess;
import org.lariat.datasets.internal.source.Encodings;
import org.lariat.datasets.internal.source.InputFile;
import org.lariat.datasets.internal.source.Phrases;
import org.lariat.datasets.internal.source.ReadOptions;
import org.lariat.datasets.internal.source.ReadRefusal;
import org.lariat.datasets.internal.source.Source;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Schema;
import org.lariat.linalg.internal.Preparation;
import org.lariat.linalg.internal.Preparations;

/**
 * One reading of one file: takes it through the stages, and turns all that can go wrong into a
 * failure.
 */
public final class Reading {
  /** What to do with the file. */
  public interface Job<T> {
    T run(Reading reading) throws IOException;
  }

  private final InputFile input;
  private final ReadOptions options;
  private final List<FileFormat> formats;
  private final FileFormat format;

  private Reading(InputFile input, List<FileFormat> formats) throws IOException {
    this.formats = formats;
    this.input = input;
    options = input.options;
    options.checkValues();
    format = Head.formatOf(input, formats);
  }

  /** The formats are asked in their order whether the file is theirs. */
  public static <T> Either<Failure, T> attempt(
      Source source, ReadOptions options, List<FileFormat> formats, Job<T> job) {
    InputFile input = new InputFile(source, options);
    try {
      T result = run(input, formats, job);
      input.sendNotes();
      return Either.right(result);
    } catch (ReadRefusal refusal) {
      return Either.left(refusal.failure());
    } catch (OutOfMemoryError e) {
      // Sizes are checked before the large allocations, but not against what else the heap holds.
      return Either.left(input.tooLarge().failure());
    }
  }

  private static <T> T run(InputFile input, List<FileFormat> formats, Job<T> job) {
    try (Source source = input.source) {
      try {
        T result = job.run(new Reading(input, formats));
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
    } catch (Encodings.Undecodable e) {
      throw input.refusal(e.getMessage() + ". Name its encoding with ", option("encoding"), ".");
    } catch (IOException e) {
      String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
      throw input.refusal(
          Phrases.printable(Objects.requireNonNullElse(reason, "it cannot be read")) + ".");
    }
  }

  public Dataset whole(Preparations steps) throws IOException {
    TrainingData data = trainingData(true);
    CodedBatch rows = data.whole();
    Preparation taught = rows.teach(steps);
    return rows.prepare(taught, taught.save(data.schema()));
  }

  public Schema inBatches(Preparations steps, Consumer<Dataset> sink) throws IOException {
    TrainingData data = trainingData(false);
    AtomicReference<Preparation> learning = new AtomicReference<>(steps);
    if (!steps.steps().isEmpty()) {
      data.inBatches(rows -> learning.updateAndGet(rows::teach));
    }
    Preparation taught = Objects.requireNonNull(learning.get());
    Schema schema = taught.save(data.schema());
    input.sendNotes();
    data.inBatches(rows -> sink.accept(rows.prepare(taught, schema)));
    return schema;
  }

  public long features(Schema schema, FeatureSink sink) throws IOException {
    IdleOptions.check(input, format);
    Contents contents = format.read(input);
    Replay replay = new Replay(input, schema, sink);
    return contents instanceof SparseFile sparse
        ? new SparseFeatures(input, replay, sparse.columns()).read(sparse.rows(false))
        : TableFeatures.read(input, contents, replay);
  }

  private TrainingData trainingData(boolean store) throws IOException {
    if (options.responseFile == null) {
      IdleOptions.check(input, format);
    }
    ResponseFile given = options.responseFile == null ? null : responseFile(options.responseFile);
    Contents contents = format.read(input);
    if (given == null) {
      checkResponse(contents);
    }
    if (contents instanceof SparseFile sparse) {
      // Counting labelled rows takes a pass, which only a doubt about the first response is worth.
      if (given != null && (!sparse.hasLabels() || given.rowCounts().size() > 1)) {
        given.checkRows(input, sparse.countRows());
      }
      return new SparseData(
          input,
          sparse.rows(given == null),
          SparseData.roles(input, !sparse.hasLabels()),
          given,
          store);
    }
    Clues clues =
        given == null ? responseClues(Purpose.TRAINING) : Clues.ofRowCounts(given.rowCounts());
    return new TableData(
        new TrainingColumns(TableGuess.of(input, contents, clues), given, store), input);
  }

  /** Refuses a file without names in which the response cannot be where the options say. */
  private void checkResponse(Contents contents) {
    String named = options.response;
    if (contents instanceof SparseFile sparse && sparse.hasLabels()) {
      if (named != null && !Names.isResponse(named.trim())) {
        throw input.refusal(
            "a LIBSVM file's response is the label that begins each line. Leave out ",
            option("response"),
            ", or add ",
            option("response-file"),
            ".");
      }
    } else if (named == null && (contents instanceof SparseFile || contents instanceof ArrayGrid)) {
      throw input.refusal(
          "a matrix holds no response. Pass ",
          option("response-file"),
          " FILE, or a column's number to ",
          option("response"),
          ".");
    }
  }

  private ResponseFile responseFile(Path file) {
    InputFile other = new InputFile(Source.of(file), IdleOptions.forResponseFile(options, format));
    ResponseFile response =
        run(
            other,
            formats,
            reading -> {
              IdleOptions.check(input, format, reading.format);
              return new ResponseFile(
                  TableGuess.of(other, reading.format.read(other), responseClues(Purpose.VECTOR)));
            });
    input.takeNotesOf(other);
    return response;
  }

  private Clues responseClues(Purpose unlessNamed) {
    return options.response == null
        ? Clues.ofNames(unlessNamed, List.of(), Names.RESPONSES)
        : Clues.ofNames(Purpose.TRAINING, List.of(options.response), List.of());
  }
}
