package org.lariat.linalg.internal;

import java.util.BitSet;
import org.lariat.linalg.Schema;

/**
 * A step between a file's values and a model's features: learnt from training rows, applied to any
 * rows, and saved with the model. Readers, folds and predictions all go through {@link
 * Preparations}, and know no step. Immutable.
 */
public interface Preparation {
  /** This step as a fold starts it: it has seen no rows, and will not be saved. */
  Preparation untaught();

  /**
   * This step once it has also seen the chosen rows. How rows are cut into batches is immaterial.
   */
  Preparation learn(CodedRows rows, BitSet training);

  /**
   * What this step makes of some rows: the same object, if nothing that it learns could alter them.
   */
  CodedRows apply(CodedRows rows);

  /** The schema of what it gives, with all that it has learnt, from the schema of what it takes. */
  Schema save(Schema inputs);

  /** The reverse of {@link #save}. */
  Schema inputs(Schema saved);
}
