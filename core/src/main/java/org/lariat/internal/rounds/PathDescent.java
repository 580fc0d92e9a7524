package org.lariat.internal.rounds;

import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lariat.api.Failure;
import org.lariat.internal.fitted.Fit;
import org.lariat.internal.solve.Session;

/**
 * One training set's way down a grid, several λ at a time. In each round it asks either for the
 * Hessian on a working set, which all its descents then share, or for the gradient at each
 * descent's trial point. When the support outgrows the Hessian, descents step from their gradients
 * alone.
 */
final class PathDescent {
  private static final long DEFAULT_ITERATIONS = 2000;

  private final Session session;
  private final TrainingSet data;
  private final List<SummedObjective> grid;
  private final Allowance limits;
  private final List<Fit> fits = new ArrayList<>();
  private final double[] scores;
  private List<LambdaDescent> batch = List.of();
  private List<LambdaDescent> live = List.of();
  private List<double[]> trials = List.of();
  private Evaluation last;
  private @Nullable NewtonModel model;
  private int @Nullable [] awaited;
  private Phase phase = Phase.NEEDS_HESSIAN;

  private enum Phase {
    NEEDS_HESSIAN,
    /** The Hessian has just come, and gets one step before it is judged. */
    NEW_HESSIAN,
    TRIED_HESSIAN,
    /** The support has outgrown any Hessian. */
    GRADIENTS_ONLY
  }

  /**
   * How much a round may ask for.
   *
   * @param lambdas the most λ
   * @param workingSet the most features in a Hessian
   */
  record Allowance(int lambdas, int workingSet) {}

  PathDescent(Session session, List<SummedObjective> grid, Allowance limits) {
    this.session = session;
    this.grid = grid;
    this.limits = limits;
    data = grid.get(0).data();
    last = grid.get(0).origin();
    scores = new double[grid.size()];
  }

  List<Fit> fits() {
    return fits;
  }

  /** The held-out deviance at each λ. */
  double[] scores() {
    return scores;
  }

  /** The next round's queries, after so many passes; none once the grid is done. */
  Either<Failure, List<Query>> ask(long passes) {
    advance(passes);
    if (live.isEmpty()) {
      return Either.right(List.of());
    }
    if (phase == Phase.NEEDS_HESSIAN || phase == Phase.TRIED_HESSIAN) {
      Candidates candidates = new Candidates(live);
      if (model == null || phase == Phase.NEEDS_HESSIAN || !candidates.areIn(model.workingSet())) {
        model = null;
        awaited = candidates.workingSet(limits.workingSet()).orElse(null);
        if (awaited != null) {
          double[] x = data.quadratic ? data.nullModel() : live.get(live.size() / 2).point().x();
          return Either.right(List.of(data.query(x, awaited)));
        }
        phase = Phase.GRADIENTS_ONLY;
      }
    }
    return aim(live.stream().filter(LambdaDescent::needsLine).toList())
        .map(
            aimed -> {
              trials = live.stream().map(LambdaDescent::trial).toList();
              return trials.stream().map(x -> data.query(x, null)).toList();
            });
  }

  /** Takes the answers to the last queries. */
  void hear(List<QuerySums> answers) {
    if (awaited != null) {
      model =
          new NewtonModel(
              session, data, data.curvature(awaited, Objects.requireNonNull(answers.get(0).gram)));
      awaited = null;
      phase = Phase.NEW_HESSIAN;
      return;
    }
    boolean[] brisk = new boolean[answers.size()];
    session
        .workers()
        .forEach(
            brisk.length,
            k -> brisk[k] = live.get(k).hear(data.point(trials.get(k), answers.get(k))));
    if (phase != Phase.GRADIENTS_ONLY) {
      boolean slow =
          IntStream.range(0, brisk.length).anyMatch(k -> !brisk[k] && live.get(k).isLive());
      phase = !data.quadratic && slow ? Phase.NEEDS_HESSIAN : Phase.TRIED_HESSIAN;
    }
  }

  /**
   * Finds the live descents, starting the next batch from the end of the last if there are none.
   */
  private void advance(long passes) {
    live = batch.stream().filter(LambdaDescent::isLive).toList();
    while (live.isEmpty() && fits.size() < grid.size()) {
      for (LambdaDescent descent : batch) {
        scores[fits.size()] = descent.point().heldOut();
        fits.add(descent.fit(passes));
        last = descent.point();
      }
      session.advance(batch.size());
      long limit = Objects.requireNonNullElse(session.options().maxIterations, DEFAULT_ITERATIONS);
      batch =
          grid.stream()
              .skip(fits.size())
              .limit(limits.lambdas())
              .map(
                  objective ->
                      new LambdaDescent(objective, last, session.options().tolerance, limit))
              .toList();
      live = batch.stream().filter(LambdaDescent::isLive).toList();
    }
  }

  private Either<Failure, ?> aim(List<LambdaDescent> descents) {
    NewtonModel newton = model;
    int count = descents.size();
    if (newton == null || count == 0) {
      session.workers().forEach(count, k -> descents.get(k).aimFromMemory());
      return Either.right(descents);
    }
    // The model of a quadratic is the same about any point, so one warm path serves every λ.
    return data.quadratic || descents.stream().allMatch(descent -> descent.point().equals(last))
        ? newton.aim(descents)
        : session.inParallel(count, count, k -> newton.aim(List.of(descents.get(k))));
  }
}
