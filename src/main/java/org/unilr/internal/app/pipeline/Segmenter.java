package org.unilr.internal.app.pipeline;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;

/** Splits plain text into sentences and tokens with DKPro's OpenNLP segmenter. */
public final class Segmenter {
  private final AnalysisEngine engine;
  private final JCas jcas;

  public Segmenter() {
    try {
      engine = AnalysisEngineFactory.createEngine(StandardEngines.segmenter());
      jcas = engine.newJCas();
    } catch (UIMAException e) {
      throw new IllegalStateException("cannot start the segmenter", e);
    }
  }

  public List<SentenceText> split(String text) {
    jcas.reset();
    // The models know only plain spaces. One character stands for one, so offsets stay true.
    jcas.setDocumentText(text.replaceAll("(?U)\\s", " "));
    Pipeline.run(engine, jcas);
    List<SentenceText> sentences = new ArrayList<>();
    for (Sentence sentence : JCasUtil.select(jcas, Sentence.class)) {
      sentences.add(
          SentenceText.under(sentence)
              .spelt(text.substring(sentence.getBegin(), sentence.getEnd())));
    }
    return sentences;
  }
}
