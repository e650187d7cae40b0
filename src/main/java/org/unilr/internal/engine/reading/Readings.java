package org.unilr.internal.engine.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.engine.compiled.CompiledGrammar;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.interpret.extraction.Extractor;
import org.unilr.internal.interpret.form.ScopedForm;
import org.unilr.internal.model.ranking.ArcProbabilities;
import org.unilr.internal.model.ranking.BestFirst;
import org.unilr.internal.model.ranking.Ranked;
import org.unilr.internal.parser.phase3.FailedMeaning;
import org.unilr.internal.parser.phase3.Interpreter;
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
  private final RankedParses parsed;

  private final Ranked ranked;
  private final List<InputWord> words;
  private final DialogueFilter filter;
  private final Budget budget;
  private final int depth;
  private final SlotFiller slotFiller;
  private final UtteranceContext situation;
  private final Lazy<ArcProbabilities> arcProbabilities;
  private final List<Interpretation> found = new ArrayList<>();
  private BestFirst derivations;
  private boolean pruning;
  private int rank;

  /** After a restart, how many readings are to be skipped because they are in the list already. */
  private int repeats;

  private BestFirst.@Nullable Scored current;
  private Interpreter.@Nullable Meanings meanings;
  private boolean currentHasMeaning;
  private @Nullable FailedMeaning lastFailed;

  private boolean exhausted;
  private @Nullable LimitException lostMeaning;
  private String limit = "";

  public Readings(
      RankedParses parsed, UtteranceContext situation, DialogueFilter filter, Budget budget) {
    this.parsed = parsed;
    this.filter = filter;
    this.budget = budget;
    grammar = parsed.grammar();

    ranked = parsed.ranked();
    words = parsed.lattice().words();
    slotFiller = new SlotFiller(parsed, situation, budget);
    this.situation = situation;
    arcProbabilities =
        new Lazy<>(() -> new ArcProbabilities(parsed.ranked(), parsed.grammar().grammar()));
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
      return DeepStack.call(depth, this::findBest);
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

  /** Finds the best reading or, of several that tie, the first that the filter prefers. */
  private boolean findBest() {
    while (findUpTo(found.size() + 1) && filter.lastTies(found)) {
      if (filter.prefers(found.get(found.size() - 1))) {
        Collections.rotate(found, 1);
        break;
      }
    }
    return !found.isEmpty();
  }

  public DialogueFilter filter() {
    return filter;
  }

  /** Returns the limit that the first meaning has met. The one reading then has only its tree. */
  public @Nullable LimitException lostMeaning() {
    return lostMeaning;
  }

  /** Tells whether some parse has a meaning, without building its reading. */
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

  public @Nullable FailedMeaning lastFailed() {
    return lastFailed;
  }

  /** Returns the best readings. If a limit cuts the search short, {@link #limit} says which. */
  public synchronized List<Interpretation> best(int most) {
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
        Interpretation reading = reading(current, meanings.current());
        DialogueFilter.Verdict verdict = filter.judge(reading, found.isEmpty());
        exhausted = verdict == DialogueFilter.Verdict.STOP;
        if (verdict == DialogueFilter.Verdict.KEEP && repeats-- <= 0) {
          found.add(reading);
        }
      } else {
        nextDerivation();
      }
    }
    return found.size() >= most;
  }

  private Interpretation reading(BestFirst.Scored scored, @Nullable Value meaning) {
    ParseTree tree = new ParseTree(parsed, scored.derivation(), depth, budget.limits());
    double score = Math.min(0, scored.score() - ranked.total());
    if (meaning == null) {
      return new Interpretation(
          tree, score, null, null, List.of(), List.of(), slotFiller::temporalContext, null, null);
    }
    ParseSyntax syntax =
        new ParseSyntax(
            parsed,
            tree,
            score,
            arcProbabilities,
            slotFiller::temporalContext,
            situation.extraction().values());
    Lazy<ScopedForm> form =
        new Lazy<>(() -> new ScopedForm(meaning, grammar.grammar().declarations(), syntax));
    return new Interpretation(
        tree,
        score,
        meaning,
        grammar.grammar().print(meaning),
        slotFiller.slots(meaning, form),
        slotFiller.requests(meaning, form),
        slotFiller::temporalContext,
        form,
        new Lazy<>(
            () ->
                Extractor.of(
                    form.get(),
                    syntax,
                    situation.extraction().terms(),
                    situation.extraction().examples(),
                    depth)));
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
      FailedMeaning failed = meanings.lastFailed();
      lastFailed = failed == null ? lastFailed : failed.after(lastFailed);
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
