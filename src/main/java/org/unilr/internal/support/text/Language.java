package org.unilr.internal.support.text;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.support.collect.Lazy;

/**
 * What the engine knows of a language besides a grammar's rules: some lists of words. Immutable.
 */
public final class Language {

  /** The lists. A grammar names them in lower case. */
  public enum Kind {
    /**
     * No correction takes one of these away, and none is passed over. The first is the usual one.
     */
    NEGATIONS,
    /** No correction adds or drops one of these. */
    NEGATIVE_PREFIXES,
    /** Whether the month or the day comes first in figures. */
    DATE_ORDER("mdy|dmy", 1),
    MONTHS(".+", 12),
    /** Monday first. */
    WEEKDAYS(".+", 7),
    /** The nouns that make a counted phrase an amount of money. */
    CURRENCIES(".+=[A-Z]{3}", Kind.ANY_NUMBER),
    /** The other of the two signs groups digits. */
    DECIMAL_SIGN("[.,]", 1),
    /** What makes digits an ordinal. A full stop that does so ends no sentence. */
    NUMBER_ENDINGS,
    /** Words with an apostrophe that attach to the one before, and are tokens of their own. */
    CLITICS,
    /** Words that are two tokens without an apostrophe. */
    FUSED("[^+]+\\+[^+]+", Kind.ANY_NUMBER),
    /** What a context model reads in place of such a word, where it is one token. */
    CONTRACTIONS(".+=.+", Kind.ANY_NUMBER),
    /** One of these, a hyphen and a word are one token. */
    PREFIXES,
    /** Abbreviations that something always follows. */
    TITLES,
    ABBREVIATIONS,
    /** These are abbreviations only before a number. */
    BEFORE_NUMBERS,
    /** After a number, these are no titles. */
    AFTER_NUMBERS,
    /** Capital letters that are words, and no initials. */
    LETTER_WORDS,
    /** With a capital, these start a sentence far more often than they go on with one. */
    STARTERS,
    CONJUNCTIONS,
    /** No line of its own ends in one of these, nor in a conjunction. */
    UNFINISHED,
    /** Before a colon, these call for a list of verbs. */
    LEAD_INS,
    /** The tags of a context model that a sentence's main verb can have. */
    MAIN_VERB_TAGS,
    /** The words that symbols and abbreviations stand for in enhanced dependency labels. */
    SYMBOL_WORDS(".+=.+", Kind.ANY_NUMBER),
    /** The lemmas that the tag AUX can have. This list and those below allow all while empty. */
    AUXILIARIES,
    COPULAS,
    /** The tag of a fixed expression's first word, and one that the whole can then have. */
    EXTERNAL_TAGS(".+=.+", Kind.ANY_NUMBER),
    /** The words that an enhanced dependency can add to a relation. */
    NMOD_MARKERS,
    OBL_MARKERS,
    ACL_MARKERS,
    ADVCL_MARKERS,
    CONJ_MARKERS;

    public static final int ANY_NUMBER = -1;

    private final String form;
    private final int count;

    Kind() {
      this(".+", ANY_NUMBER);
    }

    Kind(String form, int count) {
      this.form = form;
      this.count = count;
    }

    public String written() {
      return name().toLowerCase(Locale.ROOT);
    }

    public boolean admits(String word) {
      return word.matches(form);
    }

    /** Returns how many words the list must have. */
    public int count() {
      return count;
    }
  }

  private static final Pattern WITH_COMMA =
      Pattern.compile("\\d*,\\d+|\\d{1,3}(\\.\\d{3})+(,\\d+)?");

  /** It holds wherever a grammar says nothing else. */
  public static final Language ENGLISH = new Language(readEnglish());

  private final Map<Kind, List<String>> lists;
  private final Map<Kind, Set<String>> sets = new EnumMap<>(Kind.class);
  private final Map<String, String> symbolWords;
  private final Lazy<Affixes> affixes = new Lazy<>(() -> new Affixes(this));

  private Language(Map<Kind, List<String>> lists) {
    this.lists = lists;
    symbolWords = pairs(Kind.SYMBOL_WORDS);
    lists.forEach(
        (kind, words) ->
            sets.put(kind, words.stream().map(Words::caseless).collect(Collectors.toSet())));
  }

  private static Map<Kind, List<String>> readEnglish() {
    Properties file = new Properties();
    try (InputStream bytes =
        requireNonNull(Language.class.getResourceAsStream("english.properties"))) {
      file.load(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Map<Kind, List<String>> lists = new EnumMap<>(Kind.class);
    for (Kind kind : Kind.values()) {
      lists.put(kind, Words.split(file.getProperty(kind.written(), "")));
    }
    return lists;
  }

  /** Returns this language with some of its lists replaced. */
  public Language with(Map<Kind, List<String>> changes) {
    Map<Kind, List<String>> changed = new EnumMap<>(lists);
    changed.putAll(changes);
    return changes.isEmpty() ? this : new Language(changed);
  }

  public List<String> words(Kind kind) {
    return requireNonNull(lists.get(kind));
  }

  /** Returns a list whose items are written {@code key=value}. */
  Map<String, String> pairs(Kind kind) {
    Map<String, String> pairs = new HashMap<>();
    words(kind).stream()
        .map(pair -> pair.split("=", 2))
        .forEach(pair -> pairs.put(pair[0], pair[1]));
    return pairs;
  }

  /** Looks a word up in any case. */
  public boolean has(Kind kind, String word) {
    return requireNonNull(sets.get(kind)).contains(Words.caseless(word));
  }

  /** Tells whether a list has a word, or is empty and so restricts nothing. */
  public boolean allows(Kind kind, String word) {
    return words(kind).isEmpty() || has(kind, word);
  }

  /** Tells whether a word is a negation, with or without its apostrophe. */
  public boolean denies(String word) {
    return has(Kind.NEGATIONS, Punctuation.plain(word).replace("'", ""));
  }

  /** Returns a word as the label of an enhanced dependency spells it. */
  public String inLabel(String word) {
    String lowerCase = word.toLowerCase(Locale.ROOT);
    return symbolWords.getOrDefault(lowerCase, lowerCase);
  }

  public Affixes affixes() {
    return affixes.get();
  }

  /**
   * Returns a number's digits as terms have them, with a decimal point, and any other word as it
   * is.
   */
  public String asInTerms(String word) {
    return !word.isEmpty()
            && word.charAt(0) <= '9'
            && has(Kind.DECIMAL_SIGN, ",")
            && WITH_COMMA.matcher(word).matches()
        ? word.replace(".", "").replace(',', '.')
        : word;
  }

  /** Tells whether a word is an abbreviation once a full stop is added. */
  boolean abbreviates(String word) {
    return has(Kind.TITLES, word) || has(Kind.ABBREVIATIONS, word);
  }

  public boolean opensSentence(String word) {
    return Character.isUpperCase(word.charAt(0)) && has(Kind.STARTERS, word);
  }

  /** Looks a word up as it is spelt. */
  public boolean lists(Kind kind, String word) {
    return words(kind).contains(word);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Language language && lists.equals(language.lists);
  }

  @Override
  public int hashCode() {
    return lists.hashCode();
  }
}
