package org.lariat.datasets.internal.build;

import java.io.IOException;
import java.util.function.Consumer;
import org.lariat.datasets.internal.column.TrainingColumns;
import org.lariat.datasets.internal.source.InputFile;
import org.lariat.linalg.Schema;

/** Training data from a table. */
record TableData(TrainingColumns columns, InputFile input) implements TrainingData {
  @Override
  public Schema schema() {
    return columns.schema;
  }

  @Override
  public CodedBatch whole() {
    return encode(columns.whole());
  }

  @Override
  public void inBatches(Consumer<CodedBatch> sink) throws IOException {
    columns.inBatches(values -> sink.accept(encode(values)));
  }

  private CodedBatch encode(TrainingColumns.Slice values) {
    Encoder encoder = new Encoder(input, columns.levelCoding, true);
    return new CodedBatch(
        encoder.encode(values.features(), values.rows(), values.gappy()), values.others());
  }
}
