package org.lariat.api.problem;

import org.lariat.api.SparseVector;
import org.lariat.api.oracle.Columns;
import org.lariat.api.oracle.ElasticNet;
import org.lariat.api.oracle.RowLoss;
import org.lariat.api.oracle.SquaredError;

/**
 * A penalised linear model: a composite problem with columns, a loss on rows and an elastic net.
 * With {@link SquaredError} the intercept is already eliminated; otherwise it is an unpenalised
 * column. Constant and excluded features are zero columns.
 */
public interface LinearModel extends CompositeProblem {
  @Override
  RowLoss loss();

  @Override
  Columns operator();

  @Override
  ElasticNet penalty();

  /**
   * The entries of Aᵀu that matter, for the dual point u that certifies x: u is ∇f(Ax), made
   * orthogonal to the unpenalised columns. An entry is left out only if its coefficient is zero and
   * proved to be optimal there. This shares its work with {@link #certify} at the same point, and
   * usually reads few columns.
   */
  SparseVector screenedGradient(SparseVector x);

  /**
   * Like {@link #screenedGradient}, but u may be the candidate's own dual point, where {@link
   * #certify} needed no other.
   */
  default SparseVector screenedProducts(Candidate candidate) {
    return screenedGradient(candidate.point());
  }
}
