package org.unilr.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.uima.cas.Feature;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.dkpro.core.api.lexmorph.pos.POSUtils;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.result.SyntaxTree;
import org.unilr.type.Retagging;

/** Gives tokens the lexicon's tags and lemmas, in a way that a second run can take back. */
record TagWriter(JCas jcas, CasOutput output, List<Annotation> written) {
  private static final String CONJUNCTION = "CCONJ";

  /**
   * DKPro's features by their names in Universal Dependencies, where those differ by more than a
   * capital.
   */
  private static final Map<String, String> FEATURE_BY_NAME =
      Map.of("Poss", "possessive", "Definite", "definiteness", "Polarity", "negative");

  void write(Token token, SyntaxTree.Tagging word) {
    if (output.wants(Setting.WRITE_POS)) {
      retag(token, word);
    }
    // DKPro's CoNLL-2006 and 2009 writers drop a sentence's features if one token lacks them.
    if (output.wants(Setting.WRITE_MORPH) && token.getMorph() == null) {
      writeMorphology(token, word.morphology());
    }
  }

  private void writeMorphology(Token token, String features) {
    MorphologicalFeatures morphology =
        new MorphologicalFeatures(jcas, token.getBegin(), token.getEnd());
    // The writers would print a missing value as "null".
    morphology.setValue(features.isEmpty() ? "_" : features);
    for (String pair : features.split("\\|", -1)) {
      String[] parts = pair.split("=", 2);
      if (parts.length < 2 || parts[0].isEmpty()) {
        continue;
      }
      String usual = Character.toLowerCase(parts[0].charAt(0)) + parts[0].substring(1);
      Feature feature =
          morphology.getType().getFeatureByBaseName(FEATURE_BY_NAME.getOrDefault(parts[0], usual));
      if (feature != null
          && feature.getRange().isStringOrStringSubtype()
          && !feature.getShortName().equals("value")) {
        morphology.setStringValue(feature, parts[1]);
      }
    }
    token.setMorph(morphology);
    written.add(morphology);
  }

  private POS posOf(Token token, SyntaxTree.Tagging word) {
    String universal = word.tag();
    boolean hasTreebankTag = !word.treebankTag().isEmpty();
    String value = output.valueOf(universal, word.treebankTag());
    TypeMapping types = output.tagTypes();
    // DKPro's own mapping has the first edition's name for a conjunction.
    String label = types.isUsers() ? value : universal.equals(CONJUNCTION) ? "CONJ" : universal;
    POS pos =
        (POS) jcas.getCas().createAnnotation(types.typeOf(label), token.getBegin(), token.getEnd());
    pos.setPosValue(value);
    POSUtils.assignCoarseValue(pos);
    if (!types.isUsers() && (hasTreebankTag || universal.equals(CONJUNCTION))) {
      pos.setCoarseValue(universal);
    }
    return pos;
  }

  private void retag(Token token, SyntaxTree.Tagging word) {
    POS pos = posOf(token, word);
    String lemma = word.lemma();
    Lemma stem = token.getLemma();
    if (stem == null || !lemma.equals(stem.getValue())) {
      stem = new Lemma(jcas, token.getBegin(), token.getEnd());
      stem.setValue(lemma);
    }
    if (CasWriter.hasType(jcas, Retagging._TypeName)) {
      Retagging change = new Retagging(jcas, token.getBegin(), token.getEnd());
      change.setToken(token);
      change.setEarlierTag(token.getPos());
      change.setEarlierLemma(token.getLemma());
      change.setTag(pos);
      change.setLemma(stem);
      written.add(change);
    }
    swap(token.getPos(), pos, token::setPos);
    swap(token.getLemma(), stem, token::setLemma);
  }

  private static <T extends Annotation> void swap(
      @Nullable T old, @Nullable T replacement, Consumer<@Nullable T> setter) {
    if (old != null) {
      old.removeFromIndexes();
    }
    if (replacement != null) {
      replacement.addToIndexes();
    }
    setter.accept(replacement);
  }

  /** Returns the tags and lemmas that any of our parsers has put into a CAS. */
  static Set<Annotation> ownAnnotations(JCas jcas) {
    Set<Annotation> own = new HashSet<>();
    for (Retagging change :
        CasWriter.hasType(jcas, Retagging._TypeName)
            ? JCasUtil.select(jcas, Retagging.class)
            : List.<Retagging>of()) {
      own.add(change.getTag());
      own.add(change.getLemma());
    }
    return own;
  }

  /** Gives a token back what it had, unless another component has tagged it since. */
  static void undo(Retagging change, Set<Annotation> own) {
    Token token = (Token) change.getToken();
    if (own.contains(token.getPos())) {
      swap(token.getPos(), (POS) change.getEarlierTag(), token::setPos);
    }
    if (own.contains(token.getLemma())) {
      swap(token.getLemma(), (Lemma) change.getEarlierLemma(), token::setLemma);
    }
  }
}
