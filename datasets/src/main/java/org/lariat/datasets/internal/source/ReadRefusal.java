package org.lariat.datasets.internal.source;

import org.lariat.api.Failure;

/** Carries a {@link Failure} from the depths of a parser to the start of the reading. */
public final class ReadRefusal extends RuntimeException {
  private final transient Failure failure;

  ReadRefusal(Failure failure) {
    super(failure.message(), null, false, false);
    this.failure = failure;
  }

  static ReadRefusal invalid(Object... parts) {
    return new ReadRefusal(Failure.of(Failure.Kind.INVALID_INPUT, parts));
  }

  public Failure failure() {
    return failure;
  }
}
