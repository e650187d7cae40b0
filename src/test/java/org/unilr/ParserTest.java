package org.unilr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.unilr.testing.Grammars.meanings;
import static org.unilr.testing.Grammars.parse;
import static org.unilr.testing.Grammars.parser;

import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unilr.testing.Grammars;

class ParserTest {
  private static Stream<Tree> nodes(Tree tree) {
    return Stream.concat(Stream.of(tree), tree.children().stream().flatMap(ParserTest::nodes));
  }

  private static Parser load(String name) {
    return Parser.load(Grammars.CASES.resolve(name).toString());
  }

  private static List<String> fillers(Parser parser, String sentence) {
    return nodes(parse(parser, sentence).readings(1).get(0).tree())
        .filter(Tree::isGap)
        .map(gap -> gap.filler().map(Tree::text).orElse("-"))
        .toList();
  }

  @Test
  void bindingsMadeHigherUpShowOnTheDaughters() {
    Tree tree = parse(load("toy.ug"), "the aircraft lands").readings(1).get(0).tree();
    assertThat(nodes(tree).filter(node -> node.label().equals("det")).map(Tree::features))
        .containsExactly("det:[agr=sg]");
  }

  @Test
  void aCategoryShowsTheValuesOfItsOwnSentence() {
    Parser parser = parser("pl", "s --> item(_), end.\nitem(Word) --> [Word].\nend --> [stop].");
    assertThat(
            Stream.of("red", "stop", "green", "red")
                .map(word -> parse(parser, word + " stop").readings(1).get(0).tree())
                .flatMap(ParserTest::nodes)
                .filter(node -> node.label().equals("item"))
                .map(Tree::features))
        .containsExactly("item(red)", "item(stop)", "item(green)", "item(red)");
  }

  @Test
  void eachGapIsTiedToItsOwnFiller() {
    Parser parser = load("gaps.ug");
    assertThat(fillers(parser, "which cake that mary seeks does john cut"))
        .containsExactly("cake", "does", "which cake that mary seeks");
    assertThat(fillers(parser, "which knife is the cake easy to cut with"))
        .containsExactly("-", "which knife");
    assertThat(fillers(parser, "what does john seek and cut"))
        .containsExactly("does", "what", "what");
  }

  @Test
  void slashCategoriesFindTheirFillers() {
    Parser parser =
        parser(
            "fcfg",
            "S -> NP S/NP | NP VP\n"
                + "S/?x -> NP VP/?x\n"
                + "VP/?x -> 'like' NP/?x\n"
                + "NP/NP ->\n"
                + "NP -> 'who' | 'you'");
    assertThat(parse(parser, "who you like").readings(9))
        .extracting(reading -> reading.tree().toStringWithTraces())
        .containsExactly("(ROOT (S (NP-1 who) (S (NP you) (VP (X like) (NP (-NONE- *T*-1))))))");
    assertThat(parse(parser, "you like").status()).isEqualTo(Status.NO_PARSE);
  }

  @Test
  void aProbabilisticGrammarGivesItsReadingsBestFirst() {
    Parser parser =
        parser(
            "pcfg",
            "S -> A [0.1] | B [0.6] | C [0.3]\n"
                + "A -> 'w' [1.0]\n"
                + "B -> 'w' [0.25] | 'v' [0.75]\n"
                + "C -> 'w' [1]");
    List<Reading> readings = parse(parser, "w").readings(5);
    assertThat(readings)
        .extracting(reading -> reading.tree().toString())
        .containsExactly("(ROOT (S (C w)))", "(ROOT (S (B w)))", "(ROOT (S (A w)))");
    assertThat(readings.get(1).score()).isCloseTo(Math.log(0.15), within(1e-12));
  }

  @Test
  void readingsComeLazilyAndAreDistinct() {
    ParseResult result = parse(load("catalan.cfg"), "stir" + " then stir".repeat(60));
    assertThat(result.parses().bitLength()).isGreaterThan(Long.SIZE);
    assertThat(result.readings(200))
        .extracting(reading -> reading.tree().toString())
        .hasSize(200)
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "s => [a]. a:[n=z] => [\"w\"]. a:[n=s(N)] => [a:[n=N]].",
        "s => [a]. a:[n=z] => [\"w\"]. a:[n=p(N,N)] => [a:[n=N]].",
        "s => [a]. a:[n=z] => [\"w\"]. a:[n=s(N)] => [a:[n=N]]. a:[n=t(N)] => [a:[n=N]].",
        "s => [a] means [A] -> A. a => [\"w\"] means (X^X(X))(Y^Y(Y))."
      })
  void endlessGrowthIsALimitThatNamesTheRule(String grammar) {
    ParseResult result = parse(parser("ug", grammar), "w");
    assertThat(result.status()).isEqualTo(Status.LIMIT);
    assertThat(result.parses()).isZero();
    assertThat(result.message()).contains("in rule a => [", ".ug:1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "s => [a:[n=s(s(z))]]. a:[n=z] => [\"w\"]. a:[n=s(N)] => [a:[n=N]].",
        "s => [a:[n=z]]. a:[n=s(s(z))] => [\"w\"]. a:[n=N] => [a:[n=s(N)]].",
        "s => [a:[f=x]]. a:[f=x,n=z] => [\"w\"]. a:[f=y,n=z] => [\"w\"]. a:[f=y,n=s(N)] =>"
            + " [a:[f=y,n=N]]."
      })
  void growthThatGoalsOrAnswersBoundIsExact(String grammar) {
    assertThat(parse(parser("ug", grammar), "w").parses()).isOne();
  }

  @Test
  void rulesThatReadTheSameCountOnce() {
    Parser parser =
        parser(
            "fcfg",
            "NP[NUM=?n] -> N[NUM=?n]\nNP[NUM=pl] -> N[NUM=pl]\nN[NUM=pl] -> 'dogs'\nN -> 'sheep'");
    assertThat(parse(parser, "dogs").parses()).isOne();
    assertThat(parse(parser, "sheep").parses()).isEqualTo(2);
  }

  @Test
  void puttingOffSemanticsChangesNoCount() {
    Parser parser =
        parser(
            "fcfg",
            """
            S[SEM=<f(?a,?b)>] -> W[SEM=?a] W[SEM=?b]
            S[SEM=<f(?b,?a)>] -> W[SEM=?a] W[SEM=?b]
            W[SEM=<x1>] -> 'x' | 'bank'
            W[SEM=<y1>] -> 'y' | 'bank'
            """);
    assertThat(meanings(parser, "x y")).containsExactlyInAnyOrder("f(x1,y1)", "f(y1,x1)");
    assertThat(meanings(parser, "x x")).containsExactly("f(x1,x1)");
    assertThat(parse(parser, "x bank").parses()).isEqualTo(3);
  }

  @Test
  void semanticsThatIsOnlyBuiltDoesNotDefeatPacking() {
    Parser parser =
        parser("fcfg", "S[SEM=<f(?a,?b)>] -> S[SEM=?a] S[SEM=?b]\nS[SEM=<c>] -> 'w'\n%start S");
    assertThat(parse(parser, "w ".repeat(31)).parses()).isEqualTo(3_814_986_502_092_304L);
  }

  @Test
  void aTestedMeaningIsComparedInItsReducedForm() {
    Parser parser =
        parser(
            "fcfg",
            """
            S[SEM=?m] -> A[SEM=?m] A[SEM=?m]
            A[SEM=<?f(c)>] -> F[SEM=?f]
            F[SEM=<\\x y.p(x,y)>] -> 'f'
            A[SEM=<\\z.p(c,z)>] -> 'same'
            A[SEM=<\\z.p(z,c)>] -> 'other'
            %start S
            """);
    assertThat(meanings(parser, "f same")).containsExactly("\\y.p(c,y)");
    assertThat(meanings(parser, "f other")).isEmpty();
  }

  @Test
  void betaReductionCapturesNoVariable() {
    Parser parser =
        parser(
            "fcfg", "%start S\nS[SEM=<?f(y)>] -> F[SEM=?f]\nF[SEM=<\\x.exists y.see(x,y)>] -> 'f'");
    assertThat(meanings(parser, "f")).containsExactly("exists y1.see(y,y1)");
  }

  @Test
  void reentrantStructuresStayOne() {
    Parser parser =
        parser(
            "fcfg",
            "S -> X[A=[N=sg], B=[N=?n]] Y[N=?n]\n"
                + "X[A=(1)[P=3], B->(1)] -> 'x'\n"
                + "Y[N=sg] -> 'sg'\n"
                + "Y[N=pl] -> 'pl'");
    assertThat(List.of(parse(parser, "x sg").status(), parse(parser, "x pl").status()))
        .containsExactly(Status.PARSED, Status.NO_PARSE);
  }

  @Test
  void aDcgHasAlternativesAndWordsAsVariables() {
    Parser parser =
        parser("pl", ":- table s//1.\ns(said(W)) --> ([say] ; [shout], [out]), [W], [W].");
    assertThat(meanings(parser, "shout out hey hey")).containsExactly("s(said(hey))");
    assertThat(meanings(parser, "say hey ho")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"l => [w, l] means [W, L] -> c(W, L).", "l => [l, w] means [L, W] -> c(L, W)."})
  void longListsOverflowNoStack(String rule) {
    Parser parser =
        Grammars.builder("ug", rule + " l => [w]. w => [\"w\"].").maxSentenceLength(0).build();
    ParseResult result = parse(parser, "w ".repeat(10_000));
    assertThat(result.parses()).isOne();
    assertThat(result.readings(2)).hasSize(1);
    assertThat(result.readings(1).get(0).semantics().orElseThrow()).hasSize(1 + 6 * 9_999);
    assertThat(result.readings(1).get(0).tree().toStringWithTraces()).hasSize(6 + 10 * 10_000);
  }

  @Test
  void eachLimitNamesItsParameter() {
    String sentence = "w ".repeat(300);
    Supplier<Parser.Builder> ambiguous = () -> Grammars.builder("cfg", "S -> S S | 'w'");
    assertThat(parse(ambiguous.get().maxSentenceLength(299).build(), sentence).message())
        .contains("maxSentenceLength");
    assertThat(parse(ambiguous.get().maxForestSize(1000).build(), sentence).message())
        .contains("maxForestSize");
    Parser hasty = ambiguous.get().maxForestSize(0).maxTime(Duration.ofMillis(1)).build();
    assertThat(parse(hasty, sentence.repeat(3)).message()).contains("maxTime");
  }

  @Test
  void bracketsAndSpacesInWordsStayInsideTheirLeaves() {
    Tree tree =
        parser("ug", "s => [regex(\".*\"), regex(\".*\")].")
            .parse("f(x)", "a b")
            .readings(1)
            .get(0)
            .tree();
    assertThat(tree).hasToString("(ROOT (s (X f-LRB-x-RRB-) (X a\u00a0b)))");
  }
}
