package org.lariat.solvers.homotopy.internal;

import java.util.Optional;
import org.lariat.api.Settings;
import org.lariat.api.oracle.Columns;
import org.lariat.api.problem.CompositeProblem;
import org.lariat.api.problem.Problem;
import org.lariat.api.solver.Run;
import org.lariat.api.solver.Solver;
import org.lariat.linalg.toolkit.Vectors;

/** The {@code lars} plugin. One iteration is one linear piece of the path. */
public final class LarsSolver implements Solver {
  @Override
  public String name() {
    return "lars";
  }

  @Override
  public String description() {
    return "the exact piecewise-linear path in lambda, from one breakpoint to the next";
  }

  @Override
  public Optional<String> refusal(Problem problem, Settings settings) {
    Optional<String> form = Forms.refusal(problem);
    if (form.isPresent()) {
      return form;
    }
    CompositeProblem composite = (CompositeProblem) problem;
    if (!(composite.operator() instanceof Columns x)) {
      return Optional.of("it needs the matrix's columns");
    }
    boolean ridged = Vectors.maxAbs(Weights.of(composite).l2()) > 0;
    // A growing factor may have up to 1.5 times the order that it needs.
    return Forms.lacksMemory(
        "a Cholesky factor", ridged ? x.columns() : Math.min(x.rows(), x.columns()), 2);
  }

  @Override
  public int rank(Problem problem) {
    return 10;
  }

  @Override
  public Run start(Problem problem, Context context) {
    return new LarsRun((CompositeProblem) problem, context);
  }
}
