package org.lariat.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class PooledAucTest {
  @Test
  void poolingIsNoted() throws IOException {
    String rows = "x,y\n" + "0,no\n1,no\n".repeat(10) + "9,yes\n".repeat(3);
    Run run =
        Run.of(rows, "cv - --family binomial --measure auc --lambdas 0.01 --json").succeeded();
    assertThat(run.number("/mean/0")).isEqualTo(1);
    assertThat(run.json().get("notes").toString()).contains("pooled");
  }
}
