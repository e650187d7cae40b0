package org.unilr.internal.interpret.form;

import static org.unilr.internal.grammar.rule.FunctorKind.ACHIEVES;
import static org.unilr.internal.grammar.rule.FunctorKind.AUXILIARY;
import static org.unilr.internal.grammar.rule.FunctorKind.COMPLEMENT;
import static org.unilr.internal.grammar.rule.FunctorKind.DATES;
import static org.unilr.internal.grammar.rule.FunctorKind.DISPUTES;
import static org.unilr.internal.grammar.rule.FunctorKind.EQUATES;
import static org.unilr.internal.grammar.rule.FunctorKind.FORETELLS;
import static org.unilr.internal.grammar.rule.FunctorKind.GENERALIZES;
import static org.unilr.internal.grammar.rule.FunctorKind.NEGATES;
import static org.unilr.internal.grammar.rule.FunctorKind.PRIVATIVE;
import static org.unilr.internal.grammar.rule.FunctorKind.SEEKS;
import static org.unilr.internal.grammar.rule.FunctorKind.SUBJECT;
import static org.unilr.internal.grammar.rule.FunctorKind.SUSPENDS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.FunctorTable;
import org.unilr.internal.grammar.rule.Truth;
import org.unilr.internal.grammar.value.Functors;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.interpret.form.Phrase.Constant;
import org.unilr.internal.interpret.form.Phrase.Coordinated;
import org.unilr.internal.interpret.form.Phrase.Quantified;
import org.unilr.internal.interpret.form.PhraseUse.Host;
import org.unilr.internal.interpret.form.Proposition.Clause;
import org.unilr.internal.interpret.form.Proposition.Conditional;
import org.unilr.internal.interpret.form.Proposition.Conjunction;
import org.unilr.internal.interpret.form.Proposition.Coordination;
import org.unilr.internal.interpret.form.Proposition.Embedded;
import org.unilr.internal.interpret.form.Proposition.Mention;
import org.unilr.internal.interpret.form.Proposition.Operation;
import org.unilr.internal.interpret.form.Proposition.Predication;
import org.unilr.internal.interpret.form.Statement.Kind;

/** Walks a form from the top down, and notes each predicate with its roles and its factuality. */
@SuppressWarnings("ReferenceEquality") // Nodes and terms are told apart by identity.
final class Projection {
  private final FunctorTable functors;
  private final Statements found = new Statements();
  private final Descriptions descriptions;
  private final Raising raising;
  private final List<PhraseUse> phrases = new ArrayList<>();
  private final IdentityHashMap<Value, Factuality> factualityByTerm = new IdentityHashMap<>();
  private final Set<Node> visited = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The phrases of the clauses above. "Nobody managed to leave" has one denial, and not two. */
  private final List<Node> inScope = new ArrayList<>();

  /** The word whose modifiers are being visited. */
  private Host host = Host.NONE;

  /** Whether the phrase that is being visited lies within a rule or a condition. */
  private boolean isInRule;

  Projection(Proposition root, FunctorTable functors, Words words) {
    this.functors = functors;
    raising = new Raising(functors);
    descriptions = new Descriptions(found, functors, words);
    proposition(root, Factuality.TOP, List.of());
  }

  /** Returns the statements in the order of their words. */
  List<Statement> statements() {
    return found.inOrder();
  }

  List<PhraseUse> phrases() {
    return phrases;
  }

  /** Returns the factuality of a term of the meaning, or null if it has that of the term above. */
  @Nullable Factuality of(Value term) {
    return factualityByTerm.get(term);
  }

  /**
   * Visits a proposition.
   *
   * @param adjuncts the roles of the state that it belongs to
   */
  private void proposition(Proposition node, Factuality outer, List<Statement.Role> adjuncts) {
    if (node instanceof Conjunction all) {
      factualityByTerm.putIfAbsent(all.source(), outer);
      conjunction(all.parts(), outer, adjuncts);
    } else if (node instanceof Coordination joined) {
      for (int part = 0; part < joined.parts().size(); part++) {
        Factuality each = ProjectionRules.joined(joined.connective(), part, outer);
        proposition(joined.parts().get(part), each, adjuncts);
      }
    } else if (node instanceof Operation operation) {
      Factuality inner = ProjectionRules.below(operation, outer);
      List<Statement.Role> more = new ArrayList<>(adjuncts);
      if (inner.under().size() == outer.under().size()) {
        more.addAll(Limiters.ofOperator(operation));
      }
      proposition(operation.body(), inner, more);
    } else if (node instanceof Conditional conditional) {
      proposition(conditional.consequent(), outer.conditional(), adjuncts);
    } else if (node instanceof Clause clause) {
      clause(clause, outer, adjuncts, Kind.VERB);
    } else if (node instanceof Mention mention) {
      phrase(mention.phrase(), outer, Host.NONE.word(), Host.NONE);
    } else {
      conjunction(List.of(node), outer, adjuncts);
    }
  }

  /** A predicate takes the modifiers of its subject that stand beside it as its roles. */
  private void conjunction(List<Proposition> all, Factuality outer, List<Statement.Role> ofState) {
    List<Statement.Role> adjuncts = new ArrayList<>(ofState);
    List<Proposition> members = new ArrayList<>();
    for (Proposition member : all) {
      Statement.Role floating = all.size() > 1 ? Limiters.ofFloating(member) : null;
      if (floating == null) {
        members.add(member);
      } else {
        adjuncts.add(floating);
      }
    }
    for (Proposition member : members) {
      if (member instanceof Operation
          && member.core() instanceof Predication graded
          && !graded.isModifier()) {
        // In "very keen on tea", the degree may stand above the adjective alone.
        List<Statement.Role> more = roles(relationsOf(graded, members));
        more.addAll(adjuncts);
        proposition(member, outer, more);
      } else if (!(member instanceof Predication predicate)) {
        proposition(member, outer, adjuncts);
      } else if (predicate.isModifier()) {
        arguments(predicate, outer);
      } else {
        predicate(predicate, relationsOf(predicate, members), outer, adjuncts);
      }
    }
  }

  private static List<Predication> relationsOf(Predication predicate, List<Proposition> members) {
    return Proposition.relations(members).stream()
        .filter(it -> it.isModifier() && isAboutSame(it, predicate))
        .toList();
  }

  private static boolean isAboutSame(Predication relation, Predication predicate) {
    Node subject = predicate.subject();
    return subject != null && subject.source().equals(relation.parts().get(0).source());
  }

  private void clause(Clause clause, Factuality outer, List<Statement.Role> adjuncts, Kind kind) {
    List<Predication> roles = Proposition.relations(clause.modifiers());
    int scope = inScope.size();
    Factuality own = outer.at(clause.isPast());
    for (Predication role : roles) {
      own = withRole(role, clause.verb(), own);
    }
    roles.addAll(clause.conditions());
    List<Statement.Role> all = roles(roles);
    all.addAll(Limiters.ofEvent(clause.modifiers()));
    all.addAll(Limiters.ofSubject(clause.subject()));
    all.addAll(adjuncts);
    Host around = host;
    host =
        new Host(
            clause.verb(),
            clause.subject(),
            raising.agentAmong(all),
            null,
            disputer(clause.modifiers()));
    Proposition state = clause.state();
    if (state == null) {
      verb(clause, all, own, kind);
    } else {
      proposition(state, own, all);
      own = withPhrase(state.subject(), own);
    }
    factualityByTerm.put(clause.source(), own);
    for (Predication role : roles) {
      boolean isSought =
          clause.verb().is(SEEKS) && clause.subject() != null && role.filler() != clause.subject();
      arguments(
          role, isSought && role.filler() instanceof Phrase ? own.suspended(clause.verb()) : own);
    }
    host = around;
    inScope.subList(scope, inScope.size()).clear();
  }

  private Factuality withRole(Predication role, Functor verb, Factuality outer) {
    Functor relation = role.functor();
    if (!(role.filler() instanceof Phrase filler) || relation.is(NEGATES)) {
      return outer;
    }
    if (ProjectionRules.hasCondition(filler)) {
      return withPhrase(filler, outer.conditional());
    }
    // "We fly tomorrow" is only a plan.
    if (!outer.isPast()
        && relation.is(DATES)
        && Values.contains(filler.source(), part -> functors.is(FORETELLS, part))) {
      return outer.with(Truth.OPEN);
    }
    // Who "left with few friends" has left.
    if (!relation.is(SUBJECT)
        && filler instanceof Quantified
        && ProjectionRules.force(filler) == Truth.OPEN) {
      return outer;
    }
    // "Left for no reason" does not deny the leaving, but "for no reason would he leave" does.
    boolean reaches = relation.is(SUBJECT) || !verb.precedes(filler.source());
    Factuality now = withPhrase(filler, outer);
    return reaches || now == outer ? now : outer.with(Truth.OPEN);
  }

  /** Returns the factuality of a predicate after one of its phrases, which comes into scope. */
  private Factuality withPhrase(@Nullable Node phrase, Factuality outer) {
    Truth force = phrase == null ? Truth.YES : ProjectionRules.force(phrase);
    if (force == Truth.YES || inScope.stream().anyMatch(above -> above == phrase)) {
      return outer;
    }
    inScope.add(phrase);
    return ProjectionRules.withForce(force, outer);
  }

  private void verb(Clause clause, List<Statement.Role> roles, Factuality own, Kind kind) {
    Functor verb = clause.verb();
    Embedded complement = clause.complement();
    if (complement != null
        && verb.is(AUXILIARY)
        && complement.sharesSubject()
        && complement.core() instanceof Clause) {
      // Its subject is the lower verb's. Of "is going to leave" not even the going is so.
      roles.removeIf(role -> role.filler() == complement || role.filler() == clause.subject());
      found.note(verb, verb.is(ACHIEVES) ? own : own.with(Truth.OPEN), roles, kind);
      return;
    }
    Statement.Role lower = complement == null ? null : raising.roleIn(complement, clause);
    if (lower != null) {
      roles.add(clause.subject() == null ? 0 : Math.min(1, roles.size()), lower);
    }
    found.note(verb, own, roles, kind);
  }

  /** Visits an adjective, a noun or a preposition that is said of something. */
  private void predicate(
      Predication predicate,
      List<Predication> relations,
      Factuality outer,
      List<Statement.Role> adjuncts) {
    Functor word = predicate.functor();
    int scope = inScope.size();
    Factuality own = withPhrase(predicate.subject(), outer);
    List<Statement.Role> roles = new ArrayList<>();
    for (Node argument : predicate.parts()) {
      roles.add(new Statement.Role(roleOf(predicate, roles.size()), argument));
    }
    roles.addAll(roles(relations));
    roles.addAll(adjuncts);
    boolean isBinary = predicate.parts().size() == 2;
    if (isBinary && word.is(EQUATES)) {
      descriptions.equation(own, roles);
    } else if (isBinary && word.is(COMPLEMENT) && word.span() == null) {
      descriptions.copula(own, roles);
    } else if (!predicate.parts().isEmpty()) {
      own = isBinary && !word.is(NEGATES) ? withPhrase(predicate.filler(), own) : own;
      found.note(word, own, roles, Kind.DESCRIPTION);
    }
    Host around = host;
    host = new Host(word, predicate.subject(), null, null, null);
    arguments(predicate, own);
    for (Predication relation : relations) {
      arguments(relation, own);
    }
    host = around;
    inScope.subList(scope, inScope.size()).clear();
  }

  private String roleOf(Predication predicate, int argument) {
    if (!functors.declares(SUBJECT) || argument > 1) {
      return "arg" + (argument + 1);
    }
    if (argument == 0) {
      return Statement.THEME;
    }
    return predicate.parts().get(1) instanceof Embedded && functors.declares(COMPLEMENT)
        ? functors.declared(COMPLEMENT).iterator().next()
        : predicate.functor().name();
  }

  static List<Statement.Role> roles(List<Predication> relations) {
    return relations.stream()
        .map(Statement.Role::of)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Visits the arguments of a predicate or a relation, unless it has been visited. */
  private void arguments(Predication predicate, Factuality own) {
    if (!visited.add(predicate)) {
      return;
    }
    factualityByTerm.putIfAbsent(predicate.source(), own);
    Functor functor = predicate.functor();
    for (Node argument : predicate.parts()) {
      if (argument instanceof Embedded clause) {
        Functor disputer = functor.is(COMPLEMENT) ? host.disputer() : null;
        Factuality inner =
            ProjectionRules.embedded(
                clause, functor, disputer == null ? own : own.suspended(disputer));
        proposition(inner.truth() == Truth.YES ? answer(clause) : clause.body(), inner, List.of());
      } else {
        boolean isExcluded = functor.is(NEGATES) && argument != predicate.subject();
        phrase(argument, isExcluded ? own.with(Truth.OPEN) : own, functor, host);
      }
    }
  }

  /**
   * To know who left is to know that someone did. "Knows what to do" has its subject before the
   * verb, and says nothing of what is done.
   */
  private static Proposition answer(Embedded clause) {
    Functor governor = clause.governor();
    Node subject = clause.subject();
    if (governor != null
        && subject != null
        && governor.precedes(subject.source())
        && clause.body() instanceof Operation question
        && question.operator().is(SUSPENDS)
        && question.core() instanceof Clause asked
        && Proposition.relations(asked.modifiers()).stream()
            .anyMatch(
                it -> it.filler() instanceof Quantified wh && wh.determiner().is(GENERALIZES))) {
      return question.body();
    }
    return clause.body();
  }

  private void phrase(Node node, Factuality outer, Functor relation, Host host) {
    if (node instanceof Phrase phrase) {
      // A phrase that only renames another stands where that does.
      PhraseUse renamed = relation.is(EQUATES) ? host.noun() : null;
      phrase(
          renamed == null
              ? new PhraseUse(phrase, outer, relation, host)
              : renamed.of(phrase, renamed.factuality()),
          outer);
    } else {
      proposition(
          (Proposition) node,
          Factuality.dependent(Truth.OPEN, outer.under(), outer.isDenied()),
          List.of());
    }
  }

  private void phrase(PhraseUse use, Factuality outer) {
    Phrase phrase = use.phrase();
    if (phrase instanceof Referent || (!(phrase instanceof Constant) && !visited.add(phrase))) {
      return;
    }
    phrases.add(use);
    if (phrase instanceof Quantified quantified) {
      quantified(quantified, use, outer);
    } else if (phrase instanceof Coordinated joined) {
      for (int part = 0; part < joined.parts().size(); part++) {
        boolean isDenied = Coordination.denies(joined.connective(), part);
        Factuality own = isDenied ? outer.denied().with(Truth.OPEN) : outer;
        phrase(use.of(joined.parts().get(part), isDenied ? own : use.factuality()), own);
      }
    } else if (phrase instanceof Constant term) {
      factualityByTerm.putIfAbsent(term.source(), outer);
      if (term.parts().size() > 1 && Functors.isPredicate(term.functor().name())) {
        List<Statement.Role> roles = new ArrayList<>();
        term.parts().forEach(it -> roles.add(new Statement.Role("arg" + (roles.size() + 1), it)));
        found.note(term.functor(), outer, roles, Kind.PHRASE);
      }
      term.parts().forEach(part -> phrase(part, outer, use.relation(), use.host()));
    }
  }

  private void quantified(Quantified phrase, PhraseUse use, Factuality outer) {
    // The noun of "don't open the door" is denied with its verb, though there is such a door.
    for (Proposition member : phrase.restriction()) {
      if (member instanceof Predication) {
        factualityByTerm.putIfAbsent(member.source(), outer.at(false));
      }
    }
    Functor noun = phrase.noun();
    Functor governor = use.host().word();
    Host around = host;
    host =
        new Host(
            noun == null ? Functor.of("") : noun,
            null,
            null,
            use,
            governor.is(DISPUTES) ? governor : disputer(phrase.restriction()));
    boolean wasInRule = isInRule;
    isInRule |= ProjectionRules.isRule(outer);
    Factuality inner = ProjectionRules.restriction(phrase, outer);
    for (Proposition member : phrase.restriction()) {
      // In "shall deliver the signed forms", nothing need have been signed yet.
      Factuality own =
          isInRule && !member.isPast() && !(member instanceof Predication)
              ? inner.with(Truth.OPEN)
              : inner;
      if (member instanceof Clause participle && Descriptions.isBeforeNoun(participle, phrase)) {
        clause(
            participle,
            Descriptions.namesKind(participle, phrase) ? own.with(Truth.OPEN) : own,
            List.of(),
            Kind.DESCRIPTION);
      } else {
        boolean isPrivative = member instanceof Operation it && it.operator().is(PRIVATIVE);
        proposition(isPrivative ? ((Operation) member).body() : member, own, List.of());
      }
    }
    isInRule = wasInRule;
    host = around;
    descriptions.apposition(phrase, outer.granted());
    List<Predication> relations = Proposition.relations(phrase.restriction());
    if (noun != null && !relations.isEmpty()) {
      found.note(noun, inner, roles(relations), Kind.PHRASE);
    }
  }

  private static @Nullable Functor disputer(List<Proposition> modifiers) {
    for (Proposition modifier : modifiers) {
      if (modifier.core() instanceof Predication word && word.functor().is(DISPUTES)) {
        return word.functor();
      }
    }
    return null;
  }
}
