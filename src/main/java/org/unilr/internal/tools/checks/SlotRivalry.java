package org.unilr.internal.tools.checks;

import java.util.HashMap;
import java.util.Map;
import org.unilr.internal.grammar.rule.Declarations;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.SemanticRule;
import org.unilr.internal.grammar.value.Functors;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.interpret.intents.Slots;
import org.unilr.internal.support.diagnostic.Place;
import org.unilr.internal.support.text.Words;

/** Finds the slots that want one word. Only the first of them gets it, and nothing shows that. */
final class SlotRivalry {

  private static final Span OWN_WORDS = new Span(0, 1);

  private SlotRivalry() {}

  static void report(Grammar grammar, Warnings warnings) {
    Map<Value, Declarations.Slot> firstByPattern = new HashMap<>();
    for (Declarations.Slot slot : grammar.declarations().slots()) {
      Declarations.Slot first = firstByPattern.putIfAbsent(Values.canonical(slot.pattern()), slot);
      if (first != null && !first.name().equals(slot.name())) {
        warn(slot.place(), first.name(), slot.name(), "give one of them another pattern", warnings);
      }
    }
    Slots slots = new Slots(grammar);
    for (Rule rule : grammar.rules()) {
      for (SemanticRule meaning : rule.meanings()) {
        Value worded = worded(meaning.result(), rule, new HashMap<>());
        slots.forEachLoss(
            worded,
            (winner, loser) -> {
              // One part under two patterns is the usual way to put a special case first.
              if (!winner.name().equals(loser.name()) && !isSame(winner.term(), loser.term())) {
                warn(
                    meaning.place(),
                    winner.name(),
                    loser.name(),
                    "put one of their terms into $implied(...)",
                    warnings);
              }
            });
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // An equal term at another place is another part.
  private static boolean isSame(Value one, Value other) {
    return one == other;
  }

  private static void warn(
      Place place, String winner, String loser, String hint, Warnings warnings) {
    warnings.add(
        "slots compete for a word",
        place,
        "the slots %1$s and %2$s want the same words, and only %1$s gets them"
            .formatted(Words.quoted(winner), Words.quoted(loser)),
        () -> hint);
  }

  /** Gives each daughter's meaning a word of its own, and an entry's atoms the entry's word. */
  private static Value worded(Value term, Rule rule, Map<Value, Span> spanByDaughter) {
    if (term instanceof Variable daughter) {
      Span span =
          spanByDaughter.computeIfAbsent(
              term, key -> new Span(spanByDaughter.size() + 1, spanByDaughter.size() + 2));
      return rule.meanings().stream()
              .flatMap(meaning -> meaning.patterns().stream())
              .anyMatch(pattern -> Values.contains(pattern, term::equals))
          ? Atom.symbol(daughter.name()).from(span)
          : term;
    }
    if (term instanceof Atom atom) {
      return rule.isLexical() || SemanticRule.WORDS.contains(atom) ? atom.from(OWN_WORDS) : atom;
    }
    if (term instanceof Compound call && call.is(Functors.APPLY, 2)) {
      boolean isTest =
          call.argument(0) instanceof Compound test && test.argument(0).equals(SemanticRule.IF);
      if (call.argument(0).equals(SemanticRule.IMPLIED)) {
        return Atom.symbol("implied");
      }
      if (isTest) {
        return worded(call.argument(1), rule, spanByDaughter);
      }
    }
    return Values.mapParts(term, part -> worded(part, rule, spanByDaughter));
  }
}
