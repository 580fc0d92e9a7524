package org.lariat.internal.rows;

import io.vavr.control.Either;
import java.util.Optional;
import java.util.function.Function;
import org.lariat.RowSource;
import org.lariat.api.Failure;
import org.lariat.linalg.Schema;

/** What every {@link RowSource} is: rows that can be packed into blocks and summed. */
@FunctionalInterface
public interface Summable extends RowSource {
  /** Readies the rows for one run of a request. */
  Either<Failure, Passes> open(Needs needs);

  /**
   * What a run needs of the rows.
   *
   * @param classes whether each response must be 0 or 1
   * @param folds how many to deal the rows into unless they have their own; 0 puts all in one
   * @param seed the seed of that dealing
   * @param objection why features with these names cannot serve. Asking early can save a pass.
   */
  record Needs(
      boolean classes, int folds, long seed, Function<Schema, Optional<Failure>> objection) {}
}
