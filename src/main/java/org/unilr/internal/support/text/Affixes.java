package org.unilr.internal.support.text;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds a language's clitics, prefixes and endings of numbers in text. */
public final class Affixes {

  private static final String WORD_END = "(?![\\p{L}\\p{N}])";

  final Pattern clitic;
  final Pattern prefixed;
  final Pattern numberEnding;

  private final Language language;
  private final Map<String, Integer> hostLengths = new HashMap<>();
  private final Map<String, String> contractions;
  private final List<String> denyingClitics;
  private final int longestFused;

  Affixes(Language language) {
    this.language = language;
    clitic = Pattern.compile(anyOf(Language.Kind.CLITICS) + WORD_END);
    prefixed = Pattern.compile(anyOf(Language.Kind.PREFIXES) + "-\\p{L}{2,}+" + WORD_END);
    numberEnding =
        Pattern.compile(
            "(?:(?!\\.)"
                + anyOf(Language.Kind.NUMBER_ENDINGS)
                + "|(?<=\\d\\d\\d0)[sS])"
                + WORD_END);
    language
        .words(Language.Kind.FUSED)
        .forEach(pair -> hostLengths.put(Words.caseless(pair.replace("+", "")), pair.indexOf('+')));
    contractions = language.pairs(Language.Kind.CONTRACTIONS);
    denyingClitics =
        language.words(Language.Kind.CLITICS).stream().filter(language::denies).toList();
    longestFused = hostLengths.keySet().stream().mapToInt(String::length).max().orElse(0);
  }

  private String anyOf(Language.Kind kind) {
    return Stream.concat(
            language.words(kind).stream().map(Punctuation::plain).map(Pattern::quote),
            Stream.of("(?!)"))
        .collect(Collectors.joining("|", "(?iu:", ")"));
  }

  /**
   * Returns how many letters come before a clitic without an apostrophe, as in "cannot" and "dont",
   * or else all. Two capitals are initials: "IM".
   */
  int hostLength(String word) {
    Integer host = word.length() > longestFused ? null : hostLengths.get(Words.caseless(word));
    return host == null || (host == 1 && Character.isUpperCase(word.charAt(1)))
        ? word.length()
        : host;
  }

  /** Tells whether a token that touches a word is its clitic. */
  public boolean isCliticOf(String host, String token) {
    return Character.isLetterOrDigit(host.charAt(host.length() - 1))
        && (clitic.matcher(Punctuation.plain(token)).matches()
            || hostLength(host + token) == host.length());
  }

  /** Returns the part of a contraction that a treebank would have as its first word. */
  public String hostOf(String word) {
    for (String ending : denyingClitics) {
      int host = word.length() - ending.length();
      if (host > 0
          && Character.isLetter(word.charAt(host - 1))
          && Punctuation.plain(word.substring(host)).equalsIgnoreCase(ending)) {
        return word.substring(0, host);
      }
    }
    String host = contractions.getOrDefault(word.toLowerCase(Locale.ROOT), word);
    return word.regionMatches(true, 0, host, 0, host.length())
        ? word.substring(0, host.length())
        : contractions.getOrDefault(word, word);
  }
}
