package org.unilr;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unilr.internal.support.text.Words;

class ArchitectureTest {
  /** A package may depend on those in earlier rows, and on no other. */
  private static final List<List<String>> LAYERS =
      Stream.of(
              "collect diagnostic",
              "text term value forest",
              "grammar suite",
              "notation encoding",
              "table semantics",
              "lexicon constraint",
              "lr ranking learning",
              "backtrack explain drawing",
              "engine",
              ". type",
              "uima",
              "pipeline",
              "workbench spark",
              "cli")
          .map(
              row ->
                  Words.split(row).stream()
                      .map(name -> name.equals(".") ? "org.unilr" : "org.unilr." + name)
                      .toList())
          .toList();

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.unilr");

  @Test
  void dependenciesPointOneWay() {
    for (int row = 0; row < LAYERS.size(); row++) {
      for (String name : LAYERS.get(row)) {
        String[] forbidden =
            LAYERS.subList(row, LAYERS.size()).stream()
                .flatMap(List::stream)
                .filter(other -> !other.equals(name))
                .toArray(String[]::new);
        noClasses()
            .that()
            .resideInAPackage(name)
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(forbidden)
            .check(CLASSES);
      }
    }
  }

  @Test
  void everyPackageHasALayer() {
    assertThat(CLASSES.stream().map(type -> type.getPackageName()).distinct())
        .containsExactlyInAnyOrderElementsOf(LAYERS.stream().flatMap(List::stream).toList());
  }

  @Test
  void theCoreIsFreeOfUima() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "org.unilr.uima",
            "org.unilr.type",
            "org.unilr.pipeline",
            "org.unilr.spark",
            "org.unilr.cli")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache..", "org.dkpro..", "de.tudarmstadt..")
        .check(CLASSES);
  }

  @Test
  void theEngineUsesNoOptionalLibrary() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.unilr.cli", "org.unilr.pipeline", "org.unilr.workbench")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "picocli..", "com.fasterxml..", "me.tongfei..", "org.dkpro.core.opennlp..")
        .check(CLASSES);
  }

  /** What is public here has to keep working for good, so a new class is a decision. */
  @Test
  void thePublicSurfaceIsDeliberate() {
    assertThat(
            CLASSES.stream()
                .filter(
                    type ->
                        Set.of("org.unilr", "org.unilr.uima", "org.unilr.spark")
                            .contains(type.getPackageName()))
                .filter(
                    type ->
                        type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
                .map(type -> type.getSimpleName()))
        .containsExactlyInAnyOrder(
            "Completion",
            "GrammarException",
            "ParseResult",
            "Parser",
            "Reading",
            "Status",
            "SuiteCase",
            "Tree",
            "Word",
            "UniLrParser",
            "UniLrTypes",
            "SparkParser");
  }
}
