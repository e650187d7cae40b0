package org.unilr.internal.input.segmentation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unilr.internal.grammar.rule.Daughter;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.support.text.Punctuation;
import org.unilr.internal.support.text.Words;

/**
 * The words of a grammar that end in a full stop or the like, with the words that can follow each.
 */
final class Abbreviations {
  private final Map<String, Set<String>> followersByWord = new HashMap<>();

  Abbreviations(Grammar grammar) {
    for (Rule rule : grammar.rules()) {
      String previous = "";
      for (Daughter daughter : rule.daughters()) {
        String word =
            daughter.element() instanceof Terminal terminal && terminal.word() != null
                ? terminal.word()
                : "";
        if (!word.isEmpty() && followersByWord.containsKey(previous)) {
          followersByWord.get(previous).add(key(word));
        }
        previous =
            !word.isEmpty() && Punctuation.isStop(word.charAt(word.length() - 1)) ? key(word) : "";
        if (!previous.isEmpty()) {
          followersByWord.computeIfAbsent(previous, stop -> new HashSet<>());
        }
      }
    }
  }

  private static String key(String text) {
    return Punctuation.plain(Words.caseless(Words.composed(text)));
  }

  /** Tells whether an entry goes on from the end of one text into another, as "St. Anne" does. */
  boolean join(String before, String after) {
    String next = key(after);
    return wordsAtEnd(before)
        .flatMap(word -> followersByWord.getOrDefault(word, Set.of()).stream())
        .anyMatch(follower -> next.startsWith(follower) && !isInsideWord(next, follower.length()));
  }

  /** Tells whether a text ends in one of these words. */
  boolean endsInWord(String text) {
    return wordsAtEnd(text).anyMatch(word -> !Punctuation.isAllPunctuation(word));
  }

  private Stream<String> wordsAtEnd(String text) {
    String key = key(text);
    return IntStream.range(0, key.length())
        .filter(at -> !isInsideWord(key, at))
        .mapToObj(key::substring)
        .filter(followersByWord::containsKey);
  }

  private static boolean isInsideWord(String text, int at) {
    return at > 0
        && at < text.length()
        && Character.isLetterOrDigit(text.charAt(at - 1))
        && Character.isLetterOrDigit(text.charAt(at));
  }
}
