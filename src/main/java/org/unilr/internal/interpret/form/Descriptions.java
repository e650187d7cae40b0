package org.unilr.internal.interpret.form;

import static java.util.Objects.requireNonNull;
import static org.unilr.internal.grammar.rule.FunctorKind.BARE;
import static org.unilr.internal.grammar.rule.FunctorKind.CALENDAR;
import static org.unilr.internal.grammar.rule.FunctorKind.COMPLEMENT;
import static org.unilr.internal.grammar.rule.FunctorKind.COUNTS;
import static org.unilr.internal.grammar.rule.FunctorKind.EQUATES;
import static org.unilr.internal.grammar.rule.FunctorKind.KIND;
import static org.unilr.internal.grammar.rule.FunctorKind.PRIVATIVE;
import static org.unilr.internal.grammar.rule.FunctorKind.UNIT;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.FunctorTable;
import org.unilr.internal.grammar.rule.Truth;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.interpret.form.Phrase.Coordinated;
import org.unilr.internal.interpret.form.Phrase.Quantified;
import org.unilr.internal.interpret.form.Proposition.Clause;
import org.unilr.internal.interpret.form.Proposition.Conjunction;
import org.unilr.internal.interpret.form.Proposition.Coordination;
import org.unilr.internal.interpret.form.Proposition.Operation;
import org.unilr.internal.interpret.form.Proposition.Predication;

/** Notes what one noun phrase says of another, after a copula or in an apposition. */
@SuppressWarnings("ReferenceEquality") // Nodes are told apart by identity.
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

  /** Notes the noun of "a pilot", or each of "a pilot and a poet". Tells whether all have one. */
  private boolean nominal(Node phrase, Factuality outer, List<Statement.Role> roles) {
    if (phrase instanceof Coordinated joined
        && (joined.parts().size() > 1 || ProjectionRules.force(joined) == Truth.NO)) {
      boolean haveNouns = true;
      for (int part = 0; part < joined.parts().size(); part++) {
        Span determiner = determinerOf(joined.parts().get(part));
        boolean hasDeterminer =
            determiner != null && !determiner.equals(determinerOf(joined.parts().get(0)));
        Factuality each =
            hasDeterminer
                ? ProjectionRules.joined(joined.connective(), part, outer)
                : ofMember(joined.connective(), joined.parts(), part, outer);
        haveNouns &= nominal(joined.parts().get(part), each, roles);
      }
      return haveNouns;
    }
    if (!(Heads.of(phrase) instanceof Quantified head) || head.noun() == null || isAmount(head)) {
      return false;
    }
    Factuality own = ProjectionRules.withForce(ProjectionRules.force(phrase), outer);
    if (phrase instanceof Quantified whole && whole != head) {
      supplemented(whole, head, own, roles);
    } else {
      noun(head, own, roles);
    }
    return true;
  }

  private static @Nullable Span determinerOf(Node phrase) {
    return phrase instanceof Quantified it ? it.determiner().span() : null;
  }

  /** Notes a noun with what is added to its phrase: "is a banker, head of Acme" has two. */
  private void supplemented(
      Quantified whole, Quantified head, Factuality own, List<Statement.Role> roles) {
    List<Statement.Role> more = new ArrayList<>(roles);
    more.addAll(Limiters.ofNoun(whole));
    noun(head, own, more);
    Proposition.relations(whole.restriction()).stream()
        .skip(1)
        .filter(it -> it.functor().is(EQUATES) && own.truth() == Truth.YES)
        .forEach(it -> nominal(it.filler(), own, roles));
  }

  /** "The fee is $5" does not say that the fee is a dollar. */
  private boolean isAmount(Quantified phrase) {
    return isMeasure(phrase)
        && Proposition.relations(phrase.restriction()).stream()
            .anyMatch(it -> it.functor().is(COUNTS));
  }

  /** "A former player and coach" may be neither any more. */
  private static Factuality ofMember(
      Functor connective, List<? extends Node> members, int part, Factuality outer) {
    Factuality own = ProjectionRules.joined(connective, part, outer);
    return members.subList(0, part).stream().anyMatch(it -> it.contains(Descriptions::isPrivative))
        ? own.with(Truth.OPEN)
        : own;
  }

  private static boolean isPrivative(Node node) {
    return node instanceof Operation operation
        ? operation.operator().is(PRIVATIVE)
        : node instanceof Predication word && word.functor().is(PRIVATIVE);
  }

  private void noun(Quantified head, Factuality outer, List<Statement.Role> roles) {
    Proposition first = head.restriction().get(0);
    if (first instanceof Operation privative && privative.body() instanceof Conjunction noun) {
      noun(head.withFirst(noun.parts()), ProjectionRules.below(privative, outer), roles);
    } else if (first instanceof Coordination joined) {
      // "A poet and critic" has one determiner for two nouns.
      for (int part = 0; part < joined.parts().size(); part++) {
        Proposition member = joined.parts().get(part);
        List<Proposition> own = member instanceof Conjunction all ? all.parts() : List.of(member);
        noun(
            head.withFirst(PhraseReader.withPrivativesAbove(own)),
            ofMember(joined.connective(), joined.parts(), part, outer),
            roles);
      }
    } else {
      List<Predication> relations = Proposition.relations(head.restriction());
      relations.removeIf(relation -> relation.functor().is(EQUATES));
      List<Statement.Role> all = new ArrayList<>(roles);
      all.addAll(Projection.roles(relations));
      all.addAll(Limiters.ofNoun(head));
      found.note(requireNonNull(head.noun()), outer, all, Statement.Kind.DESCRIPTION);
    }
  }
}
