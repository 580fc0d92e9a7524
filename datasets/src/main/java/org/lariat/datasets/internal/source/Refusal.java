package org.lariat.datasets.internal.source;

import org.lariat.api.Failure;

/** Carries a {@link Failure} from the depths of a parser to the start of the reading. */
public final class Refusal extends RuntimeException {
  private final transient Failure failure;

  Refusal(Failure failure) {
    super(failure.message(), null, false, false);
    this.failure = failure;
  }

  static Refusal invalid(Object... parts) {
    return new Refusal(Failure.of(Failure.Kind.INVALID_INPUT, parts));
  }

  public Failure failure() {
    return failure;
  }
}
