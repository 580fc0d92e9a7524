package org.lariat.certificates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lariat.certificates.Draws.vector;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lariat.Solution;
import org.lariat.Status;
import org.lariat.Verdict;
import org.lariat.api.SparseVector;
import org.lariat.api.problem.Candidate;
import org.lariat.api.problem.Certificate;

/**
 * On every form but the linear model, with rows and columns scaled across 1e±12: no status is
 * false, and no gap is below the true error.
 */
class CertificatesInAnyUnitsTest {
  private static final int SEEDS = Integer.getInteger("certificates.seeds", 24);
  private static final int CANDIDATES = 24;
  private static final int ITERATIONS = 1500;
  private static final double TOLERANCE = 1e-6;

  /** Optimality conditions bound the error only up to the problem's condition. */
  private static final double CONDITION = 100;

  static Stream<Named<Function<Draws, Planted>>> forms() {
    return Stream.concat(
        Stream.of(Program.Form.values())
            .map(form -> named(form.name(), draws -> new Program(form, draws).planted())),
        Stream.of(
            named("basis-pursuit", draws -> new SparseFit(draws).pursuit()),
            named("bpdn", draws -> new SparseFit(draws).denoising()),
            named("bpdn-analysis", draws -> new SparseFit(draws).analysis()),
            named("l1-ball", draws -> new SparseFit(draws).ball()),
            named("composite", draws -> new SparseFit(draws).lasso(false)),
            named("composite of lambdas", draws -> new SparseFit(draws).lasso(true)),
            named("composite on a cone", ClosedForms::nonNegative),
            named("conic with a quadratic", ClosedForms::quadratic),
            named("dantzig", ClosedForms::dantzig),
            named("tv-denoising", ClosedForms::totalVariation),
            named("matrix-completion", ClosedForms::completion),
            named("svm", ClosedForms::svm)));
  }

  private static Named<Function<Draws, Planted>> named(String name, Function<Draws, Planted> form) {
    return Named.of(name, form);
  }

  @ParameterizedTest
  @MethodSource("forms")
  void aSolversAnswerIsJudgedTruly(Function<Draws, Planted> form) {
    List<String> faults = new ArrayList<>();
    int converged = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Planted planted = form.apply(new Draws(seed));
      Solution solution = solve(planted);
      Verdict verdict = solution.verdict();
      converged += verdict.converged() ? 1 : 0;
      Claim claim = new Claim(verdict.status(), verdict.objective(), verdict.gap());
      String where = "seed " + seed + ": ";
      claim.fault(planted, solution.point().toArray()).ifPresent(f -> faults.add(where + f));
    }
    assertThat(faults).isEmpty();
    assertThat(converged).isGreaterThanOrEqualTo(SEEDS / 6);
  }

  @ParameterizedTest
  @MethodSource("forms")
  void aPerturbedAnswerIsJudgedTruly(Function<Draws, Planted> form) {
    List<String> faults = new ArrayList<>();
    int converged = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Draws draws = new Draws(seed);
      Planted planted = form.apply(draws);
      for (int k = 0; k < CANDIDATES; k++) {
        Candidate candidate = perturbed(planted, draws);
        Claim claim = Claim.of(planted.problem().certify(candidate));
        converged += claim.status() == Status.CONVERGED ? 1 : 0;
        String where = "seed " + seed + ", candidate " + k + ": ";
        claim.fault(planted, candidate.point().toArray()).ifPresent(f -> faults.add(where + f));
      }
    }
    assertThat(faults).isEmpty();
    assertThat(converged).isGreaterThanOrEqualTo(SEEDS * CANDIDATES / 8);
  }

  @ParameterizedTest
  @EnumSource(names = {"LP", "PARTS", "QP"})
  void anInfeasibleProgramIsNeverCalledAnythingElse(Program.Form form) {
    assertOnly(Status.INFEASIBLE, draws -> new Program(form, draws).infeasible());
  }

  @ParameterizedTest
  @EnumSource(names = {"LP", "PARTS", "QP"})
  void anUnboundedProgramIsNeverCalledAnythingElse(Program.Form form) {
    assertOnly(Status.UNBOUNDED, draws -> new Program(form, draws).unbounded());
  }

  private static void assertOnly(Status truth, Function<Draws, Planted> form) {
    int proved = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Draws draws = new Draws(seed);
      Planted planted = form.apply(draws);
      List<Status> claims = new ArrayList<>(List.of(solve(planted).verdict().status()));
      proved += claims.get(0) == truth ? 1 : 0;
      for (int k = 0; k < CANDIDATES; k++) {
        claims.add(Claim.of(planted.problem().certify(perturbed(planted, draws))).status());
      }
      assertThat(claims)
          .as("seed %d", seed)
          .isSubsetOf(truth, Status.STALLED, Status.ITERATION_LIMIT);
    }
    assertThat(proved).isGreaterThanOrEqualTo(SEEDS / 6);
  }

  private static Solution solve(Planted planted) {
    return Planted.LARIAT
        .solve(planted.problem())
        .tolerance(TOLERANCE)
        .maxIterations(ITERATIONS)
        .run()
        .get();
  }

  /** The planted answer with errors in its entries, and a ray along one variable. */
  private static Candidate perturbed(Planted planted, Draws draws) {
    int along = draws.integer(0, planted.point().length - 1);
    double[] ray = vector(planted.point().length, j -> j == along ? draws.sign() : 0);
    return new Candidate(
        perturbed(planted.point(), draws),
        Optional.of(perturbed(planted.dual(), draws)),
        Optional.of(SparseVector.of(ray)));
  }

  /** Every entry is a little off, by anything from rounding to a thousandth, and one may be far. */
  private static SparseVector perturbed(double[] exact, Draws draws) {
    double error = Math.pow(10, -draws.integer(3, 18));
    double[] entries =
        vector(exact.length, j -> exact[j] * (1 + error * draws.random.nextDouble(-1, 1)));
    if (draws.integer(0, 2) == 0) {
      int j = draws.integer(0, exact.length - 1);
      entries[j] = exact[j] == 0 ? draws.sign() * draws.unit() : exact[j] * draws.integer(-1, 2);
    }
    return SparseVector.of(entries);
  }

  private record Claim(Status status, double objective, OptionalDouble gap) {
    static Claim of(Certificate certificate) {
      Status status = certificate.within(TOLERANCE) ? Status.CONVERGED : Status.STALLED;
      status = certificate instanceof Certificate.Infeasible ? Status.INFEASIBLE : status;
      status = certificate instanceof Certificate.Unbounded ? Status.UNBOUNDED : status;
      return new Claim(
          status,
          certificate.objective(),
          certificate instanceof Certificate.Gap proof
              ? OptionalDouble.of(proof.gap())
              : OptionalDouble.empty());
    }

    Optional<String> fault(Planted planted, double[] point) {
      if (status == Status.INFEASIBLE || status == Status.UNBOUNDED) {
        return Optional.of(this + " on a problem with an optimum");
      }
      double error =
          Double.isFinite(objective)
              ? new BigDecimal(objective).subtract(planted.optimum()).doubleValue()
              : objective;
      if (gap.isPresent() && gap.getAsDouble() < error) {
        return Optional.of(this + " has the error " + error);
      }
      if (status != Status.CONVERGED) {
        return Optional.empty();
      }
      double allowed = (gap.isPresent() ? 1.01 : CONDITION) * TOLERANCE * planted.scale();
      double violation = planted.violation().applyAsDouble(point);
      return error <= allowed && violation <= TOLERANCE
          ? Optional.empty()
          : Optional.of(this + " has the error " + error + " and the violation " + violation);
    }
  }
}
