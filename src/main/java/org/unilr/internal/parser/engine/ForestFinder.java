package org.unilr.internal.parser.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Declarations;
import org.unilr.internal.grammar.rule.FragmentGrammar;
import org.unilr.internal.parser.context.GrammarContext;
import org.unilr.internal.parser.context.SentenceContext;
import org.unilr.internal.parser.lexicon.HabitFilter;
import org.unilr.internal.parser.lexicon.Lattice;
import org.unilr.internal.parser.lexicon.Pruning;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.text.InputWord;

/**
 * Takes a wording through the lexicon and the first two phases, and prunes if there is a context
 * model.
 */
public final class ForestFinder {
  /** What a context model is used for. Each use includes those before it. */
  enum Use {
    RANK,
    TAG,
    PRUNE_ENTRIES,
    PRUNE;

    static Use of(boolean prunes) {
      return prunes ? PRUNE : TAG;
    }
  }

  private final CompiledGrammar grammar;
  private final @Nullable GrammarContext context;
  private final Use use;
  private final @Nullable HabitFilter habits;
  private final boolean prunes;
  private final boolean tags;

  ForestFinder(
      CompiledGrammar grammar, @Nullable GrammarContext context, Use use, boolean followsHabits) {
    this.grammar = grammar;
    Declarations.Original original = grammar.grammar().declarations().original();
    habits =
        !followsHabits
                || original == null
                || original.habits().nevers().isEmpty()
                || FragmentGrammar.isCover(grammar.grammar())
            ? null
            : new HabitFilter(
                original.habits(),
                grammar.grammar(),
                grammar.table().backbone(),
                grammar.lexicon());
    this.context = context;
    this.use = use;
    prunes = use == Use.PRUNE;
    tags = use != Use.RANK;
  }

  /**
   * Returns all the entries for some words. A map keeps their context, for another grammar to use
   * again.
   */
  Lattice lookUp(
      List<InputWord> words, Map<List<InputWord>, SentenceContext> known, Budget budget) {
    return grammar
        .lexicon()
        .lookUp(
            words,
            context == null || !tags || words.isEmpty()
                ? null
                : known.computeIfAbsent(words, key -> context.read(words, budget)),
            budget);
  }

  /**
   * Returns the first forest that a search finds, from the narrowest lattice on. Without a parse it
   * is the widest.
   */
  SentenceForest find(Lattice whole, Function<Lattice, SentenceForest> search, Budget budget) {
    HabitFilter filter = habits;
    return filter == null
        ? widen(whole, search, budget)
        : widen(
            whole,
            lattice -> {
              // Ranking looks at all the entries of a word, so the result keeps the whole lattice.
              SentenceForest usual = search.apply(filter.apply(lattice));
              budget.startForest();
              return usual.parses() == null
                  ? search.apply(lattice)
                  : new SentenceForest(lattice, usual.parses(), usual.furthest());
            },
            budget);
  }

  /** Returns all the entries for some words. */
  public Lattice lookUp(List<InputWord> words, Budget budget) {
    return lookUp(words, new HashMap<>(), budget);
  }

  private SentenceForest widen(
      Lattice whole, Function<Lattice, SentenceForest> search, Budget budget) {
    if (context != null && use == Use.PRUNE_ENTRIES && whole.context() != null) {
      return search.apply(Pruning.ofEntries(whole, context, grammar.lexicon()));
    }
    if (context == null || !prunes || whole.context() == null) {
      return search.apply(whole);
    }
    Pruning pruning = new Pruning(whole, context, grammar.lexicon());
    SentenceForest narrowest = search.apply(pruning.at(0));
    SentenceForest forest = narrowest;
    for (int width = 1; forest.parses() == null && width < pruning.widths(); width++) {
      budget.startForest();
      forest = search.apply(pruning.at(width));
    }
    return new SentenceForest(
        forest.lattice(),
        forest.parses(),
        forest.parses() == null ? narrowest.furthest() : forest.furthest(),
        narrowest);
  }

  public SentenceForest find(List<InputWord> words, Budget budget) {
    return find(
        lookUp(words, new HashMap<>(), budget),
        lattice -> grammar.phases().findParses(lattice, budget),
        budget);
  }

  /** Adds the context to a lattice that was made without it. */
  Lattice inContext(Lattice lattice, Map<List<InputWord>, SentenceContext> known, Budget budget) {
    return context == null || lattice.context() != null || lattice.length() == 0
        ? lattice
        : lattice.in(known.computeIfAbsent(lattice.words(), words -> context.read(words, budget)));
  }

  boolean knows(List<InputWord> words, Budget budget) {
    return grammar.lexicon().lookUp(words, budget).firstUncovered(word -> true) < 0;
  }
}
