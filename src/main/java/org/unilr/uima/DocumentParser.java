package org.unilr.uima;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.apache.uima.util.Logger;
import org.jspecify.annotations.Nullable;
import org.unilr.ParseResult;
import org.unilr.Parser;
import org.unilr.Reading;
import org.unilr.Status;
import org.unilr.internal.support.collect.OrderedWork;
import org.unilr.internal.support.text.Words;

/** Parses the sentences of one document after another, and writes what comes of them. */
final class DocumentParser {
  private static final String NO_SENTENCES =
      "the document has no sentences; add a sentence splitter, such as OpenNlpSegmenter, before the"
          + " parser";
  private static final String NO_TOKENS =
      "the document has no tokens; add a tokenizer, such as OpenNlpSegmenter, before the parser";

  /** How to read and to parse. The language, if given, overrides the document's. */
  record Options(
      @Nullable String language,
      boolean readsTags,
      int readings,
      int threads,
      boolean recordsTime,
      boolean writesTagsets) {}

  private final Parser parser;
  private final Options options;
  private final CasWriter.Settings output;
  private final Logger logger;
  private final Map<Class<? extends Annotation>, Set<String>> labelsByLayer = new LinkedHashMap<>();

  DocumentParser(Parser parser, Options options, CasWriter.Settings output, Logger logger) {
    this.parser = parser;
    this.options = options;
    this.output = output;
    this.logger = logger;
    if (options.writesTagsets) {
      labelsByLayer.put(Constituent.class, parser.phraseLabels());
      if (output.dependencies()) {
        labelsByLayer.put(Dependency.class, parser.dependencyLabels());
      }
      if (output.tags()) {
        labelsByLayer.put(POS.class, parser.wordLabels());
      }
    }
  }

  void process(JCas jcas) throws AnalysisEngineProcessException {
    CasWriter writer = new CasWriter(jcas, output);
    writer.removeEarlierRun();
    configureMappings(jcas);
    labelsByLayer.forEach(writer::writeTagset);
    List<CasSentence> sentences = CasSentence.readAll(jcas, options.readsTags);
    String text = jcas.getDocumentText();
    String missing =
        sentences.isEmpty()
            ? NO_SENTENCES
            : sentences.get(0).tokens().isEmpty() && !JCasUtil.exists(jcas, Token.class)
                ? NO_TOKENS
                : "";
    if (text != null && !missing.isEmpty() && !text.chars().allMatch(Words::isSpace)) {
      logger.warn(missing);
      writer.outcome(0, text.length(), Status.NO_PARSE, missing);
      return;
    }
    Iterator<CasSentence> unparsed = sentences.iterator();
    OrderedWork.run(
        Math.min(sentences.size(), options.threads),
        () -> unparsed.hasNext() ? unparsed.next() : null,
        () -> this::parse,
        writer::write);
  }

  private void configureMappings(JCas jcas) throws AnalysisEngineProcessException {
    String code = options.language != null ? options.language : jcas.getDocumentLanguage();
    code = code == null || code.equals("x-unspecified") ? "en" : code;
    if (output.constituents()) {
      output.phraseTypes().configure(jcas, code);
    }
    if (output.tags()) {
      output.tagTypes().configure(jcas, code);
    }
    if (output.dependencies()) {
      output.dependencyTypes().configure(jcas, code);
    }
  }

  private CasWriter.Parsed parse(CasSentence sentence) {
    long started = System.nanoTime();
    ParseResult result = parser.parse(sentence.words());
    List<Reading> readings = result.readings(options.readings);
    long micros = options.recordsTime ? (System.nanoTime() - started) / 1000 : 0;
    return CasWriter.prepare(sentence, result, readings, micros, output);
  }
}
