package org.unilr.internal.parser.backtrack;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.unilr.internal.compiler.encoding.RuleTerms;
import org.unilr.internal.compiler.table.Backbone;
import org.unilr.internal.compiler.table.ParseTable;
import org.unilr.internal.grammar.term.Heap;
import org.unilr.internal.grammar.term.Term;
import org.unilr.internal.input.lexicon.EntryGroup;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.parser.forest.Forest;
import org.unilr.internal.support.collect.IntKey;
import org.unilr.internal.support.limit.Budget;

/** The backtracking parsers that the paper's experiments compare with the usual one. */
public final class BacktrackVariants {
  private BacktrackVariants() {}

  public static BacktrackParser bareBackbone(ParseTable table) {
    PhaseOneTerms bare =
        new PhaseOneTerms(table) {
          @Override
          List<Term> of(int production) {
            return List.of(Term.ANYTHING);
          }

          @Override
          List<Term> of(EntryGroup group) {
            return List.of(Term.ANYTHING);
          }

          @Override
          Term symbolInto(int state) {
            return Term.ANYTHING;
          }
        };
    return new BacktrackParser(table, bare, new GapLists(table));
  }

  /** This finds a tree once for each choice among the full rules, and passes it on once. */
  public static BacktrackParser fullRules(ParseTable table) {
    RuleTerms rules = table.grammar().encoded().tested();
    Map<Object, List<Term>> known = new HashMap<>();
    PhaseOneTerms full =
        new PhaseOneTerms(table) {
          @Override
          List<Term> of(int production) {
            return known.computeIfAbsent(
                production,
                key ->
                    Arrays.stream(table.backbone().rulesOf(production))
                        .mapToObj(rules::term)
                        .toList());
          }

          @Override
          List<Term> of(EntryGroup group) {
            return group.entries().isEmpty()
                ? super.of(group)
                : known.computeIfAbsent(
                    group, key -> group.entries().stream().map(rules::term).toList());
          }
        };
    Set<IntKey> seen = new HashSet<>();
    return new BacktrackParser(table, full, new GapLists(table)) {
      @Override
      public void start(Lattice sentence, Preferences weights, Consumer<String> trace) {
        seen.clear();
        super.start(sentence, weights, trace);
      }

      @Override
      public int nextTree(Budget budget) {
        int root = super.nextTree(budget);
        while (root != Forest.NONE && !seen.add(shape(forest()))) {
          root = super.nextTree(budget);
        }
        return root;
      }
    };
  }

  private static IntKey shape(Forest forest) {
    return new IntKey(
        IntStream.concat(
                IntStream.range(0, forest.nodeCount())
                    .flatMap(node -> IntStream.of(forest.symbol(node), forest.end(node))),
                IntStream.range(0, forest.alternativeCount()).map(forest::label))
            .toArray());
  }

  public static BacktrackParser withoutBackChecking(ParseTable table) {
    GapLists trusting =
        new GapLists(table) {
          @Override
          boolean backCheck(Term rule, int dot, Frame top, Heap heap) {
            return true;
          }
        };
    return new BacktrackParser(table, new PhaseOneTerms(table), trusting);
  }

  public static BacktrackParser backCheckingEverywhere(ParseTable table) {
    GapLists lists = new GapLists(table);
    Backbone backbone = table.backbone();
    return new BacktrackParser(table, new PhaseOneTerms(table), lists) {
      @Override
      List<Action> actions(Frame top) {
        boolean fits =
            Arrays.stream(table.automaton().kernels().row(top.state()))
                .anyMatch(
                    item ->
                        lists.backCheck(
                            table.grammar().rule(backbone.production(item)),
                            backbone.dot(item),
                            top,
                            heap));
        return fits ? super.actions(top) : List.of();
      }
    };
  }
}
