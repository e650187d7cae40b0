package org.unilr.internal.tools.generation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.diagnose.completion.Completer;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Words;

/**
 * Lists every row of words that completion allows, shorter ones first. So each comes once, however
 * many parses it has, and nothing is kept but the choices along the current row.
 */
final class AllSentences implements Supplier<@Nullable List<String>> {
  private final Analyzer analyzer;
  private final OpenWords openWords;
  private final int mostWords;
  private final Runnable checkTime;
  private final Deque<Iterator<String>> choices = new ArrayDeque<>();
  private final List<String> row = new ArrayList<>();
  private int length = -1;
  private boolean mayBeLonger = true;

  AllSentences(Analyzer analyzer, int mostWords, Runnable checkTime) {
    this.checkTime = checkTime;
    this.analyzer = analyzer;
    this.mostWords = mostWords;
    openWords = new OpenWords(analyzer.grammar());
  }

  /** Returns the next row, or null after the last. */
  @Override
  public @Nullable List<String> get() {
    while (!Thread.currentThread().isInterrupted()) {
      if (choices.isEmpty()) {
        if (++length > mostWords || !mayBeLonger) {
          return null;
        }
        if (length == 0) {
          return List.of();
        }
        mayBeLonger = false;
        row.clear();
        choices.push(nextWords());
      } else if (!choices.element().hasNext()) {
        choices.pop();
      } else {
        row.subList(choices.size() - 1, row.size()).clear();
        row.add(choices.element().next());
        if (row.size() == length) {
          mayBeLonger = true;
          return List.copyOf(row);
        }
        choices.push(nextWords());
      }
    }
    return null;
  }

  private Iterator<String> nextWords() {
    checkTime.run();
    Set<String> words = new TreeSet<>();
    for (Completer.Option option :
        analyzer.next(row.stream().map(InputWord::new).toList(), Integer.MAX_VALUE).options()) {
      if (row.size() + 1 + option.wordsAfter() <= length) {
        words.addAll(openWords.of(option.word(), option.rule(), option.dot()));
      } else {
        mayBeLonger = true;
      }
    }
    words.removeIf(word -> Words.split(word).size() != 1);
    return words.iterator();
  }
}
