package org.lariat.solvers.activeset.internal;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lariat.api.SparseVector;

/** Solves the problem on the working set, for one kind of loss. */
interface Descent {
  /**
   * Moves the working set's variables until their estimated gap is below a target, or for a while.
   *
   * @param screened the certificate's gradient at the current point, or null to start afresh
   * @param continuing whether λ has just changed, so that the path can be extrapolated
   * @return a dual point, if the estimate rests on one other than the gradient
   */
  Optional<SparseVector> descend(
      @Nullable SparseVector screened, boolean continuing, double target);
}
