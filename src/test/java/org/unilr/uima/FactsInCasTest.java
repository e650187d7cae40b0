package org.unilr.uima;

import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.coref.type.CoreferenceChain;
import de.tudarmstadt.ukp.dkpro.core.api.coref.type.CoreferenceLink;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred;
import java.util.List;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unilr.testing.Documents;
import org.unilr.type.Fact;
import org.unilr.type.Referent;

class FactsInCasTest {
  private static JCas parse(JCas jcas, Object... parameters) throws UIMAException {
    AnalysisEngine engine = AnalysisEngineFactory.createEngine(UniLrParser.class, parameters);
    engine.process(jcas);
    engine.process(jcas);
    return jcas;
  }

  private static JCas document(String text) throws UIMAException {
    return Documents.fill(JCasFactory.createJCas(), text);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void factsAreIndexedOnceAndLookBack(int threads) throws UIMAException {
    JCas jcas =
        parse(document("IBM grew\nIt may acquire Sun"), "writeFacts", true, "numThreads", threads);
    List<Fact> facts = List.copyOf(JCasUtil.select(jcas, Fact.class));
    assertThat(facts)
        .extracting(fact -> fact.getPredicate() + " " + fact.getHolds())
        .containsExactly("grow yes", "acquire open");
    assertThat(facts.get(1).getUnder().toArray()).containsExactly("may");
    Referent referent = facts.get(1).getRoles(0).getReferent();
    assertThat(referent.getCoveredText() + " " + referent.getSentence()).isEqualTo("IBM -1");
  }

  @Test
  void aFactHasItsForceItsSourceAndTheFactsOfItsClauses() throws UIMAException {
    JCas jcas = parse(document("Acme says that staff must leave"), "writeFacts", true);
    List<Fact> facts = List.copyOf(JCasUtil.select(jcas, Fact.class));
    Fact rule = facts.get(0).getRoles(1).getFact();
    assertThat(rule).isSameAs(facts.get(1));
    assertThat(rule.getKind() + " " + rule.getForce() + " " + rule.getSource().getCoveredText())
        .isEqualTo("verb required Acme");
    assertThat(rule.getConfidence()).isBetween(0.5, 1.0);
  }

  @Test
  void withoutTheParameterThereAreNone() throws UIMAException {
    assertThat(JCasUtil.select(parse(document("IBM grew")), Fact.class)).isEmpty();
  }

  @Test
  void anUpstreamChainGoesFirst() throws UIMAException {
    JCas jcas = document("Today Ada called\nMaria answered\nShe smiled");
    CoreferenceLink ada = new CoreferenceLink(jcas, 6, 9);
    ada.setNext(new CoreferenceLink(jcas, 32, 35));
    CoreferenceChain chain = new CoreferenceChain(jcas);
    chain.setFirst(ada);
    chain.addToIndexes();
    Referent referent = JCasUtil.selectSingle(parse(jcas, "writeFacts", true), Referent.class);
    assertThat(referent.getCoveredText() + " " + referent.getSentence()).isEqualTo("Ada -2");
    assertThat(referent.getBeginInSentence()).isEqualTo(6);
  }

  @Test
  void predicatesHaveModalsAdjectivesAndTheRolesOfRelativeClauses() throws UIMAException {
    JCas jcas = parse(document("the patient who left may be allergic"));
    assertThat(JCasUtil.select(jcas, SemPred.class))
        .extracting(
            predicate ->
                predicate.getCategory()
                    + predicate.getArguments().stream()
                        .map(link -> link.getRole() + "=" + link.getTarget().getCoveredText())
                        .toList())
        .containsExactly(
            "leave[agent=the patient]", "allergic[theme=the patient who left, modal=may]");
  }
}
