package org.unilr.internal.input.lexicon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.unilr.internal.compiler.table.Backbone;
import org.unilr.internal.grammar.rule.Daughter;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Terminal;

/** Builds the trie of a grammar's entries, and of the words inside its rules. */
final class TrieBuilder {
  final TrieNode root = new TrieNode();

  /** Every terminal in the trie, with repeats. */
  final List<Terminal> terminals = new ArrayList<>();

  final Map<String, TokenPattern> patternByDescription = new HashMap<>();
  private final Map<List<Object>, TrieNode> nodeByPatternStep = new HashMap<>();
  private final Map<Terminal.Test, SpellingTest> spellingTests = new HashMap<>();
  private final boolean ignoresCase;

  TrieBuilder(Grammar grammar, Backbone backbone, EntryGroups groups) {
    ignoresCase = grammar.declarations().lexis().ignoresCase();
    boolean asksForCategories = grammar.looksAt(Terminal.Property.UNKNOWN);

    Map<TrieNode, Map<Integer, List<Integer>>> entriesBySymbolByNode = new LinkedHashMap<>();
    for (int rule = 0; rule < grammar.rules().size(); rule++) {
      if (backbone.symbolOfEntry(rule) != Backbone.NO_SYMBOL) {

        TrieNode node = root;
        for (Daughter daughter : grammar.rule(rule).daughters()) {
          node = child(node, (Terminal) daughter.element());
        }
        entriesBySymbolByNode
            .computeIfAbsent(node, key -> new LinkedHashMap<>())
            .computeIfAbsent(backbone.symbolOfEntry(rule), key -> new ArrayList<>(1))
            .add(rule);
        if (asksForCategories) {
          node.categories = new HashSet<>(node.categories);
          node.categories.add(grammar.rule(rule).mother().name());
        }
      }
    }
    backbone
        .terminals()
        .forEach(
            (symbol, terminal) ->
                entriesBySymbolByNode
                    .computeIfAbsent(child(root, terminal), key -> new LinkedHashMap<>())
                    .put(symbol, List.of()));

    entriesBySymbolByNode.forEach(
        (node, entriesBySymbol) ->
            node.groups =
                entriesBySymbol.entrySet().stream()
                    .map(entry -> groups.of(entry.getKey(), entry.getValue()))
                    .toList());
  }

  private TrieNode child(TrieNode parent, Terminal terminal) {
    terminals.add(terminal);
    String word = terminal.word();
    if (word != null && terminal.tests().isEmpty()) {
      return parent.child(KnownWords.key(word, ignoresCase));
    }
    return nodeByPatternStep.computeIfAbsent(
        List.of(parent, terminal.describe()),
        step -> {
          TrieNode child = new TrieNode();
          parent.nextByPattern = new ArrayList<>(parent.nextByPattern);
          TokenPattern pattern =
              patternByDescription.computeIfAbsent(
                  terminal.describe(),
                  key -> new TokenPattern(terminal, ignoresCase, spellingTests));
          parent.nextByPattern.add(Map.entry(pattern, child));
          return child;
        });
  }
}
