package org.lariat.solvers.homotopy.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.lariat.api.SparseVector;
import org.lariat.api.oracle.Columns;
import org.lariat.api.problem.Candidate;
import org.lariat.api.problem.CompositeProblem;
import org.lariat.api.problem.Problem;
import org.lariat.api.solver.Run;
import org.lariat.api.solver.Solver;
import org.lariat.linalg.toolkit.Vectors;

/**
 * The solution for the ℓ₁ weights τw, as τ falls to 1. On the active set the correlations c − Gβ
 * equal τw·sign(β), so β is linear in τ until a coefficient reaches zero or another correlation
 * reaches its limit.
 *
 * <p>Tied events are pieces of length zero, taken in order of index: that is Murty's rule, which
 * cannot cycle. A column in the span of the active ones is passed over until one of them leaves.
 */
final class LarsRun implements Run {
  /** A correlation within this share of its limit is tied with it. */
  private static final double TIE = 1e-12;

  private final SquaredLoss loss;
  private final Weights weights;
  private final ActiveColumns active;
  private final double[] beta;
  private final double[] signs;
  private final double[] correlations;
  private final double[] direction;
  private final double[] rates;
  private final boolean[] dependent;
  private double tau;
  private double target = 1;
  private long drops;

  LarsRun(CompositeProblem problem, Solver.Context context) {
    loss = new SquaredLoss(problem);
    weights = Weights.of(problem);
    int p = problem.dimension();
    active = new ActiveColumns((Columns) problem.operator(), weights.l2());
    beta = new double[p];
    signs = new double[p];
    correlations = loss.c.clone();
    direction = new double[p];
    rates = new double[p];
    dependent = new boolean[p];
    for (int j = 0; j < p && !context.shouldStop(); j++) {
      if (weights.l1()[j] == 0) {
        active.add(j);
      }
    }
    if (active.size() > 0) {
      correct();
    }
    for (int j = 0; j < p; j++) {
      tau = weights.l1()[j] > 0 ? Math.max(tau, Math.abs(correlations[j]) / weights.l1()[j]) : tau;
    }
    advance(0);
  }

  @Override
  public Step step() {
    if (tau > target) {
      Vectors.multiply(weights.l1(), signs, direction);
      active.solve(direction);
      loss.multiply(direction, rates);
      if (advance(tau - target)) {
        return Step.CONTINUE;
      }
      tau = target;
    }
    correct();
    correct();
    return Step.FINISHED;
  }

  /** Moves to the next event, or by the whole distance if there is none that near. */
  private boolean advance(double distance) {
    int next = -1;
    double length = distance;
    for (int j = 0; j < beta.length; j++) {
      double reach = distanceToEvent(j);
      if (reach < length || (reach == 0 && next < 0)) {
        length = reach;
        next = j;
      }
    }
    Vectors.axpy(length, direction, beta);
    Vectors.axpy(-length, rates, correlations);
    tau -= length;
    if (next < 0) {
      return false;
    }
    if (signs[next] != 0) {
      leave(next);
    } else if (active.add(next)) {
      signs[next] = Math.signum(correlations[next]);
    } else {
      dependent[next] = true;
    }
    return true;
  }

  private double distanceToEvent(int j) {
    double weight = weights.l1()[j];
    if (weight == 0 || dependent[j]) {
      return Double.POSITIVE_INFINITY;
    }
    if (signs[j] != 0) {
      return direction[j] * signs[j] < 0
          ? Math.max(0, -beta[j] / direction[j])
          : Double.POSITIVE_INFINITY;
    }
    return Math.min(
        distanceToLimit(weight, correlations[j], rates[j]),
        distanceToLimit(weight, -correlations[j], -rates[j]));
  }

  /** The γ at which correlation − γ·rate meets (τ − γ)·weight. */
  private double distanceToLimit(double weight, double correlation, double rate) {
    double room = tau * weight - correlation;
    double closing = weight - rate;
    if (closing <= TIE * weight) {
      return Double.POSITIVE_INFINITY;
    }
    return room <= TIE * tau * weight ? 0 : room / closing;
  }

  private void leave(int j) {
    drops++;
    active.remove(j);
    correlations[j] = tau * weights.l1()[j] * signs[j];
    beta[j] = 0;
    signs[j] = 0;
    Arrays.fill(dependent, false);
  }

  /** A Newton step on the active set, which removes the rounding that the pieces have gathered. */
  private void correct() {
    for (int k = 0; k < active.size(); k++) {
      int j = active.get(k);
      direction[j] = -weights.l2()[j] * beta[j] - tau * weights.l1()[j] * signs[j];
    }
    loss.gradient(beta, correlations);
    Vectors.axpy(-1, correlations, direction);
    active.solve(direction);
    Vectors.axpy(1, direction, beta);
    for (int j = 0; j < beta.length; j++) {
      beta[j] = beta[j] * signs[j] < 0 ? 0 : beta[j];
    }
    loss.gradient(beta, correlations);
    Vectors.scale(-1, correlations, correlations);
  }

  @Override
  public Candidate candidate() {
    return Candidate.of(SparseVector.of(beta));
  }

  /** Carries on along the same path, if the next weights lie further down it. */
  @Override
  public boolean moveTo(Problem next) {
    if (Forms.refusal(next).isPresent()) {
      return false;
    }
    Weights wanted = Weights.of((CompositeProblem) next);
    double ratio = Vectors.maxAbs(wanted.l1()) / Vectors.maxAbs(weights.l1());
    boolean further =
        ratio <= target
            && Arrays.equals(wanted.l2(), weights.l2())
            && IntStream.range(0, beta.length)
                .allMatch(
                    j ->
                        Math.abs(wanted.l1()[j] - ratio * weights.l1()[j]) <= TIE * wanted.l1()[j]);
    target = further ? ratio : target;
    return further;
  }

  @Override
  public Map<String, Long> counts() {
    Map<String, Long> counts = new HashMap<>(loss.counts());
    counts.put("drops", drops);
    return counts;
  }
}
