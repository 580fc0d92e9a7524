package org.lariat.all;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vavr.control.Either;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lariat.Lariat;
import org.lariat.Plugins;
import org.lariat.api.Failure;
import org.lariat.api.oracle.Penalty;
import org.lariat.api.solver.Solver;
import org.lariat.linalg.Matrix;

class PluginFoldersTest {
  private static PluginJars jars;
  @TempDir Path folder;

  @BeforeAll
  static void compileTheGuests(@TempDir Path scratch) throws IOException {
    jars = new PluginJars(scratch);
  }

  @Test
  void aJarsPluginIsFoundByName() throws IOException {
    jars.plugin(folder.resolve("a+b 100%.jar"), "Lariat-Api-Version: 1", "Alpha");
    Files.writeString(folder.resolve("README.txt"), "not a plugin");
    Files.writeString(folder.resolve("._a.jar"), "left by a file manager");
    Plugins plugins = load();

    assertThat(plugins.skipped()).isEmpty();
    assertThat(plugins.origin(guests(plugins).get(0))).isEqualTo("a+b 100%.jar");
    assertThat(
            Samples.lasso(Lariat.create(plugins).get()).penalty("alpha").fit().getLeft().message())
        .contains("alpha was asked");
  }

  @Test
  void eachJarSeesTheApiAndNothingElseOfLariatOrOfOtherJars() throws Exception {
    jars.plugin(folder.resolve("a.jar"), "", "Alpha");
    jars.plugin(folder.resolve("b.jar"), "", "Beta");
    List<Penalty> guests = guests(load());
    ClassLoader loader = guests.get(0).getClass().getClassLoader();

    assertThat(guests.get(0).getClass().getSuperclass())
        .isNotEqualTo(guests.get(1).getClass().getSuperclass());
    assertThat(loader.loadClass(Solver.class.getName())).isEqualTo(Solver.class);
    assertThat(loader.loadClass(Either.class.getName())).isEqualTo(Either.class);
    for (Class<?> hidden : List.of(Lariat.class, Matrix.class, com.google.inject.Guice.class)) {
      assertThatThrownBy(() -> loader.loadClass(hidden.getName()))
          .isInstanceOf(ClassNotFoundException.class);
    }
  }

  @Test
  void aSubfolderGivesAPluginItsLibraries() throws IOException {
    jars.plugin(folder.resolve("needy/needy.jar"), "", "Needy");
    jars.library(folder.resolve("needy/library.jar"));
    assertThat(guests(load())).extracting(Penalty::name).containsExactly("needy");
  }

  @ParameterizedTest
  @CsvSource({
    "Alpha, Lariat-Api-Version: 99, built for a newer API (version 99",
    "Alpha, Lariat-Api-Version: soon, not a whole number",
    "Early, '', built for a newer API",
    "Missing, '', guest.Guests$Missing not found",
    "Unborn, '', no licence",
    "Needy, '', put its libraries in a subfolder",
    "Spaced, '', has the name \"two words\"",
    "Mute, '', null for its description"
  })
  void aFaultyJarIsReportedByNameAndTheRestLoad(String guest, String manifest, String reason)
      throws IOException {
    jars.plugin(folder.resolve("bad.jar"), manifest, guest);
    onlyBadJarIsSkipped(reason);
  }

  @Test
  void aFileThatIsNoJarIsReported() throws IOException {
    Files.writeString(folder.resolve("bad.jar"), "half a download");
    onlyBadJarIsSkipped("cannot be read as a jar");
  }

  @Test
  void aJarWithoutPluginsIsReported() throws IOException {
    jars.library(folder.resolve("bad.jar"));
    onlyBadJarIsSkipped("declares no solver");
  }

  @Test
  void aBrokenProviderDoesNotTakeItsJarWithIt() throws IOException {
    jars.plugin(folder.resolve("mixed.jar"), "", "Unborn", "Beta");
    Plugins plugins = load();
    assertThat(guests(plugins)).extracting(Penalty::name).containsExactly("beta");
    assertThat(plugins.skipped()).hasSize(1);
  }

  @Test
  void aDuplicateNameIsAnErrorThatNamesBothJars() throws IOException {
    jars.plugin(folder.resolve("old/guest.jar"), "", "Alpha");
    jars.plugin(folder.resolve("new/guest.jar"), "", "Alpha");
    assertThat(Lariat.create(load()).getLeft().message())
        .contains("\"alpha\"", "old/guest.jar", "new/guest.jar");
  }

  @Test
  void aJarThatIsReachedTwiceIsNoDuplicate() throws IOException {
    Path jar = jars.plugin(folder.resolve("a.jar"), "", "Alpha");
    Plugins plugins = load().withFolder(folder.resolve(".")).get().withFolder(jar).get();
    assertThat(guests(plugins)).hasSize(1);
  }

  @Test
  void aMissingFolderIsBadInput() {
    assertThat(Plugins.onClassPath().withFolder(folder.resolve("typo")).getLeft())
        .isEqualTo(
            Failure.invalid("the plugin folder " + folder.resolve("typo") + " does not exist"));
  }

  private void onlyBadJarIsSkipped(String reason) throws IOException {
    jars.plugin(folder.resolve("good.jar"), "", "Beta");
    Plugins plugins = load();
    assertThat(guests(plugins)).extracting(Penalty::name).containsExactly("beta");
    assertThat(plugins.skipped())
        .extracting(Failure::message)
        .singleElement()
        .asString()
        .contains("bad.jar", reason);
  }

  private Plugins load() {
    return Plugins.onClassPath().withFolder(folder).get();
  }

  private static List<Penalty> guests(Plugins plugins) {
    return plugins.all(Penalty.class).stream()
        .filter(penalty -> penalty.getClass().getName().startsWith("guest."))
        .toList();
  }
}
