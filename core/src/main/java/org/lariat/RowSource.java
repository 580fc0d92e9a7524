package org.lariat;

import io.vavr.control.Either;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lariat.api.Failure;
import org.lariat.linalg.Dataset;

/** Rows that are summed as they are read, rather than held in memory. Not for implementing. */
public interface RowSource {
  /**
   * Rows that come in batches, for family {@code gaussian}. Memory grows with the square of the
   * number of features, and not with the rows.
   *
   * <pre>{@code
   * lariat.lasso(RowSource.ofBatches(sink -> reader.readBatches(file, sink))).crossValidate();
   * }</pre>
   *
   * @param reading hands every batch to a sink before it returns, or fails, and lets the sink's
   *     exceptions pass. The batches share one schema, and either all or none have weights. It may
   *     be called again, and must then give the same rows.
   */
  static RowSource ofBatches(Function<Consumer<Dataset>, Either<Failure, ?>> reading) {
    return new Batches(reading);
  }
}
