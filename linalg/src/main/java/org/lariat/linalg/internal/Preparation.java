package org.lariat.linalg.internal;

import java.util.BitSet;
import org.lariat.linalg.Schema;

/**
 * A step between a file's values and a model's features: learnt from training rows, applied to any
 * rows, and saved with the model. Immutable.
 */
public interface Preparation {
  /** This step before it has seen any rows. */
  Preparation untaught();

  /** This step once it has also seen the chosen rows, so that a stream can teach it in batches. */
  Preparation learn(PreparedMatrix rows, BitSet training);

  /** The features that this step makes of some rows. */
  Storage apply(PreparedMatrix rows);

  /** A schema that records what has been learnt, for a model to replay. */
  Schema save(Schema schema);
}
