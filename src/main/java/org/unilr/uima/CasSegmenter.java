package org.unilr.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.unilr.Parser;
import org.unilr.internal.parser.settings.TypedText;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.SentenceSplitter;
import org.unilr.internal.support.text.Tokenizer;

/** Gives a document the sentences and tokens that it lacks, by our own rules for typed text. */
final class CasSegmenter {
  private CasSegmenter() {}

  static void complete(JCas jcas, TypedText layout, Parser parser) {
    String text = jcas.getDocumentText();
    if (layout == TypedText.OFF || text == null) {
      return;
    }
    if (!JCasUtil.exists(jcas, Sentence.class)) {
      if (layout == TypedText.LINES) {
        SentenceSplitter.lines(text)
            .forEach(
                line ->
                    new Sentence(jcas, line.get(0).begin(), line.get(line.size() - 1).end())
                        .addToIndexes());
      } else {
        parser
            .sentences(text)
            .forEach(
                words ->
                    new Sentence(
                            jcas,
                            words.get(0).offsets().orElseThrow().begin(),
                            words.get(words.size() - 1).offsets().orElseThrow().end())
                        .addToIndexes());
      }
    }
    if (!JCasUtil.exists(jcas, Token.class)) {
      for (Sentence sentence : JCasUtil.select(jcas, Sentence.class)) {
        for (InputWord token : Tokenizer.tokens(sentence.getCoveredText())) {
          new Token(jcas, sentence.getBegin() + token.begin(), sentence.getBegin() + token.end())
              .addToIndexes();
        }
      }
    }
  }
}
