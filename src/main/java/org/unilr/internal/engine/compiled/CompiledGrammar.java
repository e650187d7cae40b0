package org.unilr.internal.engine.compiled;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.compiler.encoding.EncodedGrammar;
import org.unilr.internal.compiler.table.Backbone;
import org.unilr.internal.compiler.table.GeneralizedGrammar;
import org.unilr.internal.compiler.table.ParseTable;
import org.unilr.internal.compiler.table.RuleSignatures;
import org.unilr.internal.compiler.table.SplitChooser;
import org.unilr.internal.diagnose.completion.Completer;
import org.unilr.internal.diagnose.completion.Expectations;
import org.unilr.internal.grammar.rule.Declarations;
import org.unilr.internal.grammar.rule.FragmentGrammar;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.input.lexicon.Lexicon;
import org.unilr.internal.input.lexicon.NumberWords;
import org.unilr.internal.input.lexicon.WordExamples;
import org.unilr.internal.input.lexicon.WordParts;
import org.unilr.internal.input.repair.SpellingCorrector;
import org.unilr.internal.input.segmentation.PartPieces;
import org.unilr.internal.input.segmentation.Segmentations;
import org.unilr.internal.input.segmentation.SentenceSplitter;
import org.unilr.internal.input.segmentation.Skips;
import org.unilr.internal.interpret.intents.Intents;
import org.unilr.internal.interpret.intents.Slots;
import org.unilr.internal.model.pruning.HabitFilter;
import org.unilr.internal.parser.Phases;
import org.unilr.internal.parser.backtrack.BacktrackParser;
import org.unilr.internal.parser.phase3.Interpreter;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Language;
import org.unilr.internal.support.vocabulary.PhraseIndex;

/** A grammar's tables, and all else that is worked out from it once. Threads can share it. */
public final class CompiledGrammar {
  private final ParseTable table;
  private final RuleSignatures ruleSignatures;
  private final Lexicon lexicon;
  private final Skips skips;
  private final WordParts wordParts;
  private final Interpreter interpreter;
  private final TreeLabels labels;
  private final Slots slots;
  private final Intents intents;
  private final InputNeeds needs;
  private final WordExamples examples;
  private final Phases phases;
  private final Lazy<Optional<CompiledGrammar>> strict;
  private final Lazy<Optional<CompiledGrammar>> plain;
  private final Lazy<CompiledGrammar> cover;
  private final boolean hasHeads;
  private final Lazy<SentenceSplitter> splitter;
  private final Lazy<NumberWords> numberWords;
  private final Lazy<SpellingCorrector> corrector;
  private final Lazy<Completer> completer;
  private final Lazy<Expectations> expectations;
  private final @Nullable HabitFilter habits;

  /** Compiles a grammar, with a table from wherever the function gets it. */
  public CompiledGrammar(Grammar written, Function<GeneralizedGrammar, ParseTable> tables) {
    this(written, tables, RuleSignatures.MOST_VARIANTS, BacktrackParser::new);
  }

  CompiledGrammar(
      Grammar written,
      Function<GeneralizedGrammar, ParseTable> tables,
      int mostSignatures,
      Function<ParseTable, BacktrackParser> backtrackerMaker) {
    EncodedGrammar encoded = new EncodedGrammar(written);
    Grammar grammar = encoded.grammar();
    table = table(encoded, tables);
    ruleSignatures = new RuleSignatures(table.grammar(), mostSignatures);
    lexicon = new Lexicon(encoded, table.backbone());
    skips = new Skips(grammar.declarations().lexis().skips(), lexicon.known());
    wordParts = new WordParts(grammar, lexicon.known());
    interpreter = new Interpreter(encoded);
    labels = new TreeLabels(grammar);
    slots = new Slots(grammar);
    intents = new Intents(grammar, slots);
    needs = InputNeeds.of(grammar);
    examples = new WordExamples(grammar, lexicon);
    hasHeads = grammar.hasHeads();
    Declarations.Original original = grammar.declarations().original();
    habits =
        original == null || original.habits().nevers().isEmpty() || FragmentGrammar.isCover(grammar)
            ? null
            : new HabitFilter(original.habits(), grammar, table.backbone(), lexicon);
    Function<Grammar, CompiledGrammar> compiler = rules -> new CompiledGrammar(rules, tables);
    strict = new Lazy<>(() -> Optional.ofNullable(grammar.withoutReserve()).map(compiler));
    plain = new Lazy<>(() -> Optional.ofNullable(grammar.plain()).map(compiler));
    cover = new Lazy<>(() -> compiler.apply(FragmentGrammar.of(grammar)));
    splitter = new Lazy<>(() -> new SentenceSplitter(grammar, lexicon.known()));
    numberWords = new Lazy<>(() -> new NumberWords(grammar));
    corrector =
        new Lazy<>(() -> new SpellingCorrector(grammar, lexicon, numberWords.get(), wordParts));
    completer = new Lazy<>(() -> new Completer(table, lexicon));
    expectations = new Lazy<>(() -> new Expectations(table, lexicon, completer::get, examples));
    phases = new Phases(table, ruleSignatures, lexicon, backtrackerMaker);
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

  /** Returns the ways to read some tokens as this grammar's words. */
  public Segmentations segmentations(
      List<InputWord> tokens, Map<String, PhraseIndex> vocabularies, Budget budget) {
    PartPieces parts = new PartPieces(tokens, wordParts, lexicon.known(), vocabularies, budget);
    return new Segmentations(tokens, lexicon, skips, parts, budget);
  }

  /** Returns what cuts text into sentences, and never inside one of this grammar's entries. */
  public SentenceSplitter splitter() {
    return splitter.get();
  }

  public Language language() {
    return grammar().declarations().language();
  }

  public WordParts wordParts() {
    return wordParts;
  }

  public boolean hasIntents() {
    return !grammar().declarations().intents().isEmpty();
  }

  public Grammar grammar() {
    return encoded().grammar();
  }

  public EncodedGrammar encoded() {
    return table.grammar().encoded();
  }

  /** Returns the habits of a learned grammar. */
  public @Nullable HabitFilter habits() {
    return habits;
  }

  public Completer completer() {
    return completer.get();
  }

  public Expectations expectations() {
    return expectations.get();
  }

  public NumberWords numberWords() {
    return numberWords.get();
  }

  public SpellingCorrector corrector() {
    return corrector.get();
  }

  public boolean hasHeads() {
    return hasHeads;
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

  public Interpreter interpreter() {
    return interpreter;
  }

  public TreeLabels labels() {
    return labels;
  }

  public Slots slots() {
    return slots;
  }

  public Intents intents() {
    return intents;
  }

  public InputNeeds needs() {
    return needs;
  }

  public WordExamples examples() {
    return examples;
  }

  public Phases phases() {
    return phases;
  }

  /** Returns {@link Grammar#withoutReserve}, compiled on first use. */
  public Optional<CompiledGrammar> strict() {
    return strict.get();
  }

  /** Returns {@link Grammar#plain}, compiled on first use. */
  public Optional<CompiledGrammar> plain() {
    return plain.get();
  }

  /** Returns the grammar that covers any sentence by this one's phrases, compiled on first use. */
  public CompiledGrammar cover() {
    return cover.get();
  }
}
