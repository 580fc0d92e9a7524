package org.lariat.problems.internal.part;

import java.util.Optional;
import org.lariat.api.Failure;
import org.lariat.api.oracle.LinearOperator;
import org.lariat.api.oracle.Proximable;
import org.lariat.api.oracle.Smooth;

/**
 * What a factory returns for bad parameters. It lets a problem be written as one expression and
 * refused as one failure; any other use throws.
 *
 * @param failure the oracle's name and what is wrong with it
 */
public record Faulty(Failure failure) implements Part, Smooth, Proximable, LinearOperator {
  public Faulty(String message) {
    this(Failure.invalid(message));
  }

  @Override
  public Optional<String> fault(int length) {
    return Optional.of(failure.message());
  }

  @Override
  public int rows() {
    return 0;
  }

  @Override
  public int columns() {
    return 0;
  }

  @Override
  public double value(double[] x) {
    throw new IllegalArgumentException(failure.message());
  }

  @Override
  public double gradient(double[] x, double[] into) {
    throw new IllegalArgumentException(failure.message());
  }

  @Override
  public void prox(double[] x, double step, double[] into) {
    throw new IllegalArgumentException(failure.message());
  }

  @Override
  public void apply(double[] x, double[] into) {
    throw new IllegalArgumentException(failure.message());
  }

  @Override
  public void adjoint(double[] y, double[] into) {
    throw new IllegalArgumentException(failure.message());
  }
}
