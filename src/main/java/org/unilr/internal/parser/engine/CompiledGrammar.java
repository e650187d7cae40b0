package org.unilr.internal.parser.engine;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.compiler.encoding.EncodedGrammar;
import org.unilr.internal.compiler.table.Backbone;
import org.unilr.internal.compiler.table.GeneralizedGrammar;
import org.unilr.internal.compiler.table.ParseTable;
import org.unilr.internal.compiler.table.RuleSignatures;
import org.unilr.internal.compiler.table.SplitChooser;
import org.unilr.internal.grammar.rule.FragmentGrammar;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.rule.SemanticRule;
import org.unilr.internal.grammar.rule.Terminal;
import org.unilr.internal.grammar.value.Values;
import org.unilr.internal.parser.backtrack.BacktrackParser;
import org.unilr.internal.parser.explain.Completer;
import org.unilr.internal.parser.explain.Expectations;
import org.unilr.internal.parser.explain.Explainer;
import org.unilr.internal.parser.lexicon.Lattice;
import org.unilr.internal.parser.lexicon.Lexicon;
import org.unilr.internal.parser.lexicon.Respellings;
import org.unilr.internal.parser.lexicon.WordExamples;
import org.unilr.internal.parser.semantics.Intents;
import org.unilr.internal.parser.semantics.Interpreter;
import org.unilr.internal.parser.semantics.Slots;
import org.unilr.internal.parser.wording.Skips;
import org.unilr.internal.parser.wording.StopWords;
import org.unilr.internal.parser.wording.Wordings;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.collect.ScratchPool;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.SentenceSplitter;

/** Everything that parsing needs of a grammar. Any number of threads can share it. */
public final class CompiledGrammar {
  private final ParseTable table;
  private final RuleSignatures ruleSignatures;
  private final Lexicon lexicon;
  private final Skips skips;
  private final Lazy<SentenceSplitter> splitter;
  private final Interpreter interpreter;
  private final String[] labelByRule;
  private final Set<String> wordLabels;
  private final BitSet preterminals = new BitSet();
  private final Function<ParseTable, BacktrackParser> backtrackerMaker;
  private final Slots slots;
  private final Intents intents;
  private final Set<String> vocabularies = new TreeSet<>();
  private final boolean needsSurroundings;
  private final Lazy<Respellings> respellings;
  private final Lazy<Completer> completer;
  private final WordExamples examples;
  private final Lazy<Expectations> expectations;
  private final Lazy<CompiledGrammar> cover;
  private final Lazy<Optional<CompiledGrammar>> withoutReserve;
  private final Lazy<Optional<CompiledGrammar>> plain;
  private final boolean hasHeads;
  private final boolean usesTags;
  private final boolean usesLemmas;
  private final Rehearsal rehearsal = new Rehearsal(this);

  /** Scratch space and memos of threads that are between sentences. */
  private final ScratchPool<SentenceParser> parsers =
      new ScratchPool<>(() -> new SentenceParser(this));

  private final ScratchPool<Backtracking> backtrackers =
      new ScratchPool<>(() -> new Backtracking(this));

  /** Compiles a grammar, with a table from wherever the function gets it. */
  public CompiledGrammar(Grammar written, Function<GeneralizedGrammar, ParseTable> tables) {
    this(written, tables, RuleSignatures.MOST_VARIANTS, BacktrackParser::new);
  }

  CompiledGrammar(
      Grammar written,
      Function<GeneralizedGrammar, ParseTable> tables,
      int variants,
      Function<ParseTable, BacktrackParser> backtrackerMaker) {
    this.backtrackerMaker = backtrackerMaker;
    EncodedGrammar encoded = new EncodedGrammar(written);
    Grammar grammar = encoded.grammar();
    table = table(encoded, tables);
    Backbone backbone = table.backbone();
    ruleSignatures = new RuleSignatures(table.grammar(), variants);
    lexicon = new Lexicon(encoded, backbone);
    skips = new Skips(grammar.declarations().lexis().skips(), lexicon);
    splitter = new Lazy<>(() -> new SentenceSplitter(new StopWords(grammar)));
    interpreter = new Interpreter(encoded);
    labelByRule = grammar.rules().stream().map(grammar::labelOf).toArray(String[]::new);
    labelByRule[Grammar.TOP] = TreeNode.ROOT;
    for (int rule = 0; rule < labelByRule.length; rule++) {
      preterminals.set(rule, TreeNode.isPreterminal(grammar.rule(rule)));
    }
    wordLabels = labels(true);
    slots = new Slots(grammar);
    intents = new Intents(grammar, slots);
    grammar
        .rules()
        .forEach(
            rule ->
                rule.daughters()
                    .forEach(
                        daughter -> {
                          if (daughter.element() instanceof Terminal word
                              && word.vocabulary() != null) {
                            vocabularies.add(word.vocabulary());
                          }
                        }));
    needsSurroundings =
        !vocabularies.isEmpty()
            || grammar.rules().stream()
                .flatMap(rule -> rule.meanings().stream())
                .anyMatch(meaning -> Values.contains(meaning.result(), SemanticRule.TEXT::equals));
    respellings = new Lazy<>(() -> new Respellings(grammar, lexicon));
    examples = new WordExamples(grammar, lexicon);
    completer = new Lazy<>(() -> new Completer(table, lexicon));
    expectations = new Lazy<>(() -> new Expectations(table, lexicon, completer::get, examples));
    cover = new Lazy<>(() -> new CompiledGrammar(FragmentGrammar.of(grammar), tables));
    withoutReserve = part(grammar::withoutReserve, tables);
    plain = part(grammar::plain, tables);
    hasHeads = grammar.hasHeads();
    usesTags = grammar.looksAt(Terminal.Property.TAG);
    usesLemmas =
        grammar.looksAt(Terminal.Property.LEMMA)
            || (usesTags
                && grammar.rules().stream().anyMatch(CompiledGrammar::meansLemmaOfPattern));
  }

  /** Splits that the writer has not asked for must not be why the tables are too large. */
  private static ParseTable table(
      EncodedGrammar encoded, Function<GeneralizedGrammar, ParseTable> tables) {
    Grammar grammar = encoded.grammar();
    Map<String, List<String>> splits = SplitChooser.splitsOf(grammar);
    GeneralizedGrammar split = new GeneralizedGrammar(encoded, new Backbone(grammar, splits));
    try {
      return tables.apply(split);
    } catch (InvalidInputException e) {
      if (splits.equals(grammar.declarations().splits())) {
        throw e;
      }
      return tables.apply(new GeneralizedGrammar(encoded, new Backbone(grammar, Map.of())));
    }
  }

  private static Lazy<Optional<CompiledGrammar>> part(
      Supplier<@Nullable Grammar> rules, Function<GeneralizedGrammar, ParseTable> tables) {
    return new Lazy<>(
        () -> Optional.ofNullable(rules.get()).map(rest -> new CompiledGrammar(rest, tables)));
  }

  private static boolean meansLemmaOfPattern(Rule rule) {
    return rule.isLexical()
        && rule.daughters().stream()
            .anyMatch(
                daughter -> daughter.element() instanceof Terminal word && word.stem() == null)
        && rule.meanings().stream()
            .anyMatch(meaning -> Values.contains(meaning.result(), SemanticRule.LEMMA::equals));
  }

  /** Returns the ways to read some tokens as this grammar's words. */
  public Wordings wordings(List<InputWord> tokens, Budget budget) {
    return new Wordings(tokens, lexicon, skips, budget);
  }

  /** Returns what cuts text into sentences, and never inside one of this grammar's entries. */
  public SentenceSplitter splitter() {
    return splitter.get();
  }

  /** Runs the first two phases. Scratch space that has met a limit is dropped. */
  public SentenceForest findParses(Lattice lattice, Budget budget) {
    return withParser(parser -> parser.parse(lattice, budget));
  }

  <T> T withExplainer(Function<Explainer, T> work) {
    return withParser(parser -> work.apply(parser.explainer()));
  }

  public Completer completer() {
    return completer.get();
  }

  Lazy<Expectations> expectations() {
    return expectations;
  }

  public Rehearsal rehearsal() {
    return rehearsal;
  }

  public WordExamples examples() {
    return examples;
  }

  /** Builds now what the first message about a failure would otherwise wait for. */
  void prepareMessages() {
    table.predictingStates();
    lexicon.speller();
    expectations.get();
  }

  private <T> T withParser(Function<SentenceParser, T> work) {
    SentenceParser parser = parsers.take();
    T result = work.apply(parser);
    if (!parser.isBloated()) {
      parsers.giveBack(parser);
    }
    return result;
  }

  /** Returns the grammar that covers any sentence by this one's phrases. */
  public CompiledGrammar cover() {
    return cover.get();
  }

  public Optional<CompiledGrammar> withoutReserve() {
    return withoutReserve.get();
  }

  /** Compiles {@link Grammar#plain}. */
  Optional<CompiledGrammar> plain() {
    return plain.get();
  }

  SentenceForest backtrack(Function<Backtracking, SentenceForest> work) {
    Backtracking parser = backtrackers.take();
    try {
      return work.apply(parser);
    } finally {
      backtrackers.giveBack(parser);
    }
  }

  BacktrackParser newBacktracker() {
    return backtrackerMaker.apply(table);
  }

  Intents intents() {
    return intents;
  }

  public boolean hasIntents() {
    return !grammar().declarations().intents().isEmpty();
  }

  /** Returns the names of the vocabularies that the grammar takes. */
  public Set<String> vocabularies() {
    return Collections.unmodifiableSet(vocabularies);
  }

  boolean needsSurroundings() {
    return needsSurroundings;
  }

  Respellings respellings() {
    return respellings.get();
  }

  Slots slots() {
    return slots;
  }

  public boolean hasHeads() {
    return hasHeads;
  }

  public Grammar grammar() {
    return encoded().grammar();
  }

  public EncodedGrammar encoded() {
    return table.grammar().encoded();
  }

  public ParseTable table() {
    return table;
  }

  public RuleSignatures ruleSignatures() {
    return ruleSignatures;
  }

  public Lexicon lexicon() {
    return lexicon;
  }

  Interpreter interpreter() {
    return interpreter;
  }

  String label(int rule) {
    return labelByRule[rule];
  }

  boolean isPreterminal(int rule) {
    return preterminals.get(rule);
  }

  boolean isWordLabel(String label) {
    return wordLabels.contains(label);
  }

  public boolean usesTags() {
    return usesTags;
  }

  public boolean usesLemmas() {
    return usesLemmas;
  }

  /** Returns the labels of the single words, or of the phrases, that trees can have. */
  public Set<String> labels(boolean ofWords) {
    Set<String> labels = new TreeSet<>();
    for (int rule = 0; rule < labelByRule.length; rule++) {
      if (isPreterminal(rule) == ofWords && !labelByRule[rule].isEmpty()) {
        labels.add(labelByRule[rule]);
      }
    }
    return labels;
  }
}
