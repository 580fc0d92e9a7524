package org.lariat.solvers.mirror.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lariat.api.Setting;
import org.lariat.api.Settings;
import org.lariat.api.oracle.Columns;
import org.lariat.api.oracle.ElasticNet;
import org.lariat.api.oracle.Geometry;
import org.lariat.api.oracle.StochasticSubgradient;
import org.lariat.api.oracle.Subdifferentiable;
import org.lariat.api.problem.CompositeProblem;
import org.lariat.api.problem.Problem;
import org.lariat.api.solver.Run;
import org.lariat.api.solver.Solver;

/** What the two mirror plugins share: all but where the subgradient comes from. */
public abstract sealed class MirrorSolver implements Solver {
  private final boolean sampled;

  private MirrorSolver(boolean sampled) {
    this.sampled = sampled;
  }

  /** The {@code mirror} plugin. One iteration takes a subgradient of the whole objective. */
  public static final class Exact extends MirrorSolver {
    /** For the service loader. */
    public Exact() {
      super(false);
    }
  }

  /** The {@code mirror-stochastic} plugin. One iteration reads one row. */
  public static final class Stochastic extends MirrorSolver {
    /** For the service loader. */
    public Stochastic() {
      super(true);
    }
  }

  @Override
  public String name() {
    return sampled ? "mirror-stochastic" : "mirror";
  }

  @Override
  public String description() {
    return "mirror descent under relative continuity, "
        + (sampled ? "one sampled row at a time" : "with exact subgradients");
  }

  @Override
  public List<Setting<?>> settings() {
    return MirrorSettings.ALL;
  }

  @Override
  public Optional<String> refusal(Problem problem, Settings settings) {
    Optional<Objective> found = Objective.of(problem);
    if (found.isEmpty()) {
      return Optional.of("it needs the squared loss, or a nonsmooth problem such as svm");
    }
    Objective objective = found.get();
    if ((sampled || !objective.isSquared()) && !(objective.operator instanceof Columns)) {
      return Optional.of("it needs the matrix's rows");
    }
    if (sampled && !objective.isSquared() && !(problem instanceof StochasticSubgradient)) {
      return Optional.of("it needs a problem that can sample its subgradient");
    }
    if (!MirrorSettings.usesProx(settings)
        && !isPlain(objective, settings.get(MirrorSettings.COMPOSITE))) {
      return Optional.of(
          "with bounds, groups or a penalty other than the elastic net, set"
              + " geometry=euclidean and composite=true");
    }
    if (sampled
        && MirrorSettings.usesProx(settings)
        && !objective.isSquared()
        && !(objective.penalty instanceof Subdifferentiable)) {
      return Optional.of("it needs the penalty's subgradient");
    }
    if (settings.get(MirrorSettings.GEOMETRY) == MirrorSettings.Shape.PROBLEM
        && (!(problem instanceof Geometry) || settings.get(MirrorSettings.COMPOSITE))) {
      return Optional.of(
          "geometry=problem needs a problem that is a Geometry, and composite=false");
    }
    if (settings.get(MirrorSettings.STEP) == MirrorSettings.Rule.STRONGLY_CONVEX
        && settings.find(MirrorSettings.MU).isEmpty()
        && !(objective.leastRidge() > 0)) {
      return Optional.of("step=strongly-convex needs mu, or a ridge term on every variable");
    }
    return Optional.empty();
  }

  private static boolean isPlain(Objective objective, boolean composite) {
    return objective.penalty instanceof ElasticNet net
        && (!composite || net.groups().isEmpty())
        && IntStream.range(0, objective.operator.columns())
            .allMatch(j -> Double.isInfinite(net.lower(j)) && Double.isInfinite(net.upper(j)));
  }

  @Override
  public int rank(Problem problem) {
    return (problem instanceof CompositeProblem ? 0 : 90) + (sampled ? 0 : 1);
  }

  @Override
  public Run start(Problem problem, Context context) {
    return new MirrorRun(Objective.of(problem).orElseThrow(), sampled, context);
  }
}
