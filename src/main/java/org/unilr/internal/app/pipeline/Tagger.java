package org.unilr.internal.app.pipeline;

import static java.util.Objects.requireNonNull;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DependencyFlavor;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.compiled.CompiledGrammar;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.result.SentenceText;
import org.unilr.internal.support.text.InputWord;

/**
 * OpenNLP's tagger and lemmatizer, as far as a grammar needs them. If it needs neither, UIMA is not
 * started.
 */
public final class Tagger {
  private final List<AnalysisEngine> engines = new ArrayList<>();
  private final int longest;
  private final @Nullable JCas ownCas;

  public Tagger(Analyzer analyzer) {
    longest = analyzer.limits().tokens();
    CompiledGrammar grammar = analyzer.grammar();
    boolean lemmas =
        analyzer.suppliesTags()
            ? grammar.lexicon().known().looksAt(Terminal.Property.LEMMA)
            : grammar.needs().lemmas();
    if (lemmas || (grammar.needs().tags() && !analyzer.suppliesTags())) {
      engines.addAll(StandardEngines.startTagger(lemmas));
    }
    ownCas = engines.isEmpty() ? null : StandardEngines.newCas();
  }

  /** Tagging a sentence that the parser will refuse could take far longer than refusing it. */
  boolean takes(SentenceText sentence) {
    return !sentence.tokens().isEmpty() && sentence.tokens().size() <= longest;
  }

  void tag(JCas jcas) {
    try {
      for (AnalysisEngine engine : engines) {
        engine.process(jcas);
      }
    } catch (AnalysisEngineProcessException e) {
      throw new IllegalStateException("the tagger failed", e);
    }
  }

  /** Adds a sentence and its tokens to a CAS whose text has it at an offset. */
  static void annotate(SentenceText sentence, JCas jcas, int offset) {
    int shift = offset - sentence.begin();
    new Sentence(jcas, offset, shift + sentence.end()).addToIndexes();
    List<Token> tokens = new ArrayList<>();
    for (InputWord word : sentence.words()) {
      tokens.add(new Token(jcas, shift + word.begin(), shift + word.end()));
    }
    tokens.forEach(Token::addToIndexes);
    for (int at = 0; at < tokens.size(); at++) {
      InputWord.Arc given = sentence.tokens().get(at).word().arc();
      if (given != null) {
        Token token = tokens.get(at);
        Dependency arc = new Dependency(jcas, token.getBegin(), token.getEnd());
        arc.setDependent(token);
        arc.setGovernor(given.head() == InputWord.Arc.ROOT ? token : tokens.get(given.head()));
        arc.setDependencyType(given.label());
        arc.setFlavor(DependencyFlavor.BASIC);
        arc.addToIndexes();
      }
    }
  }

  SentenceText tag(SentenceText sentence) {
    return engines.isEmpty() ? sentence : sentence.withWords(words(sentence));
  }

  /** Returns a sentence's tokens as the parser would see them. */
  public List<InputWord> words(SentenceText sentence) {
    return tagged(sentence.words());
  }

  public List<InputWord> words(List<String> tokens) {
    return words(SentenceText.of(tokens));
  }

  /** Gives tokens their tags and lemmas. Any number of threads may call it. */
  public List<InputWord> tagged(List<InputWord> tokens) {
    return engines.isEmpty() || tokens.isEmpty() || tokens.size() > longest
        ? tokens
        : runEngines(tokens);
  }

  private synchronized List<InputWord> runEngines(List<InputWord> tokens) {
    SentenceText sentence = SentenceText.of(tokens.stream().map(InputWord::text).toList());
    JCas jcas = requireNonNull(ownCas);
    jcas.reset();
    jcas.setDocumentText(sentence.text());
    annotate(sentence, jcas, 0);
    tag(jcas);
    List<InputWord> tagged = new ArrayList<>(tokens.size());
    for (Token token : JCasUtil.select(jcas, Token.class)) {
      tagged.add(
          tokens
              .get(tagged.size())
              .tagged(
                  Objects.requireNonNullElse(token.getPosValue(), ""),
                  Objects.requireNonNullElse(token.getLemmaValue(), "")));
    }
    return tagged;
  }
}
