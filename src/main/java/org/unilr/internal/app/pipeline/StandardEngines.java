package org.unilr.internal.app.pipeline;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.util.CasCreationUtils;
import org.apache.uima.util.InvalidXMLException;
import org.apache.uima.util.XMLInputSource;
import org.dkpro.core.opennlp.OpenNlpLemmatizer;
import org.dkpro.core.opennlp.OpenNlpPosTagger;
import org.dkpro.core.opennlp.OpenNlpSegmenter;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.uima.UniLrParser;

/** Describes the components of the standard pipeline. */
public final class StandardEngines {
  private static final String MODELS = "classpath:/opennlp-en-ud-ewt-%s-1.3-2.5.4.bin";

  private static final String DESCRIPTOR = "/org/unilr/descriptors/UniLrParser.xml";

  private static final Lazy<CompletableFuture<Void>> WARM_UP =
      new Lazy<>(() -> CompletableFuture.runAsync(StandardEngines::loadUima, StandardEngines::run));

  /** Reading the descriptor and the type systems that it imports takes a twentieth of a second. */
  private static final Lazy<AnalysisEngineDescription> PARSER =
      new Lazy<>(StandardEngines::readDescriptor);

  private StandardEngines() {}

  public static AnalysisEngineDescription segmenter() throws ResourceInitializationException {
    return AnalysisEngineFactory.createEngineDescription(
        OpenNlpSegmenter.class,
        OpenNlpSegmenter.PARAM_LANGUAGE,
        "en",
        OpenNlpSegmenter.PARAM_SEGMENTATION_MODEL_LOCATION,
        MODELS.formatted("sentence"),
        OpenNlpSegmenter.PARAM_TOKENIZATION_MODEL_LOCATION,
        MODELS.formatted("tokens"));
  }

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

  /** Starts from the descriptor, which spares uimaFIT's slow search of the class path for types. */
  public static synchronized AnalysisEngineDescription parser(Map<String, Object> parameters) {
    AnalysisEngineDescription description = (AnalysisEngineDescription) PARSER.get().clone();
    parameters.forEach(
        description.getAnalysisEngineMetaData().getConfigurationParameterSettings()
            ::setParameterValue);
    return description;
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

  /** Has UIMA load its classes and types in the background, once. */
  @SuppressWarnings("FutureReturnValueIgnored") // awaitWarmUp reports a failure.
  public static void startWarmUp() {
    WARM_UP.get();
  }

  /** Must come before any engine is made, because UIMA's start-up is not safe on two threads. */
  public static void awaitWarmUp() {
    WARM_UP.get().join();
  }

  private static void run(Runnable task) {
    Thread thread = new Thread(task, "unilr-start");
    thread.setDaemon(true);
    thread.start();
  }

  private static void loadUima() {
    try {
      CasCreationUtils.createCas(parser(Map.of())).getJCas();
      // Every engine registers there.
      ManagementFactory.getPlatformMBeanServer();
    } catch (UIMAException e) {
      throw new IllegalStateException("cannot start UIMA", e);
    }
  }
}
