package org.unilr.internal.input.lexicon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.compiler.encoding.EncodedGrammar;
import org.unilr.internal.compiler.table.Backbone;
import org.unilr.internal.grammar.rule.WordList;
import org.unilr.internal.support.collect.WordCache;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.SurfaceContext;

/** Finds the entries for a sequence of words, as a lattice. Any number of threads can share it. */
public final class Lexicon {
  private record Reached(TrieNode node, int position) {}

  /** Says which tags each word of a sentence may have. */
  public interface TagFilter {
    boolean admits(int position, String tag);
  }

  /** A broad grammar has hundreds of patterns, so those that fit a spelling are remembered. */
  private final WordCache<List<Map.Entry<TokenPattern, TrieNode>>> firstSteps = new WordCache<>();

  private final List<WordList> wordLists;
  private final EncodedGrammar encoded;
  private final KnownWords known;
  private final EntryGroups groups;
  private final TrieNode root;

  public Lexicon(EncodedGrammar encoded, Backbone backbone) {
    this.encoded = encoded;
    wordLists = encoded.grammar().declarations().lexis().wordLists();
    groups = new EntryGroups(encoded);
    TrieBuilder trie = new TrieBuilder(encoded.grammar(), backbone, groups);
    root = trie.root;
    known = new KnownWords(encoded.grammar(), trie.terminals, trie.patternByDescription);
  }

  public KnownWords known() {
    return known;
  }

  public EntryGroups groups() {
    return groups;
  }

  /**
   * Returns the position of the first word that nothing in the grammar matches or spells, or -1.
   */
  public int firstUnknown(Lattice lattice) {
    return lattice.firstUncovered(word -> !known.spells(word.text()));
  }

  /**
   * Returns how many words the lexicon looks at to find all the entries that start up to a
   * position.
   */
  public int wordsSeen(List<InputWord> words, int position, Budget budget) {
    int seen = position + 1;
    Sentence sentence = new Sentence(words, null);
    for (int start = 0; start <= position && start < words.size(); start++) {
      List<Reached> reached = new ArrayList<>(List.of(new Reached(root, start)));
      for (int i = 0; i < reached.size(); i++) {
        Reached at = reached.get(i);
        boolean goesOn = !at.node.nextByWord.isEmpty() || !at.node.nextByPattern.isEmpty();
        seen = Math.max(seen, at.position + (goesOn ? 1 : 0));
        if (at.position < words.size()) {
          step(at, sentence, reached, budget);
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
    TrieNode node = root;
    int position = start;
    for (; position < words.size(); position++) {
      List<TrieNode> next = node.next(known.key(words.get(position).text()));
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
                .map(known::spellingOf)
                .collect(Collectors.toCollection(TreeSet::new)));
  }

  /** The words of a sentence, with what is worked out once for each. */
  private final class Sentence {
    final List<InputWord> words;
    final String[] keys;
    private final @Nullable TagFilter tags;

    Sentence(List<InputWord> words, @Nullable TagFilter tags) {
      this.words = words;
      this.tags = tags;
      keys = new String[words.size()];

      Arrays.setAll(keys, position -> known.key(words.get(position).text()));
    }

    Predicate<String> tagTest(int position) {
      String own = words.get(position).tag();
      TagFilter filter = tags;
      return filter == null
          ? own::equals
          : tag -> filter.admits(position, tag) || (!tag.isEmpty() && tag.equals(own));
    }
  }

  public Lattice lookUp(List<InputWord> words, Budget budget) {
    return lookUp(words, null, budget);
  }

  /** Looks the words up. Besides its own tag, a word has those that a filter admits. */
  public Lattice lookUp(List<InputWord> words, @Nullable TagFilter tags, Budget budget) {
    Sentence sentence = new Sentence(words, tags);
    String[] keys = sentence.keys;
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
          step(at, sentence, reached, budget);
        }
      }
      edgesByStart.add(edges);
    }
    return new Lattice(words, edgesByStart, Lattice.SpanFilter.ALL);
  }

  private void step(Reached from, Sentence sentence, List<Reached> reached, Budget budget) {
    List<TrieNode> spelt = from.node.next(sentence.keys[from.position]);
    for (TrieNode node : spelt) {
      reached.add(new Reached(node, from.position + 1));
    }
    InputWord word = sentence.words.get(from.position);
    if (from.node.nextByPattern.isEmpty() || word.isJoin()) {
      return;
    }
    List<Map.Entry<TokenPattern, TrieNode>> steps =
        from.node == root
            ? firstSteps.get(word.text(), text -> steps(root, text, budget))
            : steps(from.node, word.text(), budget);
    for (int i = 0; i < steps.size(); i++) {
      for (SurfaceContext.Phrase phrase : word.surface().phrases()) {
        if (steps.get(i).getKey().admits(phrase)) {
          reached.add(new Reached(steps.get(i).getValue(), from.position + phrase.length()));
        }
      }
      int length =
          word.isLiteral()
              ? 0
              : steps.get(i).getKey().matchInSentence(word, sentence.tagTest(from.position));
      if (length > 0 && from.position + length <= sentence.words.size()) {
        reached.add(new Reached(steps.get(i).getValue(), from.position + length));
      }
    }
  }

  /** Returns the patterns after a node that a word fits, as far as its spelling tells. */
  private List<Map.Entry<TokenPattern, TrieNode>> steps(TrieNode from, String text, Budget budget) {
    List<TrieNode> first = root.next(known.key(text));
    List<TrieNode> spelt = from.next(known.key(text));
    WordFacts facts =
        new WordFacts(
            text,
            !first.isEmpty() && !first.get(0).groups.isEmpty(),
            first.isEmpty() ? Set.of() : first.get(0).categories,
            WordList.of(wordLists, text));
    List<Map.Entry<TokenPattern, TrieNode>> steps = new ArrayList<>();
    for (Map.Entry<TokenPattern, TrieNode> step : from.nextByPattern) {
      if (step.getKey().fitsSpelling(facts, budget)) {
        steps.add(
            !spelt.isEmpty() && step.getKey().isListed()
                ? Map.entry(step.getKey(), withoutRepeats(step.getValue(), spelt.get(0)))
                : step);
      }
    }
    return List.copyOf(steps);
  }

  /** A word list adds nothing where an entry with the same left side spells the word out. */
  private TrieNode withoutRepeats(TrieNode listed, TrieNode spelt) {
    List<EntryGroup> rest = new ArrayList<>(listed.groups.size());
    for (EntryGroup group : listed.groups) {
      List<Integer> kept = new ArrayList<>(group.entries());
      for (EntryGroup other : spelt.groups) {
        if (other.symbol() == group.symbol()) {
          kept.removeIf(
              entry ->
                  other.entries().stream()
                      .anyMatch(
                          own -> encoded.tested().term(own).equals(encoded.tested().term(entry))));
        }
      }
      if (kept.size() == group.entries().size() || !kept.isEmpty()) {
        rest.add(kept.size() == group.entries().size() ? group : groups.of(group.symbol(), kept));
      }
    }
    return listed.with(rest);
  }
}
