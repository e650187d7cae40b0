package org.unilr.internal.interpret.intents;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.interpret.values.SlotValues;

/**
 * A slot with its value, which is null if that does not exist. An implied one has an empty span.
 */
public record ValuedSlot(String name, Span span, @Nullable Object value) {

  /** Writes slots for suites and for people. */
  public static String describe(List<ValuedSlot> slots) {
    return slots.stream()
        .map(slot -> slot.name + "=" + slot.text())
        .collect(Collectors.joining(", "));
  }

  String text() {
    return SlotValues.text(value);
  }

  /** Returns the slot for another intent, which has no words for it. */
  ValuedSlot implied() {
    return new ValuedSlot(name, new Span(0, 0), value);
  }
}
