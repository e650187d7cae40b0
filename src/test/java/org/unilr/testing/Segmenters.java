package org.unilr.testing;

import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.opennlp.OpenNlpSegmenter;

/**
 * The segmenter that users put before the parser. The product itself cuts text by its own rules.
 */
public final class Segmenters {
  private static final String MODELS = "classpath:/opennlp-en-ud-ewt-%s-1.3-2.5.4.bin";

  private Segmenters() {}

  public static AnalysisEngineDescription openNlp() throws ResourceInitializationException {
    return AnalysisEngineFactory.createEngineDescription(
        OpenNlpSegmenter.class,
        OpenNlpSegmenter.PARAM_LANGUAGE,
        "en",
        OpenNlpSegmenter.PARAM_SEGMENTATION_MODEL_LOCATION,
        MODELS.formatted("sentence"),
        OpenNlpSegmenter.PARAM_TOKENIZATION_MODEL_LOCATION,
        MODELS.formatted("tokens"));
  }
}
