package org.unilr.uima;

import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.NSUBJ;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.unilr.testing.Documents;
import org.unilr.type.ParseOutcome;
import org.unilr.type.Slot;

class MeaningsInCasTest {
  private static JCas parse(String text, Object... parameters) throws UIMAException {
    AnalysisEngine engine = AnalysisEngineFactory.createEngine(UniLrParser.class, parameters);
    JCas jcas = Documents.fill(engine.newJCas(), text);
    engine.process(jcas);
    engine.process(jcas);
    return jcas;
  }

  @Test
  void dependenciesFollowDkProsConventions() throws UIMAException {
    JCas jcas = parse("she saw the map");
    assertThat(JCasUtil.select(jcas, Dependency.class))
        .extracting(
            arc ->
                String.join(
                    " ",
                    arc.getCoveredText(),
                    arc.getDependencyType(),
                    arc.getGovernor().getText(),
                    arc.getFlavor()))
        .containsExactly(
            "she nsubj saw basic", "saw root saw basic", "the det map basic", "map obj saw basic");
    assertThat(JCasUtil.selectSingle(jcas, ROOT.class).getCoveredText()).isEqualTo("saw");
    assertThat(JCasUtil.selectSingle(jcas, NSUBJ.class).getCoveredText()).isEqualTo("she");
  }

  @Test
  void aMovedPhraseIsTheArgumentOfItsGapsPredicate() throws UIMAException {
    SemPred see = JCasUtil.selectSingle(parse("which film did you see"), SemPred.class);
    assertThat(see.getCoveredText() + " " + see.getCategory()).isEqualTo("see see");
    assertThat(see.getArguments())
        .extracting(link -> link.getRole() + "=" + link.getTarget().getCoveredText())
        .containsExactly("agent=you", "theme=which film");
  }

  @Test
  void slotsCoverTheirWordsAlsoInFragments() throws UIMAException {
    JCas jcas =
        parse(
            "the the flights to  new york",
            UniLrParser.PARAM_MODEL_LOCATION,
            "atis",
            UniLrParser.PARAM_FRAGMENTS,
            true);
    Slot slot = JCasUtil.selectSingle(jcas, Slot.class);
    assertThat(slot.getName() + "=" + slot.getCoveredText()).isEqualTo("toloc.city_name=new york");
    assertThat(JCasUtil.selectSingle(jcas, ParseOutcome.class).getStatus()).isEqualTo("fragments");
  }
}
