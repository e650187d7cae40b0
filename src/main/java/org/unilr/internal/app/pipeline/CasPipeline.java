package org.unilr.internal.app.pipeline;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.unilr.internal.cas.DocumentParser;
import org.unilr.internal.cas.GrammarNames;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.result.SentenceResult;
import org.unilr.internal.result.SentenceText;

/** The tagger and the parser over one CAS, for XMI as the input or the output. */
public final class CasPipeline {
  private final Pipeline pipeline;
  private final DocumentParser parser;
  private final JCas jcas = StandardEngines.newCas();

  /**
   * Makes a pipeline with a CAS of its own.
   *
   * @param pipeline lends its analyzer and its tagger
   * @param mostTrees how many readings of a result get their tree
   */
  public CasPipeline(Pipeline pipeline, Settings settings, int mostTrees) {
    this.pipeline = pipeline;
    GrammarNames names = new GrammarNames(UIMAFramework.newDefaultResourceManager());
    parser =
        new DocumentParser(
            pipeline.analyzer().grammar(), settings, Math.max(1, mostTrees), names, warning -> {});
  }

  /** Returns the CAS, for the caller to fill. */
  public JCas emptyCas() {
    jcas.reset();
    return jcas;
  }

  /** Splits the text of a CAS that has no sentences or tokens, and tags one that has no tags. */
  public void complete(Function<String, List<SentenceText>> splitter) {
    if (!JCasUtil.exists(jcas, Sentence.class) && !JCasUtil.exists(jcas, Token.class)) {
      // One character stands for one, so that offsets stay true.
      String text =
          jcas.getDocumentText().replace("\r\n", " \n").replace('\r', '\n').replace('\uFEFF', ' ');
      add(text, splitter.apply(text));
    } else if (!JCasUtil.exists(jcas, POS.class)) {
      pipeline.tagger().tag(jcas);
    }
  }

  /** Adds the sentences of a text to the CAS, with their tokens and tags. */
  public void add(String text, List<SentenceText> sentences) {
    annotate(text, sentences, pipeline.tagger()::takes);
    pipeline.tagger().tag(jcas);
    annotate(text, sentences, Predicate.not(pipeline.tagger()::takes));
  }

  private void annotate(String text, List<SentenceText> sentences, Predicate<SentenceText> chosen) {
    int position = 0;
    for (SentenceText sentence : sentences) {
      position = text.indexOf(sentence.text(), position);
      if (chosen.test(sentence)) {
        Tagger.annotate(sentence, jcas, position);
      }
      position += sentence.end() - sentence.begin();
      position += text.startsWith("\n", position) ? 1 : 0;
    }
  }

  /** Parses the CAS as a conversation of its own, and hands on each result. */
  public void parse(Consumer<SentenceResult> listener) {
    parser.endConversation();
    try {
      parser.process(jcas, pipeline.analyzer(), listener);
    } catch (AnalysisEngineProcessException e) {
      throw new IllegalStateException("a component failed", e);
    }
  }
}
