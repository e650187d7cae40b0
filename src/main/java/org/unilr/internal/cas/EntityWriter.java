package org.unilr.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.coref.type.CoreferenceChain;
import de.tudarmstadt.ukp.dkpro.core.api.coref.type.CoreferenceLink;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Location;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Organization;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Person;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.unilr.Offsets;
import org.unilr.internal.interpret.mentions.NounPhrase;
import org.unilr.internal.result.ReadingResult;

/**
 * Writes the names and the referents of one document as DKPro's types, where earlier components
 * have written none.
 */
final class EntityWriter {
  private final JCas jcas;
  private final Set<Offsets> givenLinks = new HashSet<>();
  private final Map<Offsets, CoreferenceLink> lastLinkByReferent = new HashMap<>();
  private final boolean hasChains;

  EntityWriter(JCas jcas) {
    this.jcas = jcas;
    hasChains = CasWriter.hasType(jcas, CoreferenceChain._TypeName);
    if (hasChains) {
      JCasUtil.select(jcas, CoreferenceLink.class)
          .forEach(link -> givenLinks.add(new Offsets(link.getBegin(), link.getEnd())));
    }
  }

  /** Removes the chains that start with one of some annotations. */
  static void removeChains(JCas jcas, Set<Annotation> removed) {
    if (CasWriter.hasType(jcas, CoreferenceChain._TypeName)) {
      List.copyOf(JCasUtil.select(jcas, CoreferenceChain.class)).stream()
          .filter(chain -> removed.contains(chain.getFirst()))
          .forEach(CoreferenceChain::removeFromIndexes);
    }
  }

  /** Returns the annotations for a sentence's mentions, for the caller to index. */
  List<Annotation> write(List<ReadingResult.Mention> mentions, CasSentence sentence) {
    List<Annotation> written = new ArrayList<>();
    for (ReadingResult.Mention mention : mentions) {
      ReadingResult.TextSpan name = mention.name();
      NamedEntity entity =
          name == null || sentence.hasEntityAt(name.begin())
              ? null
              : entity(String.valueOf(mention.type()), name);
      if (entity != null) {
        written.add(entity);
      }
      if (mention.referent() != null && hasChains) {
        link(name != null ? name : mention.words(), mention.referent(), written);
      }
    }
    return written;
  }

  private @Nullable NamedEntity entity(String type, ReadingResult.TextSpan name) {
    NamedEntity entity =
        switch (type) {
          case NounPhrase.PERSON -> new Person(jcas, name.begin(), name.end());
          case NounPhrase.ORGANIZATION -> new Organization(jcas, name.begin(), name.end());
          case NounPhrase.LOCATION -> new Location(jcas, name.begin(), name.end());
          default -> null;
        };
    if (entity != null) {
      entity.setValue(type);
    }
    return entity;
  }

  private void link(
      ReadingResult.TextSpan words, ReadingResult.Referent referent, List<Annotation> written) {
    Offsets first = new Offsets(referent.begin(), referent.end());
    if (givenLinks.contains(first)
        || givenLinks.contains(new Offsets(words.begin(), words.end()))) {
      return;
    }
    CoreferenceLink last = lastLinkByReferent.get(first);
    if (last == null) {
      last = new CoreferenceLink(jcas, first.begin(), first.end());
      written.add(last);
      CoreferenceChain chain = new CoreferenceChain(jcas);
      chain.setFirst(last);
      chain.addToIndexes();
    }
    CoreferenceLink next = new CoreferenceLink(jcas, words.begin(), words.end());
    last.setNext(next);
    written.add(next);
    lastLinkByReferent.put(first, next);
  }
}
