package org.unilr.internal.diagnose.explanation;

import org.unilr.internal.compiler.table.Backbone;
import org.unilr.internal.compiler.table.ParseTable;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.parser.forest.Forest;
import org.unilr.internal.parser.forest.ParseGraph;
import org.unilr.internal.parser.phase1.GlrParser;
import org.unilr.internal.parser.phase2.ConstraintSolver;
import org.unilr.internal.support.collect.IntList;
import org.unilr.internal.support.limit.Budget;

/**
 * Finds out whether a sentence's words are a phrase of another category than the start category.
 */
record WholePhrase(ParseTable table, GlrParser parser, ConstraintSolver solver) {
  private static final int MOST_CANDIDATES = 12;

  /** Returns the category of a phrase without gaps that all the words form, or an empty text. */
  String categoryOf(Lattice lattice, Budget budget) {
    Grammar grammar = table.grammar().encoded().grammar();
    budget.startForest();
    parser.parseOpen(lattice, true, budget);
    Forest forest = parser.forest();
    IntList spanning = new IntList();
    for (int node = 0; node < forest.nodeCount() && spanning.size() < MOST_CANDIDATES; node++) {
      if (forest.symbol(node) > Backbone.TOP
          && forest.start(node) == 0
          && forest.end(node) == lattice.length()
          && !table.backbone().terminals().containsKey(forest.symbol(node))) {
        spanning.add(node);
      }
    }
    String found = "";
    for (int node : spanning.toArray()) {
      ParseGraph graph = solver.solve(node, lattice.words(), budget);
      if (graph != null
          && !hasGap(graph)
          && graph.rules().stream()
              .noneMatch(used -> grammar.rule(used).name().equals(Rule.FREE_WORD))) {
        Rule rule = grammar.rule(graph.rule(graph.firstAlternative(graph.root())));
        // What users write as a category is more informative than one that trees hide, or than a
        // word's.
        boolean isInformative = !grammar.labelOf(rule).isEmpty() && !rule.isLexical();
        String category = rule.mother().name();
        if (!category.equals(grammar.start().name())) {
          if (isInformative) {
            return category;
          }
          found = found.isEmpty() ? category : found;
        }
      }
    }
    return found;
  }

  private static boolean hasGap(ParseGraph graph) {
    for (int node = 0; node < graph.nodeCount(); node++) {
      if (graph.length(node) == 0) {
        return true;
      }
    }
    return false;
  }
}
