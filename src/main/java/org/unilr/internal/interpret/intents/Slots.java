package org.unilr.internal.interpret.intents;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.SemanticRule;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.support.collect.Numbering;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.Limits;

/**
 * Names the parts of a meaning by a grammar's patterns. A word is in one slot at most. The pattern
 * that is declared first gets it, except that of two with {@code $within} the nearer one does.
 */
public final class Slots {
  private record Claim(FoundSlot part, int distance) {}

  private final List<SlotPattern> patterns;
  private final int variables;

  /** For each functor, which of all the patterns' needs it meets. */
  private final Map<String, BitSet> needsByFunctor = new HashMap<>();

  private final int[][] needsByPattern;

  public Slots(Grammar grammar) {
    patterns =
        grammar.declarations().slots().stream()
            .map(slot -> new SlotPattern(slot.name(), slot.pattern()))
            .toList();
    variables = patterns.stream().mapToInt(SlotPattern::variableCount).max().orElse(0);
    Numbering<List<String>> needs = new Numbering<>();
    needsByPattern =
        patterns.stream()
            .map(pattern -> pattern.needs.stream().mapToInt(needs::number).toArray())
            .toArray(int[][]::new);
    for (int need = 0; need < needs.size(); need++) {
      for (String functor : needs.get(need)) {
        needsByFunctor.computeIfAbsent(functor, key -> new BitSet()).set(need);
      }
    }
  }

  /** Returns the slots in the order of their words. */
  public List<FoundSlot> find(Value meaning, Budget budget) {
    return find(meaning, (winner, loser) -> {}, budget);
  }

  /** Tells of each slot whose words an earlier one has taken. */
  public void forEachLoss(Value meaning, BiConsumer<FoundSlot, FoundSlot> listener) {
    find(meaning, listener, Budget.uninterruptible(Limits.DEFAULT));
  }

  private List<FoundSlot> find(
      Value meaning, BiConsumer<FoundSlot, FoundSlot> onLoss, Budget budget) {
    if (patterns.isEmpty()) {
      return List.of();
    }
    SlotPattern.Search search = new SlotPattern.Search(meaning, variables, budget);
    List<Claim> claims = new ArrayList<>();
    BitSet met = new BitSet();
    for (String functor : search.functors()) {
      BitSet some = needsByFunctor.get(functor);
      if (some != null) {
        met.or(some);
      }
    }
    for (int at = 0; at < needsByPattern.length; at++) {
      if (!areMet(needsByPattern[at], met)) {
        continue;
      }
      SlotPattern pattern = patterns.get(at);
      pattern.forEachMatch(
          search,
          () -> {
            Value marked = search.marked;
            Span span = marked == null ? null : Span.around(marked);
            if (marked != null
                && span != null
                && !(span.isEmpty() && marked.equals(SemanticRule.NONE))) {
              add(
                  new Claim(new FoundSlot(pattern.name, span, marked), search.distance),
                  claims,
                  onLoss);
            }
          });
    }
    List<FoundSlot> parts = new ArrayList<>(claims.size());
    claims.forEach(claim -> parts.add(claim.part));
    parts.sort(Comparator.comparingInt(part -> part.span().start()));
    return parts;
  }

  private static boolean areMet(int[] needs, BitSet met) {
    for (int need : needs) {
      if (!met.get(need)) {
        return false;
      }
    }
    return true;
  }

  @SuppressWarnings("ReferenceEquality") // Equal terms may stand in several places.
  private static void add(
      Claim claim, List<Claim> claims, BiConsumer<FoundSlot, FoundSlot> onLoss) {
    for (int i = 0; i < claims.size(); i++) {
      Claim earlier = claims.get(i);
      // An implied term has no words, and yet belongs to the pattern with $within that has taken
      // it.
      boolean isTaken =
          earlier.distance != SlotPattern.DIRECT && earlier.part.term() == claim.part.term();
      if (claim.part.span().isEmpty() && (isTaken || earlier.part.equals(claim.part))) {
        return;
      }
      if (!claim.part.span().isEmpty()
          && !earlier.part.span().isEmpty()
          && earlier.part.span().overlaps(claim.part.span())) {
        if (earlier.part.span().equals(claim.part.span())
            && claim.distance != SlotPattern.DIRECT
            && claim.distance < earlier.distance) {
          claims.set(i, claim);
        } else {
          onLoss.accept(earlier.part, claim.part);
        }
        return;
      }
    }
    claims.add(claim);
  }
}
