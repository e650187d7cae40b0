package org.unilr.internal.support.text;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the engine knows of a language besides a grammar's rules: some lists of words. Immutable.
 */
public final class Language {

  /** The lists. A grammar names them in small letters. */
  public enum Kind {
    /** No correction takes one of these away, and none is passed over. */
    NEGATIONS,
    /** No correction adds or drops one of these. */
    NEGATIVE_PREFIXES,
    /** Whether the month or the day comes first in figures. */
    DATE_ORDER("mdy|dmy", 1),
    MONTHS(".+", 12),
    /** Monday first. */
    WEEKDAYS(".+", 7),
    /** The nouns that make a counted phrase an amount of money. */
    CURRENCIES(".+=[A-Z]{3}", Kind.ANY_NUMBER);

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

  /** It holds wherever a grammar says nothing else. */
  public static final Language ENGLISH = new Language(readEnglish());

  private final Map<Kind, List<String>> lists;
  private final Map<Kind, Set<String>> sets = new EnumMap<>(Kind.class);

  private Language(Map<Kind, List<String>> lists) {
    this.lists = lists;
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
      lists.put(kind, Words.split(file.getProperty(kind.written())));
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

  /** Looks a word up in any case. */
  public boolean has(Kind kind, String word) {
    return requireNonNull(sets.get(kind)).contains(Words.caseless(word));
  }

  /** Tells whether a word is a negation, with or without its apostrophe. */
  public boolean denies(String word) {
    return has(Kind.NEGATIONS, Punctuation.plain(word).replace("'", ""));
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
