package org.unilr.internal.app.pipeline;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.Resource;
import org.apache.uima.util.CasCreationUtils;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.type.ParseOutcome;
import org.unilr.type.ReferenceTime;

/** One thread's engines and CAS: the tagger and lemmatizer if the grammar needs them, and UniLR. */
public final class Pipeline {
  private final Tagger tagger;
  private final AnalysisEngine parser;
  private final JCas jcas;
  private final boolean readsBack;

  public Pipeline(Analyzer analyzer, Settings settings) {
    tagger = new Tagger(analyzer);
    readsBack = settings.get(Setting.WRITE_FACTS);
    try {
      parser =
          UIMAFramework.produceAnalysisEngine(
              StandardEngines.parser(settings.parameters()), tuning());
      jcas = smallCas(parser);
    } catch (UIMAException e) {
      throw new IllegalStateException("cannot start the engine", e);
    }
  }

  private static Map<String, Object> tuning() {
    Properties settings = UIMAFramework.getDefaultPerformanceTuningProperties();
    settings.setProperty(UIMAFramework.CAS_INITIAL_HEAP_SIZE, "4096");
    settings.setProperty(UIMAFramework.PROCESS_TRACE_ENABLED, "false");
    return new HashMap<>(Map.of(Resource.PARAM_PERFORMANCE_TUNING_SETTINGS, settings));
  }

  /**
   * A CAS mostly holds one sentence, and each reset wipes tables of its initial size. UIMA heeds
   * that size only for a type system that exists already.
   */
  private static JCas smallCas(AnalysisEngine engine) throws UIMAException {
    return CasCreationUtils.createCas(
            List.of(engine.getAnalysisEngineMetaData()),
            engine.newCAS().getTypeSystem(),
            engine.getPerformanceTuningSettings(),
            engine.getResourceManager())
        .getJCas();
  }

  /** Lets go of the grammar and the vocabularies. The pipeline is of no use afterwards. */
  public void destroy() {
    parser.destroy();
  }

  /** Makes the next sentence the first of its conversation. */
  public void endConversation() {
    try {
      parser.collectionProcessComplete();
    } catch (AnalysisEngineProcessException e) {
      throw new IllegalStateException("a component failed", e);
    }
  }

  public Tagger tagger() {
    return tagger;
  }

  /** Parses one sentence. The outcome is valid until the next call. */
  public ParseOutcome parse(SentenceText sentence) {
    return parseAll(List.of(sentence), "").next();
  }

  /**
   * Parses some sentences at a reference time, unless that is empty, and hands on each outcome.
   * Those of running text share a CAS if facts are wanted, since a pronoun may look back.
   */
  public void parseEach(
      List<SentenceText> sentences,
      boolean isProse,
      String now,
      BiConsumer<SentenceText, ParseOutcome> taker) {
    boolean isOneText = isProse && readsBack && sentences.size() > 1;
    for (List<SentenceText> part :
        isOneText ? List.of(sentences) : sentences.stream().map(List::of).toList()) {
      Iterator<ParseOutcome> outcomes = parseAll(part, now);
      part.forEach(sentence -> taker.accept(sentence, outcomes.next()));
    }
  }

  /**
   * Parses several sentences in one CAS, which costs less. The outcomes are valid until the next
   * call.
   */
  public Iterator<ParseOutcome> parseAll(List<SentenceText> sentences, String now) {
    StringJoiner text = new StringJoiner("\n");
    sentences.forEach(sentence -> text.add(sentence.text()));
    tag(text.toString(), sentences);
    if (!now.isEmpty()) {
      ReferenceTime time = new ReferenceTime(jcas, 0, 0);
      time.setValue(now);
      time.addToIndexes();
    }
    run(parser, jcas);
    return jcas.getAnnotationIndex(ParseOutcome.class).iterator();
  }

  /** Parses the sentences of a text as one document. */
  public JCas parse(String text, List<SentenceText> sentences) {
    tag(text, sentences);
    run(parser, jcas);
    return jcas;
  }

  /** Returns the CAS, for the caller to fill before {@link #parseCas}. */
  public JCas emptyCas() {
    jcas.reset();
    return jcas;
  }

  /** Parses the CAS. It is split into sentences, and tagged, only if it has none or no tags. */
  public JCas parseCas(Function<String, List<SentenceText>> splitter) {
    if (!JCasUtil.exists(jcas, Sentence.class) && !JCasUtil.exists(jcas, Token.class)) {
      // One character stands for one, so that offsets stay true.
      String text =
          jcas.getDocumentText().replace("\r\n", " \n").replace('\r', '\n').replace('\uFEFF', ' ');
      split(text, splitter.apply(text));
    } else if (!JCasUtil.exists(jcas, POS.class)) {
      tagger.tag(jcas);
    }
    run(parser, jcas);
    return jcas;
  }

  private void tag(String text, List<SentenceText> sentences) {
    jcas.reset();
    jcas.setDocumentText(text);
    split(text, sentences);
  }

  private void split(String text, List<SentenceText> sentences) {

    annotate(text, sentences, true);
    tagger.tag(jcas);
    annotate(text, sentences, false);
  }

  private void annotate(String text, List<SentenceText> sentences, boolean withinLimit) {
    int position = 0;
    for (SentenceText sentence : sentences) {
      position = text.indexOf(sentence.text(), position);
      if (tagger.takes(sentence) == withinLimit) {
        sentence.annotate(jcas, position);
      }
      position += sentence.text().length();
      position += text.startsWith("\n", position) ? 1 : 0;
    }
  }

  public static void run(AnalysisEngine engine, JCas jcas) {
    try {
      engine.process(jcas);
    } catch (AnalysisEngineProcessException e) {
      throw new IllegalStateException("a component failed", e);
    }
  }
}
