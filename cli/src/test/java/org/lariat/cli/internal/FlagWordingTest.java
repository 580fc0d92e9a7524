package org.lariat.cli.internal;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A refusal of the library names its options as the user types them, however it was wrapped. */
class FlagWordingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fit - --lambda 1 --lower c=-1                       | --lower names "c"
          fit - --lambda 1 --groups a+b,a                     | --groups names "a" twice
          fit - --lambda 1 --penalty nuclear                  | penalty nuclear: --set rows is required
          fit - --lambda 1 --penalty affine --set normals=1   | penalty affine: --set normals must hold
          cv - --measure auc                                  | --measure: AUC and the error rate need two classes; use --family binomial
          solve basis-pursuit - --set analysis=differences-2d | W: --set rows is required
          compare - --lambda 1 --solvers fista:alpha=x        | solver fista: --set alpha must be
          fit - --response c                                  | column "c", which --response names
          """)
  void namesTheFlag(String line, String words) {
    Run.of(Run.ORTHONORMAL, line).refusedWith(words);
  }

  @Test
  void aProblemsLambdaIsNamedAsItWasGiven() {
    String table = "a,y\n1,0\n5,1\n";
    Run.of(table, "solve svm - --lambda -1").refusedWith(": --lambda must be");
    Run.of(table, "solve svm - --set lambda=-1").refusedWith(": --set lambda must be");
  }

  @ParameterizedTest
  @CsvSource({"use family x", "option alpha"})
  void leavesTheUsersOwnWordsAlone(String name) {
    Run.of(name + ",y\n1,1\n2,3\n", "fit - --lambda 1 --lower c=-1")
        .refusedWith("the features are " + name);
  }

  @Test
  void aCrossValidationThatCannotBeDonePointsToAFit() {
    Run.of("a,w,y\n1,0,0\n2,1,1\n", "cv - --weights w").refusedWith("fit with --lambda instead");
    Run.of("a,y\n1,0\n5,0\n3,1\n", "cv - --family binomial")
        .refusedWith("fold ", "or fit with --lambda.");
  }
}
