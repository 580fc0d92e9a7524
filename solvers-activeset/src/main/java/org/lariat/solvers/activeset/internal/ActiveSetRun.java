package org.lariat.solvers.activeset.internal;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lariat.api.SparseVector;
import org.lariat.api.oracle.SquaredError;
import org.lariat.api.problem.Candidate;
import org.lariat.api.problem.Certificate;
import org.lariat.api.problem.LinearModel;
import org.lariat.api.problem.Problem;
import org.lariat.api.solver.Run;
import org.lariat.api.solver.Solver;
import org.lariat.linalg.toolkit.Vectors;

/**
 * One step adds the columns that the certificate's gradient points to, and solves the problem on
 * the working set. Along a path that is usually all: the next certificate confirms it.
 */
final class ActiveSetRun implements Run {
  /** The working set is solved to this share of the tolerance, by its own estimate of the gap. */
  private static final double FIRST_ACCURACY = 0.8;

  /** What that share is multiplied by at each refinement, and at one that follows no progress. */
  private static final double TIGHTENING = 0.2;

  private static final double FRUITLESS_TIGHTENING = 0.01;

  private static final int MOST_FRUITLESS_STEPS = 4;

  /** More steps than this that add no column are a sign of ill conditioning. */
  private static final int USUAL_REFINEMENTS = 2;

  /** What a step is for. */
  private enum Phase {
    /** The first at a λ, from the point given. */
    START,
    /** The first at a λ, from the last λ's answer and gradient. */
    CONTINUATION,
    /** A later one, for columns that the certificate found missing. */
    GROWTH,
    /** A later one on the same columns, to a higher accuracy. */
    REFINEMENT,
    /** A refinement past the usual number, which ends in a well-conditioned basis. */
    RESCUE;

    boolean refines() {
      return this == REFINEMENT || this == RESCUE;
    }
  }

  private final Solver.Context context;
  private final WorkingSet set;
  private final Admission admission;
  private final InnerSolver inner;
  private final Descent descent;

  /** That of the last certificate seen. */
  private double scale;

  private LinearModel model;
  private Candidate answer;

  /** The last λ's gradient, until the first step at a new λ has used it. */
  private @Nullable SparseVector inherited;

  private int steps;
  private int refinements;
  private int fruitless;
  private Phase phase = Phase.START;
  private double accuracy = FIRST_ACCURACY;
  private double bestGap;
  private double bestObjective;

  ActiveSetRun(LinearModel model, Solver.Context context) {
    this.model = model;
    this.context = context;
    set = new WorkingSet(model.operator(), model.penalty(), context.start());
    answer = Candidate.of(set.point());
    scale = ((Certificate.Gap) model.certify(answer)).scale();
    admission = new Admission(set);
    inner = new InnerSolver(model, set, context, scale);
    Descent usual =
        model.loss() instanceof SquaredError
            ? new LeastSquaresDescent(model.loss(), set, inner)
            : new ProximalNewton(model.loss(), set, inner, context, scale);
    descent = WideDescent.around(usual, model, inner, context, scale);
  }

  @Override
  public Step step() {
    // A rescue moves the variables without updating the set's gradient.
    boolean gradientHolds = phase != Phase.RESCUE;
    SparseVector gradient = inherited == null ? model.screenedProducts(answer) : inherited;
    set.prune().ifPresent(inner::retain);
    phase = nextPhase(admission.admit(gradient, inherited != null, steps));
    inherited = null;
    // The screened gradient lacks the columns that saturation adds.
    gradientHolds &= phase == Phase.CONTINUATION ? !set.saturate() : phase == Phase.GROWTH;
    if (steps > 0 && !madeProgress() && phase.refines() && ++fruitless > MOST_FRUITLESS_STEPS) {
      return Step.FINISHED;
    }
    if (phase.refines()) {
      refinements++;
      accuracy *= fruitless > 0 ? FRUITLESS_TIGHTENING : TIGHTENING;
    }
    Optional<SparseVector> dual =
        descent.descend(
            gradientHolds ? gradient : null,
            phase == Phase.CONTINUATION,
            accuracy * context.tolerance() * scale);
    if (phase == Phase.RESCUE) {
      finishInBasis();
      dual = Optional.empty();
    }
    steps++;
    answer = new Candidate(set.point(), dual, Optional.empty());
    return Step.CHECK;
  }

  private Phase nextPhase(int violators) {
    if (steps == 0) {
      return inherited == null ? Phase.START : Phase.CONTINUATION;
    }
    if (violators > 0) {
      return Phase.GROWTH;
    }
    return refinements < USUAL_REFINEMENTS ? Phase.REFINEMENT : Phase.RESCUE;
  }

  /**
   * A Gram matrix's factor has directions that are only its rounding. Going far along one lowers a
   * sum of squares in name alone, and shows as a gap larger than that sum; the move is then undone.
   */
  private void finishInBasis() {
    double before = ((Certificate.Gap) model.certify(answer)).gap();
    double[] from = set.x.clone();
    double target = context.tolerance() * scale;
    new BasisNewton(model.loss(), set, context).minimise(target);
    if (model.loss() instanceof SquaredError) {
      Certificate.Gap after = (Certificate.Gap) model.certify(Candidate.of(set.point()));
      if (after.gap() > Math.max(before, after.objective()) + target) {
        Vectors.copy(from, set.x);
      }
    }
  }

  private boolean madeProgress() {
    Certificate.Gap now = (Certificate.Gap) model.certify(answer);
    scale = now.scale();
    boolean better =
        steps == 1 || now.gap() < 0.9 * bestGap || now.objective() < bestObjective - 1e-13 * scale;
    if (better) {
      bestGap = steps == 1 ? now.gap() : Math.min(bestGap, now.gap());
      bestObjective = now.objective();
      fruitless = 0;
    }
    return better;
  }

  @Override
  public Candidate candidate() {
    return answer;
  }

  @Override
  public boolean moveTo(Problem next) {
    if (!(next instanceof LinearModel following) || !set.reprice(following.penalty())) {
      return false;
    }
    inherited = model.screenedProducts(answer);
    scale = ((Certificate.Gap) model.certify(answer)).scale();
    model = following;
    steps = 0;
    refinements = 0;
    fruitless = 0;
    accuracy = FIRST_ACCURACY;
    return true;
  }

  @Override
  public Map<String, Long> counts() {
    return inner.counts();
  }
}
