package org.unilr.internal.engine.reading;

import java.util.ArrayList;
import java.util.List;
import org.unilr.internal.engine.compiled.CompiledGrammar;
import org.unilr.internal.grammar.rule.IntentRules;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.input.segmentation.Segmentation;
import org.unilr.internal.interpret.form.ScopedForm;
import org.unilr.internal.interpret.intents.Dialogue;
import org.unilr.internal.interpret.intents.FoundSlot;
import org.unilr.internal.interpret.intents.Intents;
import org.unilr.internal.interpret.intents.Reference;
import org.unilr.internal.interpret.intents.Request;
import org.unilr.internal.interpret.intents.Resolver;
import org.unilr.internal.interpret.intents.SlotValidation;
import org.unilr.internal.interpret.intents.ValuedSlot;
import org.unilr.internal.interpret.values.SlotValues;
import org.unilr.internal.interpret.values.TemporalContext;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.limit.Budget;

/** Finds the slots, their values and the intents in the meanings of one sentence. */
final class SlotFiller {

  private final CompiledGrammar grammar;
  private final IntentRules rules;
  private final Segmentation segmentation;
  private final Dialogue dialogue;
  private final Lazy<TemporalContext> temporalContext;
  private final Budget budget;

  SlotFiller(RankedParses parsed, UtteranceContext situation, Budget budget) {
    grammar = parsed.grammar();
    rules = grammar.grammar().declarations().intentRules();
    segmentation = parsed.segmentation();
    dialogue = situation.dialogue();
    temporalContext =
        new Lazy<>(() -> situation.temporalContext(grammar.grammar().declarations().language()));
    this.budget = budget;
  }

  TemporalContext temporalContext() {
    return temporalContext.get();
  }

  List<ValuedSlot> slots(Value meaning, Lazy<ScopedForm> form) {
    return valued(grammar.slots().find(meaning, budget), form);
  }

  List<Request> requests(Value meaning, Lazy<ScopedForm> form) {
    if (!grammar.hasIntents()) {
      return List.of();
    }
    Resolver resolver = new Resolver(rules, dialogue);
    for (Intents.Found intent : grammar.intents().find(meaning, form, budget)) {
      List<ValuedSlot> slots =
          SlotValidation.withoutRepeats(intent.name(), valued(intent.slots(), form), rules);
      resolver.add(
          new Request(intent.name(), intent.negated(), slots), Reference.in(intent.term(), rules));
    }
    return resolver.requests();
  }

  private List<ValuedSlot> valued(List<FoundSlot> slots, Lazy<ScopedForm> form) {
    List<ValuedSlot> valued = new ArrayList<>(slots.size());
    for (FoundSlot slot : slots) {
      Object value =
          SlotValues.of(
              slot.term(),
              () -> segmentation.excerpt(slot.span()).text(),
              () -> temporalContext().pointing(form.get().factuality(slot.term()).direction()));
      valued.add(new ValuedSlot(slot.name(), slot.span(), value));
    }
    return valued;
  }
}
