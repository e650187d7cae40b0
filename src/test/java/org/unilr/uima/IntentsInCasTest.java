package org.unilr.uima;

import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.factory.AggregateBuilder;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.ExternalResourceFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ExternalResourceDescription;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unilr.Vocabulary;
import org.unilr.testing.Documents;
import org.unilr.type.Correction;
import org.unilr.type.Intent;
import org.unilr.type.MeaningTerm;
import org.unilr.type.ReferenceTime;
import org.unilr.type.SemanticForm;
import org.unilr.type.Slot;

class IntentsInCasTest {
  @TempDir Path folder;

  private static JCas process(AnalysisEngine engine, String text) throws UIMAException {
    JCas jcas = Documents.fill(engine.newJCas(), text);
    engine.process(jcas);
    engine.process(jcas);
    return jcas;
  }

  @Test
  void intentsCorrectionsAndTermsAreAnnotations() throws Exception {
    Path areas = Files.writeString(folder.resolve("a.csv"), "phrase,value\nloft,room-7\n");
    JCas jcas =
        process(
            AnalysisEngineFactory.createEngine(
                UniLrParser.class,
                UniLrParser.PARAM_MODEL_LOCATION,
                "home",
                UniLrParser.PARAM_VOCABULARIES,
                new String[] {"area=" + areas},
                UniLrParser.PARAM_TOLERANT,
                true,
                UniLrParser.PARAM_WRITE_TERMS,
                true),
            "never set the loft lihgts to 40 percent");
    Intent intent = JCasUtil.selectSingle(jcas, Intent.class);
    assertThat(intent.getNegated()).isTrue();
    assertThat(intent.getSlots())
        .extracting(slot -> slot.getCoveredText() + " " + slot.getKind() + " " + slot.getValue())
        .containsExactly("loft text room-7", "lihgts text light", "40 percent number 40");
    assertThat(JCasUtil.select(jcas, Slot.class)).hasSize(3);
    assertThat(JCasUtil.selectSingle(jcas, Correction.class).getTo()).isEqualTo("lights");
    MeaningTerm term = JCasUtil.selectSingle(jcas, SemanticForm.class).getTerm();
    assertThat(term.getFunctor() + " " + term.getArguments(0).getArguments(0).getFunctor())
        .isEqualTo("not HassLightSet");
  }

  @Test
  void theDocumentsTimeWinsOverTheParameter() throws UIMAException {
    AnalysisEngine engine =
        AnalysisEngineFactory.createEngine(
            UniLrParser.class,
            UniLrParser.PARAM_MODEL_LOCATION,
            "values",
            UniLrParser.PARAM_NOW,
            "2027-03-10");
    JCas jcas = process(engine, "tomorrow");
    assertThat(JCasUtil.selectSingle(jcas, Slot.class).getValue()).isEqualTo("2027-03-11");
    setTime(jcas, "2030-12-31T23:00:00+01:00");
    engine.process(jcas);
    assertThat(JCasUtil.selectSingle(jcas, Slot.class).getValue()).isEqualTo("2031-01-01");
  }

  @Test
  void aMappedViewTakesItsOwnTimeOrElseThatOfTheInitialView() throws UIMAException {
    AggregateBuilder builder = new AggregateBuilder();
    builder.add(
        AnalysisEngineFactory.createEngineDescription(
            UniLrParser.class, UniLrParser.PARAM_MODEL_LOCATION, "values"),
        "_InitialView",
        "speech");
    AnalysisEngine engine = builder.createAggregate();
    JCas jcas = engine.newJCas();
    JCas speech = Documents.fill(jcas.createView("speech"), "tomorrow");
    setTime(jcas, "2030-01-01");
    engine.process(jcas);
    assertThat(JCasUtil.selectSingle(speech, Slot.class).getValue()).isEqualTo("2030-01-02");
    setTime(speech, "2040-01-01");
    engine.process(jcas);
    assertThat(JCasUtil.selectSingle(speech, Slot.class).getValue()).isEqualTo("2040-01-02");
  }

  private static void setTime(JCas view, String value) {
    ReferenceTime time = new ReferenceTime(view, 0, 0);
    time.setValue(value);
    time.addToIndexes();
  }

  @Test
  void anExternalResourceCanBeReplacedBetweenDocuments() throws Exception {
    Path areas = Files.writeString(folder.resolve("area.csv"), "phrase\nloft\n");
    ExternalResourceDescription resource =
        ExternalResourceFactory.createSharedResourceDescription(areas.toFile(), Vocabularies.class);
    AnalysisEngine engine =
        AnalysisEngineFactory.createEngine(
            UniLrParser.class,
            UniLrParser.PARAM_MODEL_LOCATION,
            "home",
            UniLrParser.RES_VOCABULARIES,
            resource);
    assertThat(JCasUtil.select(process(engine, "loft lights on"), Intent.class)).hasSize(1);
    ((Vocabularies) engine.getUimaContext().getResourceObject(UniLrParser.RES_VOCABULARIES))
        .put("area", Vocabulary.of(List.of("shed")));
    assertThat(JCasUtil.select(process(engine, "loft lights on"), Intent.class)).isEmpty();
    assertThat(JCasUtil.select(process(engine, "shed lights on"), Intent.class)).hasSize(1);
  }

  @Test
  void aDeniedPredicateHasANegationLink() throws UIMAException {
    JCas jcas =
        process(
            AnalysisEngineFactory.createEngine(UniLrParser.class),
            "she did not see the pilot who left");
    assertThat(JCasUtil.select(jcas, SemPred.class))
        .filteredOn(
            predicate ->
                predicate.getArguments().stream()
                    .anyMatch(link -> link.getRole().equals("negation")))
        .extracting(SemPred::getCategory)
        .containsExactly("see");
  }
}
