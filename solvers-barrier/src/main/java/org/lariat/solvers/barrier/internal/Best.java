package org.lariat.solvers.barrier.internal;

import org.lariat.api.problem.Candidate;
import org.lariat.api.problem.Certificate;
import org.lariat.api.problem.Problem;

/**
 * The candidate with the strongest certificate, which late centres lost to rounding cannot spoil.
 */
final class Best {
  /** Relative errors from here up say nothing, as near an optimum of 0, so the later one wins. */
  private static final double NO_DIGITS = 0.5;

  private final Problem problem;
  private Candidate candidate;
  private double error;

  Best(Problem problem, Candidate first) {
    this.problem = problem;
    candidate = first;
    error = errorOf(problem.certify(first));
  }

  Candidate candidate() {
    return candidate;
  }

  /** Whether the problem is proved to have no solution. */
  boolean isDecided() {
    return error < 0;
  }

  void offer(Candidate other) {
    double its = errorOf(problem.certify(other));
    if (its <= error) {
      candidate = other;
      error = its;
    }
  }

  /** Takes a candidate only if it proves that there is no solution. */
  void offerProof(Candidate other) {
    if (errorOf(problem.certify(other)) < 0) {
      candidate = other;
      error = -1;
    }
  }

  private static double errorOf(Certificate certificate) {
    if (certificate instanceof Certificate.Gap gap) {
      double error = Math.max(gap.gap() == 0 ? 0 : gap.gap() / gap.scale(), gap.infeasibility());
      return Double.isFinite(gap.gap()) ? Math.min(error, NO_DIGITS) : error;
    }
    return certificate instanceof Certificate.Stationarity measure ? measure.residual() : -1;
  }
}
