package org.lariat.api;

import io.vavr.control.Either;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** A left whose {@link #get} says what failed, where Vavr's own says only "get() on Left". */
record Failed<L, T>(L failure, String message) implements Either<L, T> {
  @Override
  public T get() {
    throw new NoSuchElementException(message);
  }

  @Override
  public L getLeft() {
    return failure;
  }

  @Override
  public boolean isLeft() {
    return true;
  }

  @Override
  public boolean isRight() {
    return false;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Either<?, ?> that && that.isLeft() && failure.equals(that.getLeft());
  }

  @Override
  public int hashCode() {
    return failure.hashCode();
  }

  @Override
  public String stringPrefix() {
    return "Left";
  }

  @Override
  public String toString() {
    return stringPrefix() + "(" + failure + ")";
  }
}
