package org.unilr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unilr.testing.Grammars;

class FactsTest {
  private static final Parser ENGLISH = Parser.load("english");

  private static Reading best(Parser parser, String text) {
    return parser.parseText(text).readings(1).get(0);
  }

  @Test
  void theSuiteHasNoDifference() {
    assertThat(SuiteCase.read("src/test/resources/suites/facts.txt"))
        .hasSizeGreaterThan(30)
        .allSatisfy(example -> example.check(ENGLISH));
  }

  @Test
  void aRoleHasItsWordsAndItsValue() {
    Fact fact = best(ENGLISH, "On June 3, 2015, the museum paid $2 million.").facts().get(0);
    assertThat(fact.holds()).isEqualTo(Fact.Holds.YES);
    assertThat(fact.offsets()).isEqualTo(new Offsets(28, 32));
    Fact.Role price = fact.role("theme").orElseThrow();
    assertThat(price.offsets()).isEqualTo(new Offsets(33, 43));
    assertThat(price.value()).hasValue(new Quantity(new BigDecimal("2000000"), "USD"));
    assertThat(fact.role("on").orElseThrow().value()).hasValue(LocalDate.of(2015, 6, 3));
    assertThat(fact.role("agent").orElseThrow().value()).isEmpty();
  }

  @Test
  void aReportedRuleHasItsForceItsSourceAndItsCondition() {
    List<Fact> facts =
        best(ENGLISH, "Acme says that staff must not talk unless a court asks.").facts();
    Fact rule = facts.get(1);
    assertThat(rule.kind()).isEqualTo(Fact.Kind.VERB);
    assertThat(rule.force()).hasValue(Fact.Force.FORBIDDEN);
    assertThat(rule.source()).hasValue(new Fact.Referent("Acme", 0, new Offsets(0, 4)));
    assertThat(facts.get(rule.role("unless").orElseThrow().fact().orElseThrow()).predicate())
        .isEqualTo("ask");
  }

  @Test
  void aRoleThatMayEndElsewhereLowersTheConfidence() {
    double plain = best(ENGLISH, "She saw the man.").facts().get(0).confidence();
    double doubtful =
        best(ENGLISH, "She saw the man with the telescope in the park.")
            .facts()
            .get(0)
            .confidence();
    assertThat(plain).isGreaterThan(0.95);
    assertThat(doubtful).isLessThan(plain - 0.05);
  }

  @Test
  void aPastEventHasAPastDate() {
    Parser parser = ENGLISH.at(LocalDateTime.of(2027, 3, 10, 9, 0));
    assertThat(
            best(parser, "She will leave on Friday.")
                .facts()
                .get(0)
                .role("on")
                .orElseThrow()
                .value())
        .hasValue(LocalDate.of(2027, 3, 12));
    assertThat(best(parser, "She left on Friday.").facts().get(0).role("on").orElseThrow().value())
        .hasValue(LocalDate.of(2027, 3, 5));
  }

  @ParameterizedTest
  @CsvSource({
    "Maria bought a boat., She painted it., Maria|a boat",
    "Maria met Ada., She smiled., Maria",
    "The pilots lost a map., They found it., The pilots|a map",
    "She met Maria., She smiled., -",
    "Kim left., It was late., -",
    "Acme Corp. grew., It hired workers., Acme Corp.|-",
    "No pilot left., He slept., -"
  })
  void aPronounIsResolvedUnlessItIsInDoubt(String first, String second, String referents) {
    assertThat(best(ENGLISH, second).factsAfter(best(ENGLISH, first)).get(0).roles())
        .extracting(role -> role.referent().map(Fact.Referent::text).orElse("-"))
        .containsExactly(referents.split("\\|"));
  }

  @Test
  void confidenceIsTheShareOfTheParsesWithTheLink() {
    Parser parser =
        Grammars.parser(
            "ug",
            """
            s => [head=v, obj=np] means [V, NP] -> V(E) & theme(E, NP).
            with_tool :: s => [head=v, obj=np, case="with", obl=np]
                means [V, NP, Tool] -> V(E) & theme(E, NP) & with(E, Tool).
            np => [head=np, case="with", nmod=np] means [A, B] -> having(A, B).
            np => [each ["stars", "lenses"]].
            v => ["see"].
            :- weight(with_tool, 1).
            """);
    assertThat(best(parser, "see stars with lenses").facts().get(0).roles())
        .extracting(Fact.Role::confidence)
        .containsExactly(1.0, Math.round(1000 * Math.E / (1 + Math.E)) / 1000.0);
  }

  @Test
  void aGrammarWithoutEventsHasFactsToo() {
    Parser parser =
        Grammars.parser(
            "ug",
            """
            s => [name, v, name] means [A, V, B] -> V(A, B).
            s => ["not", s] means [S] -> not(S).
            s => ["does", s] means [S] -> query(S).
            name => [each ["kim", "tea"]].
            v => ["like"].
            """);
    assertThat(Stream.of("kim like tea", "not kim like tea", "does kim like tea"))
        .extracting(text -> best(parser, text).facts().toString())
        .containsExactly(
            "[yes like(arg1=kim, arg2=tea)]",
            "[no(not) like(arg1=kim, arg2=tea)]",
            "[open(query) like(arg1=kim, arg2=tea)]");
  }

  @Test
  void aMisspeltKindIsAnError() {
    assertThatThrownBy(() -> Grammars.parser("ug", "s => [\"a\"].\n:- functors(negats, not)."))
        .hasMessageContaining(":2:13:")
        .hasMessageContaining("did you mean 'negates'");
  }

  @Test
  void aLongPhraseInTwoRolesIsWrittenOnce() {
    String phrase =
        "the pilot who saw the dog that chased the cat that followed the bird that ate the apple";
    Reading reading = best(ENGLISH, phrase + " tried to land");
    assertThat(reading.semantics().orElseThrow()).containsOnlyOnce("pilot(");
    assertThat(reading.facts()).last().hasToString("open(try) land(agent=" + phrase + ")");
  }

  @Test
  void aTreeSurvivesAMeaningThatMeetsALimit() {
    ParseResult result =
        Grammars.parser("ug", "s => [\"loop\"] means (X^X(X))(X^X(X)).").parse("loop");
    assertThat(result.status()).isEqualTo(Status.LIMIT);
    assertThat(result.message()).contains("maxTermDepth");
    Reading reading = result.readings(2).get(0);
    assertThat(reading.tree()).hasToString("(ROOT (s loop))");
    assertThat(reading.semantics()).isEmpty();
    assertThat(reading.facts()).isEmpty();
  }
}
