package org.unilr.internal.interpret.intents;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.IntentRules;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.interpret.form.ScopedForm;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.collect.Products;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.LimitException;

/**
 * Finds what a meaning asks for, by a grammar's patterns. A term is the intent of the first pattern
 * that it matches.
 */
public final class Intents {
  /** One intent, with the slots inside its term. */
  public record Found(String name, boolean negated, Value term, List<FoundSlot> slots) {}

  private static final int MOST_COPIES = 1000;

  private final List<IntentRules.Intent> declared;
  private final List<MeaningPattern> patterns;
  private final Slots slots;

  public Intents(Grammar grammar, Slots slots) {
    declared = grammar.declarations().intents();
    patterns = declared.stream().map(intent -> new MeaningPattern(intent.pattern())).toList();
    this.slots = slots;
  }

  /** Returns the intents in the order in which the meaning has them. */
  public List<Found> find(Value meaning, Lazy<ScopedForm> form, Budget budget) {
    IdentityHashMap<Value, String> nameByTerm = new IdentityHashMap<>();
    for (int i = 0; i < patterns.size(); i++) {
      Value name = declared.get(i).name();
      for (MeaningPattern.Match match : patterns.get(i).find(meaning, budget)) {
        Value bound = name instanceof Variable ? match.bindings().get(name) : name;
        if (bound instanceof Atom atom) {
          nameByTerm.putIfAbsent(match.term(), atom.name());
        }
      }
    }
    List<Found> found = new ArrayList<>();
    if (!nameByTerm.isEmpty()) {
      Values.walk(
          meaning,
          term -> {
            String name = nameByTerm.remove(term);
            if (name != null) {
              boolean negated = form.get().factuality(term).isDenied();
              for (Value one : distributed(term)) {
                found.add(new Found(name, negated, one, withoutRepeats(slots.find(one, budget))));
              }
            }
          });
    }
    return found;
  }

  /** Returns a copy of a term for each choice among its {@code each_of(A, B)}. */
  private static List<Value> distributed(Value term) {
    if (!(term instanceof Compound whole) || !Values.contains(term, Intents::isChoice)) {
      return List.of(term);
    }
    if (isChoice(whole)) {
      return whole.arguments().stream().flatMap(one -> distributed(one).stream()).toList();
    }
    List<List<Value>> rows = List.of(List.of());
    for (Value argument : whole.arguments()) {
      List<Value> choices = distributed(argument);
      if ((long) rows.size() * choices.size() > MOST_COPIES) {
        throw new LimitException("one request stands for more than " + MOST_COPIES + " intents");
      }
      rows = Products.extend(rows, choices);
    }
    return rows.stream()
        .<Value>map(row -> new Compound(whole.functor(), row, whole.span()))
        .toList();
  }

  private static boolean isChoice(Value term) {
    return term instanceof Compound choice && choice.is("each_of", 2);
  }

  /**
   * A slot with words of its own overrules an implied one, and of two implied ones the first holds.
   */
  private static List<FoundSlot> withoutRepeats(List<FoundSlot> all) {
    Set<String> names =
        all.stream()
            .filter(slot -> !slot.span().isEmpty())
            .map(FoundSlot::name)
            .collect(Collectors.toCollection(HashSet::new));
    return all.stream().filter(slot -> !slot.span().isEmpty() || names.add(slot.name())).toList();
  }
}
