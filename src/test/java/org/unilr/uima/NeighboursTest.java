package org.unilr.uima;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Paragraph;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.impl.XmiCasSerializer;
import org.apache.uima.collection.CollectionReader;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.cpe.CpePipeline;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.CollectionReaderFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.ruta.engine.Ruta;
import org.dkpro.core.io.conll.ConllUReader;
import org.dkpro.core.io.conll.ConllUWriter;
import org.dkpro.core.io.penntree.PennTreebankCombinedReader;
import org.dkpro.core.io.penntree.PennTreebankCombinedWriter;
import org.dkpro.core.io.text.TextReader;
import org.dkpro.core.io.xmi.XmiReader;
import org.dkpro.core.io.xmi.XmiWriter;
import org.dkpro.core.tokit.BreakIteratorSegmenter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unilr.internal.support.file.Location;
import org.unilr.internal.tools.suite.Suite;
import org.unilr.testing.Documents;
import org.unilr.type.ParseOutcome;
import org.unilr.type.SemanticForm;

/** The engine among other components, and as UIMA's users deploy it. */
public class NeighboursTest {
  private static final Queue<String> MEANINGS = new ConcurrentLinkedQueue<>();

  @TempDir Path folder;

  /** Collects what the threads of a CPE find. */
  public static final class Collector extends JCasAnnotator_ImplBase {
    @Override
    public void process(JCas jcas) {
      MEANINGS.add(JCasUtil.selectSingle(jcas, SemanticForm.class).getValue());
    }
  }

  private static JCas parsed(String text) throws UIMAException {
    JCas jcas = Documents.fill(JCasFactory.createJCas(), text);
    jcas.setDocumentLanguage("en");
    DocumentMetaData.create(jcas).setDocumentId("document");
    AnalysisEngineFactory.createEngine(UniLrParser.class, UniLrParser.PARAM_WRITE_POS, true)
        .process(jcas);
    return jcas;
  }

  @Test
  void aRutaScriptMatchesOnConstituentsAndMeanings() throws Exception {
    JCas jcas = parsed("open the door\nshe saw the map");
    Ruta.apply(
        jcas.getCas(),
        """
        de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.NP{PARTOF(VP) -> NamedEntity};
        form:SemanticForm{REGEXP(form.value, "order.*") -> de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Paragraph};
        """);
    assertThat(JCasUtil.toText(JCasUtil.select(jcas, NamedEntity.class)))
        .containsExactly("the door", "the map");
    assertThat(JCasUtil.toText(JCasUtil.select(jcas, Paragraph.class)))
        .containsExactly("open the door");
  }

  @Test
  void upstreamEntitiesAndPennTagsAreUsed() throws UIMAException {
    JCas jcas = Documents.fill(JCasFactory.createJCas(), "the hague \uD83D\uDE00 quibbles");
    NamedEntity place = new NamedEntity(jcas, 0, 12);
    place.setValue("LOC");
    place.addToIndexes();
    Token verb = JCasUtil.selectByIndex(jcas, Token.class, -1);
    verb.setPos(new POS(jcas, verb.getBegin(), verb.getEnd()));
    verb.getPos().setPosValue("VBZ");
    AnalysisEngineFactory.createEngine(UniLrParser.class).process(jcas);
    assertThat(JCasUtil.selectSingle(jcas, SemanticForm.class).getValue())
        .isEqualTo("assert(quibble(E) & agent(E, name('the hague \uD83D\uDE00')))");
  }

  @Test
  void aMissingTokenizerOrTaggerIsNamed(@TempDir Path folder) throws UIMAException, IOException {
    JCas untagged = Documents.fill(JCasFactory.createJCas(), "she quibbles");
    String tagged =
        Files.writeString(folder.resolve("tagged.ug"), "s => [\"she\", tag(\"VERB\")].").toString();
    AnalysisEngineFactory.createEngine(UniLrParser.class, UniLrParser.PARAM_MODEL_LOCATION, tagged)
        .process(untagged);
    assertThat(JCasUtil.selectSingle(untagged, ParseOutcome.class).getMessage())
        .contains("add a part-of-speech tagger");
    JCas jcas = JCasFactory.createText("she sleeps");
    new Sentence(jcas, 0, 10).addToIndexes();
    AnalysisEngineFactory.createEngine(UniLrParser.class).process(jcas);
    assertThat(JCasUtil.selectSingle(jcas, ParseOutcome.class).getMessage())
        .contains("add a tokenizer");
  }

  private JCas readBack(
      JCas jcas,
      Class<? extends AnalysisComponent> writer,
      Class<? extends CollectionReader> reader,
      String pattern)
      throws Exception {
    SimplePipeline.runPipeline(
        jcas,
        AnalysisEngineFactory.createEngineDescription(writer, "targetLocation", folder.toString()));
    JCas read = JCasFactory.createJCas();
    CollectionReaderFactory.createReader(
            reader, "sourceLocation", folder + "/" + pattern, "language", "en")
        .getNext(read.getCas());
    return read;
  }

  private static List<String> arcs(JCas jcas) {
    return JCasUtil.select(jcas, Dependency.class).stream()
        .map(
            arc ->
                arc.getDependent().getText()
                    + " "
                    + arc.getDependencyType()
                    + " "
                    + arc.getGovernor().getText())
        .toList();
  }

  @Test
  void dkprosWritersGiveFilesThatItsReadersReadBack() throws Exception {
    JCas jcas = parsed("which film did you see ?");
    assertThat(arcs(readBack(jcas, ConllUWriter.class, ConllUReader.class, "*.conll*")))
        .hasSize(6)
        .isEqualTo(arcs(jcas));
    assertThat(
            JCasUtil.select(
                readBack(
                    jcas,
                    PennTreebankCombinedWriter.class,
                    PennTreebankCombinedReader.class,
                    "*.mrg"),
                Constituent.class))
        .extracting(Constituent::getConstituentType)
        .containsExactlyInAnyOrderElementsOf(
            JCasUtil.select(jcas, Constituent.class).stream()
                .map(Constituent::getConstituentType)
                .toList());
    assertThat(
            JCasUtil.selectSingle(
                    readBack(jcas, XmiWriter.class, XmiReader.class, "*.xmi"), SemanticForm.class)
                .getValue())
        .contains("film(X)");
  }

  @Test
  void runsInAMultiThreadedCpe() throws Exception {
    Path grammar =
        Files.writeString(
            folder.resolve("count.ug"), "s => [regex(\"\\d+\")].  s => [\"no\"] means none.");
    for (int i = 0; i < 40; i++) {
      Files.writeString(folder.resolve(i + ".txt"), "" + i);
    }

    CpePipeline.runPipeline(
        4,
        CollectionReaderFactory.createReaderDescription(
            TextReader.class, "sourceLocation", folder + "/*.txt", "language", "en"),
        AnalysisEngineFactory.createEngineDescription(BreakIteratorSegmenter.class),
        AnalysisEngineFactory.createEngineDescription(
            UniLrParser.class, UniLrParser.PARAM_MODEL_LOCATION, grammar.toString()),
        AnalysisEngineFactory.createEngineDescription(Collector.class));
    assertThat(MEANINGS)
        .containsExactlyInAnyOrderElementsOf(
            IntStream.range(0, 40).mapToObj(String::valueOf).toList());
  }

  @Test
  void theDescriptorIsImportedByName() throws Exception {
    AnalysisEngine engine = AnalysisEngineFactory.createEngine("org.unilr.descriptors.UniLrParser");
    JCas jcas = Documents.fill(engine.newJCas(), "she sleeps");
    engine.process(jcas);
    assertThat(JCasUtil.selectSingle(jcas, ParseOutcome.class).getStatus()).isEqualTo("parsed");
  }

  @Test
  void eightEnginesAtOnceAgreeWithOne() throws Exception {
    String text =
        Suite.read(Location.of("src/test/resources/suites/english.txt").read(null)).cases().stream()
            .map(Suite.Case::sentence)
            .collect(Collectors.joining("\n"));
    List<Callable<String>> runs = new ArrayList<>();
    for (int i = 0; i <= 8; i++) {
      AnalysisEngine engine =
          AnalysisEngineFactory.createEngine(
              UniLrParser.class,
              UniLrParser.PARAM_MODEL_LOCATION,
              "atis",
              UniLrParser.PARAM_FRAGMENTS,
              true,
              UniLrParser.PARAM_MAX_READINGS,
              3);
      JCas jcas = Documents.fill(engine.newJCas(), text);
      runs.add(
          () -> {
            engine.process(jcas);
            ByteArrayOutputStream xmi = new ByteArrayOutputStream();
            XmiCasSerializer.serialize(jcas.getCas(), xmi);
            return xmi.toString(UTF_8);
          });
    }
    ExecutorService threads = Executors.newFixedThreadPool(8);
    List<Future<String>> together = threads.invokeAll(runs.subList(0, 8));
    threads.shutdown();
    String alone = runs.get(8).call();
    for (Future<String> result : together) {
      assertThat(result.get().equals(alone)).isTrue();
    }
  }
}
