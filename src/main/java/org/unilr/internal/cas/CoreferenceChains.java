package org.unilr.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_PRON;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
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
import org.unilr.internal.result.ReadingResult;
import org.unilr.internal.support.collect.Lazy;

/**
 * Finds the referents of pronouns in the coreference chains that an earlier component has written.
 */
final class CoreferenceChains {
  /** It is looked up by name, so that the engine does not depend on its library. */
  private static final String CHAIN =
      "de.tudarmstadt.ukp.dkpro.core.api.coref.type.CoreferenceChain";

  private final JCas jcas;
  private final List<CasSentence> sentences;
  private final Lazy<Map<Offsets, List<Annotation>>> chainByLink = new Lazy<>(this::readChains);

  CoreferenceChains(JCas jcas, List<CasSentence> sentences) {
    this.jcas = jcas;
    this.sentences = sentences;
  }

  /**
   * Returns the first link of a pronoun's chain that is not known to be a pronoun itself.
   *
   * @param current the number of the pronoun's sentence
   */
  ReadingResult.@Nullable Referent referentOf(int current, int begin, int end) {
    String pronoun = jcas.getDocumentText().substring(begin, end);
    for (Annotation link : chainByLink.get().getOrDefault(new Offsets(begin, end), List.of())) {
      if (!link.getCoveredText().equalsIgnoreCase(pronoun) && !isPronoun(link)) {
        int sentence = sentenceOf(link, current);
        return new ReadingResult.Referent(
            link.getCoveredText(),
            sentence - current,
            sentences.get(sentence).text().begin(),
            link.getBegin(),
            link.getEnd());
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

  private int sentenceOf(Annotation link, int current) {
    int at = current;
    while (at > 0 && sentences.get(at).text().begin() > link.getBegin()) {
      at--;
    }
    while (at + 1 < sentences.size() && sentences.get(at + 1).text().begin() <= link.getBegin()) {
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
