package org.unilr.internal.interpret.facts;

import static org.unilr.internal.grammar.rule.FunctorKind.CALENDAR;
import static org.unilr.internal.grammar.rule.FunctorKind.COMPLEMENT;
import static org.unilr.internal.grammar.rule.FunctorKind.COMPOUNDS;
import static org.unilr.internal.grammar.rule.FunctorKind.COUNTS;
import static org.unilr.internal.grammar.rule.FunctorKind.EQUATES;
import static org.unilr.internal.grammar.rule.FunctorKind.EXISTS;
import static org.unilr.internal.grammar.rule.FunctorKind.KIND;
import static org.unilr.internal.grammar.rule.FunctorKind.LATER;
import static org.unilr.internal.grammar.rule.FunctorKind.NEGATES;
import static org.unilr.internal.grammar.rule.FunctorKind.OCCURS;
import static org.unilr.internal.grammar.rule.FunctorKind.PARTITIVE;
import static org.unilr.internal.grammar.rule.FunctorKind.POSSESSES;
import static org.unilr.internal.grammar.rule.FunctorKind.PRESUPPOSES;
import static org.unilr.internal.grammar.rule.FunctorKind.PRIVATIVE;
import static org.unilr.internal.grammar.rule.FunctorKind.PROPORTIONAL;
import static org.unilr.internal.grammar.rule.FunctorKind.REPORTS;
import static org.unilr.internal.grammar.rule.FunctorKind.SUBJECT;
import static org.unilr.internal.grammar.rule.FunctorKind.SUPPORTS;
import static org.unilr.internal.grammar.rule.FunctorKind.UNIT;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Semantics;
import org.unilr.internal.grammar.rule.Truth;
import org.unilr.internal.grammar.rule.WordList;
import org.unilr.internal.interpret.form.Factuality;
import org.unilr.internal.interpret.form.Functor;
import org.unilr.internal.interpret.form.Node;
import org.unilr.internal.interpret.form.Phrase;
import org.unilr.internal.interpret.form.Phrase.Quantified;
import org.unilr.internal.interpret.form.PhraseUse;
import org.unilr.internal.interpret.form.Proposition;
import org.unilr.internal.interpret.form.Proposition.Operation;
import org.unilr.internal.interpret.form.Proposition.Predication;
import org.unilr.internal.interpret.form.Statement;

/** Makes statements of the nouns that name events, as in "Acme's purchase of Beta". */
final class EventNouns {
  // The classes that a list of such nouns can give a verb
  private static final String INTRANSITIVE = "intransitive";
  private static final String DONE_TO_PEOPLE = "personal";

  /** The preposition of a passive's agent. */
  private static final String BY = "by";

  private final Semantics semantics;
  private final String agent;

  EventNouns(Semantics semantics) {
    this.semantics = semantics;
    agent = semantics.functors().agentRole().orElse(Statement.THEME);
  }

  /** Returns the statement of a phrase, or null unless it names an event and has a role. */
  @Nullable Statement of(PhraseUse use) {
    if (!(use.phrase() instanceof Quantified phrase)
        || phrase.noun() == null
        || phrase.determiner().is(KIND)) {
      return null;
    }
    Functor noun = phrase.noun();
    List<WordList.Listing> verbs = WordList.of(semantics.facts().eventNouns(), noun.name());
    if (verbs.isEmpty() || noun.span() == null || noun.span().isEmpty()) {
      return null;
    }
    List<Statement.Role> roles = roles(phrase, use, verbs.get(0).classes());
    Functor verb = new Functor(verbs.get(0).lemma(), noun.span(), noun.kinds());
    // What stands before a noun in a compound mostly names its kind.
    return roles.stream().allMatch(role -> semantics.functors().is(COMPOUNDS, role.name()))
        ? null
        : new Statement(verb, factuality(phrase, use), roles, Statement.Kind.NOUN);
  }

  @SuppressWarnings("ReferenceEquality") // The copies of a phrase are one node.
  private List<Statement.Role> roles(Quantified phrase, PhraseUse use, Set<String> classes) {
    List<Predication> relations = Proposition.relations(phrase.restriction());
    relations.removeIf(
        it ->
            it.functor().isAny(EQUATES, COUNTS, PROPORTIONAL, PRESUPPOSES)
                && it.functor().span() == null);
    List<Statement.Role> roles = new ArrayList<>();
    for (Predication relation : relations) {
      String name =
          isTime(relation.filler())
              ? relation.functor().name()
              : roleOf(relation, relations, classes);
      roles.add(new Statement.Role(name, relation.filler(), relation.functor().span(), null));
    }
    // Who "gave a speech" spoke, and who "was given a shock" did nothing.
    Node subject = use.host().agent();
    if (subject != null
        && subject != phrase
        && use.host().word().is(SUPPORTS)
        && use.relation().is(SUBJECT)
        && !use.relation().name().equals(agent)
        && roles.stream().noneMatch(role -> role.name().equals(agent))) {
      roles.add(0, new Statement.Role(agent, subject));
    }
    return roles;
  }

  /** Returns the verb's role for one of its noun's relations. */
  private String roleOf(Predication relation, List<Predication> all, Set<String> classes) {
    Functor word = relation.functor();
    boolean hasAgent = all.stream().anyMatch(this::isAgent);
    boolean isIntransitive = classes.contains(INTRANSITIVE);
    boolean lacksObject =
        !isIntransitive && all.stream().noneMatch(it -> it.functor().isAny(PARTITIVE, COMPLEMENT));
    if (word.is(POSSESSES)) {
      return lacksObject && (hasAgent || classes.contains(DONE_TO_PEOPLE))
          ? Statement.THEME
          : agent;
    }
    if (word.is(PARTITIVE)) {
      return isIntransitive && !hasAgent ? agent : Statement.THEME;
    }
    // A name in a compound may as well be the agent or the place.
    if (word.is(COMPOUNDS) && lacksObject && relation.filler() instanceof Quantified) {
      return Statement.THEME;
    }
    return isAgent(relation) ? agent : word.name();
  }

  private boolean isAgent(Predication relation) {
    return relation.functor().name().equals(BY)
        && relation.filler() instanceof Phrase
        && !isTime(relation.filler());
  }

  /** "Monday's arrest" and "a rise of 5%" name nobody. */
  private static boolean isTime(Node filler) {
    return filler instanceof Phrase.Constant
        || (filler instanceof Quantified phrase
            && phrase.restriction().stream()
                .anyMatch(
                    it -> it instanceof Predication word && word.functor().isAny(CALENDAR, UNIT)));
  }

  /** To speak of a sale is not to say that there was one, so it is open unless a word says more. */
  private Factuality factuality(Quantified phrase, PhraseUse use) {
    Factuality clause = use.factuality();
    Functor governor = use.host().word();
    for (Proposition member : phrase.restriction()) {
      if (member instanceof Operation privative && privative.operator().is(PRIVATIVE)) {
        return clause.granted().suspended(privative.operator());
      }
    }
    Functor relation = use.relation();
    if (relation.is(NEGATES)) {
      return clause.truth() == Truth.YES
          ? clause.granted().denied()
          : clause.withoutForce().suspended(relation);
    }
    if (relation.isAny(PRESUPPOSES, LATER)
        && clause.isPast()
        && !clause.isConditional()
        && !phrase.isGeneral()) {
      return clause.granted();
    }
    if (!relation.is(SUBJECT) || governor.span() == null) {
      return clause.withoutForce().with(Truth.OPEN);
    }
    boolean isAgent = relation.name().equals(agent);
    if (isAgent ? governor.isAny(OCCURS, EXISTS) : governor.isAny(SUPPORTS, EXISTS)) {
      return clause;
    }
    Semantics.Implication implied =
        isAgent || governor.is(REPORTS)
            ? Semantics.Implication.NOTHING
            : semantics.implicationOf(governor.name(), true);
    Truth truth = clause.truth() == Truth.YES ? implied.ifSo() : Truth.OPEN;
    return (isAgent ? clause.withoutForce().below(governor.withoutForce()) : clause.below(governor))
        .with(truth);
  }
}
