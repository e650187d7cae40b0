package org.unilr.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.coref.type.CoreferenceChain;
import de.tudarmstadt.ukp.dkpro.core.api.coref.type.CoreferenceLink;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_PRON;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.unilr.Offsets;
import org.unilr.internal.result.ReadingResult;

/**
 * Finds the referents of pronouns in the coreference chains that an earlier component has written.
 */
final class CoreferenceChains {
  private final JCas jcas;
  private final List<CasSentence> sentences;
  private final Map<Offsets, List<CoreferenceLink>> chainByLink;

  CoreferenceChains(JCas jcas, List<CasSentence> sentences) {
    this.jcas = jcas;
    this.sentences = sentences;
    chainByLink = readChains();
  }

  /**
   * Returns the first link of a pronoun's chain that is not known to be a pronoun itself.
   *
   * @param current the number of the pronoun's sentence
   */
  ReadingResult.@Nullable Referent referentOf(int current, int begin, int end) {
    String pronoun = jcas.getDocumentText().substring(begin, end);
    for (CoreferenceLink link : chainByLink.getOrDefault(new Offsets(begin, end), List.of())) {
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

  private static boolean isPronoun(CoreferenceLink link) {
    String type = link.getReferenceType();
    List<Token> tokens = JCasUtil.selectCovered(Token.class, link);
    return (type != null && type.toLowerCase(Locale.ROOT).startsWith("pron"))
        || (tokens.size() == 1 && tokens.get(0).getPos() instanceof POS_PRON);
  }

  private int sentenceOf(CoreferenceLink link, int current) {
    int at = current;
    while (at > 0 && sentences.get(at).text().begin() > link.getBegin()) {
      at--;
    }
    while (at + 1 < sentences.size() && sentences.get(at + 1).text().begin() <= link.getBegin()) {
      at++;
    }
    return at;
  }

  private Map<Offsets, List<CoreferenceLink>> readChains() {
    Map<Offsets, List<CoreferenceLink>> found = new HashMap<>();
    for (CoreferenceChain chain :
        CasWriter.hasType(jcas, CoreferenceChain._TypeName)
            ? JCasUtil.select(jcas, CoreferenceChain.class)
            : List.<CoreferenceChain>of()) {
      Set<CoreferenceLink> links = new LinkedHashSet<>();
      CoreferenceLink next = chain.getFirst();
      while (next != null && links.add(next)) {
        next = next.getNext();
      }
      List<CoreferenceLink> inOrder = List.copyOf(links);
      links.forEach(link -> found.put(new Offsets(link.getBegin(), link.getEnd()), inOrder));
    }
    return found;
  }
}
