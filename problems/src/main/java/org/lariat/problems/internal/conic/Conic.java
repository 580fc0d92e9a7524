package org.lariat.problems.internal.conic;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lariat.api.SparseVector;
import org.lariat.api.oracle.Proximable;
import org.lariat.api.problem.Candidate;
import org.lariat.api.problem.Certificate;
import org.lariat.api.problem.ConicProblem;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.internal.operator.Terms;
import org.lariat.problems.internal.proof.Constraints;
import org.lariat.problems.internal.proof.Constraints.Standing;
import org.lariat.problems.internal.proof.Polishable;
import org.lariat.problems.internal.proof.Scale;

/**
 * A conic problem, certified as it was stated, whatever smoothing a solver used.
 *
 * <p>The objective is taken with each image moved to the nearest point of its block's domain, and
 * that move is the infeasibility. The gap comes from the candidate's multiplier after {@link
 * DualRepair}. Where that finds no feasible dual point, the certificate is the residual of the
 * optimality conditions.
 */
public final class Conic implements ConicProblem, Polishable {
  private final Proximable objective;
  private final List<Block> blocks;
  private @Nullable Proofs proofs;
  private @Nullable Judged last;

  private record Judged(Candidate candidate, Standing at, Certificate certificate) {}

  private record Proofs(
      Stacked system,
      Constraints constraints,
      DualRepair repair,
      Farkas infeasibility,
      Farkas dualInfeasibility) {}

  /** A problem whose parts have matching dimensions. */
  public Conic(Proximable objective, List<Block> blocks) {
    this.objective = objective;
    this.blocks = blocks;
  }

  @Override
  public int dimension() {
    return blocks.get(0).operator().columns();
  }

  @Override
  public Proximable objective() {
    return objective;
  }

  @Override
  public List<Block> blocks() {
    return blocks;
  }

  @Override
  public Certificate certify(Candidate candidate) {
    return judged(candidate).certificate();
  }

  /** Restores the constraints, once they are all that keeps a candidate from converging. */
  @Override
  public Optional<Candidate> polish(
      Candidate candidate, Certificate certificate, double tolerance) {
    Standing at = judged(candidate).at();
    boolean otherwiseOptimal =
        certificate instanceof Certificate.Gap gap
            ? gap.gap() <= tolerance * gap.scale()
            : Optimality.residual(proofs().system(), at, multiplier(candidate, at)) <= tolerance;
    if (!otherwiseOptimal) {
      return Optional.empty();
    }
    Standing restored = at.restored(tolerance);
    double[] x = proofs().system().objective.admitted(restored.point);
    return restored.infeasibility() <= tolerance
        ? Optional.of(new Candidate(SparseVector.of(x), candidate.dual(), Optional.empty()))
        : Optional.empty();
  }

  private Proofs proofs() {
    if (proofs == null) {
      Stacked system = new Stacked(objective, blocks);
      proofs =
          new Proofs(
              system,
              new Constraints(system.operator, system.offset, system.function),
              new DualRepair(system),
              new Farkas(Stacked.constraints(this)),
              new Farkas(system.dualConstraints()));
    }
    return proofs;
  }

  /** A solver's candidate often stands for many steps, and repair is dear, so the last is kept. */
  private Judged judged(Candidate candidate) {
    if (last == null || !last.candidate().equals(candidate)) {
      Standing at = proofs().constraints().at(candidate.point().toArray());
      last = new Judged(candidate, at, judge(proofs(), candidate, at));
    }
    return last;
  }

  private static Certificate judge(Proofs proofs, Candidate candidate, Standing at) {
    Stacked system = proofs.system();
    double[] x = at.point;
    double value = system.value(at);
    double infeasibility = at.infeasibility();
    double[] v = multiplier(candidate, at);
    if (infeasibility > 0 && proofs.infeasibility().provedBy(v, Vectors.norm(x))) {
      return new Certificate.Infeasible(value);
    }
    if (Double.isFinite(value)
        && proofs.dualInfeasibility().provedBy(entries(candidate.ray(), x.length), Vectors.norm(v))
        && at.feasibleNearby().filter(system::allows).isPresent()) {
      return new Certificate.Unbounded(value);
    }
    Optional<DualPoint> found =
        system.objective.hasConjugate() && system.function.hasConjugate()
            ? proofs.repair().repair(v)
            : Optional.empty();
    if (found.isEmpty()) {
      return new Certificate.Stationarity(
          value, Math.max(infeasibility, Optimality.residual(system, at, v)));
    }
    DualPoint dual = found.get();
    double offered = gap(system, at, value, dual);
    double atZero =
        gap(system, at, value, DualPoint.exact(new double[v.length], new double[x.length]));
    // A violation can buy an objective below the optimum; the gap is no less than its price.
    double gap = Math.max(atZero < offered ? atZero : offered, Terms.ofDot(dual.v(), at.violation));
    double[] slope = atZero < offered ? new double[x.length] : dual.u();
    double scale =
        Scale.of(
            value,
            gap,
            () -> system.objectiveTerms(x, slope),
            () -> at.bindingTerms(dual.u(), dual.v(), offered));
    return new Certificate.Gap(value, gap, scale, infeasibility);
  }

  /** The objective less a dual point's, with what rounding and the point's miss could hide. */
  private static double gap(Stacked system, Standing at, double value, DualPoint dual) {
    double bound = system.dualValue(dual.v(), dual.u());
    double terms =
        Math.max(Math.abs(value), Math.abs(bound))
            + Terms.ofDot(dual.v(), at.terms)
            + Terms.ofDot(dual.u(), at.point);
    double doubt = Terms.rounding(at.point.length + at.terms.length) + dual.infeasibility();
    return Terms.widened(Math.max(0, value - bound), doubt, terms);
  }

  private static double[] multiplier(Candidate candidate, Standing at) {
    double[] v = entries(candidate.dual(), at.image.length);
    Vectors.scale(-1, v, v);
    return v;
  }

  private static double[] entries(Optional<SparseVector> vector, int length) {
    return vector
        .filter(given -> given.dimension() == length)
        .map(SparseVector::toArray)
        .orElseGet(() -> new double[length]);
  }
}
