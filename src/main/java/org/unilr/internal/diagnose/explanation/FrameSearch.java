package org.unilr.internal.diagnose.explanation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.compiler.table.Backbone;
import org.unilr.internal.compiler.table.ParseTable;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.input.lexicon.Lexicon;
import org.unilr.internal.model.ranking.BestFirst;
import org.unilr.internal.parser.SentenceParser;
import org.unilr.internal.parser.forest.Derivation;
import org.unilr.internal.parser.forest.Forest;
import org.unilr.internal.parser.forest.ParseGraph;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.Limits;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Words;

/**
 * Looks for a word that would fit if it had another frame: another value of a feature by which its
 * category is split. No clash can show that, since each frame is a symbol of its own.
 */
final class FrameSearch {
  private static final int MOST_WORDS_TRIED = 3;

  private final Grammar grammar;
  private final Backbone backbone;
  private final Lexicon lexicon;

  /** For a category without its frame, one entry of each symbol. */
  private final Map<Value, Map<Integer, Integer>> entriesByRest = new HashMap<>();

  FrameSearch(ParseTable table, Lexicon lexicon) {
    this.lexicon = lexicon;
    grammar = table.grammar().encoded().grammar();
    backbone = table.backbone();
    for (int entry = 0; entry < grammar.rules().size(); entry++) {
      if (hasFrame(entry) && grammar.rule(entry).daughters().size() == 1) {
        entriesByRest
            .computeIfAbsent(withoutFrame(entry), key -> new TreeMap<>())
            .putIfAbsent(backbone.symbolOfEntry(entry), entry);
      }
    }
  }

  private List<String> splits(int entry) {
    return backbone.splits().getOrDefault(grammar.rule(entry).mother().name(), List.of());
  }

  private boolean hasFrame(int entry) {
    return backbone.symbolOfEntry(entry) != Backbone.NO_SYMBOL && !splits(entry).isEmpty();
  }

  private Value withoutFrame(int entry) {
    Category mother = grammar.rule(entry).mother();
    Map<String, Value> rest = new TreeMap<>(mother.features());
    splits(entry).forEach(rest::remove);
    return Values.canonical(mother.withFeatures(rest).asValue());
  }

  private String frame(int entry) {
    return splits(entry).stream()
        .map(
            feature ->
                feature
                    + "="
                    + grammar.print(
                        requireNonNull(grammar.rule(entry).mother().features().get(feature))))
        .collect(Collectors.joining(", "));
  }

  /** Tries the words before the stop, nearest first. */
  @Nullable Explanation find(SentenceParser parser, Lattice lattice, int furthest, Budget budget) {
    int tried = 0;
    for (int position = Math.min(furthest, lattice.length()) - 1;
        position >= 0 && tried < MOST_WORDS_TRIED;
        position--) {
      List<Integer> own =
          lattice.startingAt(position).stream()
              .filter(edge -> edge.end() == edge.start() + 1)
              .flatMap(edge -> edge.group().entries().stream())
              .filter(this::hasFrame)
              .toList();
      Map<Integer, List<Integer>> borrowed = new TreeMap<>();
      for (Value rest : own.stream().map(this::withoutFrame).distinct().toList()) {
        Map<Integer, Integer> others = entriesByRest.getOrDefault(rest, Map.of());
        others.forEach(
            (symbol, entry) ->
                borrowed.computeIfAbsent(symbol, key -> new ArrayList<>()).add(entry));
      }
      own.forEach(entry -> borrowed.remove(backbone.symbolOfEntry(entry)));
      tried += borrowed.isEmpty() ? 0 : 1;
      int entry =
          borrowed.isEmpty()
              ? Forest.NONE
              : entryInParse(parser, withEntries(lattice, position, borrowed), position, budget);
      if (entry != Forest.NONE && !own.contains(entry) && hasFrame(entry)) {
        List<InputWord> words = lattice.words();
        return Explanation.of(
            "%s at position %d lacks the frame %s; it has %s"
                .formatted(
                    Words.quoted(words.get(position).text()),
                    InputWord.position(words, position),
                    frame(entry),
                    own.stream().map(this::frame).distinct().collect(Collectors.joining(" and "))),
            new Span(position, position + 1));
      }
    }
    return null;
  }

  private Lattice withEntries(Lattice lattice, int position, Map<Integer, List<Integer>> bySymbol) {
    List<Lattice.Edge> edges = new ArrayList<>();
    bySymbol.forEach(
        (symbol, entries) ->
            edges.add(
                new Lattice.Edge(position, position + 1, lexicon.groups().of(symbol, entries))));
    return lattice.with(position, edges);
  }

  /** Returns the entry that the simplest parse has at a position. */
  private int entryInParse(SentenceParser parser, Lattice lattice, int position, Budget budget) {
    budget.startForest();
    ParseGraph graph = parser.parse(lattice, budget).parses();
    if (graph == null || graph.height() > Limits.DEFAULT_TERM_DEPTH) {
      return Forest.NONE;
    }
    BestFirst simplest =
        new BestFirst(
            graph,
            at -> graph.rule(at) == Forest.NONE ? 0 : grammar.rule(graph.rule(at)).weight() - 1,
            null);
    Derivation phrase = requireNonNull(simplest.get(0, budget)).derivation();
    while (!phrase.daughters().isEmpty()) {
      phrase =
          phrase.daughters().stream()
              .filter(daughter -> daughter.end() > position)
              .findFirst()
              .orElseThrow();
    }
    return phrase.rule();
  }
}
