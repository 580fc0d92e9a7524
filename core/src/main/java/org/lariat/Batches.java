package org.lariat;

import io.vavr.control.Either;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lariat.api.Failure;
import org.lariat.linalg.Dataset;

/** What {@link RowSource#ofBatches} makes. */
record Batches(Function<Consumer<Dataset>, Either<Failure, ?>> reading) implements RowSource {}
