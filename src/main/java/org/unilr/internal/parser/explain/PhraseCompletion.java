package org.unilr.internal.parser.explain;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.vocabulary.PhraseIndex;
import org.unilr.internal.support.vocabulary.PhraseKeys;

/**
 * Adds the words of vocabularies to a completion: the first of a phrase that can follow, and the
 * next of one that has begun.
 */
public final class PhraseCompletion {
  /** A vocabulary that has more to offer is also left as a pattern. */
  private static final int MOST_WORDS = 1000;

  private static final int LONGEST_BEGINNING = 16;

  private PhraseCompletion() {}

  public static Completer.Next next(
      List<InputWord> prefix,
      Map<String, PhraseIndex> vocabularies,
      Function<List<InputWord>, Completer.Next> byGrammar) {
    Completer.Next next = byGrammar.apply(prefix);
    Set<String> words = new TreeSet<>(next.words());
    Set<String> patterns = new TreeSet<>(next.patterns());
    next.vocabularies().forEach(terminal -> patterns.remove(terminal.describe()));
    for (int start = prefix.size();
        start >= Math.max(0, prefix.size() - LONGEST_BEGINNING);
        start--) {
      String typed = typed(prefix.subList(start, prefix.size()));
      String key = PhraseKeys.of(typed);
      boolean hasBegun =
          !key.isEmpty()
              && vocabularies.values().stream().anyMatch(vocabulary -> vocabulary.mayGoOn(key));
      for (Terminal terminal :
          start == prefix.size()
              ? next.vocabularies()
              : hasBegun
                  ? byGrammar.apply(prefix.subList(0, start)).vocabularies()
                  : List.<Terminal>of()) {
        PhraseIndex vocabulary = vocabularies.get(requireNonNull(terminal.vocabulary()));
        Set<String> offered =
            vocabulary == null
                ? Set.of()
                : vocabulary.nextWords(typed, terminal::admits, MOST_WORDS);
        words.addAll(offered);
        if (offered.size() == MOST_WORDS) {
          patterns.add(terminal.describe());
        }
      }
    }
    return new Completer.Next(
        List.copyOf(words), List.copyOf(patterns), next.exactness(), List.of());
  }

  private static String typed(List<InputWord> tokens) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < tokens.size(); at++) {
      text.append(at == 0 || tokens.get(at - 1).touches(tokens.get(at)) ? "" : " ")
          .append(tokens.get(at).text());
    }
    return text.toString();
  }
}
