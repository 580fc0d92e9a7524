package org.lariat.problems.internal.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lariat.api.SparseVector;
import org.lariat.api.oracle.Columns;
import org.lariat.api.oracle.ElasticNet;
import org.lariat.api.oracle.RowLoss;
import org.lariat.api.problem.Candidate;
import org.lariat.api.problem.Certificate;
import org.lariat.api.problem.LinearModel;

/**
 * A linear model at one λ. It remembers its last point, which both solver and verdict ask about.
 */
final class PenalisedModel implements LinearModel {
  private final Certifier certifier;
  private final ElasticNetPenalty penalty;
  private final double tolerance;
  private Certifier.@Nullable Evaluation last;

  PenalisedModel(Certifier certifier, double lambda) {
    this(certifier, lambda, 0);
  }

  /** A model that looks no further than a candidate's dual point, if that proves the tolerance. */
  PenalisedModel(Certifier certifier, double lambda, double tolerance) {
    this.certifier = certifier;
    this.penalty = new ElasticNetPenalty(certifier.shape, lambda);
    this.tolerance = tolerance;
  }

  @Override
  public RowLoss loss() {
    return certifier.loss;
  }

  @Override
  public Columns operator() {
    return certifier.design;
  }

  @Override
  public ElasticNet penalty() {
    return penalty;
  }

  @Override
  public SparseVector screenedGradient(SparseVector x) {
    boolean known = last != null && last.ownDual() && last.candidate().point().equals(x);
    return (known ? Objects.requireNonNull(last) : evaluate(Candidate.of(x))).products();
  }

  @Override
  public SparseVector screenedProducts(Candidate candidate) {
    return evaluate(candidate).products();
  }

  @Override
  public Certificate certify(Candidate candidate) {
    return evaluate(candidate).certificate();
  }

  private Certifier.Evaluation evaluate(Candidate candidate) {
    if (last == null
        || !last.candidate().point().equals(candidate.point())
        || !last.candidate().dual().equals(candidate.dual())) {
      last = certifier.evaluate(penalty, candidate, tolerance);
    }
    return last;
  }
}
