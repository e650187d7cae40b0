package org.unilr.internal.interpret.facts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Truth;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Compound;

/**
 * Whether what is said at some place of a form holds, and what stands above it.
 *
 * @param clause where the marks of the innermost clause start
 * @param above the participants of the event that this clause depends on, its subject first
 * @param isPast whether its event lies in the past
 * @param isMain whether the clause depends on no other
 */
record Standing(
    Truth truth, List<Mark> under, int clause, List<Value> above, boolean isMain, boolean isPast) {
  static final Standing TOP = new Standing(Truth.YES, List.of(), 0, List.of(), true, false);

  /** Something that stands above a predicate, with its words if it has any. */
  record Mark(String name, @Nullable Span span) {
    static final Mark NOT = new Mark("not", null);
    static final Mark IF = new Mark("if", null);

    static Mark of(Compound operator) {
      return new Mark(operator.functor(), operator.span());
    }
  }

  Standing denied() {
    return marked(truth.denied(), under.size(), Mark.NOT);
  }

  Standing suspended(Mark mark) {
    return marked(Truth.OPEN, under.size(), mark);
  }

  /** A condition stands above all else in its clause. */
  Standing conditional() {
    return under.subList(clause, under.size()).contains(Mark.IF)
        ? this
        : marked(Truth.OPEN, clause, Mark.IF);
  }

  Standing marked(Truth now, int place, Mark mark) {
    List<Mark> marks = new ArrayList<>(under);
    marks.add(place, mark);
    return new Standing(now, marks, clause, above, isMain, isPast);
  }

  Standing with(Truth now) {
    return new Standing(now, under, clause, above, isMain, isPast);
  }

  Standing at(boolean past) {
    return new Standing(truth, under, clause, above, isMain, past);
  }

  /** Starts a clause below this one. */
  Standing inner(Truth now, List<Mark> marks, List<Value> participants) {
    return new Standing(now, marks, marks.size(), participants, false, false);
  }

  /** Tells whether the clause itself has a denial, whatever else leaves it open. */
  boolean isDenied() {
    return truth == Truth.NO
        || (truth == Truth.OPEN
            && Collections.frequency(under.subList(clause, under.size()), Mark.NOT) % 2 == 1);
  }
}
