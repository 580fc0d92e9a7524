package org.lariat.datasets.internal.build;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.lariat.linalg.Matrix;

/** Takes consecutive rows of new data, laid out as a trained model expects them. */
public interface FeatureSink {
  /** {@code incomplete} holds the rows that lack a value that has no stand-in. */
  void accept(Matrix features, double @Nullable [] offset, BitSet incomplete);
}
