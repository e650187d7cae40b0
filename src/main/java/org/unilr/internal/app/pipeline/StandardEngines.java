package org.unilr.internal.app.pipeline;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Properties;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.cas.TypeSystem;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.util.CasCreationUtils;
import org.apache.uima.util.InvalidXMLException;
import org.apache.uima.util.XMLInputSource;
import org.dkpro.core.api.resources.ResourceUtils;
import org.dkpro.core.opennlp.OpenNlpLemmatizer;
import org.dkpro.core.opennlp.OpenNlpPosTagger;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.uima.UniLrParser;

/** Describes and starts the UIMA components. That is not safe on two threads at once. */
public final class StandardEngines {
  private static final String MODELS = "classpath:/opennlp-en-ud-ewt-%s-1.3-2.5.4.bin";

  private static final String DESCRIPTOR = "/org/unilr/descriptors/UniLrParser.xml";

  /** Reading the descriptor and the type systems that it imports takes a twentieth of a second. */
  private static final Lazy<AnalysisEngineDescription> PARSER =
      new Lazy<>(StandardEngines::readDescriptor);

  private StandardEngines() {}

  public static AnalysisEngineDescription tagger() throws ResourceInitializationException {
    return AnalysisEngineFactory.createEngineDescription(
        OpenNlpPosTagger.class,
        OpenNlpPosTagger.PARAM_LANGUAGE,
        "en",
        OpenNlpPosTagger.PARAM_MODEL_LOCATION,
        MODELS.formatted("pos"),
        OpenNlpPosTagger.PARAM_POS_MAPPING_LOCATION,
        "classpath:/org/dkpro/core/api/lexmorph/tagset/en-ud-pos.map");
  }

  public static AnalysisEngineDescription lemmatizer() throws ResourceInitializationException {
    return AnalysisEngineFactory.createEngineDescription(
        OpenNlpLemmatizer.class,
        OpenNlpLemmatizer.PARAM_LANGUAGE,
        "en",
        OpenNlpLemmatizer.PARAM_MODEL_LOCATION,
        MODELS.formatted("lemmas"));
  }

  static synchronized List<AnalysisEngine> startTagger(boolean withLemmatizer) {
    try {
      // This class adds a shutdown hook when it is loaded, which fails once a server has begun to
      // stop.
      MethodHandles.lookup().ensureInitialized(ResourceUtils.class);
      AnalysisEngine tagger = AnalysisEngineFactory.createEngine(tagger());
      return withLemmatizer
          ? List.of(tagger, AnalysisEngineFactory.createEngine(lemmatizer()))
          : List.of(tagger);
    } catch (UIMAException | IllegalAccessException e) {
      throw new IllegalStateException("cannot start the tagger", e);
    }
  }

  /**
   * Makes a CAS with the types of the parser's descriptor, which spares uimaFIT's slow search of
   * the class path. It starts small, since each reset wipes tables of its initial size. UIMA heeds
   * that size only for a type system that exists already.
   */
  static synchronized JCas newCas() {
    Properties tuning = UIMAFramework.getDefaultPerformanceTuningProperties();
    tuning.setProperty(UIMAFramework.CAS_INITIAL_HEAP_SIZE, "4096");
    try {
      TypeSystem types = CasCreationUtils.createCas(PARSER.get()).getTypeSystem();
      return CasCreationUtils.createCas(
              List.of(PARSER.get().getAnalysisEngineMetaData()), types, tuning)
          .getJCas();
    } catch (UIMAException e) {
      throw new IllegalStateException("cannot start UIMA", e);
    }
  }

  private static AnalysisEngineDescription readDescriptor() {
    try {
      AnalysisEngineDescription description =
          UIMAFramework.getXMLParser()
              .parseAnalysisEngineDescription(
                  new XMLInputSource(requireNonNull(UniLrParser.class.getResource(DESCRIPTOR))));
      description.resolveImports(UIMAFramework.newDefaultResourceManager());
      return description;
    } catch (IOException | InvalidXMLException e) {
      throw new IllegalStateException("cannot read the engine's descriptor", e);
    }
  }

  /** Has UIMA load its classes and types in the background. */
  public static void warmUp() {
    Thread thread = new Thread(StandardEngines::newCas, "unilr-start");
    thread.setDaemon(true);
    thread.start();
  }
}
