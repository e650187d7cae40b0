package org.unilr.internal.grammar.notation.dcg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unilr.ParseResult;
import org.unilr.Parser;
import org.unilr.Status;
import org.unilr.testing.Grammars;

class DcgTest {
  private static List<String> meanings(String grammar, String sentence) {
    return Grammars.meanings(Grammars.parser("pl", grammar), sentence);
  }

  @Test
  void goalsRunInLeftRecursiveRules() {
    assertThat(
            meanings(
                "e(V) --> e(A), [minus], n(B), {V is A - B}.\n"
                    + "e(V) --> n(V).\n"
                    + "n(V) --> [V], {number(V)}.",
                "10 minus 3 minus 2.5"))
        .containsExactly("e(4.5)");
  }

  @Test
  void aGoalSeesWhatItsCallerHasBound() {
    String grammar =
        "s(N) --> [N], as(N).\nas(0) --> [].\nas(N) --> {N > 0, M is N - 1}, [a], as(M).";
    assertThat(meanings(grammar, "2 a a")).containsExactly("s(2)");
    assertThat(Grammars.parse(Grammars.parser("pl", grammar), "1 a a").message())
        .startsWith("the goal 0 > 0 at ")
        .endsWith(":3:12 fails");
  }

  @Test
  void factsBecomeEntries() {
    Parser parser =
        Grammars.parser(
            "pl",
            "s(C) --> [to], {city(C, Words)}, Words.\ncity(nyc, [new, york]).\ncity(la, [la]).");
    assertThat(Grammars.meanings(parser, "to new york")).containsExactly("s(nyc)");
    assertThat(parser.complete("to").words()).containsExactly("la", "new");
    assertThat(Grammars.parse(parser, "to new yrok").message()).contains("did you mean 'york'?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      textBlock =
          """
          {_ is Y + 1}, {Y = 1}      § has no value yet
          {_ is 1 / 0}               § division by zero
          {loop(a)}                  § maxForestSize
          {between(1, inf, _), fail} § maxForestSize
          {X = f(X, a), X == f(X, a), copy_term(X, _)} § maxTermDepth
          {G =.. [shell, ls], G}     § shell/1 has a side effect
          {_ is 9 ** (9 ** 9)}       § bits
          {atom_concat([], a, _)}    § is not text
          {phrase([a], a)}           § of the wrong kind
          {phrase((!, 1), _)}        § is not a goal
          {dif(X, a), copy_term(X, _)} § dif/2 waits
          {deep}                     § maxTermDepth
          """)
  void anErrorOrALimitNamesItsGoal(String goals, String cause) {
    ParseResult result =
        Grammars.parse(
            Grammars.parser(
                "pl",
                "s --> [go], " + goals + ".\nloop(X) :- loop([X]).\ndeep :- findall(_, deep, _)."),
            "go");
    assertThat(result.status()).isEqualTo(Status.LIMIT);
    assertThat(result.message())
        .contains(cause)
        .containsPattern("in the goal .* at .*\\.pl:\\d:\\d+");
  }

  @Test
  void whatNoRuleReachesIsIgnored() {
    assertThat(
            meanings(
                "s(a) --> [go].\n"
                    + "show --> {write(x)}, [f(_)].\n"
                    + "main :- halt.\n"
                    + ":- initialization(main).",
                "go"))
        .containsExactly("s(a)");
  }

  @Test
  void plainClausesServeAsRulesAndFactsOfTheSameNameDoNot() {
    assertThat(
            meanings(
                "s(N) --> det, noun, [N].\n"
                    + "det([the|R], R).\n"
                    + "noun --> [W], {noun(W, sg)}.\n"
                    + "noun(owl, sg).",
                "the owl 1"))
        .containsExactly("s(1)");
  }

  @Test
  void directivesAreHeeded() {
    assertThat(
            meanings(
                """
                :- module(m, [op(200, xfy, of)]), set_prolog_flag(double_quotes, chars).
                :- dynamic n/1, none/0.
                :- assertz(n(a of "b")).
                :- if(n(_)).
                s(X) --> [go], {n(X), \\+ none}.
                :- else.
                s(other) --> [go].
                :- endif.
                end_of_file.
                this is no Prolog
                """,
                "go"))
        .containsExactly("s(a of [b])");
  }

  @Test
  void fragmentsAndLongSentencesWorkWithGoals() {
    String grammar = "s(N) --> [a], s(M), {N is M + 1}.\ns(1) --> [a].";
    assertThat(meanings(grammar, "a ".repeat(900))).containsExactly("s(900)");
    assertThat(
            Grammars.meanings(Grammars.builder("pl", grammar).fragments(true).build(), "a a x a")
                .get(0))
        .isEqualTo("fragments(s(2), s(1))");
  }
}
