package org.lariat.datasets;

import io.vavr.control.Either;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lariat.api.Failure;
import org.lariat.api.Mention;
import org.lariat.datasets.internal.build.FeatureSink;
import org.lariat.datasets.internal.build.Reading;
import org.lariat.datasets.internal.format.CsvFormat;
import org.lariat.datasets.internal.format.FileFormat;
import org.lariat.datasets.internal.format.LibsvmFormat;
import org.lariat.datasets.internal.format.MatrixMarketFormat;
import org.lariat.datasets.internal.format.NpyFormat;
import org.lariat.datasets.internal.format.XlsxFormat;
import org.lariat.datasets.internal.source.ReadOptions;
import org.lariat.datasets.internal.source.Source;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Schema;
import org.lariat.linalg.internal.Imputation;
import org.lariat.linalg.internal.Preparations;

/**
 * Reads tables, LIBSVM, Matrix Market, NumPy and Excel files, gzipped or not. Whatever is not set
 * is worked out from the content; what stays ambiguous is a failure that {@linkplain
 * Failure#mentions mentions} the option that settles it. An option is named as its command-line
 * flag, less the dashes, and each method here says which it sets.
 *
 * <p>A reader is immutable and prints nothing. Column names match exactly or, failing that,
 * whatever their case and outer spaces. A failure is of kind {@code UNSUPPORTED} only if the data
 * does not fit the heap, in which case {@link #readBatches} may still serve.
 *
 * <pre>{@code
 * Either<Failure, Dataset> data = DataReader.create().response("Salary").read(path);
 * }</pre>
 */
public final class DataReader {
  /** A kind of file. Later releases may add kinds. */
  public enum Format {
    /** Delimited or aligned text, whatever the delimiter. */
    CSV(new CsvFormat()),
    /** Lines of {@code label index:value …}. */
    LIBSVM(new LibsvmFormat()),
    /** Matrix Market. */
    MTX(new MatrixMarketFormat()),
    /** A NumPy array. */
    NPY(new NpyFormat()),
    /** An Excel workbook. */
    XLSX(new XlsxFormat());

    @SuppressWarnings("ImmutableEnumChecker") // A format has no state.
    private final FileFormat parser;

    Format(FileFormat parser) {
      this.parser = parser;
    }

    /**
     * The last kind is asked first whether a file is its own, and CSV, which takes any text, last.
     */
    private static List<FileFormat> parsers() {
      List<FileFormat> parsers = new ArrayList<>();
      for (Format format : values()) {
        parsers.add(0, format.parser);
      }
      return parsers;
    }
  }

  /** What to do about a missing value. */
  public enum Missing {
    /** Leave the row out. */
    DROP,
    /** Use the column's mean. A row without its response, weight, offset or fold is left out. */
    MEAN,
    /** Refuse the file. */
    ERROR
  }

  private final ReadOptions options;

  private DataReader(ReadOptions options) {
    this.options = options;
  }

  /** A reader that guesses everything and discards its notes. */
  public static DataReader create() {
    return new DataReader(new ReadOptions());
  }

  /** {@code --response}. The default is the column called y, target, label or response. */
  public DataReader response(String column) {
    return with(next -> next.response = column);
  }

  /** {@code --response-file}: a file of one column that holds the response for each row. */
  public DataReader responseFile(Path file) {
    return with(next -> next.responseFile = file);
  }

  /** {@code --ignore}: columns to leave out. */
  public DataReader ignore(List<String> columns) {
    return with(next -> next.ignore = List.copyOf(columns));
  }

  /** {@code --categorical}: columns that become indicators, whatever they hold. */
  public DataReader categorical(List<String> columns) {
    return with(next -> next.categorical = List.copyOf(columns));
  }

  /** {@code --keep}: columns to use although they look like identifiers or dates. */
  public DataReader keep(List<String> columns) {
    return with(next -> next.keep = List.copyOf(columns));
  }

  /** {@code --weights}: the column of row weights. */
  public DataReader weights(String column) {
    return with(next -> next.weights = column);
  }

  /** {@code --offset}: the column that is added to the linear predictor. */
  public DataReader offset(String column) {
    return with(next -> next.offset = column);
  }

  /** {@code --fold-column}: rows with equal numbers or words in it share a fold. */
  public DataReader foldColumn(String column) {
    return with(next -> next.fold = column);
  }

  /** {@code --missing}. Unless this is set, rows are dropped, but never more than half of them. */
  public DataReader missing(Missing policy) {
    return with(next -> next.missing = ReadOptions.Missing.valueOf(policy.name()));
  }

  /** {@code --na}: the spellings of a missing value, in place of the usual ones. */
  public DataReader missingValues(List<String> spellings) {
    return with(next -> next.missingValues = List.copyOf(spellings));
  }

  /** {@code --format}. */
  public DataReader format(Format format) {
    return with(next -> next.format = format.parser.name());
  }

  /** {@code --encoding}. */
  public DataReader encoding(Charset encoding) {
    return with(next -> next.encoding = encoding);
  }

  /** {@code --delimiter}: an ASCII character. A space stands for any run of spaces and tabs. */
  public DataReader delimiter(char delimiter) {
    return with(next -> next.delimiter = delimiter);
  }

  /** {@code --decimal}: a point or a comma. The other one may then separate thousands. */
  public DataReader decimalMark(char mark) {
    return with(next -> next.decimalMark = mark);
  }

  /** {@code --header} and {@code --no-header}: whether the first row holds names. */
  public DataReader header(boolean present) {
    return with(next -> next.header = present);
  }

  /** {@code --skip}: the number of lines above the table. No title is then looked for. */
  public DataReader skip(int lines) {
    return with(next -> next.skip = lines);
  }

  /** {@code --comment}: what a table's comment lines begin with; empty if it has none. */
  public DataReader comment(String prefix) {
    return with(next -> next.comment = prefix);
  }

  /** {@code --sheet}: a workbook's sheet, by name or by number from 1. */
  public DataReader sheet(String sheet) {
    return with(next -> next.sheet = sheet);
  }

  /** Where to send notes, such as the count of rows dropped. Each is one line. */
  public DataReader notes(Consumer<String> listener) {
    return with(next -> next.notes = listener);
  }

  /** How notes word the options that they mention, as {@link Failure#spell} does for a failure. */
  public DataReader wording(Function<Mention, String> wording) {
    return with(next -> next.wording = wording);
  }

  /** Reads a whole file. */
  public Either<Failure, Dataset> read(Path file) {
    return attempt(Source.of(file), reading -> reading.whole(preparations()));
  }

  /** Reads a stream to its end and leaves it open. Messages call it {@code name}. */
  public Either<Failure, Dataset> read(InputStream stream, String name) {
    return attempt(Source.of(stream, name), reading -> reading.whole(preparations()));
  }

  /**
   * Delivers the rows that {@link #read(Path)} would give, in order, as batches of a few megabytes
   * that share one schema, which is also the result. A first pass checks the whole file, so that
   * notes and failures come before the first batch. Memory does not grow with the length of a text
   * table or a LIBSVM file. Folds have the same numbers in every batch.
   */
  public Either<Failure, Schema> readBatches(Path file, Consumer<Dataset> batches) {
    return attempt(Source.of(file), reading -> reading.inBatches(preparations(), batches));
  }

  /**
   * Delivers the features that a model with this schema needs, in order, with one row for each row
   * of the file. Columns are found by name, and other columns are passed over. A failure can come
   * after some batches have been delivered.
   *
   * @return the number of rows
   */
  public Either<Failure, Long> readFeatures(
      Schema schema, Path file, Consumer<FeatureBatch> batches) {
    return readFeatures(schema, Source.of(file), batches);
  }

  /** As {@link #readFeatures(Schema, Path, Consumer)}, from a stream that is left open. */
  public Either<Failure, Long> readFeatures(
      Schema schema, InputStream stream, String name, Consumer<FeatureBatch> batches) {
    return readFeatures(schema, Source.of(stream, name), batches);
  }

  private Either<Failure, Long> readFeatures(
      Schema schema, Source source, Consumer<FeatureBatch> batches) {
    List<String> spellings = schema.missingValues();
    FeatureSink sink =
        (features, offset, incomplete) ->
            batches.accept(new FeatureBatch(features, offset, incomplete));
    return with(next -> next.trainedMissingValues = spellings.isEmpty() ? null : spellings)
        .attempt(source, reading -> reading.features(schema, sink));
  }

  /** The steps that the options ask for, in their order. */
  private Preparations preparations() {
    return new Preparations(
        options.missing == ReadOptions.Missing.MEAN ? List.of(Imputation.create()) : List.of());
  }

  private <T> Either<Failure, T> attempt(Source source, Reading.Job<T> job) {
    return Reading.attempt(source, options, Format.parsers(), job);
  }

  private DataReader with(Consumer<ReadOptions> change) {
    ReadOptions next = options.copy();
    change.accept(next);
    return new DataReader(next);
  }
}
