package org.lariat.problems;

import io.vavr.control.Either;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.lariat.api.Failure;
import org.lariat.api.Settings;
import org.lariat.api.oracle.LinearOperator;
import org.lariat.linalg.Matrix;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.catalogue.NamedOperator;
import org.lariat.problems.internal.operator.CheckedOperators;
import org.lariat.problems.internal.operator.Lambdas;
import org.lariat.problems.internal.operator.Stack;
import org.lariat.problems.internal.part.Faulty;
import org.lariat.problems.internal.part.Part;

/**
 * Linear operators. A stored matrix, dense or sparse, is one too: see {@link Matrix#operator}.
 *
 * <p>As with {@link Functions}, bad sizes are reported by {@link Problems} when the problem is
 * built, and an operator serves one run at a time.
 */
public final class Operators {
  /** Keeps the padded length of a transform, and twice an image's pixels, within an int. */
  private Operators() {}

  /**
   * An operator of the catalogue by name: {@code identity}, {@code differences}, {@code
   * differences-2d} (option {@code rows}), {@code subsample} (option {@code indices}) or {@code
   * cosine}.
   *
   * @param columns the length of the vectors that it takes
   */
  public static Either<Failure, LinearOperator> named(
      String name, int columns, Map<String, String> options) {
    return NamedOperator.find(name)
        .flatMap(
            entry ->
                Settings.parse(entry.settings(), options)
                    .flatMap(settings -> entry.create(columns, settings)));
  }

  /** An operator from its two products. Each overwrites all of its second argument. */
  public static LinearOperator of(
      int rows,
      int columns,
      BiConsumer<double[], double[]> apply,
      BiConsumer<double[], double[]> adjoint) {
    return new Lambdas(rows, columns, apply, adjoint);
  }

  /** A dense copy of {@code rows[i][j]}. */
  public static LinearOperator dense(double[][] rows) {
    return Matrix.ofRows(rows)
        .fold(failure -> new Faulty("dense: " + failure.message()), Matrix::operator);
  }

  /** A sparse copy of compressed rows, as {@link Matrix#ofSparseRows} takes them. */
  public static LinearOperator sparse(int columns, int[] starts, int[] indices, double[] values) {
    return Matrix.ofSparseRows(columns, starts, indices, values)
        .fold(failure -> new Faulty("sparse: " + failure.message()), Matrix::operator);
  }

  /** x itself. */
  public static LinearOperator identity(int length) {
    return CheckedOperators.identity(length);
  }

  /** xᵢ₊₁ − xᵢ: one entry fewer than x. */
  public static LinearOperator differences(int length) {
    return CheckedOperators.differences(length);
  }

  /**
   * For each pixel of an image stored row by row, the differences to its right and lower
   * neighbours, as a pair. A difference past the edge is 0.
   */
  public static LinearOperator differences(int rows, int columns) {
    return CheckedOperators.differences(rows, columns);
  }

  /** The entries at some indices, counted from 0, of a vector of this length. */
  public static LinearOperator subsample(int length, int... indices) {
    return CheckedOperators.subsample(length, indices);
  }

  /** The orthonormal DCT-II, in O(n log n) at any length. Its adjoint is its inverse. */
  public static LinearOperator cosine(int length) {
    return CheckedOperators.cosine(length);
  }

  /** factor·A. */
  public static LinearOperator scale(double factor, LinearOperator a) {
    if (!Double.isFinite(factor)) {
      return new Faulty("scale: the factor must be finite, not " + factor);
    }
    return from(
        List.of(a),
        () ->
            of(
                a.rows(),
                a.columns(),
                (x, into) -> {
                  a.apply(x, into);
                  Vectors.scale(factor, into, into);
                },
                (y, into) -> {
                  a.adjoint(y, into);
                  Vectors.scale(factor, into, into);
                }));
  }

  /** Aᵀ. */
  public static LinearOperator adjoint(LinearOperator a) {
    return from(
        List.of(a),
        () -> of(/* rows= */ a.columns(), /* columns= */ a.rows(), a::adjoint, a::apply));
  }

  /** The product of two operators: {@code inner} acts first. */
  public static LinearOperator compose(LinearOperator outer, LinearOperator inner) {
    return from(
        List.of(outer, inner),
        () ->
            outer.columns() == inner.rows()
                ? product(outer, inner)
                : new Faulty(
                    "compose: cannot multiply " + Part.shape(outer) + " by " + Part.shape(inner)));
  }

  /** Operators on the same vector, with their images end to end. */
  public static LinearOperator stack(LinearOperator... parts) {
    List<LinearOperator> list = List.of(parts);
    return from(
        list,
        () ->
            list.stream().map(LinearOperator::columns).distinct().count() == 1
                ? new Stack(list)
                : new Faulty(
                    "stack: the parts must have one number of columns, but are "
                        + list.stream().map(Part::shape).toList()));
  }

  private static LinearOperator product(LinearOperator outer, LinearOperator inner) {
    double[] between = new double[inner.rows()];
    return of(
        outer.rows(),
        inner.columns(),
        (x, into) -> {
          inner.apply(x, between);
          outer.apply(between, into);
        },
        (y, into) -> {
          outer.adjoint(y, between);
          inner.adjoint(between, into);
        });
  }

  /** The rule's result, unless one of its parts is faulty. */
  private static LinearOperator from(List<LinearOperator> parts, Supplier<LinearOperator> rule) {
    return parts.stream()
        .flatMap(part -> Part.faultOf(part).stream())
        .findFirst()
        .<LinearOperator>map(Faulty::new)
        .orElseGet(rule);
  }
}
