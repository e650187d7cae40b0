package org.unilr.internal.interpret.intents;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.IntentRules;
import org.unilr.internal.interpret.values.Amount;
import org.unilr.internal.support.text.Words;

/** Finds the slots that break a grammar's rules, and says so in words that a user can be shown. */
public final class SlotValidation {

  private SlotValidation() {}

  /** Drops the slots that only repeat another one which may stand just once. */
  public static List<ValuedSlot> withoutRepeats(
      String intent, List<ValuedSlot> slots, IntentRules rules) {
    Set<ValuedSlot> seen = new HashSet<>();
    return slots.stream()
        .filter(slot -> !rules.isSingle(intent, slot.name()) || seen.add(slot.implied()))
        .toList();
  }

  /** Returns what is wrong with some requests, or null. */
  public static @Nullable String to(List<Request> requests, IntentRules rules) {
    for (Request request : requests) {
      for (ValuedSlot slot : request.slots()) {
        String objection = to(slot, request, rules);
        if (objection != null) {
          return "the " + slot.name().replace('_', ' ') + objection;
        }
      }
    }
    return null;
  }

  private static @Nullable String to(ValuedSlot slot, Request request, IntentRules rules) {
    if (rules.refusedByIntent().getOrDefault(request.name(), Set.of()).contains(slot.name())) {
      return " " + Words.quoted(slot.text()) + " does not go with this request";
    }
    if (rules.isSingle(request.name(), slot.name()) && request.valuesOf(slot.name()).size() > 1) {
      return " cannot be both " + String.join(" and ", request.valuesOf(slot.name()));
    }
    IntentRules.Range range = rules.rangeOf(request.name(), slot.name());
    Object value = slot.value() instanceof Amount amount ? amount.number() : slot.value();
    if (range != null
        && value instanceof BigDecimal number
        && (number.compareTo(range.least()) < 0 || number.compareTo(range.most()) > 0)) {
      return " must be from " + range.least() + " to " + range.most() + ", not " + slot.text();
    }
    return null;
  }
}
