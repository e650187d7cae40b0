package org.unilr.uima;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_PRON;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.uima.cas.FeatureStructure;
import org.apache.uima.cas.Type;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.TOP;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.unilr.Offsets;
import org.unilr.Reading;
import org.unilr.internal.engine.parts.Backstage;
import org.unilr.internal.engine.parts.DocumentContext;
import org.unilr.internal.engine.reading.FullReading;
import org.unilr.internal.interpret.facts.FoundFact;
import org.unilr.internal.support.collect.Lazy;

/** Follows the sentences of a document as they are written, for the pronouns of the next. */
final class CasNeighbourhood implements DocumentContext {
  /** It is looked up by name, so that the engine does not depend on its library. */
  private static final String CHAIN =
      "de.tudarmstadt.ukp.dkpro.core.api.coref.type.CoreferenceChain";

  private final JCas jcas;
  private final List<CasSentence> sentences;
  private final Lazy<Map<Offsets, List<Annotation>>> chainByLink = new Lazy<>(this::readChains);
  private int current;
  private @Nullable FullReading previous;

  CasNeighbourhood(JCas jcas, List<CasSentence> sentences) {
    this.jcas = jcas;
    this.sentences = new ArrayList<>(sentences);
  }

  /** Takes this sentence as it was parsed, which may be one of several guesses. */
  void settle(CasSentence parsed) {
    sentences.set(current, parsed);
  }

  /** Moves on to the next sentence, given the readings of this one. */
  void advance(List<Reading> readings) {
    current++;
    previous = readings.isEmpty() ? null : Backstage.of(readings.get(0)).reading();
  }

  @Override
  public int begin() {
    return beginOf(0);
  }

  @Override
  public int end() {
    return sentences.get(current).span().end();
  }

  @Override
  public @Nullable FullReading previous() {
    return previous;
  }

  @Override
  public int beginOf(int sentence) {
    return sentences.get(current + sentence).span().begin();
  }

  /** It is the first link of the pronoun's chain that is not known to be a pronoun itself. */
  @Override
  public FoundFact.@Nullable Referent given(int begin, int end) {
    String pronoun = jcas.getDocumentText().substring(begin, end);
    for (Annotation link : chainByLink.get().getOrDefault(new Offsets(begin, end), List.of())) {
      if (!link.getCoveredText().equalsIgnoreCase(pronoun) && !isPronoun(link)) {
        return new FoundFact.Referent(
            link.getCoveredText(), sentenceOf(link) - current, link.getBegin(), link.getEnd());
      }
    }
    return null;
  }

  private static boolean isPronoun(Annotation link) {
    String type = link.getStringValue(link.getType().getFeatureByBaseName("referenceType"));
    List<Token> tokens = JCasUtil.selectCovered(Token.class, link);
    return (type != null && type.toLowerCase(Locale.ROOT).startsWith("pron"))
        || (tokens.size() == 1 && tokens.get(0).getPos() instanceof POS_PRON);
  }

  private int sentenceOf(Annotation link) {
    int at = current;
    while (at > 0 && sentences.get(at).span().begin() > link.getBegin()) {
      at--;
    }
    while (at + 1 < sentences.size() && sentences.get(at + 1).span().begin() <= link.getBegin()) {
      at++;
    }
    return at;
  }

  private Map<Offsets, List<Annotation>> readChains() {
    Map<Offsets, List<Annotation>> found = new HashMap<>();
    Type chains = jcas.getTypeSystem().getType(CHAIN);
    for (TOP chain : chains == null ? List.<TOP>of() : jcas.getCas().<TOP>select(chains).asList()) {
      Set<Annotation> links = new LinkedHashSet<>();
      FeatureStructure next = chain.getFeatureValue(chain.getType().getFeatureByBaseName("first"));
      while (next instanceof Annotation link && links.add(link)) {
        next = link.getFeatureValue(link.getType().getFeatureByBaseName("next"));
      }
      List<Annotation> inOrder = List.copyOf(links);
      links.forEach(link -> found.put(new Offsets(link.getBegin(), link.getEnd()), inOrder));
    }
    return found;
  }
}
