package org.lariat.internal.solve;

import io.vavr.control.Either;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lariat.api.Failure;
import org.lariat.api.Mention;
import org.lariat.linalg.Dataset;

/** Checks options one after another, and keeps the first fault. */
public final class Checks {
  private @Nullable Failure first;

  /** Notes a fault unless the condition holds; {@code accepted} completes "must be …". */
  public Checks that(boolean holds, String option, String accepted, @Nullable Object value) {
    return holds
        ? this
        : require(false, Mention.option(option), " must be " + accepted + ", not " + value);
  }

  /**
   * Notes a fault unless the condition holds; its message is in the parts of {@link Failure#of}.
   */
  public Checks require(boolean holds, Object... message) {
    if (!holds && first == null) {
      first = Failure.of(Failure.Kind.INVALID_INPUT, message);
    }
    return this;
  }

  /** Notes a fault unless a data set has a name for each column. */
  public Checks namesColumns(Dataset data) {
    int names = data.schema().features().size();
    int columns = data.features().columns();
    return require(
        names == columns, "there are " + names + " feature names for " + columns + " columns");
  }

  /** Notes a fault unless a column with a role, such as "offset", has a value for each row. */
  public Checks coversRows(String role, double[] values, int rows) {
    return require(
        values.length == rows,
        "there are " + values.length + " " + role + " values for " + rows + " rows");
  }

  /** The first fault. */
  public Optional<Failure> fault() {
    return Optional.ofNullable(first);
  }

  /** The first fault, or else what the next stage gives. */
  public <T> Either<Failure, T> then(Supplier<Either<Failure, T>> next) {
    return first == null ? next.get() : Either.left(first);
  }
}
