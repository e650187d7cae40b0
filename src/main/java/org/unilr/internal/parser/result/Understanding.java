package org.unilr.internal.parser.result;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.IntentRules;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.parser.compiled.CompiledGrammar;
import org.unilr.internal.parser.dialogue.Dialogue;
import org.unilr.internal.parser.dialogue.Objections;
import org.unilr.internal.parser.dialogue.Reference;
import org.unilr.internal.parser.dialogue.Request;
import org.unilr.internal.parser.dialogue.Resolver;
import org.unilr.internal.parser.dialogue.ValuedSlot;
import org.unilr.internal.parser.semantics.FoundSlot;
import org.unilr.internal.parser.semantics.Intents;
import org.unilr.internal.parser.values.Bearings;
import org.unilr.internal.parser.values.SlotValues;
import org.unilr.internal.parser.values.Tenses;
import org.unilr.internal.parser.wording.Wording;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.limit.Budget;

/** Finds the slots and the requests in the meanings of one sentence. */
final class Understanding {

  private final CompiledGrammar grammar;
  private final IntentRules rules;
  private final Wording wording;
  private final Dialogue dialogue;
  private final Lazy<Bearings> bearings;
  private final Budget budget;

  Understanding(ParsedWords parsed, Situation situation, Budget budget) {
    grammar = parsed.grammar();
    rules = grammar.grammar().declarations().intentRules();
    wording = parsed.wording();
    dialogue = situation.dialogue();
    bearings = new Lazy<>(() -> situation.bearings(grammar.grammar().declarations().language()));
    this.budget = budget;
  }

  Bearings bearings() {
    return bearings.get();
  }

  List<ValuedSlot> slots(Value meaning) {
    return valued(grammar.slots().find(meaning, budget), meaning);
  }

  List<Request> requests(Value meaning) {
    if (!grammar.hasIntents()) {
      return List.of();
    }
    Resolver resolver = new Resolver(rules, dialogue);
    for (Intents.Found intent : grammar.intents().find(meaning, budget)) {
      List<ValuedSlot> slots = Objections.withoutRepeats(valued(intent.slots(), meaning), rules);
      resolver.add(
          new Request(intent.name(), intent.negated(), slots), Reference.in(intent.term(), rules));
    }
    return resolver.requests();
  }

  /** Returns why a reading cannot stand, or null. */
  @Nullable String objection(FullReading reading) {
    return Objections.to(reading.requests(), rules);
  }

  Dialogue followedBy(List<FullReading> tied) {
    return dialogue.followedBy(tied.stream().map(FullReading::requests).toList());
  }

  private List<ValuedSlot> valued(List<FoundSlot> slots, Value meaning) {
    List<ValuedSlot> valued = new ArrayList<>(slots.size());
    for (FoundSlot slot : slots) {
      Object value =
          SlotValues.of(
              slot.term(),
              () -> wording.excerpt(slot.span()).text(),
              () -> Tenses.around(slot.term(), meaning, bearings()));
      valued.add(new ValuedSlot(slot.name(), slot.span(), value));
    }
    return valued;
  }
}
