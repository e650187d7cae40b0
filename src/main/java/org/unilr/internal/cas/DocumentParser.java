package org.unilr.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.ResourceManager;
import org.apache.uima.util.CasCreationUtils;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.compiled.CompiledGrammar;
import org.unilr.internal.engine.output.TextParser;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.result.SentenceResult;
import org.unilr.internal.result.SentenceText;
import org.unilr.internal.result.SyntaxTree;
import org.unilr.internal.support.collect.OrderedWork;
import org.unilr.internal.support.text.VisibleText;
import org.unilr.internal.support.text.Words;
import org.unilr.type.ReferenceTime;

/** Parses the sentences of one document after another, and writes what comes of them. */
public final class DocumentParser {
  private static final String NO_SENTENCES =
      "the document has no sentences; add a sentence splitter, such as OpenNlpSegmenter, before the"
          + " parser, or set typedText";
  private static final String NO_TOKENS =
      "the document has no tokens; add a tokenizer, such as OpenNlpSegmenter, before the parser, or"
          + " set typedText";

  private static final int BATCH = 32;

  private final Settings settings;
  private final String language;
  private final TextParser parser;
  private final int threads;
  private final CasOutput output;
  private final Tagsets tagsets;
  private final Consumer<String> log;

  /**
   * Makes a parser for one document at a time.
   *
   * @param mostTrees how many readings of a result get a {@link SyntaxTree}; one at least
   * @param log takes warnings
   */
  public DocumentParser(
      CompiledGrammar grammar,
      Settings settings,
      int mostTrees,
      GrammarNames names,
      Consumer<String> log) {
    boolean dependencies = settings.get(Setting.WRITE_DEPENDENCIES) && grammar.hasHeads();
    this.settings = settings.with(Setting.WRITE_DEPENDENCIES, dependencies);
    this.log = log;
    language = settings.get(Setting.LANGUAGE);
    parser = new TextParser(this.settings, mostTrees);
    output = new CasOutput(this.settings, names);
    tagsets = new Tagsets(output);
    threads =
        parser.converses() || settings.get(Setting.THREADS) == 1
            ? 1
            : ComponentParameters.computeNumThreads(settings.get(Setting.THREADS));
  }

  /**
   * Parses a document.
   *
   * @param listener gets each result, in order, once it is written
   * @throws AnalysisEngineProcessException if the document's reference time or a mapping is bad
   */
  public void process(JCas jcas, Analyzer analyzer, Consumer<SentenceResult> listener)
      throws AnalysisEngineProcessException {
    Analyzer situated = prepare(jcas, analyzer);
    if (!settings.get(Setting.ACROSS_DOCUMENTS)) {
      parser.endConversation();
    }
    CasWriter writer = new CasWriter(jcas, output, tagsets.forDocument(analyzer));
    writer.removeEarlierRun();
    EntityWriter entities = new EntityWriter(jcas);
    CasSegmenter.complete(jcas, settings.get(Setting.TYPED_TEXT), analyzer.grammar().splitter());

    VisibleText visible =
        analyzer
            .grammar()
            .splitter()
            .visible(Objects.requireNonNullElse(jcas.getDocumentText(), ""));
    List<CasSentence> sentences = new ArrayList<>();
    jcas.getAnnotationIndex(Sentence.class)
        .forEach(span -> sentences.add(CasSentence.read(jcas, span, visible)));
    if (settings.get(Setting.USE_DEPENDENCIES)) {
      sentences.replaceAll(sentence -> sentence.withDependencies(jcas));
    }
    String missing = missingAnnotations(jcas, sentences);
    if (!missing.isEmpty()) {
      log.accept(missing);
      parser.endConversation();
      CasSentence whole =
          CasSentence.read(jcas, new Annotation(jcas, 0, jcas.getDocumentText().length()), visible);
      SentenceResult refusal = SentenceResult.refused(whole.text(), missing);
      writer.write(refusal, whole, entities);
      writer.writeTagsets();
      listener.accept(refusal);
      return;
    }

    CoreferenceChains chains = new CoreferenceChains(jcas, sentences);
    List<List<SentenceText>> batches = batches(sentences.stream().map(CasSentence::text).toList());
    Iterator<List<SentenceText>> unparsed = batches.iterator();
    AtomicInteger done = new AtomicInteger();
    try {
      OrderedWork.<List<SentenceText>, List<TextParser.Started>>run(
          Math.min(batches.size(), threads),
          () -> unparsed.hasNext() ? unparsed.next() : null,
          () ->
              batch -> {
                Analyzer ready = parser.readingAhead(situated, batch);
                return batch.stream().map(sentence -> parser.start(ready, sentence)).toList();
              },
          batch ->
              batch.forEach(
                  started -> {
                    int number = done.getAndIncrement();
                    sentences.set(
                        number, sentences.get(number).narrowedTo(started.result().sentence()));
                    SentenceResult result =
                        parser.finish(
                            started, (begin, end) -> chains.referentOf(number, begin, end));
                    writer.write(result, sentences.get(number), entities);
                    listener.accept(result);
                  }));
    } finally {
      parser.endText();
    }
    writer.writeTagsets();
  }

  /** Batches are small enough for every thread to get several. */
  private List<List<SentenceText>> batches(List<SentenceText> sentences) {
    int size = threads == 1 ? BATCH : Math.max(1, Math.min(BATCH, sentences.size() / threads / 4));
    return IntStream.iterate(0, from -> from < sentences.size(), from -> from + size)
        .mapToObj(from -> sentences.subList(from, Math.min(sentences.size(), from + size)))
        .toList();
  }

  public void endConversation() {
    parser.endConversation();
  }

  /** Returns why a document with text cannot be parsed, or an empty text if it can. */
  private static String missingAnnotations(JCas jcas, List<CasSentence> sentences) {
    String text = jcas.getDocumentText();
    if (text == null || text.chars().allMatch(Words::isSpace)) {
      return "";
    }
    if (sentences.isEmpty()) {
      return NO_SENTENCES;
    }
    return sentences.get(0).tokens().isEmpty() && !JCasUtil.exists(jcas, Token.class)
        ? NO_TOKENS
        : "";
  }

  /**
   * Reads the mappings for a document's language, and returns the analyzer at its reference time.
   */
  private Analyzer prepare(JCas jcas, Analyzer analyzer) throws AnalysisEngineProcessException {
    String code = language.isEmpty() ? jcas.getDocumentLanguage() : language;
    String time =
        CasWriter.hasType(jcas, ReferenceTime._TypeName) ? referenceTime(jcas.getCas()) : null;
    try {
      output.configure(jcas.getCas(), code == null || code.equals("x-unspecified") ? "en" : code);
      return time == null ? analyzer : analyzer.at(Setting.time("ReferenceTime", time));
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

  /** Reads the user's own mappings before any document comes. */
  public void checkMappings(ResourceManager resources) throws ResourceInitializationException {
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
}
