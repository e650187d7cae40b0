package org.unilr.uima;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.Type;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.ResourceManager;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unilr.testing.Documents;
import org.unilr.type.ParseOutcome;

/** What users of UIMA and DKPro Core expect of a component. */
class ConventionsTest {
  private static final String GRAMMAR =
      """
      s => [nsubj:pass=subject, aux:pass="is", head=v, obj=n, advcl:relcl=n].
      subject => [n].
      n => [each ["a", "b"]].
      v => [form("went", "go")].
      :- label(subject, 'NP-SBJ').
      :- label(s, 'S').
      """;

  @TempDir Path folder;

  private String write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private static AnalysisEngine engine(Object... parameters) throws UIMAException {
    return AnalysisEngineFactory.createEngine(UniLrParser.class, parameters);
  }

  private static JCas document(String text) throws UIMAException {
    return Documents.fill(JCasFactory.createJCas(), text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "en-US", "en_GB", "EN"})
  void labelsGetTheirSubtypes(String language) throws Exception {
    JCas jcas = document("a is went b a");
    jcas.setDocumentLanguage(language);
    engine("modelLocation", write("g.ug", GRAMMAR)).process(jcas);
    assertThat(JCasUtil.select(jcas, Dependency.class))
        .extracting(arc -> arc.getType().getShortName())
        .containsExactly("NSUBJPASS", "AUXPASS", "ROOT", "DOBJ", "ADVCL");
    assertThat(JCasUtil.select(jcas, Constituent.class))
        .extracting(
            phrase ->
                phrase.getType().getShortName()
                    + " "
                    + phrase.getConstituentType()
                    + " "
                    + phrase.getSyntacticFunction())
        .contains("NP NP SBJ", "S S null");
  }

  @Test
  void aBadMappingFailsAtStartUp() throws Exception {
    String grammar = write("g.ug", GRAMMAR);
    Map<String, String> messageByMapping =
        Map.of(
            folder.resolve("none.map").toString(),
            "cannot read the mapping",
            write("undefined.map", "S=org.example.Clause"),
            "org.example.Clause, which is not defined",
            write("other.map", "S=org.unilr.type.Slot"),
            "is no kind of");
    for (String parameter :
        List.of("ConstituentMappingLocation", "DependencyMappingLocation", "POSMappingLocation")) {
      messageByMapping.forEach(
          (mapping, message) ->
              assertThatThrownBy(() -> engine("modelLocation", grammar, parameter, mapping))
                  .isInstanceOf(ResourceInitializationException.class)
                  .rootCause()
                  .hasMessageContaining(message));
    }
  }

  @Test
  void aUsersMappingApplies() throws Exception {
    JCas jcas = document("a is went b a");
    engine(
            "modelLocation",
            write("g.ug", GRAMMAR),
            "ConstituentMappingLocation",
            write("own.map", "S=de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.FRAG"))
        .process(jcas);
    assertThat(JCasUtil.select(jcas, Constituent.class))
        .extracting(phrase -> phrase.getType().getShortName())
        .containsExactlyInAnyOrder("ROOT", "FRAG", "Constituent");
  }

  @Test
  void everyRunStartsFromTheUpstreamTagsAndLemmas() throws Exception {
    String rules =
        "s => [word] means [W] -> W. word => [tag(\"NN\") & lemma(\"axis\") &"
            + " regex(\"(?<lemma>.*)s\")].";
    AnalysisEngine first = engine("modelLocation", write("first.ug", rules), "writePOS", true);
    AnalysisEngine second =
        engine(
            "modelLocation",
            write("second.ug", "s => [form(\"axes\", \"ax\")]."),
            "writePOS",
            true);
    JCas jcas = document("axes");
    Token token = JCasUtil.selectSingle(jcas, Token.class);
    Lemma upstream = new Lemma(jcas, 0, 4);
    upstream.setValue("axis");
    token.setLemma(upstream);
    token.setPos(new POS(jcas, 0, 4));
    token.getPos().setPosValue("NN");
    for (AnalysisEngine engine : List.of(first, first, second, first, second, first)) {
      engine.process(jcas);
      assertThat(JCasUtil.select(jcas, ParseOutcome.class))
          .allMatch(outcome -> outcome.getStatus().equals("parsed"));
      assertThat(JCasUtil.select(jcas, POS.class)).containsExactly(token.getPos());
      assertThat(JCasUtil.select(jcas, Lemma.class)).containsExactly(token.getLemma());
    }
    assertThat(List.of(token.getLemmaValue(), upstream.getValue())).containsExactly("axe", "axis");
  }

  @Test
  void capabilitiesListWhatIsWritten() throws Exception {
    AnalysisEngine engine = engine("writePOS", true);
    JCas jcas = document("what does she see ?");
    Set<Object> before = new HashSet<>(JCasUtil.selectAll(jcas));
    engine.process(jcas);
    List<Type> listed =
        Stream.of(engine.getAnalysisEngineMetaData().getCapabilities()[0].getOutputs())
            .map(output -> jcas.getTypeSystem().getType(output.getName()))
            .toList();
    assertThat(JCasUtil.selectAll(jcas))
        .filteredOn(found -> !before.contains(found))
        .isNotEmpty()
        .allMatch(
            found ->
                listed.stream()
                    .anyMatch(type -> jcas.getTypeSystem().subsumes(type, found.getType())));
  }

  @Test
  void twoNamesOfAFileAreOneGrammar() throws Exception {
    JCas jcas = document("a is went b a");
    engine("modelLocation", write("g.ug", GRAMMAR)).process(jcas);
    int written = JCasUtil.selectAll(jcas).size();
    engine("modelLocation", folder + "/./g.ug").process(jcas);
    engine("modelLocation", folder.resolve("g.ug").toUri().toString()).process(jcas);
    assertThat(JCasUtil.selectAll(jcas)).hasSize(written);
  }

  @ParameterizedTest
  @CsvSource({"true, own.ug", "true, file:own.ug", "false, own.ug", "false, classpath:own.ug"})
  void theDataPathAndTheExtensionClassPathAreSearched(boolean onDataPath, String name)
      throws Exception {
    write("own.ug", ":- include(\"g.ug\").");
    write("g.ug", GRAMMAR);
    ResourceManager resources = UIMAFramework.newDefaultResourceManager();
    if (onDataPath) {
      resources.setDataPath(folder.toString());
    } else {
      resources.setExtensionClassPath(folder.toString(), true);
    }
    JCas jcas = document("a is went b a");
    UIMAFramework.produceAnalysisEngine(
            AnalysisEngineFactory.createEngineDescription(UniLrParser.class, "modelLocation", name),
            resources,
            null)
        .process(jcas);
    assertThat(JCasUtil.selectSingle(jcas, ParseOutcome.class).getStatus()).isEqualTo("parsed");
  }

  @Test
  void anInterruptStopsEveryThreadOfADocument() throws Exception {
    AnalysisEngine engine = engine("modelLocation", write("g.ug", GRAMMAR), "numThreads", 2);
    JCas jcas = document("a is went b a\n".repeat(8));
    Thread.currentThread().interrupt();
    try {
      engine.process(jcas);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(JCasUtil.select(jcas, ParseOutcome.class))
        .hasSize(8)
        .allMatch(outcome -> outcome.getStatus().equals("limit"));
  }
}
