package org.lariat.internal.solve;

import io.vavr.control.Either;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lariat.Checkpoint;
import org.lariat.Solution;
import org.lariat.Status;
import org.lariat.Verdict;
import org.lariat.api.Failure;
import org.lariat.api.SparseVector;
import org.lariat.api.problem.Candidate;
import org.lariat.api.problem.Certificate;
import org.lariat.api.problem.Problem;
import org.lariat.api.solver.Run;
import org.lariat.internal.plugins.Blame;
import org.lariat.problems.internal.proof.Polishable;

/**
 * The one loop: it steps a run, and owns the limits, cancellation, tracing and the verdict. It
 * keeps its run from one problem to the next, which is what makes a path warm.
 */
public final class SolveLoop {
  /** Unprompted checks come every 10 steps at first, then every 2% of the steps so far. */
  private static final int LEAST_INTERVAL = 10;

  private static final int INTERVAL_DIVISOR = 50;

  private static final Set<Status> FELL_SHORT =
      Set.of(Status.STALLED, Status.ITERATION_LIMIT, Status.TIME_LIMIT);

  private final Session session;
  private final SolverChoice choice;
  private final double tolerance;
  private final long limit;
  private final @Nullable Consumer<Checkpoint> listener;
  private @Nullable Run run;
  private SparseVector point;

  /** The run's totals when it finished its last problem. */
  private Map<String, Long> counted = Map.of();

  /** A fault that no oracle can have a part in. */
  private static final class WrongLength extends RuntimeException {
    final String what;

    WrongLength(String what) {
      this.what = what;
    }
  }

  private SolveLoop(
      Session session,
      SolverChoice choice,
      SparseVector start,
      double tolerance,
      @Nullable Long limit,
      @Nullable Consumer<Checkpoint> listener) {
    this.session = session;
    this.choice = choice;
    this.point = start;
    this.tolerance = tolerance;
    this.limit = limit == null ? choice.solver().defaultIterationLimit() : limit;
    this.listener = listener;
  }

  /** A loop under the request's own tolerance and limits. */
  public static SolveLoop of(
      Session session, SolverChoice choice, SparseVector start, boolean traced) {
    SolveOptions options = session.options();
    return new SolveLoop(
        session,
        choice,
        start,
        options.tolerance,
        options.maxIterations,
        traced ? options.trace : null);
  }

  /** A loop for a problem that the user did not ask for, with a tolerance of its own. */
  public static SolveLoop auxiliary(
      Session session, SolverChoice choice, SparseVector start, double tolerance) {
    return new SolveLoop(session, choice, start, tolerance, null, null);
  }

  /** Solves the next problem, from the last one's answer. A faulty plugin gives a failure. */
  public Either<Failure, Solution> solve(Problem problem) {
    try {
      return audited(problem, iterate(problem));
    } catch (ListenerFault fault) {
      throw fault;
    } catch (WrongLength wrong) {
      run = null;
      return Either.left(Blame.fault("solver " + choice.solver().name(), wrong.what));
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
      run = null;
      return Either.left(session.blame().explain(thrown, choice.solver()));
    }
  }

  /** An outside oracle's fault is a failure if it voids the proof, or if the solve fell short. */
  private Either<Failure, Solution> audited(Problem problem, Solution solution) {
    Verdict verdict = solution.verdict();
    // An auxiliary solve asks for more than rounding allows, so its stall means nothing.
    boolean stuck =
        FELL_SHORT.contains(verdict.status()) && tolerance == session.options().tolerance;
    return session
        .blame()
        .audit(problem, solution.point(), verdict.tolerance(), stuck, verdict.gap().isEmpty())
        .map(Either::<Failure, Solution>left)
        .orElse(Either.right(solution));
  }

  private Solution iterate(Problem problem) {
    Optional<Status> stop = session.interruption();
    if (stop.isPresent()) {
      run = null;
      return conclude(problem.certify(Candidate.of(point)), stop.get(), 0, Map.of());
    }
    Tracer tracer = new Tracer(problem, listener, point);
    if (run == null || !run.moveTo(problem)) {
      counted = Map.of();
      run =
          choice
              .solver()
              .start(
                  problem,
                  new RunContext(session, choice.settings(), tolerance, point, session.workers()));
    }
    Run active = run;
    long nextCheck = 1;
    for (long iteration = 1; ; iteration++) {
      Run.Step step = active.step();
      stop = ending(step, iteration);
      if (step != Run.Step.CONTINUE || stop.isPresent() || iteration >= nextCheck) {
        nextCheck = iteration + Math.max(LEAST_INTERVAL, iteration / INTERVAL_DIVISOR);
        Candidate candidate = active.candidate();
        if (!isFinite(candidate.point(), problem)) {
          run = null;
          return conclude(
              problem.certify(Candidate.of(point)), Status.STALLED, iteration, tally(active));
        }
        Certificate certificate = judge(problem, candidate);
        if (stop.isPresent() || settles(certificate)) {
          tracer.record(iteration, active);
          Certificate last =
              Double.isNaN(certificate.objective())
                  ? problem.certify(Candidate.of(point))
                  : certificate;
          return conclude(last, stop.orElse(Status.STALLED), iteration, tally(active));
        }
      }
      tracer.record(iteration, active);
    }
  }

  /** Certifies a candidate, or its polished form if only that converges, and keeps its point. */
  private Certificate judge(Problem problem, Candidate candidate) {
    Certificate certificate = problem.certify(candidate);
    point = Double.isNaN(certificate.objective()) ? point : candidate.point();
    if (!settles(certificate) && problem instanceof Polishable polishable) {
      Optional<Candidate> polished = polishable.polish(candidate, certificate, tolerance);
      Optional<Certificate> proof = polished.map(problem::certify).filter(c -> c.within(tolerance));
      if (proof.isPresent()) {
        point = polished.get().point();
        return proof.get();
      }
    }
    return certificate;
  }

  private Optional<Status> ending(Run.Step step, long iteration) {
    Optional<Status> interruption = session.interruption();
    if (interruption.isPresent()) {
      return interruption;
    }
    if (step == Run.Step.FINISHED) {
      return Optional.of(Status.STALLED);
    }
    return iteration >= limit ? Optional.of(Status.ITERATION_LIMIT) : Optional.empty();
  }

  private boolean settles(Certificate certificate) {
    return certificate.within(tolerance)
        || certificate instanceof Certificate.Infeasible
        || certificate instanceof Certificate.Unbounded;
  }

  private Solution conclude(
      Certificate certificate, Status ending, long iterations, Map<String, Long> counts) {
    Attempt attempt = new Attempt(choice.solver().name(), ending, iterations, counts);
    return new Solution(point, 0, attempt.verdict(certificate, tolerance));
  }

  static OptionalDouble gapOf(Certificate certificate) {
    return certificate instanceof Certificate.Gap gap && Double.isFinite(gap.gap())
        ? OptionalDouble.of(gap.gap())
        : OptionalDouble.empty();
  }

  private static boolean isFinite(SparseVector x, Problem problem) {
    if (x.dimension() != problem.dimension()) {
      throw new WrongLength(
          "its candidate has " + x.dimension() + " entries, not " + problem.dimension());
    }
    for (int k = 0; k < x.count(); k++) {
      if (!Double.isFinite(x.value(k))) {
        return false;
      }
    }
    return true;
  }

  /** What the run has counted since the last tally. */
  private Map<String, Long> tally(Run active) {
    Map<String, Long> totals = Map.copyOf(active.counts());
    Map<String, Long> counts = new TreeMap<>();
    for (Map.Entry<String, Long> total : totals.entrySet()) {
      counts.put(total.getKey(), total.getValue() - counted.getOrDefault(total.getKey(), 0L));
    }
    counted = totals;
    return counts;
  }
}
