package org.lariat.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No flag is passed over in silence. */
class IdleFlagsTest {
  private static final String PROGRAM = "{\"Q\": [[2]], \"p\": [-8], \"A\": [[1]], \"b\": [1]}";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"--ignore a", "--weights w", "--missing mean"})
  void aProblemOnArraysRefusesDataFlags(String flag) {
    Run.of(PROGRAM, "solve qp - " + flag).refusedWith(flag.split(" ")[0] + " does not apply");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--no-header", "--skip 1", "--encoding utf-8"})
  void aProblemOnArraysNotesFormatFlags(String flag) throws IOException {
    Run run = Run.of(PROGRAM, "solve qp - --json --tol 1e-9 " + flag).succeeded();
    assertThat(run.number("/coefficients/1")).isCloseTo(1, within(1e-6));
    assertThat(run.err()).contains(flag.split(" ")[0] + " has no effect");
  }

  @Test
  void aProblemOnArraysIsAlreadyUnscaled() throws IOException {
    Run run = Run.of(PROGRAM, "solve qp - --json --tol 1e-9 --no-intercept --no-standardize");
    assertThat(run.succeeded().number("/coefficients/1")).isCloseTo(1, within(1e-6));
    assertThat(run.err()).contains("--no-intercept and --no-standardize have no effect");
  }

  @Test
  void aStudyOfItsOwnDataRefusesToChooseColumns() {
    Run.of("", "study barrier-mu --ignore a --weights w").refusedWith("--ignore and --weights");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fit - --lambda 1 --folds 3 --n-lambdas 5    | --folds and --n-lambdas have no effect
          fit - --lambda 1 --fold-column b            | --fold-column only leaves its column out
          path - --n-lambdas 3 --fold-column b        | --fold-column only leaves its column out
          path - --n-lambdas 3 --seed 4               | --seed matters only if
          cv - --n-lambdas 3 --fold-column b --seed 4 | --seed matters only if
          compare - --solvers cd --against iterations | --against has no effect
          """)
  void aFlagThatChangesNothingIsNoted(String line, String words) {
    assertThat(Run.of(Run.ORTHONORMAL, line).succeeded().err()).contains(words);
  }

  @Test
  void aPlotUsesTheGridButNoFolds() {
    Run run =
        Run.of(
            Run.ORTHONORMAL,
            "fit - --lambda 1 --n-lambdas 3 --rule 1se --plot",
            folder.resolve("p.svg"));
    assertThat(run.succeeded().err())
        .isEqualTo("note: lambda is given, so --rule has no effect.\n");
  }

  @Test
  void aSavedModelKnowsWhereItsColumnsStart() throws IOException {
    Path model = folder.resolve("model.json");
    String exact = "fit - --lambda 0 --no-intercept --tol 1e-12 ";
    String fromZero = "3 0:1 1:1\n5 0:1 2:1\n";
    Run.of(fromZero, exact + "--weights 0 --out", model).succeeded();
    Run own = Run.of(fromZero, "predict --json", model, "-").succeeded();
    assertThat(own.number("/predictions/1")).isCloseTo(5, within(1e-9));

    Run.of("3 1:1\n5 2:1\n", exact + "--out", model).succeeded();
    Run shifted = Run.of(fromZero, "predict --out", folder.resolve("p.csv"), model, "-");
    shifted.refusedWith("index 0", "--ignore 0");
    Run vouched = Run.of(fromZero, "predict --json --ignore 0", model, "-").succeeded();
    assertThat(vouched.number("/predictions/0")).isCloseTo(3, within(1e-9));
    Run.of(fromZero, "predict --ignore 1", model, "-").refusedWith("needs the column \"1\"");
  }
}
