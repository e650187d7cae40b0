package org.unilr.internal.interpret.logic;

import static org.unilr.internal.grammar.rule.FunctorKind.ELIDED;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.interpret.form.Functor;
import org.unilr.internal.interpret.form.Node;
import org.unilr.internal.interpret.form.Phrase.Pronoun;
import org.unilr.internal.interpret.form.Proposition;
import org.unilr.internal.interpret.form.Proposition.Clause;
import org.unilr.internal.interpret.form.Proposition.Embedded;
import org.unilr.internal.interpret.form.Proposition.Predication;
import org.unilr.internal.interpret.form.Referent;

/** Fills in a clause that has lost its verb, as in "So did Lee", from the clause before it. */
final class Ellipses {
  private @Nullable Clause last;
  private int count;

  void note(Clause clause) {
    last = clause;
  }

  /** Returns the clause with the verb and the other roles of the last one, if it has no verb. */
  Clause fill(Clause clause) {
    if (!clause.verb().is(ELIDED)
        || clause.state() != null
        || clause.participants().size() != 1
        || clause.complement() != null) {
      return clause;
    }
    Clause before = last;
    Set<String> own = clause.modifiers().stream().map(Ellipses::name).collect(Collectors.toSet());
    List<Proposition> copied =
        before == null
            ? List.of()
            : before.modifiers().stream().filter(it -> !own.contains(name(it))).toList();
    if (before == null || before.state() != null || !isClear(copied, before)) {
      Functor unknown = Functor.of(clause.verb().name() + " " + ++count);
      return filled(clause, unknown, List.of(), List.of());
    }
    return filled(clause, before.verb(), before.events(), copied);
  }

  /**
   * "Kim fed her dog, and so did Lee" has two readings, and so has a clause with a clause in it.
   */
  @SuppressWarnings("ReferenceEquality") // The copies of a phrase are one node.
  private static boolean isClear(List<Proposition> copied, Clause before) {
    Node subject = before.subject();
    return subject != null
        && copied.stream()
            .noneMatch(
                role ->
                    role.contains(
                        it -> it == subject || it instanceof Embedded || it instanceof Pronoun));
  }

  private static String name(Proposition modifier) {
    return modifier.core() instanceof Predication role ? role.functor().name() : "";
  }

  private static Clause filled(
      Clause clause, Functor verb, List<Referent> events, List<Proposition> modifiers) {
    return new Clause(
        clause.source(),
        Stream.concat(clause.events().stream(), events.stream()).toList(),
        verb,
        null,
        clause.isPast(),
        clause.participants(),
        Stream.concat(modifiers.stream(), clause.modifiers().stream()).toList(),
        clause.conditions());
  }
}
