package org.unilr.pipeline;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.util.CasCreationUtils;
import org.apache.uima.util.XMLInputSource;
import org.dkpro.core.opennlp.OpenNlpLemmatizer;
import org.dkpro.core.opennlp.OpenNlpPosTagger;
import org.dkpro.core.opennlp.OpenNlpSegmenter;
import org.unilr.uima.UniLrParser;

/** Describes the components of the standard pipeline. */
public final class StandardEngines {
  private static final String MODELS = "classpath:/opennlp-en-ud-ewt-%s-1.3-2.5.4.bin";

  private static final String DESCRIPTOR = "/org/unilr/descriptors/UniLrParser.xml";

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
  public static AnalysisEngineDescription parser(Map<String, Object> parameters)
      throws UIMAException {
    try {
      AnalysisEngineDescription description =
          UIMAFramework.getXMLParser()
              .parseAnalysisEngineDescription(
                  new XMLInputSource(requireNonNull(UniLrParser.class.getResource(DESCRIPTOR))));
      parameters.forEach(
          description.getAnalysisEngineMetaData().getConfigurationParameterSettings()
              ::setParameterValue);
      return description;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Has UIMA load its classes and types, which it keeps for the engines that follow. */
  public static void warmUp() {
    try {
      CasCreationUtils.createCas(parser(Map.of())).getJCas();
    } catch (UIMAException e) {
      throw new IllegalStateException("cannot start UIMA", e);
    }
  }
}
