package org.unilr.internal.interpret.facts;

import static org.unilr.internal.grammar.rule.FunctorKind.COMPLEMENT;
import static org.unilr.internal.grammar.rule.FunctorKind.DISTRIBUTES;
import static org.unilr.internal.grammar.rule.FunctorKind.ELIDED;
import static org.unilr.internal.grammar.rule.FunctorKind.JOINS;
import static org.unilr.internal.grammar.rule.FunctorKind.SUBJECT;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.unilr.internal.grammar.rule.FunctorTable;
import org.unilr.internal.grammar.rule.Truth;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.interpret.form.Factuality;
import org.unilr.internal.interpret.form.Functor;
import org.unilr.internal.interpret.form.Node;
import org.unilr.internal.interpret.form.Phrase.Coordinated;
import org.unilr.internal.interpret.form.Referent;
import org.unilr.internal.interpret.form.Statement;

/**
 * Completes the statements that lean on another: elided verbs, lists with "respectively", and
 * clauses that a report interrupts.
 */
final class Parallels {
  private final Syntax syntax;

  Parallels(Syntax syntax) {
    this.syntax = syntax;
  }

  List<Statement> completed(List<Statement> statements) {
    List<Statement> done = new ArrayList<>();
    for (Statement statement : statements) {
      done.addAll(paired(isElided(statement) ? filled(statement, done) : statement));
    }
    for (Statement statement : List.copyOf(done)) {
      if (isParenthetical(statement)) {
        done.replaceAll(other -> reported(other, statement));
      }
    }
    return done;
  }

  /** In "Ada, he says, left", the verb's complement is only the event of the clause around it. */
  private boolean isParenthetical(Statement statement) {
    return statement.roles().stream()
        .anyMatch(
            role ->
                syntax.semantics().functors().is(COMPLEMENT, role.name())
                    && role.filler() instanceof Referent event
                    && event.isEvent());
  }

  private Statement reported(Statement statement, Statement report) {
    if (isParenthetical(statement)) {
      return statement.with(
          statement.roles().stream()
              .filter(role -> !(role.filler() instanceof Referent event && event.isEvent()))
              .toList());
    }
    Factuality inner = statement.factuality().within(List.of(report.word().withoutForce()), 0);
    boolean follows =
        syntax.semantics().implicationOf(report.predicate(), false).ifSo() == Truth.YES;
    return statement.with(follows ? inner : inner.with(Truth.OPEN));
  }

  /** "Did" with an object is a verb like any other, unless it takes the place of a gapped one. */
  private boolean isElided(Statement statement) {
    return statement.kind() == Statement.Kind.VERB
        && statement.word().is(ELIDED)
        && (!statement.predicate().equals(syntax.lemma(statement.span().start()))
            || statement.role(Statement.THEME) == null);
  }

  /** Where several verbs could be meant, the auxiliary stays as the predicate. */
  private Statement filled(Statement elided, List<Statement> earlier) {
    List<Statement> rivals =
        earlier.stream()
            .filter(it -> it.factuality().isMain() || !it.factuality().under().isEmpty())
            .toList();
    Statement before = rivals.size() == 1 ? rivals.get(0) : null;
    if (before == null || before.roles().isEmpty()) {
      Functor word = elided.word();
      return new Statement(
          new Functor(syntax.lemma(elided.span().start()), word.span(), word.kinds()),
          elided.factuality(),
          elided.roles(),
          elided.kind());
    }
    Statement.Role subject =
        before.roles().stream()
            .filter(it -> isSubject(it, before))
            .findFirst()
            .orElse(before.roles().get(0));
    List<Statement.Role> roles = new ArrayList<>(elided.roles());
    if (!roles.isEmpty()) {
      roles.set(0, roles.get(0).named(subject.name()));
    }
    for (Statement.Role role : before.roles()) {
      // A clause in a role may be the very one that is elided, as in "left before Lee did".
      Span words = Span.around(role.filler().source());
      boolean isShared = role.words() == null && words != null && !words.overlaps(elided.span());
      if ((isShared || elided.span().equals(before.span()))
          && roles.stream().noneMatch(own -> own.name().equals(role.name()))) {
        roles.add(role);
      }
    }
    return new Statement(
        new Functor(before.predicate(), elided.span(), Set.of()),
        elided.factuality(),
        roles,
        before.kind());
  }

  private boolean isSubject(Statement.Role role, Statement statement) {
    return syntax.semantics().functors().is(SUBJECT, role.name())
        && !statement.word().precedes(role.filler().source());
  }

  /** "Kim and Lee won gold and silver respectively" is two statements. */
  private List<Statement> paired(Statement statement) {
    List<Integer> sizes =
        statement.roles().stream()
            .map(role -> members(role.filler()).size())
            .filter(size -> size > 1)
            .toList();
    if (sizes.size() < 2 || Set.copyOf(sizes).size() > 1 || !isDistributed(statement)) {
      return List.of(statement);
    }
    List<Statement> pairs = new ArrayList<>();
    for (int place = 0; place < sizes.get(0); place++) {
      List<Statement.Role> roles = new ArrayList<>();
      for (Statement.Role role : statement.roles()) {
        List<Node> members = members(role.filler());
        if (members.size() > 1) {
          roles.add(new Statement.Role(role.name(), members.get(place), role.marker(), null));
        } else if (!Values.contains(
            role.filler().source(), part -> syntax.semantics().functors().is(DISTRIBUTES, part))) {
          roles.add(role);
        }
      }
      pairs.add(statement.with(roles));
    }
    return pairs;
  }

  private boolean isDistributed(Statement statement) {
    FunctorTable functors = syntax.semantics().functors();
    return statement.roles().stream()
        .anyMatch(
            role ->
                Values.contains(role.filler().source(), part -> functors.is(DISTRIBUTES, part)));
  }

  private static List<Node> members(Node phrase) {
    return phrase instanceof Coordinated joined && joined.connective().is(JOINS)
        ? joined.parts().stream().flatMap(part -> members(part).stream()).toList()
        : List.of(phrase);
  }
}
