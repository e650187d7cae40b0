package org.unilr;

import java.util.Iterator;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.interpret.extraction.TextContext;
import org.unilr.internal.result.SentenceText;

/** Parses the sentences of a text when they are asked for, each after those before it. */
final class DocumentResults implements Iterator<ParseResult> {
  private final Analyzer analyzer;
  private final Iterator<SentenceText> sentences;
  private TextContext context = TextContext.START;

  DocumentResults(Analyzer analyzer, String text) {
    this.analyzer = analyzer;
    sentences = SentenceText.sentences(text, analyzer.grammar().splitter()).iterator();
  }

  @Override
  public boolean hasNext() {
    return sentences.hasNext();
  }

  @Override
  public ParseResult next() {
    SentenceText sentence = sentences.next();
    TextContext before = sentence.opensParagraph() ? context.inNewParagraph() : context;
    ParseResult result =
        new ParseResult(
            analyzer.parse(sentence.words()),
            Word.within(sentence.document(), sentence.words()),
            before);
    context =
        result.readings(1).stream().findFirst().flatMap(Reading::next).orElseGet(before::afterGap);
    return result;
  }
}
