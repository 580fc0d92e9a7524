package org.lariat.spark;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CODE = load();

  @Test
  void onlyTheEstimatorTheModelAndTheirParamsAreExported() {
    assertThat(
            CODE.stream()
                .filter(type -> type.getPackageName().equals("org.lariat.spark"))
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .map(JavaClass::getSimpleName))
        .containsExactlyInAnyOrder("LariatEstimator", "LariatModel", "LariatParams");
  }

  @Test
  void itNeedsOnlyThePublicApiAndTheSeam() {
    noClasses()
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("org.lariat..internal..")
                .and(resideOutsideOfPackages("org.lariat.spark..", "org.lariat.internal.rows")))
        .check(CODE);
  }

  /** Spark 3.5 has these methods only for a SparkContext. */
  @Test
  void metadataIsSavedAndLoadedWithoutASession() {
    noClasses()
        .should()
        .callMethodWhere(
            describe(
                "takes a session for the metadata",
                call ->
                    call.getName().endsWith("Metadata")
                        && call.getTarget().getFullName().contains("SparkSession")))
        .check(CODE);
  }

  private static JavaClasses load() {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    return new ClassFileImporter()
        .importUrl(LariatModel.class.getProtectionDomain().getCodeSource().getLocation());
  }
}
