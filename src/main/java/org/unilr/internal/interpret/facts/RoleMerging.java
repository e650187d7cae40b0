package org.unilr.internal.interpret.facts;

import static org.unilr.internal.grammar.rule.FunctorKind.CALENDAR;
import static org.unilr.internal.grammar.rule.FunctorKind.OFFERS;
import static org.unilr.internal.grammar.rule.FunctorKind.SEQUENCES;
import static org.unilr.internal.grammar.rule.FunctorKind.SUBJECT;

import java.util.List;
import java.util.stream.IntStream;
import org.unilr.internal.grammar.rule.FunctorTable;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.interpret.form.Phrase;
import org.unilr.internal.interpret.form.Proposition;
import org.unilr.internal.interpret.form.Statement;
import org.unilr.internal.parser.forest.Dependencies;

/**
 * Joins the roles of one fact that belong together in the tree, though the meaning has them apart.
 */
final class RoleMerging {
  private static final String CONJUNCT = "conj";
  private static final String CONJUNCTION = "cc";

  private final Syntax syntax;

  RoleMerging(Syntax syntax) {
    this.syntax = syntax;
  }

  void tidy(List<Draft.Role> roles, Span predicate) {
    if (syntax.arcs().isEmpty()) {
      return;
    }
    for (int at = 0; at < roles.size(); at++) {
      for (int other = roles.size() - 1; other > at; other--) {
        Draft.Role first = roles.get(at);
        Draft.Role next = roles.get(other);
        Span both =
            new Span(first.words().start(), Math.max(first.words().end(), next.words().end()));
        if (first.marker() != null && !both.overlaps(predicate) && isJoined(first, next)) {
          roles.set(
              at,
              new Draft.Role(
                  first.name(), first.filler(), first.marker(), both, first.confidence(), null));
          roles.remove(other);
        }
      }
    }
    roles.replaceAll(role -> focused(role, roles, predicate));
    List.copyOf(roles).forEach(role -> addToAdverb(role, roles));
    List<Draft.Role> all = List.copyOf(roles);
    roles.removeIf(role -> all.stream().anyMatch(other -> repeats(role, other)));
    dropEarlierTime(roles, predicate);
  }

  /** In "in 1922 it was sold, and is now a museum", the year is only that of the selling. */
  private void dropEarlierTime(List<Draft.Role> roles, Span predicate) {
    Dependencies.Arc arc = syntax.arcs().get(predicate.start());
    if (arc.label().equals(CONJUNCT)
        && roles.stream().anyMatch(role -> role.words().start() > arc.head() && isTime(role))) {
      roles.removeIf(role -> role.words().end() <= arc.head() && isTime(role));
    }
  }

  private boolean isTime(Draft.Role role) {
    FunctorTable functors = syntax.semantics().functors();
    if (role.name().equals(Statement.ADVERB)) {
      return Values.contains(role.filler().source(), part -> functors.is(SEQUENCES, part));
    }
    return !functors.is(SUBJECT, role.name())
        && role.filler() instanceof Phrase.Quantified phrase
        && phrase.restriction().get(0) instanceof Proposition.Predication word
        && word.functor().is(CALENDAR);
  }

  /**
   * "In Rome and in Oslo" is one role. So is "by bus or on foot", of which neither part need hold.
   */
  private boolean isJoined(Draft.Role first, Draft.Role next) {
    List<Dependencies.Arc> arcs = syntax.arcs();
    for (int head = next.words().start();
        next.marker() != null && head < next.words().end();
        head++) {
      if (arcs.get(head).label().equals(CONJUNCT)
          && first.words().contains(arcs.get(head).head())
          && !first.words().contains(head)) {
        return first.name().equals(next.name()) || isAlternative(first.words().end(), head);
      }
    }
    return false;
  }

  private boolean isAlternative(int start, int end) {
    return IntStream.range(start, end)
        .anyMatch(
            word ->
                syntax.arcs().get(word).label().equals(CONJUNCTION)
                    && syntax.semantics().functors().is(OFFERS, syntax.lemma(word)));
  }

  /** An adverb that limits another role gets its words too: "only in Ohio", "even if it rains". */
  private Draft.Role focused(Draft.Role adverb, List<Draft.Role> roles, Span predicate) {
    if (!adverb.name().equals(Statement.ADVERB)) {
      return adverb;
    }
    int head = syntax.arcs().get(adverb.words().end() - 1).head();
    for (Draft.Role other : roles) {
      if (other.words().contains(head)
          && other.words().start() >= adverb.words().end()
          && !new Span(adverb.words().start(), other.words().end()).overlaps(predicate)) {
        Span both = new Span(adverb.words().start(), other.words().end());
        return new Draft.Role(adverb.name(), adverb.filler(), null, both, other.confidence(), null);
      }
    }
    return adverb;
  }

  /** "A year later" is one role, since the year only measures how much later. */
  private void addToAdverb(Draft.Role measure, List<Draft.Role> roles) {
    for (int at = 0; at < roles.size(); at++) {
      Draft.Role adverb = roles.get(at);
      if (adverb.name().equals(Statement.ADVERB)
          && measure.filler() instanceof Phrase
          && measure.words().end() == adverb.words().start()
          && IntStream.range(measure.words().start(), measure.words().end())
              .anyMatch(word -> adverb.words().contains(syntax.arcs().get(word).head()))) {
        Span both = new Span(measure.words().start(), adverb.words().end());
        roles.set(
            at,
            new Draft.Role(adverb.name(), adverb.filler(), null, both, adverb.confidence(), null));
        roles.remove(measure);
        return;
      }
    }
  }

  private static boolean repeats(Draft.Role role, Draft.Role longer) {
    return role.name().equals(Statement.ADVERB)
        && longer.name().equals(Statement.ADVERB)
        && !role.words().equals(longer.words())
        && longer.words().contains(role.words().start())
        && longer.words().contains(role.words().end() - 1);
  }
}
