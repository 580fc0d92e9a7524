package org.lariat.cli.internal.warmup;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lariat.Lariat;
import org.lariat.Plugins;
import org.lariat.linalg.Dataset;

class MiniatureTest {
  private static final Lariat LARIAT = Lariat.withoutInjection(Plugins.onClassPath()).get();

  /** A warm-up says nothing when it fails, so only this would tell. */
  @ParameterizedTest
  @CsvSource({
    "70, 7000, false, true, PATH, gaussian",
    "200000, 50, false, false, CROSS_VALIDATION, poisson",
    "5000, 30, true, true, FIT, huber",
    "50000, 12, true, false, PATH, binomial"
  })
  void itIsAsWideOrAsTallAsTheDataAndCanBeFitted(
      int rows, int width, boolean sparse, boolean wide, Job job, String family) {
    Dataset data = Miniature.of(new Forecast(1e7, rows, width, sparse), 3000);
    assertThat(data.features().columns() > data.features().rows()).isEqualTo(wide);
    assertThat(job.run(LARIAT.lasso(data).family(family)).swap()).isEmpty();
  }
}
