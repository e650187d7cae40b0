package org.unilr.internal.grammar.rule;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.support.diagnostic.Place;

/**
 * What a grammar says about its intents and their slots.
 *
 * @param topics names for groups of slots, which can be referred to or be missing
 * @param refusedByIntent the slots that an intent cannot have
 */
public record IntentRules(
    List<Intent> intents,
    Map<String, Set<String>> topics,
    List<Need> needs,
    List<Limit> limits,
    Map<String, Set<String>> refusedByIntent) {

  public static final IntentRules NONE =
      new IntentRules(List.of(), Map.of(), List.of(), List.of(), Map.of());

  /**
   * A name for the parts of a meaning that match a pattern. The name is an atom, or a variable of
   * the pattern.
   */
  public record Intent(Value name, Value pattern, Place place) {}

  /**
   * An intent that meets some conditions needs a slot of a topic.
   *
   * @param assumed the slot that it gets if it has none, or null if the topic is then missing
   */
  public record Need(Value conditions, String topic, @Nullable Compound assumed) {}

  /** The least and the greatest number that a slot can have. */
  public record Range(BigDecimal least, BigDecimal most) {}

  /**
   * A constraint on the values of a slot.
   *
   * @param range null for the constraint that an intent has the slot once at most
   * @param intents those that it binds, or null for all
   */
  public record Limit(
      String slot, @Nullable Range range, @Nullable Set<String> intents, Place place) {
    /** One that is made for a single intent stays as it is. */
    public Limit forAllIntents() {
      return intents != null && intents.size() == 1 ? this : new Limit(slot, range, null, place);
    }
  }

  public boolean isSingle(String intent, String slot) {
    return limitsOn(intent, slot).anyMatch(limit -> limit.range == null);
  }

  /** Of several ranges for a slot, the last holds. */
  public @Nullable Range rangeOf(String intent, String slot) {
    return limitsOn(intent, slot)
        .flatMap(limit -> Stream.ofNullable(limit.range))
        .reduce((earlier, later) -> later)
        .orElse(null);
  }

  private Stream<Limit> limitsOn(String intent, String slot) {
    return limits.stream()
        .filter(limit -> limit.slot.equals(slot))
        .filter(limit -> limit.intents == null || limit.intents.contains(intent));
  }

  public boolean converses() {
    return !topics.isEmpty() || !needs.isEmpty();
  }

  /** A slot is a topic of its own. */
  public Set<String> slotsOf(String topic) {
    return topics.getOrDefault(topic, Set.of(topic));
  }
}
