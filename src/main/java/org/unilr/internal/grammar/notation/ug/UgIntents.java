package org.unilr.internal.grammar.notation.ug;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.notation.prolog.Node;
import org.unilr.internal.grammar.notation.prolog.NodeValues;
import org.unilr.internal.grammar.rule.Declarations;
import org.unilr.internal.grammar.rule.IntentRules;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.support.diagnostic.Errors;
import org.unilr.internal.support.text.Spelling;
import org.unilr.internal.support.text.Words;

/** Collects what a {@code .ug} grammar declares about intents. */
final class UgIntents {

  /**
   * In this edition of the shipped grammars, their limits on slots held for a user's intents too.
   */
  private static final int EDITION_WITH_GLOBAL_LIMITS = 3;

  private final NodeValues values;
  private final List<IntentRules.Intent> intents = new ArrayList<>();
  private final Map<String, Set<String>> topics = new HashMap<>();
  private final List<IntentRules.Need> needs = new ArrayList<>();
  private final List<IntentRules.Limit> limits = new ArrayList<>();
  private final Map<String, Set<String>> refused = new HashMap<>();

  /** Where slots and topics are named. A slip there would switch a safety rule off unseen. */
  private final List<Node> mentions = new ArrayList<>();

  UgIntents(NodeValues values) {
    this.values = values;
  }

  void addTo(DeclarationTable table) {
    table.add("intent(Name, Pattern)", (name, pattern) -> intents.add(intent(name, pattern)));
    table.add("topic(Name, Slots)", this::topic);
    table.addWhole("needs(Conditions, Topic)", node -> need(node, null));
    table.addWhole(
        "assumes(Conditions, Topic, Slot(Value))", node -> need(node, assumed(node.part(2))));
    table.addWhole("one_value(Slots)", node -> limit(node, null, 1));
    table.addWhole("one_value(Slots, Intents)", node -> limit(node, null, 1));
    table.addWhole(
        "refuses(Intents, Slots)",
        node ->
            node.part(0)
                .names()
                .forEach(
                    intent ->
                        refused
                            .computeIfAbsent(intent, key -> new HashSet<>())
                            .addAll(mentioned(node.part(1)))));
    table.addWhole("range(Slots, Least, Most)", this::range);
    table.addWhole("range(Slots, Least, Most, Intents)", this::range);
  }

  private void topic(Node name, Node slots) {
    topics.computeIfAbsent(name.text("a name"), key -> new HashSet<>()).addAll(mentioned(slots));
  }

  private void range(Node node) {
    limit(node, new IntentRules.Range(number(node.part(1)), number(node.part(2))), 3);
  }

  private IntentRules.Intent intent(Node name, Node pattern) {
    Value wanted = values.pattern(pattern);
    Value given =
        name.kind() == Node.Kind.VARIABLE
            ? values.value(name)
            : Atom.symbol(name.text("the name of the intent"));
    if (given instanceof Variable && !Values.contains(wanted, given::equals)) {
      throw name.error(
          "this variable is not in the pattern", "a name with a capital goes in quotes: 'TurnOn'");
    }
    return new IntentRules.Intent(given, wanted, pattern.place());
  }

  /**
   * Records {@code one_value} or {@code range}.
   *
   * @param intentsAt the position of the argument that names intents, which may be left out
   */
  private void limit(Node node, IntentRules.@Nullable Range range, int intentsAt) {
    Set<String> names =
        node.parts().size() > intentsAt ? Set.copyOf(node.part(intentsAt).names()) : null;
    for (String slot : mentioned(node.part(0))) {
      limits.add(new IntentRules.Limit(slot, range, names, node.place()));
    }
  }

  private void need(Node node, @Nullable Compound assumed) {
    checkConditions(node.part(0));
    mentions.add(node.part(1));
    needs.add(
        new IntentRules.Need(values.value(node.part(0)), node.part(1).text("a topic"), assumed));
  }

  private void checkConditions(Node conditions) {
    if (conditions.is("&", 2)) {
      conditions.parts().forEach(this::checkConditions);
    } else if (conditions.is("has", 2) || conditions.is("lacks", 2)) {
      conditions.part(1).names();
      if (!conditions.part(0).text("a slot").equals("intent")) {
        mentions.add(conditions.part(0));
      }
    } else if (!conditions.is("any", 0)) {
      throw conditions.error(
          "this is no condition",
          "write has(Slot, Values), lacks(Slot, Values) or any, with & between them");
    }
  }

  private Compound assumed(Node slot) {
    if (values.value(slot) instanceof Compound given
        && given.arguments().size() == 1
        && given.argument(0) instanceof Atom) {
      return given;
    }
    throw slot.error("expected a slot with its value", "write it as scope(here)");
  }

  private static BigDecimal number(Node node) {
    try {
      return node.is("-", 1) ? number(node.part(0)).negate() : new BigDecimal(node.name());
    } catch (NumberFormatException e) {
      throw node.error("expected a number", "write :- range(brightness, 0, 100).");
    }
  }

  private List<String> mentioned(Node names) {
    mentions.addAll(names.oneOrMany());
    return names.names();
  }

  void checkNames(List<Declarations.Slot> slots, Errors errors) {
    Set<String> known = new TreeSet<>(topics.keySet());
    slots.forEach(slot -> known.add(slot.name()));
    for (Node name : mentions) {
      if (!known.contains(name.name())) {
        errors.add(
            name.place(),
            "there is no slot or topic " + Words.quoted(name.name()),
            Spelling.hint(name.name(), known, "declare it with :- slot(Name, Pattern)."));
      }
    }
  }

  IntentRules build(int edition) {
    if (edition == EDITION_WITH_GLOBAL_LIMITS) {
      limits.replaceAll(
          limit -> PublicNames.isShipped(limit.place().source()) ? limit.forAllIntents() : limit);
    }
    return new IntentRules(intents, topics, needs, limits, refused);
  }
}
