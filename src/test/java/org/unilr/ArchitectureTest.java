package org.unilr;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final String INTERNAL = "org.unilr.internal.";

  /** The groups from the bottom up. The public packages stand between them. */
  private static final List<String> GROUPS =
      List.of(
          "org.unilr.internal.support..",
          "org.unilr.internal.grammar..",
          "org.unilr.internal.compiler..",
          "org.unilr.internal.input..",
          "org.unilr.internal.parser..",
          "org.unilr.internal.model..",
          "org.unilr.internal.interpret..",
          "org.unilr.internal.diagnose..",
          "org.unilr.internal.result..",
          "org.unilr.internal.engine..",
          "org.unilr.internal.tools..",
          "org.unilr",
          "org.unilr.type",
          "org.unilr.internal.cas..",
          "org.unilr.uima",
          "org.unilr.internal.app..",
          "org.unilr.spark");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.unilr");

  @Test
  void eachGroupUsesOnlyThoseBelowIt() {
    for (int i = 0; i < GROUPS.size() - 1; i++) {
      noClasses()
          .that()
          .resideInAPackage(GROUPS.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(GROUPS.subList(i + 1, GROUPS.size()).toArray(String[]::new))
          .check(CLASSES);
    }
  }

  /** Each row names a package, and then those that it must not use although its group might. */
  @ParameterizedTest
  @CsvSource({
    "parser.phase1, parser.phase2 parser.phase3 parser.backtrack",
    "parser.phase2, parser.phase1 parser.phase3",
    "parser.phase3, parser.phase1 parser.phase2",
    "parser.forest, parser.phase1 parser.phase2 parser.phase3",
    "interpret.form, interpret.facts interpret.logic interpret.intents interpret.values",
    "interpret.logic, interpret.facts",
    "diagnose.completion, diagnose.explanation",
    "engine.compiled, diagnose.explanation engine.search"
  })
  void theStepsOfASentenceStayApart(String user, String unknown) {
    noClasses()
        .that()
        .resideInAPackage(INTERNAL + user)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            Stream.of(unknown.split(" ")).map(INTERNAL::concat).toArray(String[]::new))
        .check(CLASSES);
  }

  @Test
  void everyClassIsInAGroup() {
    classes().should().resideInAnyPackage(GROUPS.toArray(String[]::new)).check(CLASSES);
  }

  @Test
  void packagesFormNoCycles() {
    slices().matching("org.unilr.internal.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theCoreIsFreeOfUima() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "org.unilr.uima",
            "org.unilr.type",
            "org.unilr.internal.cas..",
            "org.unilr.internal.app..",
            "org.unilr.spark")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.apache.uima..", "org.apache.spark..", "org.dkpro..", "de.tudarmstadt..")
        .check(CLASSES);
  }

  @Test
  void theEngineUsesNoOptionalLibrary() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.unilr.internal.app..", "org.unilr.internal.tools.evaluation")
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
            "Event",
            "Fact",
            "Mention",
            "GrammarException",
            "Interval",
            "Offsets",
            "Quantity",
            "Term",
            "Vocabulary",
            "Vocabularies",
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
