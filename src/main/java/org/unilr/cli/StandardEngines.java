package org.unilr.cli;

import java.util.Map;
import java.util.stream.Stream;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.component.NoOpAnnotator;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.opennlp.OpenNlpLemmatizer;
import org.dkpro.core.opennlp.OpenNlpPosTagger;
import org.dkpro.core.opennlp.OpenNlpSegmenter;
import org.unilr.uima.UniLrParser;

/** Describes the components of the standard pipeline. */
public final class StandardEngines {
  private static final String MODELS = "classpath:/opennlp-en-ud-ewt-%s-1.3-2.5.4.bin";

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

  static AnalysisEngineDescription parser(Map<String, Object> parameters)
      throws ResourceInitializationException {
    Object[] pairs =
        parameters.entrySet().stream()
            .flatMap(pair -> Stream.of(pair.getKey(), pair.getValue()))
            .toArray();
    return AnalysisEngineFactory.createEngineDescription(UniLrParser.class, pairs);
  }

  /** Has UIMA load its classes and types, which it keeps for the engines that follow. */
  static void warmUp() {
    try {
      AnalysisEngineFactory.createEngine(NoOpAnnotator.class).newJCas();
      parser(Map.of());
    } catch (UIMAException e) {
      throw new IllegalStateException("cannot start UIMA", e);
    }
  }
}
