package org.unilr.uima;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.cas.impl.XmiCasDeserializer;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.XMLInputSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.type.Fact;
import org.unilr.type.Slot;

/**
 * A user's descriptor and CAS from each release. {@code CasesTest} runs that user's grammars and
 * model.
 */
class ReleasedFilesTest {
  private static final Path RELEASED = Path.of("src/test/resources/released");

  static List<Path> releases() throws IOException {
    try (Stream<Path> folders = Files.list(RELEASED)) {
      return folders.sorted().toList();
    }
  }

  private static AnalysisEngineDescription descriptorOf(Path release) throws Exception {
    return UIMAFramework.getXMLParser()
        .parseAnalysisEngineDescription(
            new XMLInputSource(release.resolve("UniLrParser.xml").toFile()));
  }

  private static List<String> parameters(AnalysisEngineDescription description) {
    return Stream.of(
            description
                .getMetaData()
                .getConfigurationParameterDeclarations()
                .getConfigurationParameters())
        .map(
            parameter ->
                parameter.getName()
                    + " "
                    + parameter.getType()
                    + " "
                    + description
                        .getMetaData()
                        .getConfigurationParameterSettings()
                        .getParameterValue(parameter.getName()))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("releases")
  void everyParameterKeepsItsTypeAndDefault(Path release) throws Exception {
    assertThat(parameters(AnalysisEngineFactory.createEngineDescription(UniLrParser.class)))
        .containsAll(parameters(descriptorOf(release)));
  }

  @Test
  void theParametersAreTheSettings() throws Exception {
    AnalysisEngineDescription engine =
        AnalysisEngineFactory.createEngineDescription(UniLrParser.class);
    Settings declared =
        Settings.from(engine.getMetaData().getConfigurationParameterSettings()::getParameterValue);
    assertThat(
            engine
                .getMetaData()
                .getConfigurationParameterDeclarations()
                .getConfigurationParameters())
        .extracting(parameter -> parameter.getName())
        .containsExactlyInAnyOrderElementsOf(Setting.all().stream().map(Setting::name).toList());
    assertThat(Setting.all())
        .allMatch(setting -> declared.get(setting).equals(setting.defaultValue()));
  }

  static Stream<Arguments> storedResults() {
    return Stream.of(
        Arguments.of("6cfa65a", Map.of("modelLocation", "atis"), "fromloc.city_name=Reno"),
        Arguments.of(
            "038c6db",
            Map.of(
                "modelLocation",
                "home",
                "tolerant",
                true,
                "vocabularies",
                new String[] {"area=" + RELEASED.resolve("038c6db/rooms.csv")}),
            "area=lofft"));
  }

  @ParameterizedTest
  @MethodSource("storedResults")
  void theDescriptorParsesTheStoredCasAgain(
      String commit, Map<String, Object> settings, String slot) throws Exception {
    Path release = RELEASED.resolve(commit);
    AnalysisEngineDescription description = descriptorOf(release);
    settings.forEach(
        description.getMetaData().getConfigurationParameterSettings()::setParameterValue);
    AnalysisEngine engine = UIMAFramework.produceAnalysisEngine(description);
    JCas jcas = storedCas(release);
    List<String> before = slots(jcas);
    engine.process(jcas);
    assertThat(slots(jcas)).isEqualTo(before).contains(slot);
  }

  @Test
  void theDescriptorFindsTheStoredFactsAgain() throws Exception {
    Path release = RELEASED.resolve("37e5774");
    AnalysisEngineDescription description = descriptorOf(release);
    description
        .getMetaData()
        .getConfigurationParameterSettings()
        .setParameterValue("writeFacts", true);
    JCas jcas = storedCas(release);
    List<String> before = facts(jcas);

    UIMAFramework.produceAnalysisEngine(description).process(jcas);

    assertThat(facts(jcas)).isEqualTo(before).containsExactly("pay yes", "leave open");
  }

  private static JCas storedCas(Path release) throws Exception {
    JCas jcas = JCasFactory.createJCas();
    try (InputStream stored = Files.newInputStream(release.resolve("stored.xmi"))) {
      XmiCasDeserializer.deserialize(stored, jcas.getCas());
    }
    return jcas;
  }

  private static List<String> facts(JCas jcas) {
    return JCasUtil.select(jcas, Fact.class).stream()
        .map(fact -> fact.getPredicate() + " " + fact.getHolds())
        .toList();
  }

  private static List<String> slots(JCas jcas) {
    return JCasUtil.select(jcas, Slot.class).stream()
        .map(slot -> slot.getName() + "=" + slot.getCoveredText())
        .toList();
  }
}
