package org.unilr.uima;

import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.apache.uima.resource.metadata.ConfigurationParameter;
import org.apache.uima.resource.metadata.Import;
import org.apache.uima.resource.metadata.ResourceMetaData;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.XMLInputSource;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.unilr.internal.app.pipeline.StandardEngines;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.testing.Segmenters;
import org.unilr.type.ParseOutcome;
import org.unilr.type.SemanticForm;

/** Run with {@code -Dunilr.update} to write the descriptors anew. */
class DescriptorsTest {
  private static final String PARSER = "descriptors/UniLrParser.xml";
  private static final String PIPELINE = "descriptors/UniLrPipeline.xml";

  /** Replaces the types that uimaFIT found on the class path with imports by name. */
  private static AnalysisEngineDescription importing(AnalysisEngineDescription description) {
    TypeSystemDescription types =
        UIMAFramework.getResourceSpecifierFactory().createTypeSystemDescription();
    types.setImports(
        Stream.of("org.unilr.type.UniLR")
            .map(
                name -> {
                  Import byName = UIMAFramework.getResourceSpecifierFactory().createImport();
                  byName.setName(name);
                  return byName;
                })
            .toArray(Import[]::new));
    description.getAnalysisEngineMetaData().setTypeSystem(types);
    description.getAnalysisEngineMetaData().setTypePriorities(null);
    description.getAnalysisEngineMetaData().setFsIndexCollection(null);
    return description;
  }

  private static void assertCurrent(String file, AnalysisEngineDescription description)
      throws Exception {
    StringWriter xml = new StringWriter();
    description.toXML(xml);
    String text = xml.toString().replace("\r", "").replaceAll("(?m)^\\s*\n", "");
    if (System.getProperty("unilr.update") != null) {
      Files.writeString(Path.of(file), text);
    }
    assertThat(Files.readString(Path.of(file)))
        .as("run mvn test -Dtest=DescriptorsTest -Dunilr.update")
        .isEqualToIgnoringWhitespace(text);
  }

  private static AnalysisEngine load(String file) throws Exception {
    return UIMAFramework.produceAnalysisEngine(
        UIMAFramework.getXMLParser().parseResourceSpecifier(new XMLInputSource(file)));
  }

  private static ConfigurationParameter[] parameters(ResourceMetaData engine) {
    return engine.getConfigurationParameterDeclarations().getConfigurationParameters();
  }

  @BeforeAll
  static void theFilesAreCurrent() throws Exception {
    AnalysisEngineDescription parser =
        importing(AnalysisEngineFactory.createEngineDescription(UniLrParser.class));
    assertCurrent(PARSER, parser);
    AnalysisEngineDescription pipeline =
        AnalysisEngineFactory.createEngineDescription(
            List.of(
                importing(Segmenters.openNlp()),
                importing(StandardEngines.tagger()),
                importing(StandardEngines.lemmatizer()),
                parser),
            List.of("segmenter", "tagger", "lemmatizer", "parser"),
            null,
            null,
            null);
    pipeline.getMetaData().setName("UniLR Pipeline");
    pipeline
        .getMetaData()
        .setDescription(
            "English text through the OpenNLP segmenter, tagger and lemmatizer, and UniLR.");
    for (ConfigurationParameter own : parameters(parser.getMetaData())) {
      // It gets no value here, so the parser's default holds.
      ConfigurationParameter offered = (ConfigurationParameter) own.clone();
      offered.setMandatory(false);
      offered.addOverride("parser/" + own.getName());
      pipeline
          .getMetaData()
          .getConfigurationParameterDeclarations()
          .addConfigurationParameter(offered);
    }
    assertCurrent(PIPELINE, pipeline);
  }

  @Test
  void theEngineAloneRunsWithPlainUima() throws Exception {
    AnalysisEngine engine = load(PARSER);
    JCas jcas = engine.newJCas();
    jcas.setDocumentText("John sleeps");
    List.of(new Sentence(jcas, 0, 11), new Token(jcas, 0, 4), new Token(jcas, 5, 11))
        .forEach(Annotation::addToIndexes);
    engine.process(jcas);
    assertThat(JCasUtil.selectSingle(jcas, SemanticForm.class).getValue()).contains("sleep");
  }

  private static List<String> statuses(AnalysisEngine engine) throws Exception {
    JCas jcas = engine.newJCas();
    jcas.setDocumentText("What does John seek? Mary sleeps.");
    engine.process(jcas);
    return JCasUtil.select(jcas, ParseOutcome.class).stream().map(ParseOutcome::getStatus).toList();
  }

  @Test
  void theAggregateRunsWithPlainUima() throws Exception {
    assertThat(statuses(load(PIPELINE))).containsExactly("parsed", "parsed");
  }

  @Test
  void theAggregateHandsItsParametersToTheParser() throws Exception {
    AnalysisEngineDescription pipeline =
        UIMAFramework.getXMLParser().parseAnalysisEngineDescription(new XMLInputSource(PIPELINE));
    assertThat(parameters(pipeline.getMetaData()))
        .extracting(ConfigurationParameter::getName)
        .containsExactlyInAnyOrderElementsOf(Setting.all().stream().map(Setting::name).toList());
    pipeline
        .getMetaData()
        .getConfigurationParameterSettings()
        .setParameterValue("maxSentenceLength", 3);
    assertThat(statuses(UIMAFramework.produceAnalysisEngine(pipeline)))
        .containsExactly("limit", "parsed");
  }
}
