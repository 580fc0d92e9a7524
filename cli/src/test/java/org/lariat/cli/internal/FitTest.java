package org.lariat.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lariat.cli.internal.Run.ORTHONORMAL;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FitTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --lambda 0.5                                   | 2.5  | 0.5
          --lambda-ratio 0.5                             | 1.5  | 0
          --lambda 1 --alpha 0                           | 1.5  | 0.5
          --lambda 2 --relax                             | 3    | 0
          --lambda 0.5 --penalty-factors A=0,b=inf       | 3    | 0
          --lambda 0.5 --upper 0.25 --upper a=2          | 2    | 0.25
          --lambda 0.5 --lower -inf --ignore b           | 2.5  | 0
          --lambda 1.118033988749895 --groups a+b        | 1.5  | 0.5
          --lambda 0.5 --family huber --set delta=100    | 2.5  | 0.5
          --lambda 0.5 --time-limit inf --threads 1      | 2.5  | 0.5
          """)
  void modelFlagsGiveTheClosedFormAnswer(String flags, double a, double b) throws IOException {
    JsonNode fit = Run.of(ORTHONORMAL, "fit - --json --tol 1e-13 " + flags).succeeded().json();
    assertThat(fit.at("/coefficients/a").asDouble()).isCloseTo(a, within(1e-5));
    assertThat(fit.at("/coefficients/b").asDouble()).isCloseTo(b, within(1e-5));
    assertThat(fit.get("coefficients").has("b")).isEqualTo(b != 0);
    assertThat(fit.get("intercept").asDouble()).isCloseTo(10, within(1e-5));
  }

  @Test
  void jsonHoldsTheCertificateAndOneTimeForEachRepeat() throws IOException {
    Run run = Run.of(ORTHONORMAL, "fit - --lambda 0.5 --json --repeat 3").succeeded();
    // ½(0.5² + 0.5²) + 0.5(2.5 + 0.5), and 1e-6 of the null objective ½(3² + 1²).
    assertThat(run.number("/objective")).isCloseTo(1.75, within(1e-9));
    assertThat(run.number("/tolerance")).isCloseTo(5e-6, within(1e-12));
    assertThat(run.number("/gap")).isBetween(0.0, 5e-6);
    assertThat(run.number("/rows")).isEqualTo(12);
    assertThat(run.number("/features")).isEqualTo(2);
    assertThat(run.json().get("status").asText()).isEqualTo("converged");
    assertThat(run.json().get("seconds")).hasSize(3);
    assertThat(run.err()).isEmpty();
  }

  @Test
  void tableLinesNumbersUpOnTheirPoints() {
    assertThat(Run.of(ORTHONORMAL, "fit - --lambda 0.75").succeeded().out())
        .startsWith(
            """
            feature      coefficient
            (intercept)        10
            a                   2.25
            b                   0.25
            """);
  }

  @Test
  void formatFlagsOverrideTheGuesses() throws IOException {
    String file = "title\n%remark\n" + "1,0|1|14\n1,0|-1|12\n-1,0|1|8\n-1,0|-1|6\n" + "nil|1|99\n";
    Run run =
        Run.of(
            file,
            "fit - --lambda 0.5 --json --format csv --encoding UTF-8 --skip 1 --comment % --no-header"
                + " --delimiter bar --decimal comma --na nil --missing drop --response 3");
    assertThat(run.succeeded().number("/coefficients/1")).isCloseTo(2.5, within(1e-9));
    assertThat(run.err()).startsWith("note: ");
  }

  @Test
  void quotesProtectSeparatorsInNames() throws IOException {
    String file = ORTHONORMAL.replace("a,b", "\"a,1\",=b+1");
    Run bounded = Run.of(file, "fit - --lambda 0.5 --json --upper \"a,1\"=2,=b+1=0.25");
    assertThat(bounded.number("/coefficients/a,1")).isCloseTo(2, within(1e-9));
    assertThat(bounded.number("/coefficients/=b+1")).isCloseTo(0.25, within(1e-9));
    Run grouped = Run.of(file, "fit - --lambda 1.118033988749895 --json --groups \"a,1\"+\"=b+1\"");
    assertThat(grouped.number("/coefficients/=b+1")).isCloseTo(0.5, within(1e-3));
  }

  @Test
  void pathSolvesEveryLambdaLargestFirst() throws IOException {
    Run run = Run.of(ORTHONORMAL, "path - --lambdas 0.5,4,2 --json").succeeded();
    assertThat(run.json().get("path").findValuesAsText("lambda"))
        .containsExactly("4.0", "2.0", "0.5");
    assertThat(run.json().at("/path/0/coefficients")).isEmpty();
    assertThat(run.number("/path/1/coefficients/a")).isCloseTo(1, within(1e-9));
    assertThat(Run.of(ORTHONORMAL, "path - --lambdas 0.5,4,2").out())
        .containsSubsequence("+a\n", "+b\n");
  }

  @Test
  void pathCsvHasARowForEachLambdaAndTerm(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("path.csv");
    Run run = Run.of(ORTHONORMAL, "path - --lambdas 4,2 --csv --out", file).succeeded();
    assertThat(run.out().lines().map(line -> line.substring(0, line.lastIndexOf(','))))
        .containsExactly(
            "lambda,status,feature",
            "4.0,converged,(intercept)",
            "2.0,converged,(intercept)",
            "2.0,converged,a");
    assertThat(Files.readString(file)).isEqualTo(run.out());
  }

  @Test
  void crossValidationScoresTheGivenFolds() throws IOException {
    String block = "1,1,14,F\n1,-1,12,F\n-1,1,8,F\n-1,-1,6,F\n";
    String file = "a,b,y,f\n" + block.replace('F', '1') + block.replace('F', '2');
    Run run = Run.of(file, "cv - --fold-column f --lambdas 2,0.5 --json").succeeded();
    // Both folds are alike, so the error is the sum of the squared shrinkages.
    assertThat(run.number("/mean/0")).isCloseTo(5, within(1e-9));
    assertThat(run.number("/mean/1")).isCloseTo(0.5, within(1e-9));
    assertThat(run.number("/lambdaMin")).isEqualTo(0.5);
    assertThat(run.number("/fit/coefficients/a")).isCloseTo(2.5, within(1e-9));
    assertThat(run.err()).contains("least of the grid");
  }

  @Test
  void aRidgeGridThatARatioCutShortSaysToLeaveItOut() throws IOException {
    String rows = "a,y\n1,1e6\n2,2e6\n3,3e6\n4,4e6\n";
    Run run = Run.of(rows, "cv - --alpha 0 --n-lambdas 3 --lambda-min-ratio 1e-6").succeeded();
    assertThat(run.err()).contains("Leave out --lambda-min-ratio");
  }

  @Test
  void fitWithoutLambdaTakesWhatCrossValidationChooses() throws IOException {
    Run cv = Run.of("", "cv --json --n-lambdas 20 --seed 7", Run.DIABETES).succeeded();
    Run fit = Run.of("", "fit --json --n-lambdas 20 --seed 7 --rule 1se", Run.DIABETES).succeeded();
    assertThat(fit.number("/lambda"))
        .isEqualTo(cv.number("/lambda1se"))
        .isGreaterThan(cv.number("/fit/lambda"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"fit --lambda 0.1", "path --n-lambdas 3", "cv --n-lambdas 3", "fit --n-lambdas 3"})
  void aHitLimitPrintsTheResultAndExitsWithThree(String command) throws IOException {
    Run run = Run.of("", command + " --json --solver ista --max-iterations 2", Run.DIABETES);
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.json().findValuesAsText("status")).contains("iteration-limit");
    assertThat(run.err()).contains("warning: ", "--max-iterations");
  }

  @Test
  void aShortfallInFoldsAloneExitsWithThree() throws IOException {
    // Just above λmax, zero is optimal on all rows; a fold with a larger λmax has work to do.
    Run run =
        Run.of(
            "",
            "cv --json --lambdas 45.2 --solver subgradient --max-iterations 1 --tol 1e-10",
            Run.DIABETES);
    assertThat(run.json().at("/fit/status").asText()).isEqualTo("converged");
    assertThat(run.json().get("shortfalls")).isNotEmpty();
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err()).contains("not certain", "fold");
  }
}
