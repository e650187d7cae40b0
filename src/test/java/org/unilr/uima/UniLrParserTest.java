package org.unilr.uima;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.cas.SerialFormat;
import org.apache.uima.fit.factory.AggregateBuilder;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.util.CasIOUtils;
import org.dkpro.core.io.penntree.PennTreebankCombinedWriter;
import org.dkpro.core.tokit.BreakIteratorSegmenter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unilr.internal.app.pipeline.StandardEngines;
import org.unilr.internal.engine.GrammarStore;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.support.limit.Progress;
import org.unilr.internal.support.text.Words;
import org.unilr.testing.Grammars;
import org.unilr.testing.Segmenters;
import org.unilr.type.Gap;
import org.unilr.type.ParseOutcome;
import org.unilr.type.PhraseFeatures;
import org.unilr.type.SemanticForm;

class UniLrParserTest {
  private static final String TOY = "classpath:/cases/toy.ug";

  private static AnalysisEngineDescription parser(Object... parameters) throws UIMAException {
    return AnalysisEngineFactory.createEngineDescription(UniLrParser.class, parameters);
  }

  /** Makes a sentence of each line, and a token of each word. */
  private static JCas tokenized(JCas jcas, String text) {
    jcas.setDocumentText(text);
    int begin = 0;
    for (String line : text.split("\n", -1)) {
      new Sentence(jcas, begin, begin + line.length()).addToIndexes();
      begin += line.length() + 1;
    }
    Words.forEachWord(text, (from, to) -> new Token(jcas, from, to).addToIndexes());
    return jcas;
  }

  private static JCas run(String text, AnalysisEngineDescription... engines) throws UIMAException {
    JCas jcas = tokenized(JCasFactory.createJCas(), text);
    SimplePipeline.runPipeline(jcas, engines);
    return jcas;
  }

  private static List<String> trees(JCas jcas) {
    return JCasUtil.select(jcas, PennTree.class).stream().map(PennTree::getPennTree).toList();
  }

  static Stream<AnalysisEngineDescription> segmenters() throws UIMAException {
    return Stream.of(
        Segmenters.openNlp(),
        AnalysisEngineFactory.createEngineDescription(BreakIteratorSegmenter.class));
  }

  @ParameterizedTest(name = "segmenter {index}")
  @MethodSource("segmenters")
  void runsBehindThirdPartyComponentsAndSurvivesXmi(AnalysisEngineDescription segmenter)
      throws Exception {
    JCas written = JCasFactory.createText("Mary sleeps. What does John seek?", "en");
    SimplePipeline.runPipeline(written, segmenter, StandardEngines.tagger(), parser());
    ByteArrayOutputStream xmi = new ByteArrayOutputStream();
    CasIOUtils.save(written.getCas(), xmi, SerialFormat.XMI);
    JCas jcas = JCasFactory.createJCas();
    CasIOUtils.load(new ByteArrayInputStream(xmi.toByteArray()), jcas.getCas());

    assertThat(trees(jcas)).isEqualTo(trees(written)).hasSize(2);
    assertThat(JCasUtil.select(jcas, SemanticForm.class))
        .extracting(form -> form.getConstituent().getCoveredText())
        .containsExactly("Mary sleeps.", "What does John seek?");
    assertThat(JCasUtil.select(jcas, Gap.class))
        .extracting(gap -> gap.getFiller().getCoveredText())
        .contains("What");
    assertThat(JCasUtil.select(jcas, Constituent.class))
        .extracting(phrase -> phrase.getType().getShortName())
        .contains("ROOT", "S", "NP", "VP");
    assertThat(JCasUtil.select(jcas, Token.class))
        .allMatch(token -> ((Constituent) token.getParent()).getChildren().contains(token));
  }

  @Test
  void dkprosWriterGivesOurPennTree(@TempDir Path folder) throws Exception {
    JCas jcas =
        run("she lands near the control tower", parser("modelLocation", TOY, "writePOS", true));
    DocumentMetaData.create(jcas).setDocumentId("tree");
    SimplePipeline.runPipeline(
        jcas,
        AnalysisEngineFactory.createEngineDescription(
            PennTreebankCombinedWriter.class, "targetLocation", folder.toString()));
    assertThat(trees(jcas))
        .containsExactly(
            "(ROOT (s (np (pron she)) (vp (vp (v lands)) (pp (prep near) (np (det the) (n (X"
                + " control) (X tower)))))))");
    assertThat(Files.readString(folder.resolve("tree.mrg")))
        .as("the words of an entry have its tag")
        .isEqualToIgnoringWhitespace(trees(jcas).get(0).replace("(X ", "(n "));
  }

  @Test
  void theLexiconSuppliesTagsAndLemmas() throws Exception {
    Token verb =
        JCasUtil.selectByIndex(run("John sleeps", parser("writePOS", true)), Token.class, 1);
    assertThat(
            List.of(
                verb.getPosValue(), verb.getPos().getType().getShortName(), verb.getLemmaValue()))
        .containsExactly("VERB", "POS_VERB", "sleep");
  }

  @Test
  void everySentenceGetsAnOutcomeAndThePipelineGoesOn() throws Exception {
    JCas jcas =
        run(
            "they lands\n\nshe lands the aircraft near you\nshe lands the aircraft",
            parser("modelLocation", TOY, "maxSentenceLength", 5, "numThreads", 2));
    assertThat(JCasUtil.select(jcas, ParseOutcome.class))
        .extracting(outcome -> outcome.getStatus() + " " + outcome.getParses())
        .containsExactly("no-parse 0", "no-parse 0", "limit 0", "parsed 2");
    assertThat(JCasUtil.selectSingle(jcas, TagsetDescription.class).getTags())
        .extracting(tag -> tag.getName())
        .contains("ROOT", "np", "vp");
    assertThat(JCasUtil.select(jcas, PhraseFeatures.class))
        .extracting(PhraseFeatures::getValue)
        .contains("vp:[agr=sg]");
  }

  @Test
  void aSecondRunReplacesOnlyItsOwnAnnotations() throws Exception {
    AnalysisEngineDescription toy = parser("modelLocation", TOY);
    AnalysisEngineDescription other =
        parser("modelLocation", Grammars.CASES.resolve("toy.ug").toString());
    JCas twice = run("she lands", toy, other, toy, toy);
    assertThat(twice.getAnnotationIndex().size())
        .isEqualTo(run("she lands", toy, other).getAnnotationIndex().size());
    assertThat(trees(twice)).hasSize(2);
    assertThat(JCasUtil.select(twice, Token.class))
        .allMatch(token -> JCasUtil.select(twice, Constituent.class).contains(token.getParent()));
  }

  @Test
  void tracesAppearOnRequest() throws Exception {
    String gaps = "classpath:cases/gaps.ug";
    assertThat(trees(run("does john work", parser("modelLocation", gaps))))
        .containsExactly("(ROOT (top (inv (aux does) (s (np (name john)) (vp (vp (v work)))))))");
    assertThat(
            trees(run("does john work", parser("modelLocation", gaps, "writeTraces", true))).get(0))
        .contains("(aux-1 does)", "(aux (-NONE- *T*-1))");
  }

  @Test
  void readsTokenTextInAMappedView() throws Exception {
    JCas jcas = JCasFactory.createJCas();
    JCas view = tokenized(jcas.createView("speech"), "she landz");
    JCasUtil.selectByIndex(view, Token.class, 1).setText("lands");
    AggregateBuilder builder = new AggregateBuilder();
    builder.add(parser("modelLocation", TOY), "_InitialView", "speech");
    builder.createAggregate().process(jcas);
    assertThat(trees(view)).containsExactly("(ROOT (s (np (pron she)) (vp (v lands))))");
  }

  @Test
  void aDocumentWithoutSentencesSaysWhatToAdd() throws Exception {
    JCas jcas = JCasFactory.createText("she lands");
    SimplePipeline.runPipeline(jcas, parser("modelLocation", TOY));
    assertThat(JCasUtil.selectSingle(jcas, ParseOutcome.class).getMessage())
        .contains("add a sentence splitter");
  }

  @Test
  void aBadGrammarFailsAtStartUp(@TempDir Path folder) throws Exception {
    AnalysisEngineDescription bad =
        parser("modelLocation", Files.writeString(folder.resolve("bad.ug"), "s => [np").toString());
    assertThatThrownBy(() -> AnalysisEngineFactory.createEngine(bad))
        .isInstanceOf(ResourceInitializationException.class)
        .rootCause()
        .hasMessageContaining("bad.ug:1:9: error");
  }

  @Test
  void aGrammarIsCompiledOnce() {
    Path toy = Grammars.CASES.resolve("toy.ug");
    assertThat(
            GrammarStore.load(
                Settings.DEFAULT.with(Setting.GRAMMAR, toy.toString()), Progress.SILENT))
        .isSameAs(
            GrammarStore.load(
                Settings.DEFAULT.with(Setting.GRAMMAR, toy.toUri().toString()), Progress.SILENT));
  }
}
