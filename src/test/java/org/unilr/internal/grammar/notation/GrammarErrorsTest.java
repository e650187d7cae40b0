package org.unilr.internal.grammar.notation;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unilr.internal.compiler.table.TableKind;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.testing.Grammars;

class GrammarErrorsTest {
  @Test
  void anErrorShowsItsPlaceItsLineAndAHint() {
    assertThatThrownBy(
            () ->
                Grammars.read(
                    "g.ug", ":- features(np, [case, num]).\ns => [np:[nmu=N], vp:[num=N]].\n"))
        .hasMessage(
            """
            g.ug:2:11: error: category 'np' has no feature 'nmu'
            s => [np:[nmu=N], vp:[num=N]].
                      ^^^
            hint: 'np' declares: case, num\
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      textBlock =
          """
          g.ug   § s => [np, vp.                       § 1:13 § expected ',' or ']'
          g.ug   § s => [np] t => [np].                § 1:11 § full stop
          g.ug   § s => [Np].                          § 1:7  § capital letter
          g.ug   § s => ["w].                          § 1:7  § no closing quote
          g.ug   § s --> [np].                         § 1:1  § arrow is '=>'
          g.ug   § s => [np:[f=a,f=b]].                § 1:15 § given twice
          g.ug   § :- strat(s).                        § 1:4  § did you mean 'start'?
          g.ug   § :- start(t). s => [].               § 1:10 § has no rules
          g.ug   § :- version(2).                      § 1:12 § upgrade UniLR
          g.ug   § :- include('g.ug').                 § 1:12 § circle
          g.ug   § :- include('none.ug').              § 1:12 § cannot find
          g.ug   § m := [@m]. s => [@m].               § 1:19 § does a macro use itself?
          g.ug   § s => [a, b] means [A] -> A.         § 1:19 § list of 2 meanings
          g.ug   § s => [regex("(")].                  § 1:13 § bad regular expression
          g.ug   § s => [a/b].                         § 1:7  § not on a thread
          g.ug   § :- split(v, sub). v => ["w"].       § 1:19 § needs an atom
          g.pl   § s --> {p}. p :- write(a).            § 1:17 § write/1 has a side effect
          g.pl   § s --> {maplist(print, [a])}.        § 1:16 § print/1 has a side effect
          g.pl   § s --> [W], {nuon(W)}. noun(a).      § 1:13 § did you mean 'noun/1'?
          g.pl   § s, [a] --> [b].                     § 1:1  § pushback
          g.pl   § s --> X.                            § 1:1  § goes in brackets
          g.pl   § s --> [a]. (a ; b) --> [].          § 1:13 § cannot be the head
          g.pl   § :- op(1300, xfx, a).                § 1:4  § from 0 to 1200
          g.pl   § :- consult(none). s --> n.          § 1:25 § cannot find none.pl
          g.pl   § :- m. m :- assert(n(a)). s --> {n(_)}. n(b). § 1:4 § could change the grammar
          g.pl   § :- set_prolog_flag(iso, true).      § 1:4  § could change the grammar
          g.pl   § term_expansion(a, b).               § 1:1  § changes how the file is read
          g.pl   § s --> n. n(A, B) :- select(x, A, B). § 1:10 § handles the list of words
          g.pl   § noun(dog).                          § 1:1  § has no rules
          g.cfg  § S NP VP                             § 1:3  § expected '->'
          g.pcfg § S -> 'a' [1.5]                      § 1:10 § not a probability
          g.fcfg § S -> NP[NUM=sg VP                   § 1:16 § expected ',' or ']'
          g.fcfg § S[SEM=<f(x>] -> 'a'                 § 1:11 § expected ')'
          g.fcfg § S[A->(1)] -> 'a'                    § 1:6  § refers to no structure
          """)
  void eachMistakeHasAPlaceAndACause(String name, String text, String place, String cause) {
    assertThatThrownBy(() -> Grammars.compile(name, text, TableKind.LALR))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith(name + ":" + place + ": error: ")
        .hasMessageContaining(cause)
        .hasMessageContaining("\nhint: ");
  }

  @Test
  void allErrorsAreReportedInOneGo() {
    assertThatThrownBy(
            () -> Grammars.read("g.ug", "s => [a b].\ns => [a].\ns => [\"x].\ns => [A].\n"))
        .hasMessageContainingAll("g.ug:1:9", "g.ug:3:7", "g.ug:4:7");
  }

  @ParameterizedTest
  @CsvSource({
    "g.ug,s:[f=,f(",
    "g.ug,s:[f=,a+",
    "g.pl,s(,[",
    "g.fcfg,S[F=,[G=",
    "g.fcfg,S[F=<,(",
    "g.fcfg,S[F=<,a&"
  })
  void deepNestingIsRefusedByName(String name, String start, String repeated) {
    assertThatThrownBy(() -> Grammars.read(name, start + repeated.repeat(100_000)))
        .hasMessageContaining("limit of 200 levels");
  }
}
