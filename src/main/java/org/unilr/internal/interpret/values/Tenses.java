package org.unilr.internal.interpret.values;

import java.util.ArrayList;
import java.util.List;
import org.unilr.internal.grammar.value.Functors;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Values;

/** Reads off a meaning which way a date in it points. */
public final class Tenses {

  private Tenses() {}

  /**
   * A term points back if it is said of an event with {@code past(E)} or {@code perfect(E)}, and
   * ahead under {@code will}. What a past event is about may lie ahead, as in "agreed to leave on
   * Monday", so only the nearest conjunction counts.
   */
  public static TemporalContext around(Value term, Value meaning, TemporalContext usual) {
    List<Compound> above = new ArrayList<>();
    addWayUp(term, meaning, above);
    List<Value> event = List.of();
    for (int at = 0;
        at < above.size() && (event.isEmpty() || above.get(at).is(Functors.AND, 2));
        at++) {
      event = above.get(at).is(Functors.AND, 2) ? Values.conjuncts(above.get(at)) : event;
    }
    if (has(event, "progressive")) {
      return usual;
    }
    boolean isFuture = above.stream().anyMatch(outer -> outer.is("will", 1));
    boolean isPast = has(event, "past") || (has(event, "perfect") && !isFuture);
    return isPast || isFuture ? usual.preferring(isPast) : usual;
  }

  @SuppressWarnings("ReferenceEquality") // An equal term elsewhere may have another tense.
  private static boolean addWayUp(Value term, Value within, List<Compound> above) {
    if (within == term) {
      return true;
    }
    if (within instanceof Compound outer
        && outer.arguments().stream().anyMatch(part -> addWayUp(term, part, above))) {
      above.add(outer);
      return true;
    }
    return false;
  }

  private static boolean has(List<Value> members, String functor) {
    return members.stream()
        .anyMatch(member -> member instanceof Compound mark && mark.is(functor, 1));
  }
}
