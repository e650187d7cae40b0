package org.unilr.cli;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.unilr.collect.IntList;

/** Splits plain text into sentences and tokens with DKPro's OpenNLP segmenter. */
final class Segmenter {
  private final AnalysisEngine engine;
  private final JCas jcas;

  Segmenter() {
    try {
      engine = AnalysisEngineFactory.createEngine(StandardEngines.segmenter());
      jcas = engine.newJCas();
    } catch (UIMAException e) {
      throw new IllegalStateException("cannot start the segmenter", e);
    }
  }

  List<SentenceText> split(String text) {
    jcas.reset();
    // The models know only plain spaces. One character stands for one, so offsets stay true.
    jcas.setDocumentText(text.replaceAll("(?U)\\s", " "));
    Pipeline.run(engine, jcas);
    List<SentenceText> sentences = new ArrayList<>();
    for (Sentence sentence : JCasUtil.select(jcas, Sentence.class)) {
      IntList offsets = new IntList();
      for (Token token : JCasUtil.selectCovered(Token.class, sentence)) {
        offsets.add(token.getBegin() - sentence.getBegin());
        offsets.add(token.getEnd() - sentence.getBegin());
      }
      sentences.add(
          new SentenceText(
              text.substring(sentence.getBegin(), sentence.getEnd()), offsets.toArray()));
    }
    return sentences;
  }
}
