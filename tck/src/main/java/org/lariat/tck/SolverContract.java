package org.lariat.tck;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.lariat.api.solver.Solver;

/**
 * A solver's whole test. It poses problems with known optima in every form, and leaves out only
 * those that {@link Solver#refusal} declines.
 *
 * <pre>{@code
 * class AdmmTest extends SolverContract {
 *   protected Solver solver() {
 *     return new Admm();
 *   }
 * }
 * }</pre>
 */
public abstract class SolverContract {
  /** For subclasses. */
  protected SolverContract() {}

  /** The solver under test. Those that it delegates to must be on the class path. */
  protected abstract Solver solver();

  /** Values for the solver's options. By default none is given. */
  protected Map<String, String> settings() {
    return Map.of();
  }

  /** How close it must come to each optimum, as a share of the problem's scale: 1e-8 by default. */
  protected double accuracy() {
    return 1e-8;
  }

  /**
   * Whether the duality gap must prove that accuracy, as by default. A slow method's gap lags far
   * behind its objective: it returns false, and may then end with any status that is true.
   */
  protected boolean certifies() {
    return true;
  }

  /** The most steps for one problem. The default is the solver's own. */
  protected long iterationLimit() {
    return solver().defaultIterationLimit();
  }

  /** How long one check may take before it counts as hung. The default is a minute. */
  protected Duration patience() {
    return Duration.ofMinutes(1);
  }

  /** The checks, which JUnit runs. */
  @TestFactory
  public final List<DynamicTest> contract() {
    Solver solver = solver();
    Bench bench = new Bench(solver, this);
    LinearCases linear = new LinearCases(1);
    List<Case> taken = everyForm(1).stream().filter(bench::takes).toList();
    List<DynamicTest> checks = new ArrayList<>();
    checks.add(check("describes itself", () -> Declarations.check(solver)));
    checks.add(
        check("takes some problem", () -> assertFalse(taken.isEmpty(), "it refuses them all")));
    checks.addAll(reaches("finds the optimum", taken, bench));
    checks.addAll(reaches("survives degenerate data", linear.degenerate(), bench));
    checks.addAll(reaches("finds the same optimum in sparse data", linear.sparse(), bench));
    checks.addAll(reaches("follows a path", linear.paths(), bench));

    Conduct conduct = new Conduct(bench);
    Map<String, Case> twins =
        everyForm(2).stream().collect(Collectors.toMap(Case::title, Function.identity()));
    Set<String> forms = new HashSet<>();
    for (Case problem : taken) {
      if (forms.add(problem.form())) {
        String on = ": " + problem.title();
        Case twin = Objects.requireNonNull(twins.get(problem.title()));
        checks.add(check("starts anywhere" + on, () -> conduct.startsAnywhere(problem)));
        checks.add(check("stops at a limit" + on, () -> conduct.stopsAtALimit(problem)));
        checks.add(check("stops when cancelled" + on, () -> conduct.stopsWhenCancelled(problem)));
        checks.add(check("repeats itself" + on, () -> conduct.repeatsItself(problem)));
        checks.add(
            check("leaves its input alone" + on, () -> conduct.leavesTheProblemAlone(problem)));
        checks.add(check("serves two threads" + on, () -> conduct.servesTwoThreads(problem, twin)));
      }
    }
    return checks;
  }

  private static List<Case> everyForm(long seed) {
    List<Case> cases = new ArrayList<>(new LinearCases(seed).ordinary());
    cases.addAll(OracleCases.all(seed));
    cases.addAll(NamedCases.all(seed));
    return cases;
  }

  private List<DynamicTest> reaches(String what, List<Case> cases, Bench bench) {
    return cases.stream()
        .filter(bench::takes)
        .map(c -> check(what + ": " + c.title(), () -> bench.reach(c, new Hooks())))
        .toList();
  }

  private DynamicTest check(String name, Runnable body) {
    return Expectations.named(name, () -> assertTimeoutPreemptively(patience(), body::run));
  }
}
