package org.unilr.uima;

import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.unilr.Offsets;
import org.unilr.Tree;
import org.unilr.Word;

/**
 * A sentence of the CAS, copied out so that another thread can parse it.
 *
 * @param text that of the whole document
 */
record CasSentence(Offsets span, String text, List<Token> tokens, List<Word> words) {

  /** Reads every sentence, in order. */
  static List<CasSentence> readAll(JCas jcas, boolean readTags) {
    List<CasSentence> sentences = new ArrayList<>();
    boolean hasEntities =
        jcas.getTypeSystem().getType(NamedEntity._TypeName) != null
            && !jcas.getAnnotationIndex(NamedEntity.class).isEmpty();
    for (Sentence sentence : jcas.getAnnotationIndex(Sentence.class)) {
      List<Token> tokens = new ArrayList<>(JCasUtil.selectCovered(jcas, Token.class, sentence));
      tokens.removeIf(token -> Objects.requireNonNullElse(token.getText(), "").isEmpty());
      List<Word> words = new ArrayList<>(tokens.size());
      for (Token token : tokens) {
        words.add(word(token, readTags));
      }
      if (hasEntities) {
        JCasUtil.selectCovered(jcas, NamedEntity.class, sentence)
            .forEach(entity -> mark(entity, tokens, words));
      }
      sentences.add(
          new CasSentence(
              new Offsets(sentence.getBegin(), sentence.getEnd()),
              Objects.requireNonNullElse(jcas.getDocumentText(), ""),
              tokens,
              words));
    }
    return sentences;
  }

  private static Word word(Token token, boolean readTags) {
    Word word = Word.of(token.getText()).at(token.getBegin(), token.getEnd());
    String tag = readTags ? token.getPosValue() : null;
    String lemma = token.getLemmaValue();
    word = tag == null ? word : word.withTag(tag);
    return lemma == null ? word : word.withLemma(lemma);
  }

  private static void mark(NamedEntity entity, List<Token> tokens, List<Word> words) {
    int first = 0;
    while (first < tokens.size() && tokens.get(first).getEnd() <= entity.getBegin()) {
      first++;
    }
    int end = first;
    while (end < tokens.size() && tokens.get(end).getBegin() < entity.getEnd()) {
      end++;
    }
    if (end > first) {
      String type = Objects.requireNonNullElse(entity.getValue(), entity.getType().getShortName());
      words.set(first, words.get(first).startingEntity(type, end - first));
    }
  }

  /** Returns the stretches between the sentence's tabs. There is one at least. */
  List<CasSentence> guesses() {
    List<CasSentence> guesses = new ArrayList<>();
    int first = 0;
    for (int next = 1; next <= words.size(); next++) {
      int end = offsets(next - 1).end();
      if (next == words.size()
          || text.substring(end, Math.max(end, offsets(next).begin())).contains("\t")) {
        guesses.add(
            new CasSentence(
                new Offsets(offsets(first).begin(), end),
                text,
                tokens.subList(first, next),
                words.subList(first, next)));
        first = next;
      }
    }
    return guesses.isEmpty() ? List.of(this) : guesses;
  }

  private Offsets offsets(int word) {
    return words.get(word).offsets().orElseThrow();
  }

  /** Returns the offset in the text where the phrase at a position begins. */
  int begin(Tree phrase) {
    return phrase.begin() < phrase.end() ? tokens.get(phrase.begin()).getBegin() : end(phrase);
  }

  /** Returns the offset where a phrase ends. An empty one stands right after the word before. */
  int end(Tree phrase) {
    return phrase.end() == 0 ? span.begin() : tokens.get(phrase.end() - 1).getEnd();
  }
}
