package org.lariat.internal.solve;

import io.vavr.control.Either;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.lariat.api.Failure;
import org.lariat.api.Mention;
import org.lariat.api.oracle.Loss;
import org.lariat.api.oracle.Penalty;
import org.lariat.api.problem.ProblemFactory;
import org.lariat.api.solver.Solver;
import org.lariat.internal.plugins.Blame;
import org.lariat.internal.plugins.Registry;

/**
 * The plugins by name, and the boundary at which a request is checked and run.
 *
 * @param solvers the solvers
 * @param losses the families
 * @param penalties the named penalties
 * @param problems the named problems
 */
public record Engine(
    Registry<Solver> solvers,
    Registry<Loss> losses,
    Registry<Penalty> penalties,
    Registry<ProblemFactory> problems) {
  /** An engine with these plugins. */
  public static Engine of(
      Map<String, Solver> solvers,
      Map<String, Loss> losses,
      Map<String, Penalty> penalties,
      Map<String, ProblemFactory> problems) {
    return new Engine(
        new Registry<>("solver", solvers),
        new Registry<>(Blame.FAMILY, losses),
        new Registry<>(Blame.PENALTY, penalties),
        new Registry<>("problem", problems));
  }

  /** Runs a job under a request's limits. An outside plugin that throws gives a failure. */
  public <T> Either<Failure, T> run(
      SolveOptions options, Function<Session, Either<Failure, T>> job) {
    Optional<Failure> fault = options.fault();
    if (fault.isPresent()) {
      return Either.left(fault.get());
    }
    if (!options.solver.equals(SolverChoice.AUTO) && solvers.find(options.solver).isLeft()) {
      return Either.left(solvers.find(options.solver).getLeft());
    }
    Blame blame = new Blame();
    Engine watched =
        new Engine(
            solvers.reportingTo(blame),
            losses.reportingTo(blame),
            penalties.reportingTo(blame),
            problems.reportingTo(blame));
    try {
      return job.apply(new Session(watched, options, blame));
    } catch (ListenerFault callers) {
      throw callers.thrown;
    } catch (OutOfMemoryError exhausted) {
      long heap = Runtime.getRuntime().maxMemory();
      return Either.left(
          Failure.of(
              Failure.Kind.UNSUPPORTED,
              "this job needs more than the " + (heap >> 20) + " MB of heap that Java has; ",
              new Mention(Mention.Subject.HEAP, Long.toString(heap), "raise it with -Xmx")));
    } catch (Throwable thrown) {
      Optional<Failure> failure = blame.explain(thrown);
      if (failure.isEmpty()) {
        throw thrown;
      }
      return Either.left(failure.get());
    }
  }
}
