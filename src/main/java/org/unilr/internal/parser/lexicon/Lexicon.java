package org.unilr.internal.parser.lexicon;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.unilr.internal.compiler.encoding.EncodedGrammar;
import org.unilr.internal.compiler.encoding.RuleTerms;
import org.unilr.internal.compiler.encoding.Signature;
import org.unilr.internal.compiler.table.Backbone;
import org.unilr.internal.grammar.rule.Daughter;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.grammar.term.Term;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Spelling;
import org.unilr.internal.support.text.Words;

/** A trie of the lexical entries and of the words inside rules. Immutable once built. */
public final class Lexicon {
  private static final class Node {
    Map<String, Node> nextByWord = Map.of();
    List<Map.Entry<TokenPattern, Node>> nextByPattern = List.of();
    List<EntryGroup> groups = List.of();

    /** The categories of the entries that end here, if any test asks for them. */
    Set<String> categories = Set.of();
  }

  private record Reached(Node node, int position) {}

  private final boolean ignoresCase;
  private final Node root = new Node();
  private final Set<Terminal.Property> properties = EnumSet.noneOf(Terminal.Property.class);
  private final Map<Integer, Terminal> exampleBySymbol = new HashMap<>();
  private final Map<String, TokenPattern> patternByDescription = new HashMap<>();
  private final Map<String, String> spellingByKey = new HashMap<>();
  private final Lazy<Spelling> speller = new Lazy<>(() -> new Spelling(spellings()));

  public Lexicon(EncodedGrammar encoded, Backbone backbone) {
    Grammar grammar = encoded.grammar();
    ignoresCase = grammar.declarations().ignoresCase();
    boolean asksForCategories = grammar.looksAt(Terminal.Property.UNKNOWN);
    Map<List<Object>, Node> nodeByPatternStep = new HashMap<>();
    Map<Node, Map<Integer, List<Integer>>> entriesBySymbolByNode = new LinkedHashMap<>();
    for (int rule = 0; rule < grammar.rules().size(); rule++) {
      if (backbone.symbolOfEntry(rule) != Backbone.NO_SYMBOL) {
        exampleBySymbol.merge(
            backbone.symbolOfEntry(rule),
            (Terminal) grammar.rule(rule).daughters().get(0).element(),
            (first, later) -> first.word() != null ? first : later);
        Node node = root;
        for (Daughter daughter : grammar.rule(rule).daughters()) {
          node = child(node, (Terminal) daughter.element(), nodeByPatternStep);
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
                    .computeIfAbsent(
                        child(root, terminal, nodeByPatternStep), key -> new LinkedHashMap<>())
                    .put(symbol, List.of()));

    entriesBySymbolByNode.forEach(
        (node, entriesBySymbol) ->
            node.groups =
                entriesBySymbol.entrySet().stream()
                    .map(entry -> group(entry.getKey(), entry.getValue(), encoded))
                    .toList());
  }

  private static EntryGroup group(int symbol, List<Integer> entries, EncodedGrammar encoded) {
    Signature general = null;
    for (int entry : entries) {
      Term term = encoded.tested().term(entry);
      Signature own = encoded.signatures().of(term, term.argument(Term.ROOT, RuleTerms.MOTHER));
      general = general == null ? own : general.generalize(own);
    }
    return new EntryGroup(symbol, List.copyOf(entries), general == null ? Signature.OPEN : general);
  }

  private Node child(Node parent, Terminal terminal, Map<List<Object>, Node> nodeByPatternStep) {
    terminal.tests().forEach(test -> properties.add(test.property()));
    String word = terminal.word();
    if (word != null) {
      spellingByKey.putIfAbsent(key(word), ignoresCase ? word.toLowerCase(Locale.ROOT) : word);
    }
    if (word != null && terminal.tests().isEmpty()) {
      parent.nextByWord = parent.nextByWord.isEmpty() ? new HashMap<>() : parent.nextByWord;
      return parent.nextByWord.computeIfAbsent(key(word), key -> new Node());
    }
    return nodeByPatternStep.computeIfAbsent(
        List.of(parent, terminal.describe()),
        step -> {
          Node child = new Node();
          parent.nextByPattern = new ArrayList<>(parent.nextByPattern);
          TokenPattern pattern =
              patternByDescription.computeIfAbsent(
                  terminal.describe(), key -> new TokenPattern(terminal, ignoresCase));
          parent.nextByPattern.add(Map.entry(pattern, child));
          return child;
        });
  }

  private String key(String word) {
    return ignoresCase ? Words.caseless(word).replace('’', '\'') : word;
  }

  /** Returns every word that the grammar spells out, also as part of a longer entry. */
  public Collection<String> spellings() {
    return Collections.unmodifiableCollection(spellingByKey.values());
  }

  public Spelling speller() {
    return speller.get();
  }

  public boolean looksAt(Terminal.Property property) {
    return properties.contains(property);
  }

  /** Quotes the first word of one of a symbol's entries. */
  public String exampleOf(int symbol) {
    return requireNonNull(exampleBySymbol.get(symbol)).shown();
  }

  /** Tells whether a terminal of an entry matches a word, taken to be unknown where that helps. */
  public boolean mayMatch(Terminal terminal, InputWord word, Budget budget) {
    return (terminal.word() != null && terminal.tests().isEmpty())
        ? key(terminal.word()).equals(key(word.text()))
        : requireNonNull(patternByDescription.get(terminal.describe()))
                .match(word, false, Set.of(), budget)
            > 0;
  }

  /**
   * Returns the position of the first word that nothing in the grammar matches or spells, or -1.
   */
  public int firstUnknown(Lattice lattice) {
    return lattice.firstUncovered(word -> !spellingByKey.containsKey(key(word.text())));
  }

  /**
   * Where an entry of several words breaks off.
   *
   * @param next the words that would have gone on with it
   */
  public record Break(int position, Set<String> next) {}

  /** Follows the entries that start at a position as far as the words go along with them. */
  public Break follow(List<InputWord> words, int start) {
    Node node = root;
    int position = start;
    for (; position < words.size(); position++) {
      Node next = node.nextByWord.get(key(words.get(position).text()));
      if (next == null) {
        break;
      }
      node = next;
    }
    return new Break(
        position,
        position == start
            ? Set.of()
            : node.nextByWord.keySet().stream()
                .map(spellingByKey::get)
                .collect(Collectors.toCollection(TreeSet::new)));
  }

  public Lattice lookUp(List<InputWord> words, Budget budget) {
    String[] keys = new String[words.size()];
    Arrays.setAll(keys, position -> key(words.get(position).text()));
    List<List<Lattice.Edge>> edgesByStart = new ArrayList<>(keys.length);
    List<Reached> reached = new ArrayList<>();
    for (int start = 0; start < keys.length; start++) {
      ArrayList<Lattice.Edge> edges = new ArrayList<>(0);
      reached.clear();
      reached.add(new Reached(root, start));
      for (int i = 0; i < reached.size(); i++) {
        Reached at = reached.get(i);
        budget.allocate(2 * at.node.groups.size());
        edges.ensureCapacity(edges.size() + at.node.groups.size());
        for (int group = 0; group < at.node.groups.size(); group++) {
          edges.add(new Lattice.Edge(start, at.position, at.node.groups.get(group)));
        }
        if (at.position < keys.length) {
          step(at, words, keys[at.position], reached, budget);
        }
      }
      edgesByStart.add(edges);
    }
    return new Lattice(words, edgesByStart);
  }

  private void step(
      Reached from, List<InputWord> words, String key, List<Reached> reached, Budget budget) {
    Node spelt = from.node.nextByWord.get(key);
    if (spelt != null) {
      reached.add(new Reached(spelt, from.position + 1));
    }
    if (from.node.nextByPattern.isEmpty()) {
      return;
    }
    Node alone = root.nextByWord.get(key);
    boolean known = alone != null && !alone.groups.isEmpty();
    for (Map.Entry<TokenPattern, Node> next : from.node.nextByPattern) {
      int length =
          next.getKey()
              .match(
                  words.get(from.position),
                  known,
                  alone == null ? Set.of() : alone.categories,
                  budget);
      if (length > 0 && from.position + length <= words.size()) {
        reached.add(new Reached(next.getValue(), from.position + length));
      }
    }
  }
}
