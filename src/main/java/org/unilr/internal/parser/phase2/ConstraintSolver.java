package org.unilr.internal.parser.phase2;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.compiler.encoding.EncodedGrammar;
import org.unilr.internal.compiler.encoding.WordAtoms;
import org.unilr.internal.compiler.table.Backbone;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.parser.forest.Forest;
import org.unilr.internal.parser.forest.ForestComponents;
import org.unilr.internal.parser.forest.ParseGraph;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.DeepStack;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.text.InputWord;

/** Phase two. One instance serves one thread, and remembers unifications between sentences. */
public final class ConstraintSolver {
  /** So many rules over one span suggest that the growth will not stop. */
  private static final int SUSPICIOUS_HEIGHT = 40;

  private record Setting(boolean defers, Restrictor restrictor) {}

  private final EncodedGrammar grammar;
  private final Backbone backbone;
  private final Forest candidates;
  private final boolean contextFree;
  private final int[] firstRuleByProduction;
  private final List<Restrictor> ladder;
  private final Map<Setting, RuleMatcher> matcherBySetting = new HashMap<>();
  private final ForestFilter filter;
  private int memoDepth;
  private String failedGoal = "";

  /**
   * Makes a solver for one thread.
   *
   * @param candidates the forest that phase one fills for each sentence
   */
  public ConstraintSolver(EncodedGrammar grammar, Backbone backbone, Forest candidates) {
    this.grammar = grammar;
    this.backbone = backbone;
    this.candidates = candidates;
    Set<String> features = new HashSet<>();
    Set<String> tested = new HashSet<>();
    for (Rule rule : grammar.grammar().activeRules()) {
      for (Category category : rule.categories()) {
        for (String feature : category.features().keySet()) {
          features.add(feature);
          if (!grammar.deferral().defers(category.name(), feature)) {
            tested.add(feature);
          }
        }
      }
    }
    contextFree =
        features.isEmpty()
            && backbone.terminals().values().stream()
                .allMatch(terminal -> terminal.capture() == null)
            && IntStream.range(0, backbone.productionCount())
                .allMatch(p -> backbone.rulesOf(p).length == 1);
    firstRuleByProduction =
        IntStream.range(0, contextFree ? backbone.productionCount() : 0)
            .map(p -> backbone.rulesOf(p)[0])
            .toArray();
    ladder =
        Restrictor.ladder(
            grammar.grammar().declarations().original() == null
                && tested.stream().anyMatch(grammar.vocabulary()::grows));

    filter = new ForestFilter(candidates, backbone);
  }

  /** Says which goal of a DCG has failed furthest to the right in the last sentence, if any has. */
  public String failedGoal() {
    return failedGoal;
  }

  public boolean isContextFree() {
    return contextFree;
  }

  /** Returns the derivations of a sentence without parses in which just one feature clashes. */
  public @Nullable ParseGraph solveForgiving(
      int root, Leniency leniency, List<InputWord> words, Budget budget) {
    ForestComponents found = filter(root, true, leniency, words, budget);
    return found == null ? null : ParseGraph.of(found, rule -> rule, budget);
  }

  /** Tells whether the features allow one of the unfinished trees below a root. */
  public boolean canGoOn(int root, List<InputWord> words, Budget budget) {
    return contextFree || filter(root, true, Leniency.UNFINISHED, words, budget) != null;
  }

  /** Returns the parses below phase one's root that pass all constraints, or null if none does. */
  public @Nullable ParseGraph solve(int root, List<InputWord> words, Budget budget) {
    if (grammar.grammar().declarations().goals() != null) {
      GoalSolver goals = new GoalSolver(grammar.grammar(), backbone, candidates, words, budget);
      ParseGraph parses =
          DeepStack.call(
                  GoalSolver.depthFor(words.size(), budget.limits()),
                  () -> Optional.ofNullable(goals.solve(root)))
              .orElse(null);
      failedGoal = goals.failure();
      return parses;
    }
    if (contextFree) {
      return ParseGraph.of(
          new ForestComponents(candidates, root),
          production -> firstRuleByProduction[production],
          budget);
    }
    if (memoDepth != budget.limits().termDepth()) {
      memoDepth = budget.limits().termDepth();
      matcherBySetting.clear();
    }
    ForestComponents exact = filter(root, true, null, words, budget);
    if (exact != null && exact.isCyclic() && !grammar.deferral().isEmpty()) {
      // Whether a phrase repeats one below it may hang on a deferred feature.
      exact = filter(root, false, null, words, budget);
    }
    return exact == null ? null : ParseGraph.of(exact, rule -> rule, budget);
  }

  private @Nullable ForestComponents filter(
      int root, boolean defers, @Nullable Leniency leniency, List<InputWord> words, Budget budget) {
    int exactRoot = ForestFilter.OVERGROWN;
    for (int rung = 0; exactRoot == ForestFilter.OVERGROWN; rung++) {
      RuleMatcher matcher =
          matcherBySetting.computeIfAbsent(new Setting(defers, ladder.get(rung)), this::newMatcher);
      matcher.startSentence(budget);
      budget.startForest();
      int mostHeight = rung == ladder.size() - 1 ? Integer.MAX_VALUE : SUSPICIOUS_HEIGHT;
      try {
        exactRoot =
            filter.run(
                root,
                leniency != null ? new ForgivingMatcher(matcher, leniency, budget) : matcher,
                new WordAtoms(grammar.vocabulary(), words),
                mostHeight,
                leniency == Leniency.UNFINISHED,
                budget);
      } catch (LimitException e) {
        if (leniency != null || e.isTime() || rung == ladder.size() - 1) {
          throw blamed(e);
        }
      } finally {
        matcherBySetting.values().removeIf(RuleMatcher::isFull);
      }
    }
    return exactRoot == Forest.NONE ? null : new ForestComponents(filter.exact(), exactRoot);
  }

  private LimitException blamed(LimitException limit) {
    return filter.tallest() > SUSPICIOUS_HEIGHT && filter.tallestRule() != Forest.NONE
        ? limit.inRule(grammar.grammar().rule(filter.tallestRule()).describe())
        : limit;
  }

  private RuleMatcher newMatcher(Setting setting) {
    return new RuleMatcher(
        grammar,
        backbone,
        setting.defers ? grammar.tested() : grammar.undeferred(),
        setting.restrictor);
  }
}
