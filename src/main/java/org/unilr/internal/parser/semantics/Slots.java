package org.unilr.internal.parser.semantics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.support.limit.Budget;

/**
 * Names the parts of a meaning by a grammar's patterns. A word is in one slot at most. The pattern
 * that is declared first gets it, except that of two with {@code $within} the nearer one does.
 */
public final class Slots {
  private record Claim(FoundSlot part, int distance) {}

  private final List<SlotPattern> patterns;
  private final int variables;

  public Slots(Grammar grammar) {
    patterns = grammar.declarations().slots().stream().map(SlotPattern::new).toList();
    variables = patterns.stream().mapToInt(SlotPattern::variableCount).max().orElse(0);
  }

  /** Returns the slots in the order of their words. */
  public List<FoundSlot> find(Value meaning, Budget budget) {
    if (patterns.isEmpty()) {
      return List.of();
    }
    SlotPattern.Search search = new SlotPattern.Search(meaning, variables, budget);
    List<Claim> claims = new ArrayList<>();
    for (SlotPattern pattern : patterns) {
      pattern.forEachMatch(
          search,
          () -> {
            Value marked = search.marked;
            Span span = marked == null ? null : Span.around(marked);
            if (marked != null
                && span != null
                && !(span.isEmpty() && marked.equals(Placeholders.NONE))) {
              add(new Claim(new FoundSlot(pattern.name(), span, marked), search.distance), claims);
            }
          });
    }
    List<FoundSlot> parts = new ArrayList<>(claims.size());
    claims.forEach(claim -> parts.add(claim.part));
    parts.sort(Comparator.comparingInt(part -> part.span().start()));
    return parts;
  }

  private static void add(Claim claim, List<Claim> claims) {
    for (int i = 0; i < claims.size(); i++) {
      Claim earlier = claims.get(i);
      if (claim.part.span().isEmpty() && earlier.part.equals(claim.part)) {
        return;
      }
      if (!claim.part.span().isEmpty()
          && !earlier.part.span().isEmpty()
          && earlier.part.span().overlaps(claim.part.span())) {
        if (earlier.part.span().equals(claim.part.span())
            && claim.distance != SlotPattern.DIRECT
            && claim.distance < earlier.distance) {
          claims.set(i, claim);
        }
        return;
      }
    }
    claims.add(claim);
  }
}
