package org.lariat.all;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lariat.Lariat;
import org.lariat.Model;
import org.lariat.Plugins;
import org.lariat.api.Setting;
import org.lariat.api.Settings;
import org.lariat.api.problem.Problem;
import org.lariat.api.solver.Run;
import org.lariat.api.solver.Solver;
import org.lariat.datasets.DataReader;
import org.lariat.linalg.Dataset;

/** A built-in solver's jar, loaded as a stranger's would be, gives what the built-in gives. */
class BuiltInsAsPluginsTest {
  private static final Plugins BUILT_IN = Plugins.onClassPath();
  private static final Dataset DIABETES =
      DataReader.create().read(Path.of("../examples/diabetes.csv")).get();

  @ParameterizedTest
  @CsvSource({"active-set, gaussian", "active-set, poisson", "fista, gaussian", "lars, gaussian"})
  void thePathIsTheSame(String name, String family, @TempDir Path folder) throws Exception {
    Solver inside = solvers(BUILT_IN, name).get(0);
    List<Solver> both = solvers(BUILT_IN.withFolder(jarOf(inside, folder)).get(), name);
    Solver outside =
        both.stream().filter(solver -> solver.getClass() != inside.getClass()).findAny().get();
    Lariat lariat = Lariat.create(BUILT_IN.with(new Guest(outside))).get();

    List<Model> expected = path(lariat, name, family);
    assertThat(path(lariat, "guest", family))
        .hasSize(10)
        .allMatch(model -> model.verdict().converged())
        .extracting(Model::coefficients)
        .isEqualTo(expected.stream().map(Model::coefficients).toList());
  }

  private static List<Model> path(Lariat lariat, String solver, String family) {
    return lariat.lasso(DIABETES).family(family).solver(solver).lambdaCount(10).path().get();
  }

  private static List<Solver> solvers(Plugins plugins, String name) {
    return plugins.all(Solver.class).stream().filter(solver -> solver.name().equals(name)).toList();
  }

  /** The build may have the module as a jar or as a folder of classes. */
  private static Path jarOf(Solver solver, Path folder) throws IOException, URISyntaxException {
    Path code =
        Path.of(solver.getClass().getProtectionDomain().getCodeSource().getLocation().toURI());
    Path jar = folder.resolve("guest.jar");
    if (Files.isRegularFile(code)) {
      return Files.copy(code, jar);
    }
    String[] arguments = {"cf", jar.toString(), "-C", code.toString(), "."};
    assertThat(ToolProvider.findFirst("jar").get().run(System.out, System.err, arguments)).isZero();
    return jar;
  }

  /** Another name for it, since two solvers may not share one. */
  private record Guest(Solver solver) implements Solver {
    @Override
    public String name() {
      return "guest";
    }

    @Override
    public String description() {
      return solver.description();
    }

    @Override
    public List<Setting<?>> settings() {
      return solver.settings();
    }

    @Override
    public Optional<String> refusal(Problem problem, Settings settings) {
      return solver.refusal(problem, settings);
    }

    @Override
    public Run start(Problem problem, Context context) {
      return solver.start(problem, context);
    }
  }
}
