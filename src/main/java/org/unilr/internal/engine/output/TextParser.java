package org.unilr.internal.engine.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.reading.Analysis;
import org.unilr.internal.engine.reading.Interpretation;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.interpret.extraction.Extraction;
import org.unilr.internal.interpret.extraction.TextContext;
import org.unilr.internal.result.ReadingResult;
import org.unilr.internal.result.SentenceResult;
import org.unilr.internal.result.SentenceText;
import org.unilr.internal.result.SyntaxTree;
import org.unilr.internal.support.text.InputWord;

/**
 * Parses sentences in order and gives their results. It remembers what a sentence needs of the one
 * before: its requests in a conversation, and its phrases, quotations and lists for facts.
 *
 * <p>Outside a conversation, any number of threads may call {@link #start}.
 */
public final class TextParser {
  /** A result that still lacks its facts, with what they are read from. */
  public record Started(SentenceResult result, List<ReadingBuilder> readings) {}

  private final Settings settings;
  private final int mostTrees;
  private final boolean converses;
  private final boolean extracts;
  private @Nullable Analysis last;

  /** What the text so far leaves for the next sentence; worked out only if there is one. */
  private Supplier<TextContext> context = () -> TextContext.START;

  /**
   * Makes a parser.
   *
   * @param settings say which fields of a result are wanted; no others are computed
   * @param mostTrees how many of the best readings get a {@link SyntaxTree} beside their brackets
   */
  public TextParser(Settings settings, int mostTrees) {
    this.settings = settings;
    this.mostTrees = mostTrees;
    extracts = settings.extracts();
    converses = settings.get(Setting.CONVERSATION) || settings.get(Setting.ACROSS_DOCUMENTS);
  }

  public boolean converses() {
    return converses;
  }

  /** Makes the next sentence the first of its conversation. */
  public void endConversation() {
    last = null;
  }

  /** Makes the next sentence the first of its text. */
  public void endText() {
    context = () -> TextContext.START;
  }

  /**
   * Starts on a sentence, which with the setting {@code alternatives} holds guesses between tabs.
   */
  public Started start(Analyzer analyzer, SentenceText sentence) {
    return start(
        analyzer, settings.get(Setting.ALTERNATIVES) ? sentence.splitAtTabs() : List.of(sentence));
  }

  /**
   * Does all that does not depend on the facts of the sentence before.
   *
   * @param guesses the sentence, or a recognizer's guesses at it, best first
   */
  public Started start(Analyzer analyzer, List<SentenceText> guesses) {
    long started = System.nanoTime();
    Analyzer following = last == null ? analyzer : analyzer.after(last);
    Analyzer.Guess<SentenceText> chosen = following.parseGuesses(guesses, this::words);
    SentenceText sentence = chosen.sentence();
    Analysis analysis = chosen.analysis();
    if (converses) {
      last = analysis;
    }
    List<Interpretation> best = analysis.best(settings.get(Setting.MAX_READINGS));
    long micros = settings.get(Setting.RECORD_TIME) ? (System.nanoTime() - started) / 1000 : 0;

    List<ReadingBuilder> builders = new ArrayList<>(best.size());
    List<ReadingResult> readings = new ArrayList<>(best.size());
    for (Interpretation reading : best) {
      ReadingBuilder builder = new ReadingBuilder(reading, sentence, settings);
      readings.add(builder.build(analysis.corrections(), readings.size() < mostTrees));
      builders.add(builder);
      if (extracts) {
        builder.prepare();
      }
    }
    boolean hasMessage = settings.get(Setting.WRITE_MESSAGES) || analysis.status().equals("limit");
    return new Started(
        new SentenceResult(
            sentence,
            analysis.status(),
            analysis.count(),
            hasMessage ? analysis.report() : "",
            micros,
            readings,
            best.isEmpty() ? SentenceResult.Graphs.NONE : builders.get(0).graphs()),
        extracts ? builders : List.of());
  }

  /**
   * Returns an analyzer for the next few sentences. None is read ahead if each is to be timed, or
   * may be several guesses.
   */
  public Analyzer readingAhead(Analyzer analyzer, List<SentenceText> sentences) {
    return converses
            || !analyzer.suppliesTags()
            || settings.get(Setting.RECORD_TIME)
            || settings.get(Setting.ALTERNATIVES)
        ? analyzer
        : analyzer.readingAhead(sentences.stream().map(this::words).toList());
  }

  private List<InputWord> words(SentenceText sentence) {
    return settings.get(Setting.READ_POS)
        ? sentence.words()
        : sentence.words().stream().map(word -> word.tagged("", word.lemma())).toList();
  }

  /**
   * Adds the facts, mentions and events that are wanted. Sentences must come here in their order.
   */
  public SentenceResult finish(Started started, Coreference coreference) {
    List<ReadingResult> readings = new ArrayList<>(started.result.readings());
    TextContext before = context.get();
    context = before::afterGap;
    for (int rank = 0; rank < started.readings.size(); rank++) {
      ReadingBuilder builder = started.readings.get(rank);
      Extraction found = builder.after(before, coreference);
      readings.set(rank, builder.completed(readings.get(rank), found));
      context = rank == 0 && found != null ? found::next : context;
    }
    return started.result.withReadings(readings);
  }
}
