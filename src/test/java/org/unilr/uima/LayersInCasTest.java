package org.unilr.uima;

import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Heading;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Paragraph;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;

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
    assertThat(JCasUtil.select(jcas, MorphologicalFeatures.class)).hasSize(4).contains(verb);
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
