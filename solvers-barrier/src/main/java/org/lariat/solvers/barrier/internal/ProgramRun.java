package org.lariat.solvers.barrier.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.lariat.api.Settings;
import org.lariat.api.SparseVector;
import org.lariat.api.problem.Candidate;
import org.lariat.api.problem.QuadraticProgram;
import org.lariat.api.solver.Run;
import org.lariat.api.solver.Solver;
import org.lariat.solvers.barrier.internal.ProgramBarrier.Phase;

/** Solves a quadratic program: phase I if the start is not interior, then the central path. */
final class ProgramRun implements Run {
  /** A set whose inner radius is below this share of the typical length has no usable interior. */
  private static final double THIN = 1e-10;

  /** The growth of t beyond which nothing but rounding is left. */
  private static final double LONGEST_PATH = 1e50;

  private static final double PRICE_RISE = 10;

  private final Settings settings;
  private final Program program;
  private final Work work;
  private final Best best;
  private ProgramBarrier barrier;
  private Newton newton;
  private SparseVector feasible;

  /** The centre just reached. It is offered once, since polishing may finish a poor-looking one. */
  private Optional<Candidate> centre = Optional.empty();

  private double t;
  private double firstT;
  private double lastRelaxation;
  private long feasibilitySteps;

  ProgramRun(QuadraticProgram problem, Solver.Context context) {
    settings = context.settings();
    program = new Program(problem);
    work = new Work(context::shouldStop);
    feasible = context.start();
    best = new Best(problem, Candidate.of(feasible));
    double[] start = feasible.toArray();
    barrier =
        open(
            program.violation(start) < -THIN * program.length ? Phase.INTERIOR : Phase.FEASIBILITY,
            start);
    newton = new Newton(barrier, settings);
  }

  /** Begins a phase, with a t that makes m/t as large as its objective. */
  private ProgramBarrier open(Phase phase, double[] start) {
    lastRelaxation =
        phase == Phase.INTERIOR ? 0 : 2 * Math.max(0, program.violation(start)) + program.length;
    ProgramBarrier opened = new ProgramBarrier(program, phase, start, lastRelaxation, work);
    double size =
        phase == Phase.INTERIOR ? program.slope * program.length : opened.price * lastRelaxation;
    t = Math.max(1, opened.slacks().length) / size;
    firstT = t;
    if (phase != Phase.FEASIBILITY) {
      t = settings.find(BarrierSolver.T0).orElse(t);
    }
    return opened;
  }

  @Override
  public Step step() {
    centre = Optional.empty();
    Step step = advance();
    centre = step == Step.CHECK ? centre : Optional.empty();
    return step;
  }

  private Step advance() {
    boolean searching = barrier.phase == Phase.FEASIBILITY;
    work.newtonSteps++;
    feasibilitySteps += searching ? 1 : 0;
    Newton.Outcome outcome = newton.step(t);
    if (outcome == Newton.Outcome.BROKEN) {
      return Step.FINISHED;
    }
    if (searching
        && barrier.relaxation() < -THIN * program.length
        && program.violation(barrier.point()) < 0) {
      return enter(Phase.INTERIOR);
    }
    if (outcome == Newton.Outcome.MOVING) {
      return Step.CONTINUE;
    }
    work.centerings++;
    report();
    if (best.isDecided() || t > LONGEST_PATH * firstT) {
      return Step.FINISHED;
    }
    if (searching && t * THIN > firstT && barrier.relaxation() < THIN * lastRelaxation) {
      return enter(Phase.ELASTIC);
    }
    if (barrier.phase == Phase.ELASTIC && isUnderpriced()) {
      barrier.price *= PRICE_RISE;
      return barrier.price > LONGEST_PATH * program.slope ? Step.FINISHED : Step.CHECK;
    }
    t *= settings.get(BarrierSolver.MU);
    return Step.CHECK;
  }

  /** At a price above the sum of the multipliers, σ falls like m/(t·price) along the path. */
  private boolean isUnderpriced() {
    return t * barrier.price * barrier.relaxation() > PRICE_RISE * barrier.slacks().length;
  }

  private void report() {
    SparseVector multipliers =
        SparseVector.of(Arrays.copyOf(newton.multipliers(), program.limits.length));
    centre = Optional.of(Candidate.of(SparseVector.of(barrier.point()), multipliers));
    centre.ifPresent(best::offer);
    SparseVector ray = barrier.settle();
    if (barrier.phase != Phase.FEASIBILITY) {
      best.offerProof(new Candidate(feasible, Optional.empty(), Optional.of(ray)));
    }
  }

  private Step enter(Phase phase) {
    feasible = SparseVector.of(barrier.point());
    best.offer(Candidate.of(feasible));
    barrier = open(phase, barrier.point());
    newton = new Newton(barrier, settings);
    return Step.CHECK;
  }

  @Override
  public Candidate candidate() {
    return centre.orElseGet(best::candidate);
  }

  @Override
  public Map<String, Long> counts() {
    Map<String, Long> counts = new HashMap<>(work.counts());
    counts.put("phase-one-steps", feasibilitySteps);
    return counts;
  }
}
