package org.unilr.uima;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.ResourceManager;
import org.apache.uima.util.CasCreationUtils;
import org.apache.uima.util.Logger;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.unilr.ParseResult;
import org.unilr.Parser;
import org.unilr.Reading;
import org.unilr.Status;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.engine.settings.TypedText;
import org.unilr.internal.support.collect.OrderedWork;
import org.unilr.internal.support.text.Words;
import org.unilr.type.ReferenceTime;

/** Parses the sentences of one document after another, and writes what comes of them. */
final class DocumentParser {
  private static final String NO_SENTENCES =
      "the document has no sentences; add a sentence splitter, such as OpenNlpSegmenter, before the"
          + " parser, or set typedText";
  private static final String NO_TOKENS =
      "the document has no tokens; add a tokenizer, such as OpenNlpSegmenter, before the parser, or"
          + " set typedText";

  private final Parser parser;
  private final String language;
  private final TypedText typedText;
  private final boolean readsTags;
  private final int mostReadings;
  private final int threads;
  private final boolean recordsTime;
  private final boolean converses;
  private final boolean conversesOn;
  private final boolean hasAlternatives;
  private final CasOutput output;
  private final List<TypeMapping> mappings;
  private final Logger logger;
  private final Map<Class<? extends Annotation>, Set<String>> labelsByLayer = new LinkedHashMap<>();

  /** In a conversation, the result of the last sentence. */
  private @Nullable ParseResult last;

  DocumentParser(Parser parser, Settings settings, CasOutput output, Logger logger) {
    this.parser = parser;
    language = settings.get(Setting.LANGUAGE);
    typedText = settings.get(Setting.TYPED_TEXT);
    readsTags = settings.get(Setting.READ_POS);
    mostReadings = settings.get(Setting.MAX_READINGS);
    conversesOn = settings.get(Setting.ACROSS_DOCUMENTS);
    converses = conversesOn || settings.get(Setting.CONVERSATION);
    hasAlternatives = settings.get(Setting.ALTERNATIVES);
    threads =
        converses || settings.get(Setting.THREADS) == 1
            ? 1
            : ComponentParameters.computeNumThreads(settings.get(Setting.THREADS));
    recordsTime = settings.get(Setting.RECORD_TIME);
    this.output = output;
    mappings = output.mappings();
    this.logger = logger;
    if (settings.get(Setting.WRITE_TAGSET)) {
      labelsByLayer.put(Constituent.class, parser.phraseLabels());
      if (output.dependencies()) {
        labelsByLayer.put(Dependency.class, parser.dependencyLabels());
      }
      if (output.tags()) {
        labelsByLayer.put(POS.class, parser.wordLabels());
      }
    }
  }

  void process(JCas jcas, UnaryOperator<Parser> addVocabularies)
      throws AnalysisEngineProcessException {
    Parser situated = situate(jcas, addVocabularies);
    last = conversesOn ? last : null;
    CasWriter writer = new CasWriter(jcas, output);
    writer.removeEarlierRun();
    configureMappings(jcas);
    labelsByLayer.forEach(writer::writeTagset);
    CasSegmenter.complete(jcas, typedText, parser);
    List<CasSentence> sentences = CasSentence.readAll(jcas, readsTags);
    String text = jcas.getDocumentText();
    String missing =
        sentences.isEmpty()
            ? NO_SENTENCES
            : sentences.get(0).tokens().isEmpty() && !JCasUtil.exists(jcas, Token.class)
                ? NO_TOKENS
                : "";
    if (text != null && !missing.isEmpty() && !text.chars().allMatch(Words::isSpace)) {
      logger.warn(missing);
      endConversation();
      writer.outcome(0, text.length(), Status.NO_PARSE, missing);
      return;
    }
    CasNeighbourhood around = new CasNeighbourhood(jcas, sentences);
    Iterator<CasSentence> unparsed = sentences.iterator();
    OrderedWork.run(
        Math.min(sentences.size(), threads),
        () -> unparsed.hasNext() ? unparsed.next() : null,
        () -> sentence -> parse(sentence, situated),
        parsed -> {
          around.settle(parsed.sentence());
          writer.write(parsed, around);
          around.advance(parsed.readings());
        });
  }

  void endConversation() {
    last = null;
  }

  private Parser situate(JCas jcas, UnaryOperator<Parser> addVocabularies)
      throws AnalysisEngineProcessException {
    try {
      Parser situated = addVocabularies.apply(parser);
      String time =
          CasWriter.hasType(jcas, ReferenceTime._TypeName) ? referenceTime(jcas.getCas()) : null;
      return time == null ? situated : situated.at(Setting.time("ReferenceTime", time));
    } catch (IllegalArgumentException e) {
      throw new AnalysisEngineProcessException(e);
    }
  }

  /** Returns the view's own time, or else that of the initial view. */
  private static @Nullable String referenceTime(CAS own) {
    List<CAS> views = new ArrayList<>(List.of(own));
    // Asking for the initial view by name would give the one that is mapped to it.
    for (Iterator<CAS> all = own.getViewIterator(); all.hasNext(); ) {
      CAS view = all.next();
      if (CAS.NAME_DEFAULT_SOFA.equals(view.getViewName())) {
        views.add(view);
      }
    }
    for (CAS view : views) {
      for (ReferenceTime time : view.getAnnotationIndex(ReferenceTime.class)) {
        if (time.getValue() != null) {
          return time.getValue();
        }
      }
    }
    return null;
  }

  private void configureMappings(JCas jcas) throws AnalysisEngineProcessException {
    String code = language.isEmpty() ? jcas.getDocumentLanguage() : language;
    try {
      for (TypeMapping mapping : mappings) {
        mapping.configure(
            jcas.getCas(), code == null || code.equals("x-unspecified") ? "en" : code);
      }
    } catch (IllegalArgumentException e) {
      throw new AnalysisEngineProcessException(e);
    }
  }

  /** Reads the user's own mappings before any document comes. */
  void checkMappings(ResourceManager resources) throws ResourceInitializationException {
    String code = language.isEmpty() ? "en" : language;
    for (TypeMapping mapping :
        List.of(output.phraseTypes(), output.tagTypes(), output.dependencyTypes())) {
      if (mapping.canBeChecked(!language.isEmpty())) {
        try {
          mapping.configure(
              CasCreationUtils.createCas(resources.getCasManager().getCasDefinition(), null), code);
        } catch (IllegalArgumentException e) {
          // The documents may have more types than the components that have started so far.
          mapping.configure(
              CasCreationUtils.createCas(
                  TypeSystemDescriptionFactory.createTypeSystemDescription(), null, null),
              code);
        }
      }
    }
  }

  private CasWriter.Parsed parse(CasSentence whole, Parser situated) {
    long started = System.nanoTime();
    Parser following = last == null ? situated : situated.after(last);
    List<CasSentence> guesses = hasAlternatives ? whole.guesses() : List.of(whole);
    CasSentence sentence = guesses.get(0);
    ParseResult result = following.parse(sentence.words());
    for (int at = 1; at < guesses.size() && result.status() != Status.PARSED; at++) {
      ParseResult other = following.parse(guesses.get(at).words());
      if (other.status() == Status.PARSED) {
        sentence = guesses.get(at);
        result = other;
      }
    }
    if (converses) {
      last = result;
    }
    List<Reading> readings = result.readings(mostReadings);
    long micros = recordsTime ? (System.nanoTime() - started) / 1000 : 0;
    return CasWriter.prepare(sentence, result, readings, micros, output);
  }
}
