package org.unilr.internal.interpret.form;

import static org.unilr.internal.grammar.rule.FunctorKind.COMPLEMENT;
import static org.unilr.internal.grammar.rule.FunctorKind.JOINS;
import static org.unilr.internal.grammar.rule.FunctorKind.NEGATES;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Semantics.Implication;
import org.unilr.internal.grammar.value.Value;

/** A node that says something. Whatever has scope over it stands above it. */
public sealed interface Proposition extends Node {
  /** Returns the first clause, predication or mention under its operators and connectives. */
  default Proposition core() {
    return parts().isEmpty() ? this : ((Proposition) parts().get(0)).core();
  }

  /** Returns what it is said of, if it has a subject. */
  default @Nullable Node subject() {
    return parts().isEmpty() ? null : core().subject();
  }

  default boolean isPast() {
    return core() instanceof Clause clause && clause.isPast();
  }

  /** Returns the relations among some modifiers, without those that are denied. */
  static List<Predication> relations(List<Proposition> modifiers) {
    List<Predication> found = new ArrayList<>();
    for (Proposition modifier : modifiers) {
      if (modifier instanceof Predication relation && relation.parts().size() == 2) {
        found.add(relation);
      } else if (modifier instanceof Conjunction all) {
        found.addAll(relations(all.parts()));
      } else if (modifier instanceof Coordination joined) {
        IntStream.range(0, joined.parts().size())
            .filter(part -> !Coordination.denies(joined.connective(), part))
            .forEach(part -> found.addAll(relations(List.of(joined.parts().get(part)))));
      } else if (modifier instanceof Operation operation && !operation.operator().is(NEGATES)) {
        found.addAll(relations(List.of(operation.body())));
      }
    }
    return found;
  }

  /** Propositions that all hold, and that no word joins. */
  record Conjunction(Value source, List<Proposition> parts) implements Proposition {}

  /** Propositions that a connective joins, offers or denies. */
  record Coordination(Value source, Functor connective, List<Proposition> parts)
      implements Proposition {
    /** A connective that both joins and denies, like "instead of", keeps its first part. */
    public static boolean denies(Functor connective, int part) {
      return connective.is(NEGATES) && (part > 0 || !connective.is(JOINS));
    }
  }

  /**
   * A negation, a modal, a degree or any other operator.
   *
   * @param isAdverb whether the meaning has it as a modifier of the event, as {@code never(E)}
   */
  record Operation(Value source, Functor operator, Proposition body, boolean isAdverb)
      implements Proposition {
    @Override
    public List<Proposition> parts() {
      return List.of(body);
    }
  }

  /**
   * What holds under a condition. It stands above the operators of its clause.
   *
   * @param relation that of the event to its condition
   */
  record Conditional(Predication relation, Proposition consequent) implements Proposition {
    @Override
    public Value source() {
      return relation.source();
    }

    public Node condition() {
      return relation.filler();
    }

    @Override
    public List<Node> parts() {
      return List.of(consequent, condition());
    }
  }

  /**
   * An event, with all that the meaning says of it anywhere.
   *
   * @param events its own variable, and those of the events that it is a part of
   * @param verb with its particle. For a state, it is the adjective or whatever else is said
   * @param state what is said to be so, if the clause has no verb but "be"
   * @param participants what fills the roles that a subject can have, the subject first
   * @param modifiers its roles and adverbs. Those that have scope over it stand above it instead
   * @param conditions the relations of the conditionals that stand above it
   */
  record Clause(
      Value source,
      List<Referent> events,
      Functor verb,
      @Nullable Proposition state,
      boolean isPast,
      List<Node> participants,
      List<Proposition> modifiers,
      List<Predication> conditions)
      implements Proposition {
    @Override
    public List<Proposition> parts() {
      return state == null
          ? modifiers
          : Stream.concat(Stream.of(state), modifiers.stream()).toList();
    }

    @Override
    public Proposition core() {
      return this;
    }

    @Override
    public @Nullable Node subject() {
      return participants.isEmpty() ? null : participants.get(0);
    }

    /** Returns the first clause that completes its verb. */
    public @Nullable Embedded complement() {
      for (Predication role : relations(modifiers)) {
        if (role.functor().is(COMPLEMENT) && role.filler() instanceof Embedded clause) {
          return clause;
        }
      }
      return null;
    }

    public Clause with(List<Proposition> newModifiers) {
      return new Clause(
          source, events, verb, state, isPast, participants, newModifiers, conditions);
    }
  }

  /**
   * A predicate or a relation with its arguments. Those that are propositions are {@link Embedded}.
   *
   * @param isModifier whether it only says more of an event, a noun or an earlier predicate
   */
  record Predication(Value source, Functor functor, List<Node> parts, boolean isModifier)
      implements Proposition {
    @Override
    public Proposition core() {
      return this;
    }

    @Override
    public @Nullable Node subject() {
      return parts.isEmpty() ? null : parts.get(0);
    }

    /** Returns its last argument. */
    public Node filler() {
      return parts.get(parts.size() - 1);
    }
  }

  /**
   * A proposition as an argument, with what follows for it.
   *
   * @param governor the word that it completes; null for a subordinate clause
   * @param isDefeasible whether it follows only as a rule, or only for a speaker, and so in no
   *     proof
   */
  record Embedded(
      Proposition body,
      @Nullable Functor governor,
      Implication implication,
      boolean isDefeasible,
      boolean sharesSubject)
      implements Proposition {
    @Override
    public Value source() {
      return body.source();
    }

    @Override
    public List<Proposition> parts() {
      return List.of(body);
    }
  }

  /** A phrase that stands alone. */
  record Mention(Phrase phrase) implements Proposition {
    @Override
    public Value source() {
      return phrase.source();
    }

    @Override
    public List<Phrase> parts() {
      return List.of(phrase);
    }

    @Override
    public Proposition core() {
      return this;
    }

    @Override
    public Node subject() {
      return phrase;
    }
  }
}
