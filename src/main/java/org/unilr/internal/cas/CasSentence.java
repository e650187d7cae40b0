package org.unilr.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DependencyFlavor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.result.SentenceText;
import org.unilr.internal.result.SyntaxTree;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.VisibleText;

/**
 * A sentence of the CAS.
 *
 * @param text a copy of it, which another thread can parse
 * @param tokens the annotation of each of its tokens
 */
record CasSentence(SentenceText text, List<Token> tokens) {
  static CasSentence read(JCas jcas, AnnotationFS span, VisibleText visible) {
    List<Token> tokens = new ArrayList<>(JCasUtil.selectCovered(jcas, Token.class, span));
    tokens.removeIf(token -> orEmpty(token.getText()).isEmpty());
    List<SentenceText.Token> copies = new ArrayList<>(tokens.size());
    tokens.forEach(token -> copies.add(copy(token, visible)));
    SentenceText text =
        new SentenceText(orEmpty(jcas.getDocumentText()), span.getBegin(), span.getEnd(), copies);
    if (CasWriter.hasType(jcas, NamedEntity._TypeName)
        && !jcas.getAnnotationIndex(NamedEntity.class).isEmpty()) {
      List<InputWord> words = new ArrayList<>(text.words());
      JCasUtil.selectCovered(jcas, NamedEntity.class, span).forEach(entity -> mark(entity, words));
      text = text.withWords(words);
    }
    return new CasSentence(text, tokens);
  }

  /** Returns this sentence with the basic dependencies that an earlier component has found. */
  CasSentence withDependencies(JCas jcas) {
    List<InputWord> words = new ArrayList<>(text.words());
    for (Dependency arc :
        JCasUtil.selectCovered(jcas, Dependency.class, text.begin(), text.end())) {
      int dependent = tokens.indexOf(arc.getDependent());
      int head = tokens.indexOf(arc.getGovernor());
      if (dependent >= 0 && head >= 0 && !DependencyFlavor.ENHANCED.equals(arc.getFlavor())) {
        InputWord word = words.get(dependent);
        words.set(
            dependent,
            word.dependingOn(
                head == dependent ? InputWord.Arc.ROOT : head, orEmpty(arc.getDependencyType())));
      }
    }
    return new CasSentence(text.withWords(words), tokens);
  }

  /** Tells whether a named entity of an earlier component starts at an offset. */
  boolean hasEntityAt(int offset) {
    return text.words().stream()
        .anyMatch(word -> word.begin() == offset && word.entityLength() > 0);
  }

  boolean hasDependencies() {
    return text.words().stream().anyMatch(word -> word.arc() != null);
  }

  private static SentenceText.Token copy(Token token, VisibleText visible) {
    InputWord word =
        new InputWord(token.getText())
            .at(token.getBegin(), token.getEnd())
            .tagged(orEmpty(token.getPosValue()), orEmpty(token.getLemmaValue()));
    return new SentenceText.Token(
        token.getText(),
        visible.read(word),
        token.getPos() == null ? "" : orEmpty(token.getPos().getCoarseValue()),
        token.getMorph() == null ? "" : orEmpty(token.getMorph().getValue()));
  }

  private static String orEmpty(@Nullable String text) {
    return text == null ? "" : text;
  }

  private static void mark(NamedEntity entity, List<InputWord> words) {
    int first = 0;
    while (first < words.size() && words.get(first).end() <= entity.getBegin()) {
      first++;
    }
    int end = first;
    while (end < words.size() && words.get(end).begin() < entity.getEnd()) {
      end++;
    }
    if (end > first) {
      String type = Objects.requireNonNullElse(entity.getValue(), entity.getType().getShortName());
      words.set(first, words.get(first).startingEntity(type, end - first));
    }
  }

  /** Returns the part of this sentence that was parsed, which may be one of several guesses. */
  CasSentence narrowedTo(SentenceText part) {
    int first = Collections.indexOfSubList(text.tokens(), part.tokens());
    return new CasSentence(part, tokens.subList(first, first + part.tokens().size()));
  }

  /** Returns the offset in the text where a phrase begins. */
  int begin(SyntaxTree.Node phrase) {
    return phrase.start() < phrase.end() ? tokens.get(phrase.start()).getBegin() : end(phrase);
  }

  /** Returns the offset where a phrase ends. An empty one stands right after the word before. */
  int end(SyntaxTree.Node phrase) {
    return phrase.end() == 0 ? text.begin() : tokens.get(phrase.end() - 1).getEnd();
  }
}
