package org.unilr;

import java.io.Serializable;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.unilr.internal.compiler.table.TableKind;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.GrammarStore;
import org.unilr.internal.engine.compiled.CompiledGrammar;
import org.unilr.internal.engine.settings.DateOrder;
import org.unilr.internal.engine.settings.Preference;
import org.unilr.internal.engine.settings.SearchStrategy;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.internal.support.limit.Limits;
import org.unilr.internal.support.limit.SlowCompileNotice;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.tools.generation.Generator;

/**
 * A compiled grammar with its limits. It is immutable, and any number of threads can use it.
 *
 * <pre>{@code
 * ParseResult result = Parser.load("english").parse("what", "does", "John", "seek");
 * result.readings(1).forEach(reading -> System.out.println(reading.tree()));
 * }</pre>
 */
public final class Parser {
  /** How the LR table finds the lookaheads of reductions. The parses are the same. */
  public enum Table {
    /** The default, with the fewest reductions to try. */
    LALR,
    /** Simple LR. */
    SLR
  }

  /** The ways to search for parses. */
  public enum Strategy {
    /** The default: generalized LR, which is exact on every grammar and polynomial in time. */
    GLR,
    /**
     * Samuelsson's depth-first parser. Under its gap lists the number of parses is a lower bound.
     */
    BACKTRACK
  }

  private final CompiledGrammar grammar;
  private final Analyzer analyzer;

  private Parser(Analyzer analyzer) {
    this.grammar = analyzer.grammar();
    this.analyzer = analyzer;
  }

  /**
   * Loads a grammar with the default settings.
   *
   * @param grammar the name of a shipped grammar, a file, or a {@code classpath:} or {@code jar:}
   *     location
   * @throws GrammarException if the grammar is missing or has errors
   */
  public static Parser load(String grammar) {
    return builder(grammar).build();
  }

  /** Starts on a parser with other settings. The grammar is named as for {@link #load}. */
  public static Builder builder(String grammar) {
    return new Builder(grammar);
  }

  Analyzer analyzer() {
    return analyzer;
  }

  /**
   * Returns this parser with a vocabulary added or replaced. Nothing is compiled, and this parser
   * stays as it is.
   *
   * @throws IllegalArgumentException if the grammar takes no vocabulary of that name, and
   *     {@linkplain Builder#mentions mentions} are not asked for
   */
  public Parser withVocabulary(String name, Vocabulary vocabulary) {
    try {
      return new Parser(analyzer.with(name, vocabulary.index));
    } catch (InvalidInputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /**
   * Returns this parser with examples of events, in place of any that it has.
   *
   * @param examples lines such as <code>Sale: {seller} sold {goods}</code>
   * @throws IllegalArgumentException if one has no parse or an unknown type
   */
  public Parser withExamples(String examples) {
    try {
      return new Parser(analyzer.withExamples(new Source("examples", examples)));
    } catch (InvalidInputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /**
   * Returns this parser with the time from which "tomorrow" counts. Without one, that is the
   * clock's.
   */
  public Parser at(LocalDateTime now) {
    return at(now.atZone(ZoneOffset.UTC));
  }

  /** Returns this parser with a reference time whose zone says when the clocks change. */
  public Parser at(ZonedDateTime now) {
    return new Parser(analyzer.at(now));
  }

  /**
   * Returns this parser for the next sentence of a conversation. A result remembers the ones that
   * it was parsed after, so the last is enough.
   */
  public Parser after(ParseResult last) {
    return new Parser(analyzer.after(last.analysis()));
  }

  /** Parses a sentence, given as its tokens. */
  public ParseResult parse(String... words) {
    return parse(Arrays.stream(words).map(Word::of).toList());
  }

  /**
   * Parses one sentence as it is typed. The offsets of its words and slots are those in this text.
   */
  public ParseResult parseText(String sentence) {
    return parse(wordsOf(sentence));
  }

  private List<Word> wordsOf(String sentence) {
    return Word.within(sentence, grammar.splitter().tokens(sentence));
  }

  /**
   * Parses a recognizer's guesses, best first, and returns the result of the first that parses, or
   * else of the best. {@link ParseResult#text} tells which it is.
   *
   * @throws IllegalArgumentException if there is none
   */
  public ParseResult parseAlternatives(List<String> guesses) {
    Analyzer.Guess<List<Word>> chosen =
        analyzer.parseGuesses(guesses.stream().map(this::wordsOf).toList(), Parser::input);
    return new ParseResult(chosen.analysis(), List.copyOf(chosen.sentence()));
  }

  /**
   * Cuts running text into sentences for {@link #parse(List)}. None ends inside an entry of the
   * grammar or a common abbreviation.
   */
  public List<List<Word>> sentences(String text) {
    return grammar.splitter().split(text).stream()
        .map(tokens -> Word.within(text, tokens))
        .toList();
  }

  /**
   * Parses running text, a sentence at a time as the stream asks for it. Facts, mentions and events
   * are read in the light of the sentences before.
   */
  public Stream<ParseResult> parseDocument(String text) {
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(
            new DocumentResults(analyzer, text), Spliterator.ORDERED),
        false);
  }

  /** Parses a sentence whose tokens may have tags, lemmas and named entities. */
  public ParseResult parse(List<Word> words) {
    List<Word> sentence = List.copyOf(words);
    return new ParseResult(analyzer.parse(input(sentence)), sentence);
  }

  private static List<InputWord> input(List<Word> words) {
    return words.stream().map(Word::input).toList();
  }

  /** Finds the words that can follow the start of a sentence. */
  public Completion complete(String... prefix) {
    return complete(Arrays.stream(prefix).map(Word::of).toList());
  }

  /**
   * Finds the words that can follow some tokens, which may have tags, lemmas and named entities.
   */
  public Completion complete(List<Word> prefix) {
    List<InputWord> input = input(prefix);
    return new Completion(analyzer.next(input), analyzer.parse(input).isParsed());
  }

  /**
   * Returns every sentence of at most so many words, parsed, and shorter ones first. Each is made
   * when the stream asks for it. The stream throws {@link IllegalStateException} if the search for
   * one passes the time limit.
   */
  public Stream<ParseResult> generate(int maxLength) {
    return generator(maxLength).all().map(Parser::result);
  }

  /**
   * Returns distinct sentences at random, parsed. One seed gives one order, and the stream ends
   * when there are no more.
   */
  public Stream<ParseResult> generate(int maxLength, long seed) {
    return generator(maxLength).random(seed).map(Parser::result);
  }

  private Generator generator(int maxLength) {
    if (maxLength < 0) {
      throw new IllegalArgumentException("maxLength must be at least 0, not " + maxLength);
    }
    return new Generator(analyzer, maxLength);
  }

  private static ParseResult result(Generator.Sentence sentence) {
    return new ParseResult(sentence.analysis(), Word.within(sentence.text(), sentence.tokens()));
  }

  /** Tells whether the grammar matches words by their part-of-speech tags. */
  public boolean usesTags() {
    return grammar.needs().tags();
  }

  /** Tells whether the grammar matches words by their lemmas, or puts those into meanings. */
  public boolean usesLemmas() {
    return grammar.needs().lemmas();
  }

  /** Tells whether the grammar declares intents. */
  public boolean hasIntents() {
    return grammar.hasIntents();
  }

  /** Returns the labels that phrases can have, sorted. */
  public Set<String> phraseLabels() {
    return grammar.labels().all(false);
  }

  /** Returns the labels that the lexicon gives to words, sorted. */
  public Set<String> wordLabels() {
    return grammar.labels().all(true);
  }

  /** Returns the labels that dependencies can have. There are none if the grammar has no heads. */
  public Set<String> dependencyLabels() {
    return grammar.hasHeads() ? new TreeSet<>(grammar.grammar().relations()) : Set.of();
  }

  /** The settings of a parser. A sentence that passes a limit gets {@link Status#LIMIT}. */
  public static final class Builder {
    private Settings settings;

    private Builder(String grammar) {
      settings = Settings.DEFAULT.with(Setting.GRAMMAR, grammar);
    }

    private <T extends Serializable> Builder with(Setting<T> setting, T value) {
      settings = settings.with(setting, value);
      return this;
    }

    /**
     * Parses phrases of another category, such as {@code np}, written in the grammar's notation.
     */
    public Builder start(String category) {
      return with(Setting.START, category);
    }

    /** Sets the kind of LR table. */
    public Builder table(Table kind) {
      return with(Setting.TABLE, TableKind.valueOf(kind.name()));
    }

    /** Ranks by the model at a location, or by {@code none}, in place of the grammar's own. */
    public Builder model(String location) {
      return with(Setting.RANKING_MODEL, location);
    }

    /** Sets whether a sentence without a parse gets its best cover by phrases. */
    public Builder fragments(boolean wanted) {
      return with(Setting.FRAGMENTS, wanted);
    }

    /** Sets whether vocabularies that the grammar does not use may be given, to mark mentions. */
    public Builder mentions(boolean wanted) {
      return with(Setting.WRITE_MENTIONS, wanted);
    }

    /** Sets whether a context model drops unlikely entries and phrases, as it does by default. */
    public Builder pruning(boolean wanted) {
      return with(Setting.PRUNING, wanted);
    }

    /**
     * Sets whether the {@linkplain Word#withDependency dependencies of words} guide pruning and
     * ranking. The grammar must have a context model.
     */
    public Builder useDependencies(boolean wanted) {
      return with(Setting.USE_DEPENDENCIES, wanted);
    }

    /** Sets whether a sentence without a parse loses its typing errors and hesitations. */
    public Builder tolerant(boolean wanted) {
      return with(Setting.TOLERANT, wanted);
    }

    /** Sets whether a date without a year points back, where the sentence does not say. */
    public Builder preferPast(boolean wanted) {
      return with(Setting.PREFER, wanted ? Preference.PAST : Preference.FUTURE);
    }

    /** Sets whether 3/4 is in April, whatever the grammar's language has. */
    public Builder dayFirst(boolean wanted) {
      return with(Setting.DATE_ORDER, wanted ? DateOrder.DMY : DateOrder.MDY);
    }

    /** Sets the way to search. */
    public Builder strategy(Strategy kind) {
      return with(Setting.STRATEGY, SearchStrategy.valueOf(kind.name()));
    }

    /**
     * Sets whether {@link Strategy#BACKTRACK} stops at its first reading, which may not be the
     * best.
     */
    public Builder stopAtFirstReading(boolean wanted) {
      return with(Setting.STOP_AT_FIRST, wanted);
    }

    /**
     * Sets whether a learned grammar hands the sentences that it does not parse to its original.
     */
    public Builder fallback(boolean wanted) {
      return with(Setting.FALLBACK, wanted);
    }

    /** Limits the tokens of a sentence. 0 or less is no limit. */
    public Builder maxSentenceLength(int most) {
      return with(Setting.MAX_LENGTH, most);
    }

    /** Limits the time for a sentence, to the millisecond. 0 or less is no limit. */
    public Builder maxTime(Duration most) {
      boolean endless =
          most.isZero() || most.isNegative() || most.compareTo(Duration.ofMillis(Limits.NONE)) >= 0;
      return with(Setting.MAX_TIME, endless ? Limits.NONE : (int) Math.max(1, most.toMillis()));
    }

    /** Limits a sentence's forest, in entries of about 16 bytes. 0 or less is no limit. */
    public Builder maxForestSize(int most) {
      return with(Setting.MAX_FOREST, most);
    }

    /** Limits how deep feature values and meanings nest, to between 1 and a million levels. */
    public Builder maxTermDepth(int most) {
      return with(Setting.MAX_DEPTH, most);
    }

    /**
     * Sets a parameter by the name that the UIMA engine has for it, as from a configuration file.
     * Those that are about the CAS have no effect here.
     *
     * @throws IllegalArgumentException if there is no such parameter, or it cannot have this value
     */
    public Builder parameter(String name, Object value) {
      settings = settings.withParameter(name, value);
      return this;
    }

    /**
     * Compiles the grammar, unless this JVM has done so already.
     *
     * @throws GrammarException if the grammar is missing or has errors
     */
    public Parser build() {
      try {
        return new Parser(
            GrammarStore.analyzer(settings, new SlowCompileNotice(settings.get(Setting.GRAMMAR))));
      } catch (InvalidInputException e) {
        throw new GrammarException(e);
      }
    }
  }
}
