package org.unilr.internal.interpret.form;

import static java.util.Objects.requireNonNull;
import static org.unilr.internal.grammar.rule.FunctorKind.BARE;
import static org.unilr.internal.grammar.rule.FunctorKind.CALENDAR;
import static org.unilr.internal.grammar.rule.FunctorKind.COMPLEMENT;
import static org.unilr.internal.grammar.rule.FunctorKind.COUNTS;
import static org.unilr.internal.grammar.rule.FunctorKind.EQUATES;
import static org.unilr.internal.grammar.rule.FunctorKind.KIND;
import static org.unilr.internal.grammar.rule.FunctorKind.UNIT;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.FunctorTable;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.interpret.form.Phrase.Coordinated;
import org.unilr.internal.interpret.form.Phrase.Quantified;
import org.unilr.internal.interpret.form.Proposition.Clause;
import org.unilr.internal.interpret.form.Proposition.Conjunction;
import org.unilr.internal.interpret.form.Proposition.Operation;
import org.unilr.internal.interpret.form.Proposition.Predication;

/** Notes what one noun phrase says of another, after a copula or in an apposition. */
final class Descriptions {
  private final Statements found;
  private final FunctorTable functors;
  private final Words words;

  Descriptions(Statements found, FunctorTable functors, Words words) {
    this.found = found;
    this.functors = functors;
    this.words = words;
  }

  /** Notes "Kim is a pilot" and "the pilot is Kim". The first two roles are the two phrases. */
  void equation(Factuality own, List<Statement.Role> roles) {
    Node predicate = roles.get(1).filler();
    List<Statement.Role> rest = new ArrayList<>(roles);
    rest.remove(1);
    if (!nominal(predicate, own, rest)) {
      copula(ProjectionRules.withForce(ProjectionRules.force(predicate), own), roles);
    }
  }

  /** Notes the copula itself, where what follows it has no noun: "the aim is to win". */
  void copula(Factuality own, List<Statement.Role> roles) {
    Span complement = Span.around(roles.get(1).filler().source());
    Span copula =
        complement == null || !functors.declares(COMPLEMENT) ? null : words.copulaOf(complement);
    if (copula != null) {
      List<Statement.Role> named = new ArrayList<>(roles);
      named.set(1, roles.get(1).named(functors.declared(COMPLEMENT).iterator().next()));
      found.note(
          new Functor(words.lemma(copula.start()), copula, Set.of()),
          own,
          named,
          Statement.Kind.VERB);
    }
  }

  /** Notes "Kim, a pilot,", "the pilot, Kim," and "pilot Kim". Two nouns may be only a list. */
  void apposition(Quantified phrase, Factuality own) {
    List<Node> sides = new ArrayList<>();
    for (Predication relation : Proposition.relations(phrase.restriction())) {
      if (relation.functor().is(EQUATES)) {
        sides.add(relation.filler());
      }
    }
    Node name =
        sides.stream()
            .filter(side -> Heads.of(side) instanceof Phrase.Name)
            .findFirst()
            .orElse(null);
    // What brackets hold is more often an abbreviation or a source.
    Span named = name == null ? null : Span.around(name.source());
    if (name == null
        || named == null
        || (named.start() > 0 && words.word(named.start() - 1).equals("("))) {
      return;
    }
    List<Statement.Role> roles = List.of(new Statement.Role(Statement.THEME, name));
    if (isNoun(phrase.noun()) && !isMeasure(phrase)) {
      noun(phrase, own, roles);
    }
    for (Node side : sides) {
      if (Heads.of(side) instanceof Quantified other
          && isNoun(other.noun())
          && !other.isGeneral()
          && !isMeasure(other)) {
        nominal(side, own, roles);
      }
    }
  }

  static boolean isBeforeNoun(Clause participle, Quantified phrase) {
    Span verb = participle.verb().span();
    Span noun = phrase.noun() == null ? null : phrase.noun().span();
    return noun != null && verb != null && verb.start() < noun.start();
  }

  /** "Drinking water" and "written consent" need tell of no event, but "a stolen car" does. */
  static boolean namesKind(Clause participle, Quantified phrase) {
    return participle.modifiers().size() == 1
        && (phrase.determiner().is(KIND)
            || (phrase.determiner().is(BARE)
                && phrase.restriction().stream()
                    .noneMatch(it -> it instanceof Predication word && word.functor().is(COUNTS)))
            || Proposition.relations(participle.modifiers()).stream()
                .noneMatch(role -> role.functor().name().equals(Statement.THEME)));
  }

  private boolean isNoun(@Nullable Functor word) {
    return word != null
        && word.span() != null
        && !word.span().isEmpty()
        && words.isNoun(word.span().end() - 1);
  }

  private boolean isMeasure(Quantified phrase) {
    return phrase.restriction().stream()
        .anyMatch(it -> it instanceof Predication word && word.functor().isAny(CALENDAR, UNIT));
  }

  /** Notes the noun of "a pilot", or each of "a pilot and a poet". Tells whether there is any. */
  private boolean nominal(Node phrase, Factuality outer, List<Statement.Role> roles) {
    if (phrase instanceof Coordinated joined && joined.parts().size() > 1) {
      boolean hasNoun = false;
      for (int part = 0; part < joined.parts().size(); part++) {
        Factuality each = ProjectionRules.joined(joined.connective(), part, outer);
        hasNoun |= nominal(joined.parts().get(part), each, roles);
      }
      return hasNoun;
    }
    if (Heads.of(phrase) instanceof Quantified head && head.noun() != null && !isAmount(head)) {
      noun(head, ProjectionRules.withForce(ProjectionRules.force(phrase), outer), roles);
      return true;
    }
    return false;
  }

  /** "The fee is $5" does not say that the fee is a dollar. */
  private boolean isAmount(Quantified phrase) {
    return isMeasure(phrase)
        && Proposition.relations(phrase.restriction()).stream()
            .anyMatch(it -> it.functor().is(COUNTS));
  }

  private void noun(Quantified head, Factuality outer, List<Statement.Role> roles) {
    Factuality own = outer;
    Proposition first = head.restriction().get(0);
    while (first instanceof Operation privative && privative.body() instanceof Conjunction noun) {
      own = ProjectionRules.below(privative, own);
      first = noun.parts().isEmpty() ? noun : noun.parts().get(0);
    }
    List<Predication> relations = Proposition.relations(head.restriction());
    relations.removeIf(relation -> relation.functor().is(EQUATES));
    List<Statement.Role> all = new ArrayList<>(roles);
    all.addAll(Projection.roles(relations));
    all.addAll(Limiters.ofNoun(head));
    found.note(requireNonNull(head.noun()), own, all, Statement.Kind.DESCRIPTION);
  }
}
