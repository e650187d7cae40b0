package org.unilr.internal.grammar.notation.dcg;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.goal.Bindings;
import org.unilr.internal.grammar.goal.PrologTerm;
import org.unilr.internal.grammar.goal.PrologTerm.Struct;
import org.unilr.internal.grammar.goal.PrologTerm.Var;
import org.unilr.internal.support.diagnostic.Place;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.Limits;

/**
 * A clause or a grammar rule of a file.
 *
 * @param pushback what a rule puts back before the remaining words, or null
 */
record WrittenClause(
    Struct head,
    @Nullable PrologTerm pushback,
    PrologTerm body,
    int variables,
    boolean isRule,
    Place place) {
  /**
   * Returns the predicate that it defines. That of a rule has two more arguments, for the words.
   */
  String indicator() {
    return isRule ? indicatorOf(head) : head.indicator();
  }

  static String indicatorOf(Struct nonterminal) {
    return nonterminal.name() + "/" + (nonterminal.arity() + 2);
  }

  /** Tells whether a plain clause could take a list of words, as a nonterminal does. */
  boolean takesWords() {
    PrologTerm words = isRule ? Struct.NIL : head.argument(head.arity() - 2);
    return words instanceof Var || words.is(Struct.CONS, 2) || words.isNil();
  }

  /**
   * Reads a clause such as {@code det([the|Rest], Rest)} as the rule that it is. Otherwise it is
   * null.
   */
  @SuppressWarnings("ReferenceEquality")
  @Nullable WrittenClause asRule() {
    if (isRule) {
      return this;
    }
    List<PrologTerm> words = new ArrayList<>();
    PrologTerm rest = head.argument(head.arity() - 2);
    while (rest instanceof Struct cell && cell.is(Struct.CONS, 2)) {
      words.add(cell.argument(0));
      rest = cell.argument(1);
    }
    Struct shorter =
        new Struct(head.name(), head.arguments().subList(0, head.arity() - 2), head.place());
    PrologTerm steps = new Struct(",", Struct.list(words, Struct.NIL), new Struct("{}", body));
    return rest instanceof Var tail
            && tail == head.argument(head.arity() - 1)
            && !new Bindings(Budget.uninterruptible(Limits.DEFAULT))
                .variablesOf(new Struct("", shorter, steps))
                .contains(tail)
        ? new WrittenClause(shorter, null, steps, variables, true, place)
        : null;
  }
}
