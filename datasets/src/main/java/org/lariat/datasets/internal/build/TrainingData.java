package org.lariat.datasets.internal.build;

import java.io.IOException;
import java.util.function.Consumer;
import org.lariat.linalg.Dataset;
import org.lariat.linalg.Schema;

/** A file that has been checked and whose schema is known. */
interface TrainingData {
  Schema schema();

  Dataset whole() throws IOException;

  void inBatches(Consumer<Dataset> sink) throws IOException;
}
