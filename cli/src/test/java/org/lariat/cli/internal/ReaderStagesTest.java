package org.lariat.cli.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The order of the stages through which a file is read. */
class ReaderStagesTest {
  private static final String FACADE = "org.lariat.datasets";
  private static final List<String> STAGES =
      List.of("source", "format", "guess", "column", "build");
  private static final JavaClasses CODE = load();

  @Test
  void aStageIsUsedOnlyByThoseAfterIt() {
    LayeredArchitecture layers =
        layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .layer("facade")
            .definedBy(FACADE)
            .whereLayer("facade")
            .mayNotBeAccessedByAnyLayer();
    for (String stage : STAGES) {
      layers = layers.layer(stage).definedBy(FACADE + ".internal." + stage + "..");
    }
    for (int k = 0; k < STAGES.size(); k++) {
      String[] later =
          Stream.concat(STAGES.stream().skip(k + 1L), Stream.of("facade")).toArray(String[]::new);
      layers = layers.whereLayer(STAGES.get(k)).mayOnlyBeAccessedByLayers(later);
    }
    layers.ensureAllClassesAreContainedInArchitecture().check(CODE);
  }

  @Test
  void noLaterStageKnowsAParticularFormat() {
    noClasses()
        .that()
        .resideInAPackage(FACADE + ".internal..")
        .and()
        .resideOutsideOfPackage("..format")
        .should()
        .dependOnClassesThat()
        .implement(FACADE + ".internal.format.FileFormat")
        .check(CODE);
  }

  private static JavaClasses load() {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    return new ClassFileImporter()
        .withImportOption(new ImportOption.DoNotIncludeTests())
        .importPackages(FACADE);
  }
}
