package org.unilr.internal.model.pruning;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Origin;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.input.lexicon.KnownWords;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.input.lexicon.Lexicon;
import org.unilr.internal.model.network.GrammarContext;
import org.unilr.internal.parser.forest.ParseGraph;
import org.unilr.internal.parser.forest.ParseSubset;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.text.InputWord;

/** The rules and entries that were added to a grammar after its context model was made. */
public final class Additions {
  private final BitSet rules = new BitSet();
  private final KnownWords known;

  /** The added rules that need no phrase which only other additions make. */
  private final List<Rule> firstRules;

  public Additions(Grammar grammar, GrammarContext context, Lexicon lexicon) {
    known = lexicon.known();
    Set<String> usual = new HashSet<>();
    for (int index = 0; index < grammar.rules().size(); index++) {
      Rule rule = grammar.rule(index);
      Origin origin = rule.origin();
      rules.set(index, origin == null ? context.isAdded(index) : hasAddition(origin, context));
      if (!rules.get(index) || rule.daughters().isEmpty()) {
        usual.add(rule.mother().name());
      }
    }
    firstRules =
        rules.stream()
            .mapToObj(grammar::rule)
            .filter(rule -> !rule.isLexical() && !rule.daughters().isEmpty())
            .filter(
                rule ->
                    rule.daughterCategories().stream().allMatch(it -> usual.contains(it.name())))
            .toList();
  }

  private static boolean hasAddition(Origin origin, GrammarContext context) {
    return !origin.isLeaf()
        && (context.isAdded(origin.rule())
            || origin.parts().stream().anyMatch(part -> hasAddition(part, context)));
  }

  public boolean isEmpty() {
    return rules.isEmpty();
  }

  /** Tells whether a sentence has the words for some addition. */
  public boolean mayServe(Lattice lattice, Budget budget) {
    return IntStream.range(0, lattice.length())
            .boxed()
            .flatMap(start -> lattice.startingAt(start).stream())
            .anyMatch(edge -> edge.group().entries().stream().anyMatch(rules::get))
        || firstRules.stream().anyMatch(rule -> hasWordsOf(rule, lattice.words(), budget));
  }

  private boolean hasWordsOf(Rule rule, List<InputWord> words, Budget budget) {
    return rule.daughters().stream()
        .allMatch(
            daughter ->
                !(daughter.element() instanceof Terminal terminal)
                    || terminal.word() == null
                    || words.stream().anyMatch(word -> known.mayMatch(terminal, word, budget)));
  }

  /** Returns the parses that use an addition, or null if none does. */
  public @Nullable ParseGraph parsesAmong(ParseGraph parses) {
    return isEmpty() ? null : ParseSubset.using(rules, parses);
  }
}
