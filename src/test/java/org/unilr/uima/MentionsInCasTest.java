package org.unilr.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.coref.type.CoreferenceChain;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import opennlp.tools.namefind.NameFinderME;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.namefind.TokenNameFinderFactory;
import opennlp.tools.util.ObjectStreamUtils;
import opennlp.tools.util.TrainingParameters;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.factory.CollectionReaderFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.ruta.engine.Ruta;
import org.dkpro.core.io.conll.Conll2012Reader;
import org.dkpro.core.opennlp.OpenNlpNamedEntityRecognizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unilr.testing.Documents;
import org.unilr.type.Event;
import org.unilr.type.EventPlace;
import org.unilr.type.Mention;
import org.unilr.type.Role;

class MentionsInCasTest {
  @TempDir Path folder;

  /** Runs twice, since a second run must replace the first. */
  private JCas parse(JCas jcas) throws Exception {
    Path examples =
        Files.writeString(folder.resolve("sales.events"), "Sale: {seller} sold {goods}");
    AnalysisEngine engine =
        createEngine(
            UniLrParser.class,
            "writeFacts",
            true,
            "writeMentions",
            true,
            "eventsLocation",
            examples.toString());
    engine.process(jcas);
    engine.process(jcas);
    return jcas;
  }

  private static JCas document(String text) throws Exception {
    return Documents.fill(JCasFactory.createJCas(), text);
  }

  private static Stream<String> names(JCas jcas) {
    return JCasUtil.select(jcas, NamedEntity.class).stream()
        .map(name -> name.getType().getShortName() + " " + name.getCoveredText());
  }

  private static Stream<List<String>> chains(JCas jcas) {
    return JCasUtil.select(jcas, CoreferenceChain.class).stream()
        .map(chain -> chain.links().stream().map(link -> link.getCoveredText()).toList());
  }

  private static Stream<String> cells(JCas jcas) {
    return JCasUtil.select(jcas, EventPlace.class).stream().map(EventPlace::getCell);
  }

  @Test
  void namesChainsMentionsAndEventsAreWrittenOnce() throws Exception {
    JCas jcas =
        parse(document("Maria Okafor lives in Lagos .\nShe sold no boats .\nOkafor left ."));
    assertThat(names(jcas))
        .containsExactly("Person Maria Okafor", "Location Lagos", "Person Okafor");
    assertThat(chains(jcas)).containsExactly(List.of("Maria Okafor", "She", "Okafor"));
    assertThat(cells(jcas)).containsExactly("Maria Okafor", "boats");
    Event sale = JCasUtil.selectSingle(jcas, Event.class);
    Mention goods = sale.getPlaces(1).getMention();
    assertThat(sale.getHolds() + " " + goods.getStatus() + " " + goods.getCue().getCoveredText())
        .isEqualTo("no absent no");
    assertThat(JCasUtil.selectCovering(Role.class, goods).get(0).getMentions(0)).isSameAs(goods);
  }

  @Test
  void theNamesOfOpenNlpWin() throws Exception {
    List<NameSample> samples = new ArrayList<>();
    for (int copy = 0; copy < 20; copy++) {
      samples.add(
          NameSample.parse("<START:organization> Maria Okafor <END> sold boats in Lagos .", false));
    }
    Path model = folder.resolve("names.bin");
    NameFinderME.train(
            "en",
            null,
            ObjectStreamUtils.createObjectStream(samples),
            TrainingParameters.defaultParams(),
            new TokenNameFinderFactory())
        .serialize(model);
    JCas jcas = document("Maria Okafor sold boats in Lagos .");
    jcas.setDocumentLanguage("en");
    createEngine(
            OpenNlpNamedEntityRecognizer.class,
            OpenNlpNamedEntityRecognizer.PARAM_MODEL_LOCATION,
            model.toString(),
            OpenNlpNamedEntityRecognizer.PARAM_VARIANT,
            "organization")
        .process(jcas);
    assertThat(JCasUtil.select(parse(jcas), NamedEntity.class))
        .extracting(name -> name.getValue() + " " + name.getCoveredText())
        .containsExactly("organization Maria Okafor", "location Lagos");
    assertThat(JCasUtil.selectByIndex(jcas, Mention.class, 0).getMentionType())
        .isEqualTo("organization");
  }

  @Test
  void theChainsOfACorpusWin() throws Exception {
    StringBuilder conll = new StringBuilder("#begin document (a); part 000\n");
    for (String sentence :
        List.of("Today/- Ada/(1) called/-", "Maria/- answered/-", "She/(1) sold/- boats/-")) {
      int number = 0;
      for (String word : sentence.split(" ", -1)) {
        conll.append(
            "a 0 %d %s - - - - - - * %s\n"
                .formatted(number++, word.split("/", -1)[0], word.split("/", -1)[1]));
      }
      conll.append('\n');
    }
    Path file = Files.writeString(folder.resolve("a.conll"), conll + "#end document\n");
    JCas jcas = JCasFactory.createJCas();
    CollectionReaderFactory.createReader(
            Conll2012Reader.class,
            Conll2012Reader.PARAM_SOURCE_LOCATION,
            file.toString(),
            Conll2012Reader.PARAM_LANGUAGE,
            "en",
            Conll2012Reader.PARAM_READ_POS,
            false,
            Conll2012Reader.PARAM_READ_CONSTITUENT,
            false,
            Conll2012Reader.PARAM_READ_LEMMA,
            false)
        .getNext(jcas.getCas());
    assertThat(cells(parse(jcas))).containsExactly("Ada", "boats");
    assertThat(chains(jcas)).containsExactly(List.of("Ada", "She"));
  }

  @Test
  void rutaReadsEventsAndMentions() throws Exception {
    JCas jcas = parse(document("Acme sold pumps .\nBeta sold no valves ."));
    String denied = "org.unilr.type.Event.holds == \"no\"";
    assertThat(Ruta.select(jcas, denied + ";"))
        .extracting(found -> found.getBegin())
        .containsExactly(23);
    assertThat(Ruta.select(jcas, "org.unilr.type.Mention.status == \"absent\";"))
        .extracting(found -> found.getCoveredText())
        .containsExactly("valves");
  }
}
