package org.unilr.internal.interpret.form;

import static org.unilr.internal.grammar.rule.FunctorKind.RAISES;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.FunctorTable;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.interpret.form.Proposition.Clause;
import org.unilr.internal.interpret.form.Proposition.Embedded;
import org.unilr.internal.interpret.form.Proposition.Predication;

/** Finds a verb's subject or object where the meaning has it only in that verb's complement. */
@SuppressWarnings("ReferenceEquality") // Nodes are told apart by identity.
final class Raising {
  /** The name of the agent's role; null if the grammar declares none. */
  private final @Nullable String agent;

  Raising(FunctorTable functors) {
    agent = functors.agentRole().orElse(null);
  }

  /** Returns the role that the subject of a clause's complement has with its verb too, or null. */
  Statement.@Nullable Role roleIn(Embedded complement, Clause clause) {
    if (agent == null) {
      return null;
    }
    Functor verb = clause.verb();
    Node subject = clause.subject() == null ? subjectOf(complement, verb) : null;
    if (subject != null && !verb.precedes(subject.source())) {
      // In "he seems to know" and "he is said to know", only the lower verb has the subject.
      return new Statement.Role(verb.is(RAISES) ? agent : Statement.THEME, subject);
    }
    // In "they called him Bob", the words of the complement are only "Bob".
    return complement.core() instanceof Predication smallClause
            && smallClause.subject() instanceof Phrase object
            && verb.precedes(object.source())
            && clause.participants().stream().noneMatch(it -> it == object)
        ? new Statement.Role(Statement.THEME, object)
        : null;
  }

  /** "He seems likely to win" has it one clause further down, and "flying seems easy" has not. */
  private static @Nullable Node subjectOf(Embedded complement, Functor verb) {
    Node subject = complement.subject();
    if (subject instanceof Proposition lower && lower.core() instanceof Clause below) {
      Span own = verb.span();
      Span other = below.verb().span();
      return own != null && other != null && own.start() < other.start()
          ? lower.subject()
          : subject;
    }
    return subject;
  }

  @Nullable Node agentAmong(List<Statement.Role> roles) {
    for (Statement.Role role : roles) {
      if (role.name().equals(agent)) {
        return role.filler();
      }
    }
    return null;
  }
}
