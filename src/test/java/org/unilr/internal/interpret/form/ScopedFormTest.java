package org.unilr.internal.interpret.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.FunctorTable;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Truth;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.interpret.form.Phrase.Quantified;
import org.unilr.internal.interpret.form.Proposition.Clause;
import org.unilr.internal.interpret.form.Proposition.Conditional;
import org.unilr.internal.interpret.form.Proposition.Conjunction;
import org.unilr.internal.interpret.form.Proposition.Coordination;
import org.unilr.internal.interpret.form.Proposition.Embedded;
import org.unilr.internal.interpret.form.Proposition.Operation;
import org.unilr.internal.interpret.form.Proposition.Predication;
import org.unilr.testing.Grammars;

/** Reads terms as they are written here, with functors that are not those of english. */
class ScopedFormTest {
  private static final String DECLARATIONS =
      """
      :- functors(subject, [wer, wen]).
      :- functors(complement, dass).
      :- functors(name, heisst).
      :- functors(pronoun, pron).
      :- functors(controlled, selbst).
      :- functors(groups, teile).
      :- functors(dates, war).
      :- functors(joins, und).
      :- functors(negates, [nicht, nie, kein, ohne]).
      :- functors([negates, strengthens], fast).
      :- functors([modal, foretells], wird).
      :- functors(suspends, wohl).
      :- functors(conditions, falls).
      :- functors([conditions, accompanies], wenn).
      :- functors(existential, ein).
      :- functors(privative, angeblich).
      :- implies_act(vergisst, no, yes).
      :- implies_act(schafft, yes, no).
      """;

  /** No part of these terms comes from a word, so nothing is asked about words. */
  private static final class NoWords implements Words {
    @Override
    public boolean isNoun(int position) {
      return false;
    }

    @Override
    public Span copulaOf(Span predicate) {
      return null;
    }

    @Override
    public String word(int position) {
      throw new AssertionError();
    }

    @Override
    public String lemma(int position) {
      throw new AssertionError();
    }

    @Override
    public Category category(int position) {
      throw new AssertionError();
    }

    @Override
    public boolean hasSubjectApart(Span verb) {
      throw new AssertionError();
    }
  }

  private record Read(Value meaning, ScopedForm form) {
    static Read of(String term) {
      Grammar grammar =
          Grammars.read("form.ug", "s => [\"x\"] means " + term + ".\n" + DECLARATIONS);
      Value meaning =
          grammar.rules().stream()
              .flatMap(rule -> rule.meanings().stream())
              .toList()
              .get(0)
              .result();
      return new Read(meaning, new ScopedForm(meaning, grammar.declarations(), new NoWords()));
    }

    Factuality at(String functor) {
      List<Value> open = new ArrayList<>(List.of(meaning));
      while (!(open.get(0) instanceof Compound term && term.functor().equals(functor))) {
        open.addAll(Values.parts(open.remove(0)));
      }
      return form.factuality(open.get(0));
    }
  }

  private static String outline(Node node) {
    String parts =
        node.parts().stream().map(ScopedFormTest::outline).collect(Collectors.joining(" "));
    if (node instanceof Clause clause) {
      return "["
          + (clause.verb().name() + (clause.isPast() ? "+past " : " ") + parts).strip()
          + "]";
    }
    if (node instanceof Conditional it) {
      return "IF(" + outline(it.condition()) + ", " + outline(it.consequent()) + ")";
    }
    if (node instanceof Predication it) {
      return it.functor().name() + (it.parts().size() > 1 ? "=" + outline(it.filler()) : "");
    }
    if (node instanceof Embedded || node instanceof Conjunction) {
      return parts;
    }
    Functor top =
        node instanceof Operation it
            ? it.operator()
            : node instanceof Coordination it
                ? it.connective()
                : node instanceof Quantified it ? it.determiner() : null;
    return top == null ? Values.spelling(node.source()) : top.name() + "(" + parts + ")";
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a clause gathers its event's terms | wer(E, a) & war(E) & geht(E) & oft(E)       | [geht+past wer=a oft]
          also from outside an operator      | nicht(geht(E)) & nach(E, b)                 | nicht([geht nach=b])
          joined clauses share an adjunct    | und(isst(A), trinkt(B)) & teile(E, [A, B]) & in(E, b) | und([isst in=b] [trinkt in=b])
          an adverb that denies has scope    | geht(E) & nie(E) & wohl(E)                  | wohl(nie([geht]))
          a qualified denial is one operator | geht(E) & fast(nie(E))                      | fast_nie([geht])
          a condition stands above operators | nicht(wird(geht(E) & falls(E, regnet(F) & oft(F)))) | IF([regnet oft], nicht(wird([geht])))
          and above what shares it           | und(isst(A), trinkt(B)) & teile(E, [A, B]) & falls(E, darf(F)) | IF([darf], und([isst] [trinkt]))
          a trigger is a condition           | geht(E) & wenn(E, regnet(F))                | IF([regnet], [geht])
          but not in the past                | geht(E) & war(E) & wenn(E, regnet(F))       | [geht+past wenn=[regnet]]
          a controller fills its gap         | will(E) & wer(E, a) & dass(E, geht(F) & wer(F, pron(selbst))) | [will wer=a dass=[geht wer=a]]
          a privative stands above its noun  | geht(E) & wer(E, q(ein, X, dieb(X) & angeblich(X) & alt(X))) | [geht wer=ein(angeblich(dieb) alt)]
          a verb is no functor of its name   | heisst(E) & wer(E, heisst(kim))             | [heisst wer=heisst(kim)]
          """)
  void hasEachOperatorAboveWhatItCovers(String title, String term, String expected) {
    assertThat(outline(Read.of(term).form.root())).isEqualTo(expected);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          geht(E) & oft(E)                                              | YES  | false
          nicht(nicht(geht(E)))                                         | YES  | false
          nicht(fast(geht(E)))                                          | OPEN | false
          befehl(geht(E) & wen(E, q(kein, X, weg(X))))                  | OPEN | true
          isst(E) & ohne(E, geht(F))                                    | NO   | true
          nicht(isst(E) & falls(E, geht(F)))                            | OPEN | false
          befehl(nicht(vergisst(E) & wer(E, a) & dass(E, geht(F) & wer(F, a)))) | OPEN | false
          befehl(vergisst(E) & wer(E, a) & dass(E, geht(F) & wer(F, a)))        | OPEN | true
          schafft(E) & wer(E, q(kein, X, p(X))) & dass(E, geht(F) & wer(F, q(kein, X, p(X)))) | NO | true
          geht(E, kim) & never(E)                                       | NO   | true
          folge(halt(a), not(geht(a)))                                  | OPEN | true
          folge(geht(a), not(halt(a)))                                  | YES  | false
          """)
  void tellsWhetherATermHoldsAndWhetherItIsDenied(String term, Truth truth, boolean isDenied) {
    Factuality going = Read.of(term).at("geht");
    assertThat(going.truth()).isEqualTo(truth);
    assertThat(going.isDenied()).isEqualTo(isDenied);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          geht(E) & am(E, tag(1))                                       | UNSAID
          nicht(geht(E) & war(E)) & am(E, tag(1))                       | PAST
          wird(geht(E) & war(E) & am(E, tag(1)))                        | FUTURE
          wird(sagt(E) & dass(E, geht(F) & war(F) & am(F, tag(1))))     | PAST
          plant(E) & war(E) & dass(E, geht(F) & am(F, tag(1)))          | UNSAID
          """)
  void pointsADateByItsOwnClause(String term, Factuality.Direction direction) {
    assertThat(Read.of(term).at("tag").direction()).isEqualTo(direction);
  }

  @ParameterizedTest
  @CsvSource({
    "asks, generalizes",
    "asserts, marks",
    "collection, collective",
    "completes, uncertain",
    "dependent, 'universal, existential'",
    "earlier, precedes",
    "excepts, 'conditions, negates'",
    "hedges, suspends",
    "impersonal, empty",
    "nears, strengthens",
    "plural, counts",
    "reciprocal, collective",
    "standard, compares",
    "substitute, elided",
    "times, dates",
    "triggers, 'conditions, accompanies'",
    "unsaid, existential"
  })
  void anOlderKindIsStillRead(String older, String kinds) {
    String text =
        "s => [\"x\"].\n:- logic(%s, a).\n:- functors([%s], b).\n".formatted(older, kinds);
    FunctorTable functors = Grammars.read("kinds.ug", text).declarations().semantics().functors();
    assertThat(functors.kindsOf("a")).isNotEmpty().isEqualTo(functors.kindsOf("b"));
  }

  @Test
  void theCopiesOfAPhraseAreOneNode() {
    String pilot = "q(ein, X, pilot(X))";
    Proposition both =
        Read.of("und(isst(A) & wer(A, %s), trinkt(B) & wer(B, %s))".formatted(pilot, pilot))
            .form
            .root();
    assertThat(((Clause) both.parts().get(0)).subject())
        .isInstanceOf(Quantified.class)
        .isSameAs(((Clause) both.parts().get(1)).subject());
  }
}
