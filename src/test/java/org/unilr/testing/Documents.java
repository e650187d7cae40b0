package org.unilr.testing;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.regex.Pattern;
import org.apache.uima.jcas.JCas;
import org.unilr.internal.support.text.Words;

/** Fills CASes without a tokenizer. */
public final class Documents {
  private Documents() {}

  /** Sets a text in which each line is a sentence, and white space parts the tokens. */
  public static JCas fill(JCas jcas, String text) {
    jcas.setDocumentText(text);
    Pattern.compile(".+")
        .matcher(text)
        .results()
        .forEach(line -> new Sentence(jcas, line.start(), line.end()).addToIndexes());
    Words.forEachWord(text, (begin, end) -> new Token(jcas, begin, end).addToIndexes());
    return jcas;
  }
}
