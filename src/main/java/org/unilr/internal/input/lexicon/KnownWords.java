package org.unilr.internal.input.lexicon;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.grammar.rule.WordList;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Language;
import org.unilr.internal.support.text.Punctuation;
import org.unilr.internal.support.text.Spelling;
import org.unilr.internal.support.text.Words;
import org.unilr.internal.support.vocabulary.PhraseIndex;

/** Tells what a grammar knows of single words: their spellings, and the patterns that take them. */
public final class KnownWords {
  private final boolean ignoresCase;
  private final boolean suppliesTags;
  private final Language language;
  private final List<WordList> wordLists;
  private final Set<Terminal.Property> properties = EnumSet.noneOf(Terminal.Property.class);
  private final Map<String, TokenPattern> patternByDescription;
  private final Map<String, String> spellingByKey = new HashMap<>();
  private final Set<String> plainKeys = new HashSet<>();
  private final List<TokenPattern> patternsBestFirst;
  private final int longestWord;
  private final Lazy<Spelling> speller = new Lazy<>(() -> new Spelling(spellings()));

  KnownWords(
      Grammar grammar, List<Terminal> terminals, Map<String, TokenPattern> patternByDescription) {
    ignoresCase = grammar.declarations().lexis().ignoresCase();
    suppliesTags = grammar.declarations().scoring().context() != null;
    wordLists = grammar.declarations().lexis().wordLists();
    language = grammar.declarations().language();
    this.patternByDescription = patternByDescription;
    for (Terminal terminal : terminals) {
      terminal.tests().forEach(test -> properties.add(test.property()));
      String word = terminal.word();
      if (word != null) {
        spellingByKey.putIfAbsent(key(word), ignoresCase ? word.toLowerCase(Locale.ROOT) : word);
        if (Punctuation.hasQuoteOrDash(word)) {
          plainKeys.add(Punctuation.plain(key(word)));
        }
      }
    }
    patternsBestFirst =
        patternByDescription.values().stream()
            .sorted(Comparator.comparing(TokenPattern::familiarity))
            .toList();
    longestWord = spellingByKey.keySet().stream().mapToInt(String::length).max().orElse(0);
  }

  public Language language() {
    return language;
  }

  public boolean spells(String word) {
    String key = key(word);
    return spellingByKey.containsKey(key)
        || (!plainKeys.isEmpty() && plainKeys.contains(Punctuation.plain(key)));
  }

  /** Tells whether the grammar has large word lists, as one for a whole language does. */
  public boolean hasWordLists() {
    return !wordLists.isEmpty();
  }

  /** Tells whether the grammar has large word lists, and yet they lack a word. */
  public boolean lacks(String word) {
    return hasWordLists() && WordList.of(wordLists, word).isEmpty() && !spells(word);
  }

  /** Says how well a word is known. If that is worse than {@code worst}, it is unknown. */
  public Familiarity familiarity(InputWord word, Familiarity worst, Budget budget) {
    if (spells(word.text())) {
      return Familiarity.SPELT;
    }
    WordFacts facts = asUnknown(word);
    for (TokenPattern pattern : patternsBestFirst) {
      if (pattern.familiarity().compareTo(worst) <= 0 && matches(pattern, word, facts, budget)) {
        return pattern.familiarity();
      }
    }
    return Familiarity.UNKNOWN;
  }

  /** Tells whether an entry, a specific pattern or a vocabulary has a word. */
  public boolean recognizes(InputWord word, Map<String, PhraseIndex> vocabularies, Budget budget) {
    return familiarity(word, Familiarity.DESCRIBED, budget) != Familiarity.UNKNOWN
        || vocabularies.values().stream().anyMatch(vocabulary -> vocabulary.hasWord(word.text()));
  }

  private WordFacts asUnknown(InputWord word) {
    return new WordFacts(word.text(), false, Set.of(), WordList.of(wordLists, word.text()));
  }

  private boolean matches(TokenPattern pattern, InputWord word, WordFacts facts, Budget budget) {
    return pattern.matchInSentence(word, tag -> suppliesTags || tag.equals(word.tag())) > 0
        && pattern.fitsSpelling(facts, budget);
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
    return key(word, ignoresCase);
  }

  static String key(String word, boolean ignoresCase) {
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

  /** Tells whether a terminal of an entry matches a word, taken to be unknown where that helps. */
  public boolean mayMatch(Terminal terminal, InputWord word, Budget budget) {
    return (terminal.word() != null && terminal.tests().isEmpty())
        ? Punctuation.plain(key(terminal.word())).equals(Punctuation.plain(key(word.text())))
        : matches(
            requireNonNull(patternByDescription.get(terminal.describe())),
            word,
            asUnknown(word),
            budget);
  }

  String spellingOf(String key) {
    return requireNonNull(spellingByKey.get(key));
  }
}
