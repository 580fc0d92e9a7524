package org.lariat.problems.internal.named;

import io.vavr.control.Either;
import java.util.List;
import java.util.Optional;
import org.lariat.api.Failure;
import org.lariat.api.Setting;
import org.lariat.api.Settings;
import org.lariat.api.oracle.Columns;
import org.lariat.api.oracle.LinearOperator;
import org.lariat.api.oracle.Proximable;
import org.lariat.api.problem.ConicProblem;
import org.lariat.linalg.toolkit.Vectors;
import org.lariat.problems.Functions;
import org.lariat.problems.Operators;
import org.lariat.problems.Problems;
import org.lariat.problems.internal.catalogue.NamedOperator;
import org.lariat.problems.internal.part.Inspection;
import org.lariat.problems.internal.part.Part;
import org.lariat.problems.internal.part.SharedSettings;

/** Minimise ‖β‖₁ or ‖Wβ‖₁, perhaps over β ≥ 0, subject to Xβ = y or ‖Xβ − y‖₂ ≤ ε. */
public abstract class Pursuit extends TableProblem {
  private static final Setting<Double> EPSILON =
      SharedSettings.nonNegative("epsilon", "the bound on the residual's Euclidean norm");
  private static final Setting<Boolean> NONNEGATIVE =
      Setting.flag("nonnegative", "allow no negative coefficient").withDefault(false);

  private enum Analysis {
    NONE,
    DIFFERENCES,
    DIFFERENCES_2D,
    COSINE
  }

  private static final Setting<Analysis> ANALYSIS =
      Setting.choice("analysis", "the operator W, to minimise ‖Wβ‖₁", Analysis.class)
          .withDefault(Analysis.NONE);

  private Pursuit(String name, String description, Setting<?>... settings) {
    super(name, description, settings);
  }

  Either<Failure, Proximable> residuals(Settings settings) {
    return settings.require(EPSILON).map(epsilon -> Functions.ball(Functions.l2(), epsilon));
  }

  Optional<LinearOperator> analysis(int columns, Inputs inputs, Settings settings) {
    return switch (settings.get(ANALYSIS)) {
      case NONE -> Optional.empty();
      case DIFFERENCES -> Optional.of(Operators.differences(columns));
      case DIFFERENCES_2D -> Optional.of(NamedOperator.gradient(columns, settings));
      case COSINE -> Optional.of(Operators.cosine(columns));
    };
  }

  @Override
  final Either<Failure, ConicProblem> pose(
      Columns x, double[] y, Inputs inputs, Settings settings) {
    Vectors.scale(-1, y, y);
    boolean nonnegative = settings.get(NONNEGATIVE);
    Optional<LinearOperator> w = analysis(x.columns(), inputs, settings);
    Either<Failure, ConicProblem.Block> fit =
        residuals(settings).map(set -> Problems.block(x, y, set));
    if (w.isEmpty()) {
      Proximable norm =
          nonnegative
              ? Functions.plusLinear(Functions.orthant(), Vectors.filled(x.columns(), 1))
              : Functions.l1();
      return fit.flatMap(block -> Problems.conic(norm, block));
    }
    String shapes = "it is " + Part.shape(w.get()) + ", but X is " + Part.shape(x);
    return new Inspection()
        .operator("the analysis operator W", w.get())
        .check(
            "the analysis operator W", () -> Part.unless(w.get().columns() == x.columns(), shapes))
        .then(() -> Problems.block(w.get(), Functions.l1()))
        .flatMap(
            sparsity ->
                fit.flatMap(
                    block ->
                        Problems.conic(
                            nonnegative ? Functions.orthant() : Functions.zero(),
                            block,
                            sparsity)));
  }

  /** The problem {@code basis-pursuit}. */
  public static final class Exact extends Pursuit {
    public Exact() {
      super("basis-pursuit", "least ‖β‖₁ with Xβ = y", NONNEGATIVE, ANALYSIS, SharedSettings.ROWS);
    }

    @Override
    Either<Failure, Proximable> residuals(Settings settings) {
      return Either.right(Functions.box(0, 0));
    }
  }

  /** The problem {@code bpdn}. */
  public static final class Denoising extends Pursuit {
    public Denoising() {
      super(
          "bpdn",
          "basis pursuit denoising: least ‖β‖₁ with ‖Xβ − y‖₂ ≤ epsilon",
          EPSILON,
          NONNEGATIVE,
          ANALYSIS,
          SharedSettings.ROWS);
    }
  }

  /** The problem {@code bpdn-analysis}, whose W is any matrix. */
  public static final class Analysing extends Pursuit {
    public Analysing() {
      super("bpdn-analysis", "least ‖Wβ‖₁ with ‖Xβ − y‖₂ ≤ epsilon", EPSILON, NONNEGATIVE);
    }

    @Override
    public List<String> matrices() {
      return List.of(FEATURES, "W");
    }

    @Override
    Optional<LinearOperator> analysis(int columns, Inputs inputs, Settings settings) {
      return Optional.of(inputs.matrix("W"));
    }
  }
}
