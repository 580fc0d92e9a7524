package org.lariat.all;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lariat.Lariat;
import org.lariat.Plugins;

class InjectionTest {
  @Test
  void withoutItEveryPluginIsStillFoundByName() {
    Lariat lariat = Lariat.withoutInjection(Plugins.onClassPath()).get();
    assertThat(
            Samples.lasso(lariat).solver("fista").family("huber").fit().get().verdict().converged())
        .isTrue();
  }

  @Test
  void withoutItADuplicateNameIsStillAFailure() {
    Plugins plugins =
        Plugins.onClassPath().with(new ScriptedSolver("active-set", (problem, context) -> null));
    assertThat(Lariat.withoutInjection(plugins).getLeft().message())
        .contains("two plugins are named \"active-set\"");
  }
}
