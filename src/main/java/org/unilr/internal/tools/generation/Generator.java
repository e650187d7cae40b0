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
import org.unilr.internal.parser.engine.Analyzer;
import org.unilr.internal.parser.result.Analysis;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Tokenizer;

/**
 * Gives sentences of a grammar, each once. Every one is parsed as typed text first, so conditions
 * and goals hold.
 */
public final class Generator {
  public static final int DEFAULT_LENGTH = 12;

  /** After so many draws in a row without a new sentence, draws are steered, and then given up. */
  private static final int PATIENCE = 1_000;

  /** A sentence with its tokens and its parses. */
  public record Sentence(String text, List<InputWord> tokens, Analysis analysis) {}

  private final Analyzer analyzer;
  private final int mostWords;

  public Generator(Analyzer analyzer, int mostWords) {
    this.analyzer = analyzer.exact();
    this.mostWords = mostWords;
  }

  /** Returns all sentences, shorter ones first. */
  public Stream<Sentence> all() {
    AllSentences rows = new AllSentences(analyzer, mostWords);
    return stream(() -> nextOf(rows, Set.of()));
  }

  /**
   * Returns sentences at random. Once draws find no new one, the rest follow in order, so that a
   * small language ends.
   */
  public Stream<Sentence> random(long seed) {
    RandomSentences draws = new RandomSentences(analyzer, mostWords, seed);
    AllSentences rest = new AllSentences(analyzer, mostWords);
    Set<String> seen = new HashSet<>();
    int[] misses = {0};
    return stream(
        () -> {
          for (; misses[0] < 2 * PATIENCE && !Thread.currentThread().isInterrupted(); misses[0]++) {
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
      Sentence sentence = seen.contains(String.join(" ", words)) ? null : parsed(words);
      if (sentence != null) {
        return sentence;
      }
    }
    return null;
  }

  private @Nullable Sentence parsed(List<String> words) {
    String text = String.join(" ", words);
    List<InputWord> tokens = Tokenizer.tokens(text);
    Analysis analysis = analyzer.parse(tokens);
    return analysis.isParsed() ? new Sentence(text, tokens, analysis) : null;
  }

  private static Stream<Sentence> stream(Supplier<@Nullable Sentence> next) {
    return StreamSupport.stream(
        new Spliterators.AbstractSpliterator<Sentence>(Long.MAX_VALUE, Spliterator.ORDERED) {
          @Override
          public boolean tryAdvance(Consumer<? super Sentence> action) {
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
