package org.unilr.uima;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.ExternalResourceFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.ResourceManager;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unilr.Vocabulary;
import org.unilr.testing.Documents;
import org.unilr.type.Slot;

class VocabulariesTest {
  @TempDir Path extensions;

  private AnalysisEngine engine(String url) throws Exception {
    for (String folder : List.of("", "my rooms")) {
      Files.writeString(
          Files.createDirectories(extensions.resolve(folder)).resolve("area.csv"),
          "phrase,value\nloft,room-7\n");
    }
    ResourceManager resources = UIMAFramework.newDefaultResourceManager();
    resources.setExtensionClassPath(extensions.toString(), true);
    return UIMAFramework.produceAnalysisEngine(
        AnalysisEngineFactory.createEngineDescription(
            UniLrParser.class,
            UniLrParser.PARAM_MODEL_LOCATION,
            "home",
            UniLrParser.RES_VOCABULARIES,
            ExternalResourceFactory.createSharedResourceDescription(url, Vocabularies.class)),
        resources,
        null);
  }

  private static List<String> values(AnalysisEngine engine) throws Exception {
    JCas jcas = Documents.fill(engine.newJCas(), "loft lights on");
    engine.process(jcas);
    return JCasUtil.select(jcas, Slot.class).stream().map(Slot::getValue).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "classpath:area.csv",
        "classpath:/my rooms/area.csv",
        "area.csv",
        "my rooms/area.csv",
        "file:area.csv",
        "file:my rooms/area.csv"
      })
  void aResourceIsFoundOnTheExtensionClassPath(String url) throws Exception {
    assertThat(values(engine(url))).contains("room-7");
  }

  @ParameterizedTest
  @ValueSource(strings = {"classpath:/no/area.csv", "no/area.csv", "file:/no/area.csv"})
  void aMissingResourceFailsAtStartUp(String url) {
    assertThatThrownBy(() -> engine(url))
        .isInstanceOf(ResourceInitializationException.class)
        .rootCause()
        .hasMessageContainingAll("cannot find", "no/area.csv");
  }

  @Test
  void anEmptyUrlStartsWithoutAVocabulary() throws Exception {
    AnalysisEngine engine = engine("");
    assertThat(values(engine)).isEmpty();
    ((Vocabularies) engine.getUimaContext().getResourceObject(UniLrParser.RES_VOCABULARIES))
        .put("area", Vocabulary.of(List.of("Loft")));
    assertThat(values(engine)).contains("Loft");
  }
}
