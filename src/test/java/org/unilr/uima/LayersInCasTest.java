package org.unilr.uima;

import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagDescription;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Heading;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Paragraph;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.io.conll.Conll2006Writer;
import org.dkpro.core.io.conll.Conll2009Writer;
import org.dkpro.core.io.conll.ConllUWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayersInCasTest {
  private static AnalysisEngine engine(Object... parameters) throws Exception {
    List<Object> all =
        new ArrayList<>(List.of("typedText", "prose", "fragments", true, "writePOS", true));
    all.addAll(List.of(parameters));
    return AnalysisEngineFactory.createEngine(UniLrParser.class, all.toArray());
  }

  private static JCas parse(String text, Object... parameters) throws Exception {
    JCas jcas = JCasFactory.createText(text, "en");
    engine(parameters).process(jcas);
    return jcas;
  }

  @Test
  void tagsAreUniversalAndAgreeWithTheTree() throws Exception {
    JCas jcas = parse("There are many well-known maps and charts.");
    assertThat(JCasUtil.select(jcas, POS.class))
        .extracting(POS::getPosValue)
        .containsExactly(
            "PRON", "VERB", "ADJ", "ADV", "PUNCT", "VERB", "NOUN", "CCONJ", "NOUN", "PUNCT");
    for (Token token : JCasUtil.select(jcas, Token.class)) {
      assertThat(token.getPos().getCoarseValue()).isEqualTo(token.getPosValue());
      assertThat(JCasUtil.selectSingle(jcas, PennTree.class).getPennTree())
          .contains("(" + token.getPosValue() + " " + token.getText() + ")");
    }
    assertThat(JCasUtil.select(jcas, MorphologicalFeatures.class)).isEmpty();
    assertThat(JCasUtil.select(jcas, Dependency.class))
        .extracting(Dependency::getFlavor)
        .containsOnly("basic");
  }

  @Test
  void pennTagsKeepTheUniversalOnesAsCoarseValues() throws Exception {
    JCas jcas = parse("I paid them.", "pennTags", true);
    assertThat(JCasUtil.select(jcas, Token.class))
        .extracting(
            token ->
                token.getLemmaValue()
                    + " "
                    + token.getPosValue()
                    + " "
                    + token.getPos().getCoarseValue())
        .containsExactly("I PRP PRON", "pay VBD VERB", "they PRP PRON", ". . PUNCT");
    assertThat(JCasUtil.selectSingle(jcas, PennTree.class).getPennTree()).contains("(VBD paid)");
  }

  @Test
  void aSecondRunReplacesFeaturesAndEnhancedArcs() throws Exception {
    JCas jcas = JCasFactory.createText("Ada promised Bob to leave.", "en");
    AnalysisEngine engine = engine("writeMorph", true, "writeEnhancedDependency", true);
    engine.process(jcas);
    engine.process(jcas);
    MorphologicalFeatures verb = JCasUtil.selectByIndex(jcas, Token.class, 1).getMorph();
    assertThat(List.of(verb.getTense(), verb.getVerbForm())).containsExactly("Past", "Fin");
    assertThat(JCasUtil.select(jcas, MorphologicalFeatures.class)).hasSize(6).contains(verb);
    assertThat(JCasUtil.select(jcas, Dependency.class))
        .filteredOn(arc -> arc.getDependencyType().equals("nsubj:xsubj"))
        .extracting(
            arc ->
                arc.getDependent().getText()
                    + " "
                    + arc.getGovernor().getText()
                    + " "
                    + arc.getFlavor())
        .containsExactly("Ada leave enhanced");
  }

  @ParameterizedTest
  @ValueSource(classes = {Conll2006Writer.class, Conll2009Writer.class, ConllUWriter.class})
  void dkprosWritersKeepTheFeatures(Class<? extends AnalysisComponent> writer, @TempDir Path folder)
      throws Exception {
    JCas jcas = parse("Ada left.", "writeMorph", true);
    DocumentMetaData.create(jcas).setDocumentId("ada");
    Path file = folder.resolve("ada.conll");
    SimplePipeline.runPipeline(
        jcas,
        AnalysisEngineFactory.createEngineDescription(
            writer, "targetLocation", file.toString(), "singularTarget", true));
    int column = writer == Conll2009Writer.class ? 6 : 5;
    assertThat(Files.readAllLines(file))
        .filteredOn(line -> line.contains("\t"))
        .extracting(line -> line.split("\t", -1)[column])
        .containsExactly(
            "Number=Sing", "Mood=Ind|Number=Sing|Person=3|Tense=Past|VerbForm=Fin", "_");
  }

  private static List<String> tagset(JCas jcas, Class<?> layer) {
    return JCasUtil.select(jcas, TagsetDescription.class).stream()
        .filter(tagset -> tagset.getLayer().equals(layer.getName()))
        .flatMap(tagset -> tagset.getTags().stream())
        .map(TagDescription::getName)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void tagsetsListWhatIsWritten(boolean pennTags) throws Exception {
    JCas jcas =
        parse(
            "Ada, who lives in Rome, tried to sell maps and charts last week. Of the the and $"
                + " went.",
            "pennTags",
            pennTags,
            "writeEnhancedDependency",
            true);
    assertThat(tagset(jcas, POS.class))
        .containsAll(JCasUtil.select(jcas, POS.class).stream().map(POS::getPosValue).toList())
        .contains(pennTags ? "UH" : "INTJ")
        .doesNotContain(pennTags ? "NOUN" : "NN");
    assertThat(tagset(jcas, Dependency.class))
        .containsAll(
            JCasUtil.select(jcas, Dependency.class).stream()
                .map(Dependency::getDependencyType)
                .toList())
        .contains("root", "ref", "obl:in", "obl:unmarked", "iobj")
        .doesNotContain("obl:tmod");
    assertThat(tagset(jcas, Constituent.class))
        .containsAll(
            JCasUtil.select(jcas, Constituent.class).stream()
                .map(Constituent::getConstituentType)
                .toList())
        .contains("FRAG", "SQ");
  }

  @Test
  void aLayerThatIsNotWrittenHasNoTagset() throws Exception {
    JCas jcas = parse("Ada left.", "writeConstituent", false, "writeDependency", false);
    assertThat(JCasUtil.select(jcas, TagsetDescription.class))
        .extracting(TagsetDescription::getLayer)
        .containsExactly(POS.class.getName());
  }

  @Test
  void noSentenceCrossesAParagraphOrCutsAHeading() throws Exception {
    JCas jcas = JCasFactory.createText("Why? A guide Ada left Bob stayed", "en");
    new Heading(jcas, 0, 12).addToIndexes();
    new Paragraph(jcas, 13, 21).addToIndexes();
    engine().process(jcas);
    assertThat(JCasUtil.select(jcas, Sentence.class))
        .extracting(Sentence::getCoveredText)
        .containsExactly("Why? A guide", "Ada left", "Bob stayed");
  }
}
