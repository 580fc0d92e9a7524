package org.lariat.datasets.internal.build;

import java.io.IOException;
import java.util.function.Consumer;
import org.lariat.linalg.Schema;

/** A file that has been checked and whose schema, before any preparation, is known. */
interface TrainingData {
  Schema schema();

  CodedBatch whole() throws IOException;

  void inBatches(Consumer<CodedBatch> sink) throws IOException;
}
