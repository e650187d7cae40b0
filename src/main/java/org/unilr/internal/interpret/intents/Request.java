package org.unilr.internal.interpret.intents;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unilr.internal.grammar.value.TermShape;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Values;

/**
 * An intent with its own slots.
 *
 * @param missing the topics that it lacks. Only a request without any can be acted on
 * @param conditions what the missing slots will have to meet
 */
public record Request(
    String name,
    boolean negated,
    List<ValuedSlot> slots,
    List<String> missing,
    List<Value> conditions) {

  public Request(String name, boolean negated, List<ValuedSlot> slots) {
    this(name, negated, slots, List.of(), List.of());
  }

  public boolean isComplete() {
    return missing.isEmpty();
  }

  /** Writes it for suites and for people: {@code not TurnOn(room=Attic)}. */
  public String describe() {
    return describe(missing, negated, name, ValuedSlot.describe(slots));
  }

  public static String describe(List<String> missing, boolean negated, String name, String slots) {
    return (missing.isEmpty() ? "" : String.join(" and ", missing) + " for ")
        + (negated ? "not " : "")
        + name
        + "("
        + slots
        + ")";
  }

  Request with(List<ValuedSlot> more) {
    return withSlots(Stream.concat(slots.stream(), more.stream()).toList());
  }

  Request withSlots(List<ValuedSlot> others) {
    return new Request(name, negated, others, missing, conditions);
  }

  Request lacking(String topic, List<Value> more) {
    return new Request(
        name,
        negated,
        slots,
        Stream.concat(missing.stream(), Stream.of(topic)).distinct().toList(),
        Stream.concat(conditions.stream(), more.stream()).toList());
  }

  /** Returns the slots with some names, for use in another request. */
  List<ValuedSlot> slotsAmong(Predicate<String> names) {
    return slots.stream().filter(slot -> names.test(slot.name())).map(ValuedSlot::implied).toList();
  }

  boolean hasSlot(String slotName) {
    return slots.stream().anyMatch(slot -> slot.name().equals(slotName));
  }

  /** Returns a slot's values as text, or {@code none}. The intent counts as a slot. */
  List<String> valuesOf(String slotName) {
    if (slotName.equals("intent")) {
      return List.of(name);
    }
    return hasSlot(slotName)
        ? slotsAmong(slotName::equals).stream().map(ValuedSlot::text).toList()
        : List.of("none");
  }

  /**
   * Tests {@code has(Slot, Values)}, {@code lacks(Slot, Values)} and {@code same(Slot)}, which
   * compares with another request.
   */
  boolean meets(Value conjunction, Request other) {
    return Values.conjuncts(conjunction).stream()
        .allMatch(condition -> !(condition instanceof Compound test) || passes(test, other));
  }

  private boolean passes(Compound test, Request other) {
    String slotName = TermShape.of(test.argument(0)).functor();
    if (test.is("same", 1)) {
      return valuesOf(slotName).equals(other.valuesOf(slotName));
    }
    Value listed = test.argument(test.arguments().size() - 1);
    boolean has =
        valuesOf(slotName).stream()
            .anyMatch(
                value ->
                    Values.contains(
                        listed, part -> part instanceof Atom atom && atom.name().equals(value)));
    return test.is("has", 2) ? has : test.is("lacks", 2) && !has;
  }
}
