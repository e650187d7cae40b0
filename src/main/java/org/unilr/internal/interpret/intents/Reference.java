package org.unilr.internal.interpret.intents;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.unilr.internal.grammar.rule.IntentRules;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Values;

/**
 * A term by which a meaning points to what was said before, such as {@code recall(thing)}.
 *
 * @param conditions what the earlier request must meet
 */
public record Reference(Kind kind, String topic, Value conditions) {

  /** Each is a functor. Those that fetch slots come before those that fetch the intent. */
  public enum Kind {
    /** The topic's slots from the one request that has any. */
    RECALL,
    /** The same for each such request. */
    RECALL_EACH,
    /** The topic's slots from the one request that fits and is not the last. */
    OTHER,
    /** The last request, with new slots in place of the topic's. */
    INSTEAD,
    /** The last request, with slots that it has missed. */
    ANSWER
  }

  private static final Map<String, Kind> KINDS =
      Arrays.stream(Kind.values())
          .collect(Collectors.toMap(kind -> kind.name().toLowerCase(Locale.ROOT), kind -> kind));

  /** Returns the references in a term. Each names a topic that is declared or needed. */
  public static List<Reference> in(Value term, IntentRules rules) {
    List<Reference> found = new ArrayList<>();
    if (rules.converses()) {
      collect(term, rules, found);
    }
    return found;
  }

  private static void collect(Value term, IntentRules rules, List<Reference> found) {
    if (term instanceof Compound call
        && KINDS.containsKey(call.functor())
        && !call.arguments().isEmpty()
        && call.argument(0) instanceof Atom topic
        && (rules.topics().containsKey(topic.name())
            || rules.needs().stream().anyMatch(need -> need.topic().equals(topic.name())))) {
      found.add(
          new Reference(
              requireNonNull(KINDS.get(call.functor())),
              topic.name(),
              call.argument(call.arguments().size() - 1)));
    } else {
      Values.parts(term).forEach(part -> collect(part, rules, found));
    }
  }
}
