package dev.reword.distribution;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

  @Test
  void modulesDependOnlyDownwards() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("core")
        .definedBy("dev.reword.core..", "dev.reword.spi")
        .layer("formats")
        .definedBy("dev.reword.formats..")
        .layer("grammar")
        .definedBy("dev.reword.grammar..")
        .layer("generator")
        .definedBy("dev.reword.generator..")
        .layer("documents")
        .definedBy("dev.reword.documents..")
        .layer("learning")
        .definedBy("dev.reword.learning..")
        .layer("library")
        .definedBy(
            "dev.reword",
            "dev.reword.editor",
            "dev.reword.generation",
            "dev.reword.git",
            "dev.reword.io",
            "dev.reword.links",
            "dev.reword.loading",
            "dev.reword.net",
            "dev.reword.project",
            "dev.reword.report",
            "dev.reword.requests")
        .optionalLayer("browser")
        .definedBy("dev.reword.browser..")
        .layer("server")
        .definedBy("dev.reword.server..")
        .layer("spark")
        .definedBy("dev.reword.spark..")
        .layer("cli")
        .definedBy("dev.reword.cli..")
        .whereLayer("core")
        .mayNotAccessAnyLayer()
        .whereLayer("formats")
        .mayOnlyAccessLayers("core")
        .whereLayer("grammar")
        .mayOnlyAccessLayers("core", "formats")
        .whereLayer("generator")
        .mayOnlyAccessLayers("core", "formats")
        .whereLayer("documents")
        .mayOnlyAccessLayers("core")
        .whereLayer("learning")
        .mayOnlyAccessLayers("core", "formats", "grammar", "documents")
        .whereLayer("browser")
        .mayOnlyAccessLayers("core", "formats", "grammar")
        .whereLayer("library")
        .mayOnlyBeAccessedByLayers("server", "cli", "spark")
        .whereLayer("spark")
        .mayOnlyAccessLayers("library")
        .whereLayer("server")
        .mayOnlyAccessLayers("library")
        .whereLayer("cli")
        .mayOnlyAccessLayers("library", "server", "browser")
        .whereLayer("server")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .check(Product.CLASSES);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.reword.(**)").should().beFreeOfCycles().check(Product.CLASSES);
  }

  @Test
  void thePublicTypesStandAboveTheRestOfTheLibrary() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "dev.reword", "dev.reword.cli..", "dev.reword.server..", "dev.reword.spark..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.reword")
        .check(Product.CLASSES);
  }

  @Test
  void noTwoClassesShareASimpleName() {
    assertThat(
            Product.CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  /** TeaVM checks only the code that its entry point reaches; this covers the rest. */
  @Test
  void portableModulesKeepAwayFromTheJvmsOwnParts() {
    noClasses()
        .that()
        .resideInAnyPackage("dev.reword.core..", "dev.reword.formats..")
        .and()
        .doNotHaveSimpleName("JvmPlatform")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.text..", "java.nio.file..", "java.net..", "java.util.regex..")
        .check(Product.CLASSES);
  }

  @Test
  void theGrammarAsksForTheCurrentPlatform() {
    noClasses()
        .that()
        .resideInAPackage("dev.reword.grammar..")
        .should()
        .dependOnClassesThat()
        .haveSimpleName("JvmPlatform")
        .check(Product.CLASSES);
  }
}
