package org.unilr.uima;

import static java.util.Objects.requireNonNull;

import org.apache.uima.UimaContext;
import org.apache.uima.UimaContextAdmin;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ExternalResource;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.ResourceManager;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.unilr.GrammarException;
import org.unilr.Parser;
import org.unilr.internal.cas.DocumentParser;
import org.unilr.internal.cas.GrammarNames;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.limit.Limits;

/**
 * Parses each sentence with a unification grammar, and writes its tree and its meaning. Every
 * sentence gets a {@code ParseOutcome}; one without a parse never stops the pipeline.
 */
@ResourceMetaData(
    name = "UniLR Parser",
    description = "An exact LR parser for unification grammars.",
    vendor = "UniLR",
    version = "1")
@TypeCapability(
    inputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence"
    },
    outputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent",
      "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree",
      "org.unilr.type.ParseOutcome",
      "org.unilr.type.RankedReading",
      "org.unilr.type.SemanticForm",
      "org.unilr.type.PhraseFeatures",
      "org.unilr.type.Gap",
      "org.unilr.type.Slot",
      "org.unilr.type.Retagging",
      "org.unilr.type.Intent",
      "org.unilr.type.IncompleteIntent",
      "org.unilr.type.Correction",
      "org.unilr.type.MeaningTerm",
      "org.unilr.type.Fact",
      "org.unilr.type.Role",
      "org.unilr.type.Referent",
      "org.unilr.type.Mention",
      "org.unilr.type.Event",
      "org.unilr.type.EventPlace",
      "de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity",
      "de.tudarmstadt.ukp.dkpro.core.api.coref.type.CoreferenceChain",
      "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS",
      "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma",
      "de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription",
      "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency",
      "de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred",
      "de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArg"
    })
// The fields declare the parameters to uimaFIT. Their values are read as one Settings.
@SuppressWarnings("UnusedVariable")
public final class UniLrParser extends JCasAnnotator_ImplBase {
  /** The grammar: the name of a shipped one, a file, or a classpath: or jar: location. */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, defaultValue = "english")
  private String modelLocation = "";

  /** The language whose mappings apply, in place of that of the document. */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  private @Nullable String language;

  /** How to cut a document without sentences or tokens: off, lines or prose. */
  public static final String PARAM_TYPED_TEXT = "typedText";

  @ConfigurationParameter(name = PARAM_TYPED_TEXT, defaultValue = "off")
  private String typedText = "";

  /** Whether to read the tags of tokens. */
  public static final String PARAM_READ_POS = ComponentParameters.PARAM_READ_POS;

  @ConfigurationParameter(name = PARAM_READ_POS, defaultValue = "true")
  private boolean readPos;

  /** Whether the lexicon supplies the tags and lemmas of parsed sentences. */
  public static final String PARAM_WRITE_POS = ComponentParameters.PARAM_WRITE_POS;

  @ConfigurationParameter(name = PARAM_WRITE_POS, defaultValue = "false")
  private boolean writePos;

  /** Whether POS and PennTree have the Penn tags of a context model, not the universal ones. */
  public static final String PARAM_PENN_TAGS = "pennTags";

  @ConfigurationParameter(name = PARAM_PENN_TAGS, defaultValue = "false")
  private boolean pennTags;

  /** Whether a context model supplies the MorphologicalFeatures of tokens that have none. */
  public static final String PARAM_WRITE_MORPH = ComponentParameters.PARAM_WRITE_MORPH;

  @ConfigurationParameter(name = PARAM_WRITE_MORPH, defaultValue = "false")
  private boolean writeMorph;

  /** Whether to write Dependency annotations of the enhanced flavor too. */
  public static final String PARAM_WRITE_ENHANCED_DEPENDENCY = "writeEnhancedDependency";

  @ConfigurationParameter(name = PARAM_WRITE_ENHANCED_DEPENDENCY, defaultValue = "false")
  private boolean writeEnhancedDependency;

  /** Whether to write Constituent annotations. */
  public static final String PARAM_WRITE_CONSTITUENT = ComponentParameters.PARAM_WRITE_CONSTITUENT;

  @ConfigurationParameter(name = PARAM_WRITE_CONSTITUENT, defaultValue = "true")
  private boolean writeConstituent;

  /** Whether to write a PennTree for each parsed sentence. */
  public static final String PARAM_WRITE_PENN_TREE = ComponentParameters.PARAM_WRITE_PENN_TREE;

  @ConfigurationParameter(name = PARAM_WRITE_PENN_TREE, defaultValue = "true")
  private boolean writePennTree;

  /** Whether to write Dependency annotations, if the grammar has heads. */
  public static final String PARAM_WRITE_DEPENDENCY = ComponentParameters.PARAM_WRITE_DEPENDENCY;

  @ConfigurationParameter(name = PARAM_WRITE_DEPENDENCY, defaultValue = "true")
  private boolean writeDependency;

  /** Whether to write SemPred and SemArg annotations. */
  public static final String PARAM_WRITE_PREDICATIONS = "writePredications";

  @ConfigurationParameter(name = PARAM_WRITE_PREDICATIONS, defaultValue = "true")
  private boolean writePredications;

  /** Whether to write PhraseFeatures for each constituent. */
  public static final String PARAM_WRITE_FEATURES = "writeFeatures";

  @ConfigurationParameter(name = PARAM_WRITE_FEATURES, defaultValue = "true")
  private boolean writeFeatures;

  /** Whether empty phrases appear as constituents and as -NONE- traces. */
  public static final String PARAM_WRITE_TRACES = "writeTraces";

  @ConfigurationParameter(name = PARAM_WRITE_TRACES, defaultValue = "false")
  private boolean writeTraces;

  /** Whether to record a TagsetDescription in each document. */
  public static final String PARAM_WRITE_TAGSET = "writeTagset";

  @ConfigurationParameter(name = PARAM_WRITE_TAGSET, defaultValue = "true")
  private boolean writeTagset;

  /** Whether to log the labels of the grammar at start-up. */
  public static final String PARAM_PRINT_TAGSET = ComponentParameters.PARAM_PRINT_TAGSET;

  @ConfigurationParameter(name = PARAM_PRINT_TAGSET, defaultValue = "false")
  private boolean printTagSet;

  /** Whether to work out why a sentence has no parse. The status limit keeps its message. */
  public static final String PARAM_WRITE_MESSAGES = "writeMessages";

  @ConfigurationParameter(name = PARAM_WRITE_MESSAGES, defaultValue = "true")
  private boolean writeMessages;

  /** Whether each outcome records the time in the parser. */
  public static final String PARAM_RECORD_TIME = "recordTime";

  @ConfigurationParameter(name = PARAM_RECORD_TIME, defaultValue = "false")
  private boolean recordTime;

  /** A mapping from the labels of words to POS types. */
  public static final String PARAM_POS_MAPPING_LOCATION =
      ComponentParameters.PARAM_POS_MAPPING_LOCATION;

  @ConfigurationParameter(name = PARAM_POS_MAPPING_LOCATION, mandatory = false)
  private @Nullable String posMappingLocation;

  /** A mapping from the labels of phrases to Constituent types. */
  public static final String PARAM_CONSTITUENT_MAPPING_LOCATION =
      ComponentParameters.PARAM_CONSTITUENT_MAPPING_LOCATION;

  @ConfigurationParameter(name = PARAM_CONSTITUENT_MAPPING_LOCATION, mandatory = false)
  private @Nullable String constituentMappingLocation;

  /** A mapping from labels to Dependency types. */
  public static final String PARAM_DEPENDENCY_MAPPING_LOCATION =
      ComponentParameters.PARAM_DEPENDENCY_MAPPING_LOCATION;

  @ConfigurationParameter(name = PARAM_DEPENDENCY_MAPPING_LOCATION, mandatory = false)
  private @Nullable String dependencyMappingLocation;

  /** A ranking model in place of that of the grammar, or none. */
  public static final String PARAM_RANKING_MODEL_LOCATION = "rankingModelLocation";

  @ConfigurationParameter(name = PARAM_RANKING_MODEL_LOCATION, mandatory = false)
  private @Nullable String rankingModelLocation;

  /** Whether a sentence without a parse gets its best cover by phrases. */
  public static final String PARAM_FRAGMENTS = "fragments";

  @ConfigurationParameter(name = PARAM_FRAGMENTS, defaultValue = "false")
  private boolean fragments;

  /** Whether a context model drops unlikely entries and phrases. */
  public static final String PARAM_PRUNING = "pruning";

  @ConfigurationParameter(name = PARAM_PRUNING, defaultValue = "true")
  private boolean pruning;

  /** Whether the basic dependencies that are already in the CAS guide pruning and ranking. */
  public static final String PARAM_USE_DEPENDENCIES = "useDependencies";

  @ConfigurationParameter(name = PARAM_USE_DEPENDENCIES, defaultValue = "false")
  private boolean useDependencies;

  /** The way to search: glr or backtrack. */
  public static final String PARAM_STRATEGY = "strategy";

  @ConfigurationParameter(name = PARAM_STRATEGY, defaultValue = "glr")
  private String strategy = "";

  /** Whether backtracking stops at its first reading. */
  public static final String PARAM_STOP_AT_FIRST_READING = "stopAtFirstReading";

  @ConfigurationParameter(name = PARAM_STOP_AT_FIRST_READING, defaultValue = "false")
  private boolean stopAtFirstReading;

  /** Whether a learned grammar falls back to its original. */
  public static final String PARAM_FALLBACK = "fallback";

  @ConfigurationParameter(name = PARAM_FALLBACK, defaultValue = "false")
  private boolean fallback;

  /** The most readings to write for a sentence. */
  public static final String PARAM_MAX_READINGS = "maxReadings";

  @ConfigurationParameter(name = PARAM_MAX_READINGS, defaultValue = "1")
  private int maxReadings;

  /** The most tokens in a sentence; 0 or less is no limit. */
  public static final String PARAM_MAX_SENTENCE_LENGTH =
      ComponentParameters.PARAM_MAX_SENTENCE_LENGTH;

  @ConfigurationParameter(
      name = PARAM_MAX_SENTENCE_LENGTH,
      defaultValue = "" + Limits.DEFAULT_TOKENS)
  private int maxSentenceLength;

  /** The most milliseconds for a sentence; 0 or less is no limit. */
  public static final String PARAM_MAX_TIME = "maxTime";

  @ConfigurationParameter(name = PARAM_MAX_TIME, defaultValue = "" + Limits.DEFAULT_MILLIS)
  private int maxTime;

  /** The most entries in the forest of a sentence; 0 or less is no limit. */
  public static final String PARAM_MAX_FOREST_SIZE = "maxForestSize";

  @ConfigurationParameter(
      name = PARAM_MAX_FOREST_SIZE,
      defaultValue = "" + Limits.DEFAULT_FOREST_SIZE)
  private int maxForestSize;

  /** How deep feature values and meanings may nest. */
  public static final String PARAM_MAX_TERM_DEPTH = "maxTermDepth";

  @ConfigurationParameter(
      name = PARAM_MAX_TERM_DEPTH,
      defaultValue = "" + Limits.DEFAULT_TERM_DEPTH)
  private int maxTermDepth;

  /** Threads for the sentences of a document; 0 is one for each core. */
  public static final String PARAM_NUM_THREADS = ComponentParameters.PARAM_NUM_THREADS;

  @ConfigurationParameter(name = PARAM_NUM_THREADS, defaultValue = "1")
  private int numThreads;

  /** The kind of LR table: lalr or slr. */
  public static final String PARAM_TABLE = "table";

  @ConfigurationParameter(name = PARAM_TABLE, defaultValue = "lalr")
  private String table = "";

  /** The category to parse in place of the grammar's start category, in the grammar's notation. */
  public static final String PARAM_START_CATEGORY = "startCategory";

  @ConfigurationParameter(name = PARAM_START_CATEGORY, mandatory = false)
  private String startCategory = "";

  /** Whether to correct unknown words, and pass over hesitations, where there is no parse. */
  public static final String PARAM_TOLERANT = "tolerant";

  @ConfigurationParameter(name = PARAM_TOLERANT, defaultValue = "false")
  private boolean tolerant;

  /** The time from which dates count, in ISO 8601, unless the document has a ReferenceTime. */
  public static final String PARAM_NOW = "now";

  @ConfigurationParameter(name = PARAM_NOW, mandatory = false)
  private @Nullable String now;

  /** Which way a date without a year points: future or past. */
  public static final String PARAM_PREFER = "prefer";

  @ConfigurationParameter(name = PARAM_PREFER, defaultValue = "future")
  private String prefer = "";

  /** The order of a date in figures: mdy, dmy, or auto for that of the language. */
  public static final String PARAM_DATE_ORDER = "dateOrder";

  @ConfigurationParameter(name = PARAM_DATE_ORDER, defaultValue = "auto")
  private String dateOrder = "";

  /** Whether each sentence of a document is read after those before it. */
  public static final String PARAM_CONVERSATION = "conversation";

  @ConfigurationParameter(name = PARAM_CONVERSATION, defaultValue = "false")
  private boolean conversation;

  /** Whether one conversation goes on through all documents, until the collection is complete. */
  public static final String PARAM_CONVERSATION_ACROSS_DOCUMENTS = "conversationAcrossDocuments";

  @ConfigurationParameter(name = PARAM_CONVERSATION_ACROSS_DOCUMENTS, defaultValue = "false")
  private boolean conversationAcrossDocuments;

  /** Whether a sentence holds guesses between tabs, of which the first that parses counts. */
  public static final String PARAM_ALTERNATIVES = "alternatives";

  @ConfigurationParameter(name = PARAM_ALTERNATIVES, defaultValue = "false")
  private boolean alternatives;

  /** Vocabularies from files, each as NAME=FILE. */
  public static final String PARAM_VOCABULARIES = "vocabularies";

  @ConfigurationParameter(name = PARAM_VOCABULARIES, mandatory = false)
  private String @Nullable [] vocabularies;

  /** Whether to write the meaning as feature structures. */
  public static final String PARAM_WRITE_TERMS = "writeTerms";

  @ConfigurationParameter(name = PARAM_WRITE_TERMS, defaultValue = "false")
  private boolean writeTerms;

  /** Whether to write who did what, and whether it holds. */
  public static final String PARAM_WRITE_FACTS = "writeFacts";

  @ConfigurationParameter(name = PARAM_WRITE_FACTS, defaultValue = "false")
  private boolean writeFacts;

  /** Whether to write mentions, named entities and chains of reference. */
  public static final String PARAM_WRITE_MENTIONS = "writeMentions";

  @ConfigurationParameter(name = PARAM_WRITE_MENTIONS, defaultValue = "false")
  private boolean writeMentions;

  /** A file of examples, whose events are to be written. */
  public static final String PARAM_EVENTS_LOCATION = "eventsLocation";

  @ConfigurationParameter(name = PARAM_EVENTS_LOCATION, mandatory = false)
  private @Nullable String eventsLocation;

  /** The key of the external resource with {@link Vocabularies} that can change. */
  public static final String RES_VOCABULARIES = "vocabularyResource";

  @ExternalResource(key = RES_VOCABULARIES, mandatory = false)
  private @Nullable Vocabularies vocabularyResource;

  private @Nullable Parser parser;
  private @Nullable DocumentParser documents;

  /** Called by UIMA. */
  public UniLrParser() {}

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    ResourceManager resources = ((UimaContextAdmin) context).getResourceManager();
    GrammarNames names = new GrammarNames(resources);
    try {
      Settings settings = Settings.from(context::getConfigParameterValue);
      parser = names.withExtensions(() -> ParserAccess.load(settings, names));
      if (settings.get(Setting.PRINT_TAGSET)) {
        getLogger()
            .info(
                "Phrases of {}: {}; words: {}",
                settings.get(Setting.GRAMMAR),
                parser.phraseLabels(),
                parser.wordLabels());
      }

      documents =
          new DocumentParser(
              ParserAccess.analyzer(parser).grammar(), settings, 1, names, getLogger()::warn);
      documents.checkMappings(resources);
      if (vocabularyResource != null) {
        vocabularyResource.readUnresolved(names);
      }
      analyzer();
    } catch (GrammarException | InvalidInputException | IllegalArgumentException e) {
      throw cannotStart(e);
    }
  }

  static ResourceInitializationException cannotStart(RuntimeException cause) {
    return new ResourceInitializationException(
        "org.unilr.uima.messages", "cannot_start", new Object[] {cause.getMessage()}, cause);
  }

  /** Returns the analyzer with the vocabularies that the resource has now. */
  private Analyzer analyzer() {
    Parser loaded = requireNonNull(parser);
    return ParserAccess.analyzer(
        vocabularyResource == null ? loaded : vocabularyResource.addedTo(loaded));
  }

  @Override
  public void process(JCas jcas) throws AnalysisEngineProcessException {
    Analyzer analyzer;
    try {
      analyzer = analyzer();
    } catch (IllegalArgumentException e) {
      throw new AnalysisEngineProcessException(e);
    }
    requireNonNull(documents).process(jcas, analyzer, result -> {});
  }

  @Override
  public void collectionProcessComplete() {
    requireNonNull(documents).endConversation();
  }

  @Override
  public void destroy() {
    // UIMA's engines have finalizers, so what they hold outlives them by a full collection.
    parser = null;
    documents = null;
    super.destroy();
  }
}
