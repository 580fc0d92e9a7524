package org.lariat.problems.internal.part;

import io.vavr.control.Either;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.lariat.api.Failure;
import org.lariat.api.oracle.ConvexFunction;
import org.lariat.api.oracle.LinearOperator;
import org.lariat.api.oracle.Proximable;
import org.lariat.api.oracle.Smooth;
import org.lariat.linalg.toolkit.Vectors;

/** Tries a problem's parts once each, and keeps the first fault under the part's name. */
public final class Inspection {
  /** Loose enough for an operator that computes in single precision. */
  private static final double ADJOINT_TOLERANCE = 1e-5;

  private Optional<Failure> first = Optional.empty();

  /** Runs a check, unless an earlier one failed. Its fault is a text or a failure. */
  public Inspection check(String name, Supplier<Optional<?>> fault) {
    if (first.isEmpty()) {
      first =
          fault.get().map(message -> Failure.of(Failure.Kind.INVALID_INPUT, name + ": ", message));
    }
    return this;
  }

  /** Checks an operator's shape, and that ⟨Ax, y⟩ = ⟨x, Aᵀy⟩. */
  public Inspection operator(String name, LinearOperator operator) {
    return check(
            name,
            () ->
                operator instanceof Faulty faulty
                    ? Optional.of(faulty.failure())
                    : Part.faultOf(operator))
        .check(name, () -> attempt(Part.shape(operator), () -> adjointFault(operator)));
  }

  /** Checks that a function takes vectors of a length. */
  public Inspection function(String name, ConvexFunction function, int length) {
    return check(name, () -> Part.faultOf(function, length))
        .check(name, () -> attempt("length " + length, () -> probe(function, length)));
  }

  /** The first fault, or else the problem. */
  public <T> Either<Failure, T> then(Supplier<T> problem) {
    return first.isPresent() ? Either.left(first.get()) : Either.right(problem.get());
  }

  /** A fixed vector that is in no special position. */
  public static double[] generic(int length, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return DoubleStream.generate(random::nextGaussian).limit(length).toArray();
  }

  private static Optional<String> attempt(String size, Supplier<Optional<String>> trial) {
    try {
      return trial.get();
    } catch (IndexOutOfBoundsException outside) {
      return Optional.of("it does not fit " + size + " (" + outside.getMessage() + ")");
    }
  }

  private static Optional<String> probe(ConvexFunction function, int length) {
    if (function instanceof Smooth smooth) {
      smooth.gradient(new double[length], new double[length]);
    } else if (function instanceof Proximable proximable) {
      double[] point = new double[length];
      proximable.prox(new double[length], 1, point);
      proximable.value(point);
    }
    return Optional.empty();
  }

  private static Optional<String> adjointFault(LinearOperator operator) {
    double[] x = generic(operator.columns(), 1);
    double[] y = generic(operator.rows(), 2);
    double[] image = new double[y.length];
    double[] pullback = new double[x.length];
    operator.apply(x, image);
    operator.adjoint(y, pullback);
    double size = Vectors.norm(image) + Vectors.norm(pullback);
    if (!Double.isFinite(size)) {
      return Optional.of("its products are not finite; rescale it");
    }
    return Part.unless(
        Math.abs(Vectors.dot(image, y) - Vectors.dot(x, pullback)) <= ADJOINT_TOLERANCE * size,
        "adjoint is not the transpose of apply");
  }
}
