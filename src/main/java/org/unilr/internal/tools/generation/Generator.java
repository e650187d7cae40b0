package org.unilr.internal.tools.generation;

import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.reading.Analysis;
import org.unilr.internal.support.limit.Limits;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Tokenizer;
import org.unilr.internal.support.text.Words;

/**
 * Gives sentences of a grammar, each once. Every one is parsed as typed text first, so conditions
 * and goals hold. A stream throws {@link OutOfTime}. One instance serves one stream.
 */
public final class Generator {
  public static final int DEFAULT_LENGTH = 12;

  /** After so many draws in a row without a new sentence, draws are steered, and then given up. */
  private static final int PATIENCE = 1_000;

  /** A sentence with its tokens and its parses. */
  public record Sentence(String text, List<InputWord> tokens, Analysis analysis) {}

  /** The search for the next sentence has passed the time limit. */
  public static final class OutOfTime extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    OutOfTime(int millis) {
      super("the search for the next sentence passed the limit of " + millis + " ms (maxTime)");
    }
  }

  private final Analyzer analyzer;
  private final int mostWords;
  private long searchStarted;
  private @Nullable String firstLimit;

  public Generator(Analyzer analyzer, int mostWords) {
    this.analyzer = analyzer.exact();
    this.mostWords = mostWords;
  }

  /** Names the first sequence of words that was left out because its parse met a limit. */
  public Optional<String> firstLimit() {
    return Optional.ofNullable(firstLimit);
  }

  /** Returns all sentences, shorter ones first. */
  public Stream<Sentence> all() {
    AllSentences rows = new AllSentences(analyzer, mostWords, this::checkTime);
    return stream(() -> nextOf(rows, Set.of()));
  }

  /**
   * Returns sentences at random. Once draws find no new one, the rest follow in order, so that a
   * small language ends.
   */
  public Stream<Sentence> random(long seed) {
    RandomSentences draws = new RandomSentences(analyzer, mostWords, seed);
    AllSentences rest = new AllSentences(analyzer, mostWords, this::checkTime);
    Set<String> seen = new HashSet<>();
    int[] misses = {0};
    return stream(
        () -> {
          for (; misses[0] < 2 * PATIENCE && !Thread.currentThread().isInterrupted(); misses[0]++) {
            checkTime();
            List<String> words = draws.draw(misses[0] >= PATIENCE);
            Sentence sentence =
                words != null && seen.add(String.join(" ", words)) ? parsed(words) : null;
            if (sentence != null) {
              misses[0] = 0;
              return sentence;
            }
          }
          return nextOf(rest, seen);
        });
  }

  /** Draws a few sentences, and gives up sooner than {@link #random}. */
  public List<String> few(int most, Duration patience) {
    RandomSentences draws = new RandomSentences(analyzer, mostWords, 1);
    Set<String> found = new LinkedHashSet<>();
    long started = System.nanoTime();
    for (int tries = 0;
        tries < PATIENCE && found.size() < most && System.nanoTime() - started < patience.toNanos();
        tries++) {
      Optional.ofNullable(draws.draw(true))
          .filter(words -> !words.isEmpty())
          .map(this::parsed)
          .map(Sentence::text)
          .ifPresent(found::add);
    }
    return List.copyOf(found);
  }

  private @Nullable Sentence nextOf(AllSentences rows, Set<String> seen) {
    for (List<String> words = rows.get(); words != null; words = rows.get()) {
      checkTime();
      Sentence sentence = seen.contains(String.join(" ", words)) ? null : parsed(words);
      if (sentence != null) {
        return sentence;
      }
    }
    return null;
  }

  private @Nullable Sentence parsed(List<String> words) {
    String text = String.join(" ", words);
    List<InputWord> tokens = Tokenizer.tokens(text, analyzer.grammar().language());
    Analysis analysis = analyzer.parse(tokens);
    if (analysis.limited() && firstLimit == null) {
      firstLimit = Words.quoted(text) + ": " + analysis.message();
    }
    return analysis.isParsed() ? new Sentence(text, tokens, analysis) : null;
  }

  /**
   * Completion does not see conditions and goals, so it may offer unparsable sequences without end.
   */
  private void checkTime() {
    int millis = analyzer.limits().millis();
    if (millis != Limits.NONE
        && Duration.ofNanos(System.nanoTime() - searchStarted).toMillis() >= millis) {
      throw new OutOfTime(millis);
    }
  }

  private Stream<Sentence> stream(Supplier<@Nullable Sentence> next) {
    return StreamSupport.stream(
        new Spliterators.AbstractSpliterator<Sentence>(Long.MAX_VALUE, Spliterator.ORDERED) {
          @Override
          public boolean tryAdvance(Consumer<? super Sentence> action) {
            searchStarted = System.nanoTime();
            Sentence sentence = next.get();
            if (sentence != null) {
              action.accept(sentence);
            }
            return sentence != null;
          }
        },
        false);
  }
}
