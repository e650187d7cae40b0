package org.unilr.internal.input.lexicon;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.JoinSpelling;
import org.unilr.internal.support.collect.WordCache;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Words;
import org.unilr.internal.support.vocabulary.PhraseIndex;

/**
 * Finds the ways to cut a word into parts, for a grammar with rules inside words. The parser then
 * sees each part as a word, with a {@link InputWord#JOIN} between each two.
 */
public final class WordParts {

  /**
   * A stretch of a word.
   *
   * @param spelling what the grammar has for it, before any rule of spelling
   * @param isGuessed whether only a pattern takes it
   */
  public record Part(int begin, int end, String spelling, boolean isGuessed) {}

  private static final int LONGEST_WORD = 200;
  private static final int LONGEST_PART = 48;

  /** How many letters of a part a rule of spelling may change. */
  private static final int MOST_CHANGED = 2;

  /** The cached cuts, valid for one set of vocabularies. It must not keep those alive. */
  private record Memory(
      WeakReference<Map<String, PhraseIndex>> vocabularies, WordCache<List<Part>> cuts) {}

  private volatile Memory memory = new Memory(new WeakReference<>(Map.of()), new WordCache<>());
  private final boolean exist;
  private final KnownWords known;
  private final List<JoinSpelling> spellings;
  private final MorphemeSet before;
  private final MorphemeSet after;

  public WordParts(Grammar grammar, KnownWords known) {
    this.known = known;
    exist = known.spells(InputWord.JOIN);
    spellings = grammar.declarations().lexis().spellings();
    before = new MorphemeSet(exist ? grammar.rules() : List.of(), -1);
    after = new MorphemeSet(exist ? grammar.rules() : List.of(), 1);
  }

  public boolean exist() {
    return exist;
  }

  /**
   * Returns the parts that lie in some sequence of two or more over the whole word, by their
   * begins.
   */
  @SuppressWarnings("ReferenceEquality") // Comparing vocabularies would cost more than cutting.
  public List<Part> of(String word, Map<String, PhraseIndex> vocabularies, Budget budget) {
    if (!exist || word.length() > LONGEST_WORD) {
      return List.of();
    }
    Memory last = memory;
    if (last.vocabularies.get() != vocabularies) {
      last = new Memory(new WeakReference<>(vocabularies), new WordCache<>());
      memory = last;
    }
    return last.cuts.get(word, key -> cut(word, vocabularies, vocabularies, budget));
  }

  /**
   * It works from the end, since the spelling of a part depends on what follows.
   *
   * @param respelt the vocabularies whose words a rule of spelling may have changed
   */
  private List<Part> cut(
      String word,
      Map<String, PhraseIndex> vocabularies,
      Map<String, PhraseIndex> respelt,
      Budget budget) {
    List<Part> found = new ArrayList<>();
    BitSet ends = new BitSet();
    ends.set(word.length());
    for (int end = word.length(); end > 0; end = ends.previousSetBit(end - 1)) {
      for (int begin = end - 1;
          begin >= Math.max(end == word.length() ? 1 : 0, end - LONGEST_PART);
          begin--) {
        budget.tick();
        if (new Candidate(word, begin, end, vocabularies, budget).addTo(found, respelt)) {
          ends.set(begin);
        }
      }
    }
    found.sort(Comparator.comparingInt(Part::begin));
    BitSet begins = new BitSet();
    begins.set(0);
    List<Part> reached = new ArrayList<>();
    for (Part part : found) {
      if (begins.get(part.begin)) {
        reached.add(part);
        begins.set(part.end);
      }
    }
    return reached;
  }

  /** Tells whether a word consists of parts that the grammar or a vocabulary spells out. */
  public boolean spells(String word, Map<String, PhraseIndex> vocabularies, Budget budget) {
    return spells(word, vocabularies, vocabularies, budget);
  }

  /**
   * Like {@link #spells}, with a vocabulary's words only as they stand. That takes no search
   * through it.
   */
  public boolean spellsPlainly(String word, Map<String, PhraseIndex> vocabularies, Budget budget) {
    return spells(word, vocabularies, Map.of(), budget);
  }

  private boolean spells(
      String word,
      Map<String, PhraseIndex> vocabularies,
      Map<String, PhraseIndex> respelt,
      Budget budget) {
    BitSet ends = new BitSet();
    ends.set(0);
    (exist && word.length() <= LONGEST_WORD
            ? cut(word, vocabularies, respelt, budget)
            : List.<Part>of())
        .stream()
            .filter(part -> !part.isGuessed && ends.get(part.begin))
            .forEachOrdered(part -> ends.set(part.end));
    return ends.get(word.length());
  }

  /** Tells whether some rule puts a join after a word. */
  public boolean mayGoOn(String word, Map<String, PhraseIndex> vocabularies) {
    return !before.spellingsOf(word, vocabularies).isEmpty();
  }

  /** Writes the parts among some words together, as people would. */
  public List<String> written(List<String> words) {
    Deque<String> written = new ArrayDeque<>();
    boolean joins = false;
    for (int at = words.size() - 1; at >= 0; at--) {
      String word = words.get(at);
      if (!word.equals(InputWord.JOIN)) {
        written.push(
            joins && !written.isEmpty()
                ? JoinSpelling.join(spellings, word, written.pop().toLowerCase(Locale.ROOT))
                : word);
      }
      joins = word.equals(InputWord.JOIN);
    }
    return List.copyOf(written);
  }

  /** Returns the letters that spelling correction tries to insert into such words. */
  public int[] letters() {
    // With rules of spelling, a word takes too long to cut for every letter to be tried.
    Stream<String> sources =
        spellings.isEmpty()
            ? Stream.concat(before.keys().stream(), after.keys().stream())
            : spellings.stream().map(JoinSpelling::replacement);
    return sources
        .flatMapToInt(String::codePoints)
        .filter(Character::isLetter)
        .distinct()
        .sorted()
        .toArray();
  }

  private final class Candidate {
    private final String word;
    private final int begin;
    private final int end;
    private final String text;
    private final Map<String, PhraseIndex> vocabularies;
    private final Budget budget;

    Candidate(
        String word, int begin, int end, Map<String, PhraseIndex> vocabularies, Budget budget) {
      this.word = word;
      this.begin = begin;
      this.end = end;
      this.vocabularies = vocabularies;
      this.budget = budget;
      text = word.substring(begin, end);
    }

    /** Adds the parts that this can be, and tells whether there are any. */
    boolean addTo(List<Part> found, Map<String, PhraseIndex> respelt) {
      int count = found.size();
      Set<String> candidates = (isLast() ? after : before).spellingsOf(text, vocabularies);
      if (!isLast() && !spellings.isEmpty()) {
        candidates =
            Stream.concat(candidates.stream(), before.near(text, MOST_CHANGED, respelt))
                .filter(this::isSpeltSo)
                .collect(Collectors.toCollection(TreeSet::new));
      }
      for (String spelling : candidates) {
        if (begin == 0 || isLast() || takes(after, spelling)) {
          found.add(new Part(begin, end, spelling, false));
        }
      }
      if (found.size() == count && isGuessable()) {
        found.add(new Part(begin, end, text, true));
      }
      return found.size() > count;
    }

    private boolean isLast() {
      return end == word.length();
    }

    private boolean isGuessable() {
      return (begin == 0 || matches(after, text))
          && (isLast() || (matches(before, text) && isSpeltSo(text)));
    }

    private boolean takes(MorphemeSet side, String spelling) {
      return !side.spellingsOf(spelling, vocabularies).isEmpty() || matches(side, spelling);
    }

    private boolean matches(MorphemeSet side, String spelling) {
      return side.patterns().stream()
          .anyMatch(pattern -> known.mayMatch(pattern, new InputWord(spelling), budget));
    }

    private boolean isSpeltSo(String part) {
      String joined =
          JoinSpelling.join(
              spellings,
              part.toLowerCase(Locale.ROOT),
              word.substring(end).toLowerCase(Locale.ROOT));
      return Words.caseless(joined).equals(Words.caseless(word.substring(begin)));
    }
  }
}
