package org.lariat.cli.internal;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.lariat.Lariat;
import org.lariat.LariatModule;
import org.lariat.Lasso;
import org.lariat.Plugins;
import org.lariat.Request;
import org.lariat.Task;
import org.lariat.internal.io.AtomicFile;
import org.lariat.linalg.Matrix;
import org.lariat.linalg.Schema;

/**
 * The direction of the modules' dependencies. This module sees all the others, so it checks them.
 */
class ArchitectureTest {
  private static final String API = "org.lariat.api..";
  private static final String LINALG = "org.lariat.linalg..";
  private static final String PROBLEMS = "org.lariat.problems..";
  private static final String SOLVERS = "org.lariat.solvers..";
  private static final String DATASETS = "org.lariat.datasets..";
  private static final String FACADE = "org.lariat";
  private static final String CORE = "org.lariat.internal..";
  private static final String CLI = "org.lariat.cli..";
  private static final Class<?>[] ENTRY_POINTS = {
    Lariat.class, LariatModule.class, Plugins.class, Request.class, Lasso.class, Task.class
  };
  private static final JavaClasses CODE = load();

  @Test
  void apiUsesOnlyVavrAndJspecify() {
    classes()
        .that()
        .resideInAPackage(API)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(API, "java..", "io.vavr..", "org.jspecify..")
        .check(CODE);
  }

  @Test
  void linalgUsesOnlyTheApi() {
    usesOnly(resideInAPackage(LINALG), resideInAPackage(API));
  }

  @Test
  void problemsUseOnlyLinalg() {
    usesOnly(resideInAPackage(PROBLEMS), resideInAnyPackage(API, LINALG));
  }

  @Test
  void datasetsUseOnlyLinalg() {
    usesOnly(resideInAPackage(DATASETS), resideInAnyPackage(API, LINALG));
  }

  @Test
  void solversUseOnlyWhatAPluginSees() {
    usesOnly(
        resideInAPackage(SOLVERS),
        resideInAnyPackage(API, "org.lariat.linalg.toolkit", "org.lariat.problems"));
  }

  @Test
  void noSolverModuleUsesAnother() {
    slices().matching("org.lariat.solvers.(*)..").should().notDependOnEachOther().check(CODE);
  }

  @Test
  void coreUsesNoSolverAndNoReader() {
    usesOnly(resideInAnyPackage(FACADE, CORE), resideInAnyPackage(API, LINALG, PROBLEMS));
  }

  @Test
  void cliUsesNoSolverAndOnlyTheFrontDoorOfCore() {
    usesOnly(
        resideInAPackage(CLI),
        resideInAnyPackage(API, LINALG, FACADE, "org.lariat.datasets")
            .or(belongToAnyOf(AtomicFile.class)));
  }

  /**
   * The entry points are released in the packages of the values that they return, and can never
   * move. So their calls into the implementation are the one thing that the rule leaves out.
   */
  @Test
  void packagesFormNoCycle() {
    slices()
        .matching("org.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(belongToAnyOf(ENTRY_POINTS), resideInAPackage(CORE))
        .ignoreDependency(belongToAnyOf(Matrix.class, Schema.class), resideInAPackage(LINALG))
        .check(CODE);
  }

  @Test
  void coreNeverCallsItsOwnEntryPoints() {
    noClasses()
        .that()
        .resideInAPackage(CORE)
        .should()
        .dependOnClassesThat(belongToAnyOf(ENTRY_POINTS))
        .check(CODE);
  }

  @Test
  void aClassNameMeansOneThing() {
    assertThat(CODE.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
        .filteredOn(name -> !name.equals("package-info"))
        .doesNotHaveDuplicates();
  }

  @Test
  void onlyCoreKnowsGuice() {
    noClasses()
        .that()
        .resideOutsideOfPackages(FACADE, CORE)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.google.inject..")
        .check(CODE);
  }

  @Test
  void theLibraryNeverPrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage(CLI)
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(CODE);
  }

  @Test
  void solversAndTheCommandLineExportNothing() {
    classes()
        .that()
        .resideInAnyPackage(SOLVERS, CLI)
        .should()
        .resideInAPackage("..internal..")
        .check(CODE);
  }

  private static void usesOnly(
      DescribedPredicate<JavaClass> module, DescribedPredicate<JavaClass> allowed) {
    noClasses()
        .that(module)
        .should()
        .dependOnClassesThat(resideInAPackage("org.lariat..").and(not(module.or(allowed))))
        .check(CODE);
  }

  private static JavaClasses load() {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    return new ClassFileImporter()
        .withImportOption(new ImportOption.DoNotIncludeTests())
        .importPackages("org.lariat");
  }
}
