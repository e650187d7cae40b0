package org.unilr.internal.grammar.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unilr.testing.Grammars.meanings;
import static org.unilr.testing.Grammars.parse;
import static org.unilr.testing.Grammars.parser;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unilr.Parser;
import org.unilr.Status;
import org.unilr.Word;

class UgNotationTest {
  private static List<String> accepted(Parser parser, String... sentences) {
    return Arrays.stream(sentences)
        .filter(sentence -> parse(parser, sentence).status() == Status.PARSED)
        .toList();
  }

  @Test
  void aRuleMayHaveSeveralSemanticRulesThatMayFail() {
    Parser parser =
        parser(
            "ug",
            """
            join :: s => [w, w].
            join means [man(X), Y] -> first(X, Y).
            join means [X, _:[n=pl]] -> second(X).
            w:[n=sg] => ["al"] means man(al).
            w:[n=pl] => ["cats"].
            """);
    assertThat(meanings(parser, "al cats")).containsExactly("first(al, cats)", "second(man(al))");
    assertThat(parse(parser, "al cats").parses()).isOne();
    assertThat(meanings(parser, "cats cats")).containsExactly("second(cats)");
    assertThat(parse(parser, "cats al").status()).isEqualTo(Status.NO_PARSE);
    assertThat(parse(parser, "cats al").message()).contains("semantic rules");
  }

  @Test
  void aMeaningIsFoundAmongExponentiallyManyFailures() {
    Parser parser = parser("ug", "s => [s, s] means [_, leaf] -> node. s => [\"w\"] means leaf.");
    assertThat(meanings(parser, "w ".repeat(30))).containsExactly("node");
    assertThat(
            parse(
                    parser("ug", "s => [s, s] means [never, _] -> node. s => [\"w\"]."),
                    "w ".repeat(30))
                .status())
        .isEqualTo(Status.NO_PARSE);
  }

  @Test
  void aCopiedLambdaGetsNewVariables() {
    Parser parser =
        parser("ug", "s => [w] means [W] -> W(W(a)). w => [\"w\"] means P^some(X^r(X, P)).");
    assertThat(meanings(parser, "w")).containsExactly("some(X^r(X, some(X2^r(X2, a))))");
  }

  @Test
  void macrosInflectWordsByTheSpellingRules() {
    Parser parser =
        parser(
            "ug",
            """
            :- ignore_case.
            :- spelling("([^aeiou])y\\+s", "$1ies").
            plural := [num=pl].
            noun(W) := [n:[num=sg] => [W], n:[@plural] => [W+"s"]].
            s => ["two", n:[@plural]] means [N] -> two(N).
            noun(each ["city", "day", "air base"]).
            """);
    assertThat(meanings(parser, "Two CITIES")).containsExactly("two(city)");
    assertThat(meanings(parser, "two air bases")).containsExactly("two('air base')");
    assertThat(accepted(parser, "two days", "two citys", "two day")).containsExactly("two days");
  }

  @Test
  void slashesThreadGapsWithoutLists() {
    Parser parser =
        parser(
            "ug",
            """
            :- thread(gap, [s, vp, np]).
            top => ["what", s/np:[var=X]] means [S] -> X^S.
            top => [s].
            s => [np/[], vp] means [NP, VP] -> VP(NP).
            vp => ["sees", np] means [O] -> S^see(S, O).
            vp => [vp, "and", vp/same] means [A, B] -> S^A(S) & B(S).
            np => ["al"].
            np/np:[var=X] => [] means X.
            """);
    assertThat(meanings(parser, "what al sees and sees"))
        .containsExactly("X^see(al, X) & see(al, X)");
    assertThat(
            accepted(
                parser,
                "al sees al",
                "al sees",
                "what al sees al",
                "what sees al",
                "what al sees and sees al"))
        .containsExactly("al sees al");
  }

  @Test
  void headFeaturesAndDefaultsFillTheLeftSide() {
    Parser parser =
        parser(
            "ug",
            """
            :- features([np, n], [num, wh]).
            :- head_features(num).
            :- default(np:[wh=no]).
            s => [np:[num=pl], "run"].
            s => [np:[wh=yes], "?"].
            np => [det="the", head=n].
            n:[num=sg] => ["dog"].
            n:[num=pl] => ["dogs"].
            """);
    assertThat(accepted(parser, "the dogs run", "the dog run", "the dogs ?"))
        .containsExactly("the dogs run");
  }

  @Test
  void wordsMatchByPatternTagLemmaAndEntity() {
    Parser parser =
        parser(
            "ug",
            """
            s => [w, w, w, w].
            w => [regex("\\d+")] means number($word).
            w => [tag('NOUN', 'NN') & unknown] means noun($lemma).
            w => [lemma("be")].
            w => [entity('LOC')] means place($word).
            w => ["known"].
            """);
    List<Word> words =
        List.of(
            Word.of("12"),
            Word.of("cats").withTag("NN").withLemma("cat"),
            Word.of("is").withLemma("be"),
            Word.of("New").startingEntity("LOC", 2),
            Word.of("York"));
    assertThat(parser.parse(words).readings(9))
        .extracting(reading -> reading.semantics().orElseThrow())
        .containsExactly("s(number(12), noun(cat), be, place('New York'))");
    assertThat(parser.parse(Collections.nCopies(4, Word.of("known").withTag("NN"))).parses())
        .isOne();
  }

  @Test
  void labelsRenameAndHidePhrases() {
    Parser parser =
        parser(
            "ug",
            ":- label(s, 'S'). :- label(w:[n=pl], 'NNS'). :- hide(bar). s => [bar]. bar => [w, w]."
                + " w:[n=pl] => [\"a\"]. w => [\"b\"].");
    assertThat(parse(parser, "a b").readings(1).get(0).tree())
        .hasToString("(ROOT (S (NNS a) (w b)))");
  }

  @Test
  void splittingChangesNoCount() {
    String grammar =
        "s => [v]. s => [v:[sub=a]]. v:[sub=S] => [v:[sub=S], v:[sub=S]]. v:[sub=each [a, b]] =>"
            + " [\"w\"].";
    assertThat(parse(parser("ug", ":- split(v, sub). " + grammar), "w w w").parses())
        .isEqualTo(parse(parser("ug", grammar), "w w w").parses())
        .isEqualTo(6);
  }

  @Test
  void anEditedIncludeIsReadAgain(@TempDir Path folder) throws IOException {
    String main =
        Files.writeString(folder.resolve("main.ug"), "s => [w]. :- include('words.ug').")
            .toString();
    Files.writeString(folder.resolve("words.ug"), "w => [\"old\"].");
    assertThat(accepted(Parser.load(main), "old", "new")).containsExactly("old");
    Files.writeString(folder.resolve("words.ug"), "w => [\"new\"].");
    assertThat(accepted(Parser.load(main), "old", "new")).containsExactly("new");
  }
}
