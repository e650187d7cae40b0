package org.unilr.internal.grammar.rule;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.support.diagnostic.Place;

/**
 * What a grammar says about its intents and their slots.
 *
 * @param topics names for groups of slots, which can be referred to or be missing
 * @param singles the slots that an intent has once at most
 */
public record IntentRules(
    List<Intent> intents,
    Map<String, Set<String>> topics,
    List<Need> needs,
    Set<String> singles,
    Map<String, Range> ranges) {

  public static final IntentRules NONE =
      new IntentRules(List.of(), Map.of(), List.of(), Set.of(), Map.of());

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

  public boolean converses() {
    return !topics.isEmpty() || !needs.isEmpty();
  }

  /** A slot is a topic of its own. */
  public Set<String> slotsOf(String topic) {
    return topics.getOrDefault(topic, Set.of(topic));
  }
}
