package org.unilr.internal.parser.result;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.SemanticRule;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.parser.compiled.CompiledGrammar;
import org.unilr.internal.parser.facts.Facts;
import org.unilr.internal.parser.ranking.ArcChances;
import org.unilr.internal.parser.ranking.BestFirst;
import org.unilr.internal.parser.ranking.Ranked;
import org.unilr.internal.parser.semantics.FoundSlot;
import org.unilr.internal.parser.semantics.Interpreter;
import org.unilr.internal.parser.values.SlotValues;
import org.unilr.internal.parser.wording.Wording;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.DeepStack;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.text.InputWord;

/** The readings of a sentence: each derivation, best first, with each of its meanings. Lazy. */
public final class Readings {
  /** A taller tree has a deeper meaning, so the limit on depth is raised for each further level. */
  private static final int ORDINARY_HEIGHT = 100;

  private static final int DEPTH_PER_NODE = 20;

  private final CompiledGrammar grammar;
  private final ParsedWords parsed;
  private final Wording wording;

  private final Ranked ranked;
  private final List<InputWord> words;
  private final Budget budget;
  private final int depth;
  private final Lazy<LocalDateTime> now;
  private final Lazy<ArcChances> arcChances;
  private final List<FullReading> found = new ArrayList<>();
  private BestFirst derivations;
  private boolean pruning;
  private int rank;

  /** How many of the readings to come have been found before. */
  private int repeats;

  private BestFirst.@Nullable Scored current;
  private Interpreter.@Nullable Meanings meanings;
  private boolean currentHasMeaning;
  private @Nullable SemanticRule lastFailed;
  private boolean exhausted;
  private @Nullable LimitException lostMeaning;
  private String limit = "";

  public Readings(ParsedWords parsed, Situation situation, Budget budget) {
    this.parsed = parsed;
    this.budget = budget;
    grammar = parsed.grammar();
    wording = parsed.wording();
    ranked = parsed.ranked();
    words = parsed.lattice().words();
    now = new Lazy<>(situation::now);
    arcChances = new Lazy<>(() -> new ArcChances(parsed.ranked(), parsed.grammar().grammar()));
    long extra = (long) DEPTH_PER_NODE * Math.max(0, ranked.graph().height() - ORDINARY_HEIGHT);
    depth = (int) Math.min(Integer.MAX_VALUE, budget.limits().termDepth() + extra);
    derivations = new BestFirst(ranked.graph(), ranked.weights(), null);
  }

  /**
   * Looks for the best reading within the sentence's own budget, and tells whether there is one.
   */
  public boolean findFirst() {
    budget.startForest();
    try {
      return DeepStack.call(depth, () -> findUpTo(1));
    } catch (LimitException e) {
      if (e.isTime() || current == null) {
        throw e;
      }
      found.add(reading(current, null));
      exhausted = true;
      lostMeaning = e;
      return true;
    }
  }

  /** Returns the limit that the first meaning has met. The one reading then has only its tree. */
  public @Nullable LimitException lostMeaning() {
    return lostMeaning;
  }

  /** Tells whether some parse has a meaning, and does no more with it. */
  public boolean hasMeaning() {
    return DeepStack.call(
        depth,
        () -> {
          while (!exhausted && (meanings == null || !meanings.advance())) {
            nextDerivation();
          }
          return !exhausted;
        });
  }

  /** Returns the weight of the reading that {@link #findFirst} has found. */
  public double bestWeight() {
    return found.get(0).score() + ranked.total();
  }

  public @Nullable SemanticRule lastFailed() {
    return lastFailed;
  }

  /** Returns the best readings. If a limit cuts the search short, {@link #limit} says which. */
  public synchronized List<FullReading> best(int most) {
    if (found.size() < most && !exhausted) {
      budget.renew();
      limit = "";
      try {
        DeepStack.call(depth, () -> findUpTo(most));
      } catch (LimitException e) {
        limit = "only " + found.size() + " readings were found before " + e.getMessage();
        // The next call may have more time, but the search was left in the middle of a step.
        exhausted = !e.isTime();
        restart();
      }
    }
    return List.copyOf(found.subList(0, Math.min(most, found.size())));
  }

  public synchronized String limit() {
    return limit;
  }

  private boolean findUpTo(int most) {
    while (found.size() < most && !exhausted) {
      if (current != null && meanings != null && meanings.advance()) {
        currentHasMeaning = true;
        if (repeats > 0) {
          repeats--;
          continue;
        }
        found.add(reading(current, meanings.current()));
      } else {
        nextDerivation();
      }
    }
    return found.size() >= most;
  }

  private FullReading reading(BestFirst.Scored scored, @Nullable Value meaning) {
    ParseTree tree = new ParseTree(parsed, scored.derivation(), depth, budget.limits());
    double score = Math.min(0, scored.score() - ranked.total());
    if (meaning == null) {
      return new FullReading(tree, score, null, null, List.of(), List.of(), null);
    }
    return new FullReading(
        tree,
        score,
        meaning,
        grammar.grammar().print(meaning),
        valued(grammar.slots().find(meaning, budget)),
        intents(meaning),
        new Lazy<>(
            () -> new Facts(meaning, new ParseSyntax(parsed, tree, scored, arcChances, now::get))));
  }

  private List<FullReading.Slot> valued(List<FoundSlot> slots) {
    List<FullReading.Slot> valued = new ArrayList<>(slots.size());
    for (FoundSlot slot : slots) {
      valued.add(
          new FullReading.Slot(
              slot.name(),
              slot.span(),
              SlotValues.of(slot.term(), () -> wording.excerpt(slot.span()).text(), now::get)));
    }
    return valued;
  }

  private List<FullReading.Intent> intents(Value meaning) {
    return !grammar.hasIntents()
        ? List.of()
        : grammar.intents().find(meaning, budget).stream()
            .map(
                intent ->
                    new FullReading.Intent(
                        intent.name(), intent.negated(), intent.span(), valued(intent.slots())))
            .toList();
  }

  private void restart() {
    rank = 0;
    repeats = found.size();
    current = null;
    meanings = null;
    derivations =
        new BestFirst(
            ranked.graph(),
            ranked.weights(),
            pruning
                ? phrase -> grammar.interpreter().isViable(phrase, words, depth, budget)
                : null);
  }

  private void nextDerivation() {
    if (meanings != null && !currentHasMeaning) {
      lastFailed = meanings.lastFailed();
      if (!pruning && found.isEmpty()) {
        // One phrase without a meaning can sink exponentially many parses, so start again and
        // leave such phrases out as they turn up.
        pruning = true;
        restart();
      }
    }
    current = derivations.get(rank++, budget);
    exhausted = current == null;
    currentHasMeaning = false;
    meanings =
        current == null
            ? null
            : grammar.interpreter().meanings(current.derivation(), words, depth, budget);
  }
}
