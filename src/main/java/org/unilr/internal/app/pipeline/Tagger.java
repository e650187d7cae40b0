package org.unilr.internal.app.pipeline;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.compiled.CompiledGrammar;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.text.InputWord;

/**
 * OpenNLP's tagger and lemmatizer, as far as a grammar needs them. If it needs neither, UIMA is not
 * started.
 */
public final class Tagger {
  private final List<AnalysisEngine> engines = new ArrayList<>();
  private final int longest;
  private final Lazy<JCas> ownCas = new Lazy<>(this::newCas);

  public Tagger(Analyzer analyzer) {
    longest = analyzer.limits().tokens();
    CompiledGrammar grammar = analyzer.grammar();
    boolean lemmas =
        analyzer.suppliesTags()
            ? grammar.lexicon().known().looksAt(Terminal.Property.LEMMA)
            : grammar.needs().lemmas();
    try {
      if (lemmas || (grammar.needs().tags() && !analyzer.suppliesTags())) {
        engines.add(AnalysisEngineFactory.createEngine(StandardEngines.tagger()));
      }
      if (lemmas) {
        engines.add(AnalysisEngineFactory.createEngine(StandardEngines.lemmatizer()));
      }
    } catch (UIMAException e) {
      throw new IllegalStateException("cannot start the tagger", e);
    }
  }

  private JCas newCas() {
    try {
      return engines.get(0).newJCas();
    } catch (UIMAException e) {
      throw new IllegalStateException("cannot start the tagger", e);
    }
  }

  /** Tagging a sentence that the parser will refuse could take far longer than refusing it. */
  boolean takes(SentenceText sentence) {
    return sentence.tokenCount() > 0 && sentence.tokenCount() <= longest;
  }

  void tag(JCas jcas) {
    engines.forEach(engine -> Pipeline.run(engine, jcas));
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
    JCas jcas = ownCas.get();
    jcas.reset();
    jcas.setDocumentText(sentence.text());
    sentence.annotate(jcas, 0);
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
