package org.lariat.problems.internal.part;

import java.util.Optional;
import org.lariat.api.oracle.LinearOperator;
import org.lariat.linalg.toolkit.Vectors;

/** An oracle that can say what is wrong with it, which is asked when a problem is built. */
public interface Part {
  /** What keeps this from working on vectors of a length, or nothing. */
  Optional<String> fault(int length);

  /** The fault of any oracle. Nothing is known against one that is not a part. */
  static Optional<String> faultOf(Object oracle, int length) {
    return oracle instanceof Part part ? part.fault(length) : Optional.empty();
  }

  /** The fault of an operator in itself. */
  static Optional<String> faultOf(LinearOperator operator) {
    return faultOf(operator, operator.columns())
        .or(
            () ->
                unless(
                    operator.rows() > 0 && operator.columns() > 0,
                    "it is " + shape(operator) + ", but needs a row and a column"));
  }

  /** The message, unless the condition holds. */
  static Optional<String> unless(boolean holds, String message) {
    return holds ? Optional.empty() : Optional.of(message);
  }

  /** A fault unless something has the length of the vectors that it will meet. */
  static Optional<String> length(String what, int own, int length) {
    return unless(own == length, what + " has length " + own + ", but the vector has " + length);
  }

  /** Whether every entry is finite. */
  static boolean finite(double[] values) {
    return Double.isFinite(Vectors.maxAbs(values));
  }

  /** "rows x columns". */
  static String shape(LinearOperator operator) {
    return operator.rows() + " x " + operator.columns();
  }
}
