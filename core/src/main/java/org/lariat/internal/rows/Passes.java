package org.lariat.internal.rows;

import io.vavr.control.Either;
import org.lariat.api.Failure;
import org.lariat.linalg.Schema;

/** The passes of one run over the rows of a source. A row is in the same fold in each of them. */
public interface Passes {
  /** One pass: the sum over the rows of positive weight, or what is wrong with them. */
  <T> Either<Failure, T> sum(Sum<T> sum);

  /** The names and codings. Unless the rows are {@link Resident}, a pass comes first. */
  Schema schema();

  /** How many rows of weight 0 a model is to count among its rows. */
  default long weightless() {
    return 0;
  }

  /**
   * A further pass, if each fold has learnt features of its own from its training rows, and else
   * the sum of no rows. Blocks numbered 2k hold the training rows of the k-th fold, and those
   * numbered 2k + 1 its own.
   */
  default <T> Either<Failure, T> sumPrepared(Sum<T> sum) {
    return Either.right(sum.zero());
  }

  /** Rows that are cheap enough to pass over many times. */
  interface Resident extends Passes {
    /** Says that many passes are to come. */
    void keep();

    /** The most bytes that a sum should take. */
    long largestSum();

    /** The most features whose Gram matrix may be summed. */
    int widestGram();
  }
}
