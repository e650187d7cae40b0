package org.unilr.internal.parser.lexicon;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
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
import org.unilr.internal.support.text.Punctuation;
import org.unilr.internal.support.text.Spelling;
import org.unilr.internal.support.text.Words;

/** A trie of the lexical entries and of the words inside rules. Immutable once built. */
public final class Lexicon {
  private static final class Node {
    Map<String, Node> nextByWord = Map.of();

    /** The words with a quote or a dash again, by their plain form. */
    Map<String, List<Node>> nextByPlainWord = Map.of();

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
  private final Set<String> plainKeys = new HashSet<>();
  private final List<TokenPattern> patternsBestFirst;
  private final int longestWord;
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
    patternsBestFirst =
        patternByDescription.values().stream()
            .sorted(Comparator.comparing(TokenPattern::familiarity))
            .toList();
    longestWord = spellingByKey.keySet().stream().mapToInt(String::length).max().orElse(0);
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
      if (Punctuation.hasQuoteOrDash(word)) {
        plainKeys.add(Punctuation.plain(key(word)));
      }
    }
    if (word != null && terminal.tests().isEmpty()) {
      parent.nextByWord = parent.nextByWord.isEmpty() ? new HashMap<>() : parent.nextByWord;
      return parent.nextByWord.computeIfAbsent(key(word), key -> newChild(parent, key));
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

  private static Node newChild(Node parent, String key) {
    Node child = new Node();
    if (Punctuation.hasQuoteOrDash(key)) {
      parent.nextByPlainWord =
          parent.nextByPlainWord.isEmpty() ? new HashMap<>() : parent.nextByPlainWord;
      parent
          .nextByPlainWord
          .computeIfAbsent(Punctuation.plain(key), plain -> new ArrayList<>(1))
          .add(child);
    }
    return child;
  }

  /**
   * Returns where a word leads. Other kinds of quotes and dashes count only if its own lead
   * nowhere.
   */
  private static List<Node> next(Node from, String key) {
    Node exact = from.nextByWord.get(key);
    return exact != null
        ? List.of(exact)
        : from.nextByPlainWord.isEmpty()
            ? List.of()
            : from.nextByPlainWord.getOrDefault(Punctuation.plain(key), List.of());
  }

  public boolean spells(String word) {
    String key = key(word);
    return spellingByKey.containsKey(key)
        || (!plainKeys.isEmpty() && plainKeys.contains(Punctuation.plain(key)));
  }

  /** Says how well a word is known. If that is worse than {@code worst}, it is unknown. */
  public Familiarity familiarity(InputWord word, Familiarity worst, Budget budget) {
    if (spells(word.text())) {
      return Familiarity.SPELT;
    }
    for (TokenPattern pattern : patternsBestFirst) {
      if (pattern.familiarity().compareTo(worst) <= 0
          && pattern.match(word, false, Set.of(), budget) > 0) {
        return pattern.familiarity();
      }
    }
    return Familiarity.UNKNOWN;
  }

  /** Returns the length of the longest word that the grammar spells out. */
  public int longestWord() {
    return longestWord;
  }

  /**
   * Returns a text that is equal for two spellings of a word, but for their kinds of quotes and
   * dashes.
   */
  public String key(String word) {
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
        ? Punctuation.plain(key(terminal.word())).equals(Punctuation.plain(key(word.text())))
        : requireNonNull(patternByDescription.get(terminal.describe()))
                .match(word, false, Set.of(), budget)
            > 0;
  }

  /**
   * Returns the position of the first word that nothing in the grammar matches or spells, or -1.
   */
  public int firstUnknown(Lattice lattice) {
    return lattice.firstUncovered(word -> !spells(word.text()));
  }

  /**
   * Returns how many words the lexicon looks at to find all the entries that start up to a
   * position.
   */
  public int wordsSeen(List<InputWord> words, int position, Budget budget) {
    int seen = position + 1;
    for (int start = 0; start <= position && start < words.size(); start++) {
      List<Reached> reached = new ArrayList<>(List.of(new Reached(root, start)));
      for (int i = 0; i < reached.size(); i++) {
        Reached at = reached.get(i);
        boolean goesOn = !at.node.nextByWord.isEmpty() || !at.node.nextByPattern.isEmpty();
        seen = Math.max(seen, at.position + (goesOn ? 1 : 0));
        if (at.position < words.size()) {
          step(at, words, key(words.get(at.position).text()), reached, budget);
        }
      }
    }
    return seen;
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
      List<Node> next = next(node, key(words.get(position).text()));
      if (next.isEmpty()) {
        break;
      }
      node = next.get(0);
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
    for (Node spelt : next(from.node, key)) {
      reached.add(new Reached(spelt, from.position + 1));
    }
    if (from.node.nextByPattern.isEmpty()) {
      return;
    }
    List<Node> first = next(root, key);
    Node alone = first.isEmpty() ? null : first.get(0);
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
