package org.unilr.internal.diagnose.completion;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.input.segmentation.JoinedText;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.vocabulary.PhraseIndex;
import org.unilr.internal.support.vocabulary.PhraseKeys;

/**
 * Adds the words of vocabularies to a completion: the first of a phrase that can follow, and the
 * next of one that has begun.
 */
public final class PhraseCompletion {
  /** A vocabulary that has more to offer is also left as a pattern. */
  public static final int MOST_WORDS = 1000;

  private static final int LONGEST_BEGINNING = 16;

  private PhraseCompletion() {}

  public static Completer.Next next(
      List<InputWord> prefix,
      Map<String, PhraseIndex> vocabularies,
      int mostWords,
      Function<List<InputWord>, Completer.Next> byGrammar) {
    Completer.Next next = byGrammar.apply(prefix);
    Set<String> words = new TreeSet<>(next.words());
    Set<String> patterns = new TreeSet<>(next.patterns());
    List<Completer.Option> options = new ArrayList<>(next.options());
    options.removeAll(ofVocabularies(next));
    ofVocabularies(next).forEach(option -> patterns.remove(option.word().describe()));
    for (int start = prefix.size();
        start >= Math.max(0, prefix.size() - LONGEST_BEGINNING);
        start--) {
      String typed = new JoinedText(prefix.subList(start, prefix.size())).text;
      String key = PhraseKeys.of(typed);
      boolean hasBegun =
          !key.isEmpty()
              && vocabularies.values().stream().anyMatch(vocabulary -> vocabulary.mayGoOn(key));
      for (Completer.Option option :
          start == prefix.size()
              ? ofVocabularies(next)
              : hasBegun
                  ? ofVocabularies(byGrammar.apply(prefix.subList(0, start)))
                  : List.<Completer.Option>of()) {
        Terminal terminal = option.word();
        PhraseIndex vocabulary = vocabularies.get(requireNonNull(terminal.vocabulary()));
        Map<String, List<List<String>>> offered =
            vocabulary == null
                ? Map.of()
                : vocabulary.restsByNextWord(typed, terminal::admits, mostWords);
        words.addAll(offered.keySet());
        offered.values().forEach(rests -> rests.forEach(rest -> options.add(option.spelt(rest))));
        if (offered.size() == mostWords) {
          patterns.add(terminal.describe());
        }
      }
    }
    return new Completer.Next(List.copyOf(words), List.copyOf(patterns), next.exactness(), options);
  }

  private static List<Completer.Option> ofVocabularies(Completer.Next next) {
    return next.options().stream().filter(option -> option.word().vocabulary() != null).toList();
  }
}
