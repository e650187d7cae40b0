package org.unilr.internal.app.pipeline;

import java.time.ZonedDateTime;
import java.util.List;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.output.Coreference;
import org.unilr.internal.engine.output.TextParser;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.result.SentenceResult;
import org.unilr.internal.result.SentenceText;

/** One thread's tagger and parser, as the command line, the service and Spark use them. */
public record Pipeline(Analyzer analyzer, Tagger tagger, TextParser parser) {
  /** Makes a pipeline whose readings have their trees in brackets only. */
  public Pipeline(Analyzer analyzer, Settings settings) {
    this(analyzer, new Tagger(analyzer), new TextParser(settings, 0));
  }

  /** Returns this pipeline with a reference time. */
  public Pipeline at(ZonedDateTime now) {
    return new Pipeline(analyzer.at(now), tagger, parser);
  }

  /** Returns this pipeline for the next few sentences. */
  public Pipeline readingAhead(List<SentenceText> sentences) {
    return new Pipeline(parser.readingAhead(analyzer, sentences), tagger, parser);
  }

  /**
   * Parses the next sentence.
   *
   * @param continuesText whether its pronouns may refer to the sentence before
   */
  public SentenceResult parse(SentenceText sentence, boolean continuesText) {
    if (!continuesText) {
      parser.endText();
    }
    return parser.finish(start(sentence), Coreference.NONE);
  }

  /** Does all for a sentence that does not depend on the facts of the one before. */
  public TextParser.Started start(SentenceText sentence) {
    return parser.start(analyzer, tagger.tag(sentence));
  }

  /**
   * Parses a recognizer's guesses, best first, and returns the result of the first that parses, or
   * else of the best.
   */
  public SentenceResult parseGuesses(List<SentenceText> guesses) {
    parser.endText();
    return parser.finish(
        parser.start(analyzer, guesses.stream().map(tagger::tag).toList()), Coreference.NONE);
  }
}
