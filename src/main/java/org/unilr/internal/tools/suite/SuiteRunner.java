package org.unilr.internal.tools.suite;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.reading.Analysis;
import org.unilr.internal.engine.reading.Interpretation;
import org.unilr.internal.engine.reading.PennPrinter;
import org.unilr.internal.engine.reading.Readings;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.input.repair.TokenCorrection;
import org.unilr.internal.interpret.facts.FoundFact;
import org.unilr.internal.interpret.intents.Request;
import org.unilr.internal.interpret.intents.ValuedSlot;
import org.unilr.internal.parser.forest.ParseGraph;
import org.unilr.internal.support.collect.OrderedWork;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.text.InputWord;

/** Parses the sentences of suites, and notes which rules they use. */
public final class SuiteRunner {
  private final Analyzer analyzer;
  private final UnaryOperator<List<InputWord>> tagger;
  private final BitSet usedRules = new BitSet();

  /** Any number of threads must be able to call the tagger. */
  public SuiteRunner(Analyzer analyzer, UnaryOperator<List<InputWord>> tagger) {
    this.analyzer = analyzer;
    this.tagger = tagger;
  }

  /**
   * Returns what is found for each sentence, and reports each difference as soon as it is known.
   */
  public List<Suite.Found> run(Suite suite, int threads, Consumer<String> differences) {
    Iterator<Suite.Case> untested = suite.cases().iterator();
    List<Suite.Found> results = new ArrayList<>();
    OrderedWork.<Suite.Case, Suite.Found>run(
        threads,
        () -> untested.hasNext() ? untested.next() : null,
        () -> this::parseAndNoteRules,
        found -> {
          String difference = suite.cases().get(results.size()).difference(found);
          results.add(found);
          if (!difference.isEmpty()) {
            differences.accept(difference);
          }
        });
    return results;
  }

  private Suite.Found parseAndNoteRules(Suite.Case example) {
    Analysis analysis = parse(example, analyzer, tagger);
    Suite.Found found = found(analysis, example.readings());
    BitSet used =
        found.parses().signum() > 0 ? rulesOf(analysis.segmentation().words()) : new BitSet();
    synchronized (usedRules) {
      usedRules.or(used);
    }
    return found;
  }

  /** Describes how a sentence's result differs from what is expected, or returns an empty text. */
  public static String difference(
      Suite.Case example, Analyzer analyzer, UnaryOperator<List<InputWord>> tagger) {
    return example.difference(found(parse(example, analyzer, tagger), example.readings()));
  }

  /** Parses a sentence, after those that it follows in a conversation. */
  private static Analysis parse(
      Suite.Case example, Analyzer analyzer, UnaryOperator<List<InputWord>> tagger) {
    Suite.Case before = example.before();
    return (before == null ? analyzer : analyzer.after(parse(before, analyzer, tagger)))
        .parse(tagger.apply(example.tokens(analyzer.grammar().language())));
  }

  /** Returns what a suite can ask of a sentence and of its best few readings. */
  private static Suite.Found found(Analysis analysis, int mostReadings) {
    List<InputWord> words = analysis.segmentation().tokens();
    Readings readings = analysis.readings();
    List<Interpretation> best = readings == null ? List.of() : readings.best(mostReadings);
    return new Suite.Found(
        analysis.count(),
        analysis.limited(),
        analysis.message(),
        best.stream().map(reading -> aspects(reading, words, analysis.corrections())).toList());
  }

  private static Map<Suite.Aspect, String> aspects(
      Interpretation reading, List<InputWord> words, List<TokenCorrection> corrections) {
    List<FoundFact> facts = reading.facts();
    return Map.of(
        Suite.Aspect.FORCES,
        facts.stream()
            .filter(fact -> fact.force() != null)
            .map(fact -> fact.predicate() + "=" + requireNonNull(fact.force()).written())
            .collect(Collectors.joining(", ")),
        Suite.Aspect.SOURCES,
        facts.stream()
            .filter(fact -> fact.source() != null)
            .map(fact -> fact.predicate() + "=" + requireNonNull(fact.source()).text())
            .collect(Collectors.joining(", ")),
        Suite.Aspect.VALUES,
        ValuedSlot.describe(reading.slots()),
        Suite.Aspect.INTENTS,
        reading.intents().stream().map(Request::describe).collect(Collectors.joining(", ")),
        Suite.Aspect.MISSING,
        reading.incomplete().stream().map(Request::describe).collect(Collectors.joining(", ")),
        Suite.Aspect.CORRECTIONS,
        corrections.stream()
            .map(made -> made.passesOver() ? "-" + words.get(made.token()).text() : made.to())
            .collect(Collectors.joining(", ")),
        Suite.Aspect.FACTS,
        String.join("; ", reading.describe(facts)),
        Suite.Aspect.TREE,
        new PennPrinter(reading.tree(), position -> words.get(position).text(), false)
            .print(reading.tree().root()),
        Suite.Aspect.MEANING,
        Objects.requireNonNullElse(reading.semantics(), ""),
        Suite.Aspect.SLOTS,
        reading.slots().stream()
            .map(slot -> slot.name() + "=" + reading.tree().excerpt(slot.span()).text())
            .collect(Collectors.joining(", ")));
  }

  private BitSet rulesOf(List<InputWord> words) {
    try {
      ParseGraph parses = analyzer.forest(words).parses();
      return parses == null ? new BitSet() : parses.rules();
    } catch (LimitException e) {
      // A parser that stops at the first reading can succeed where the whole forest is too large.
      return new BitSet();
    }
  }

  /** Describes the rules that no sentence so far has used. */
  public List<String> unusedRules() {
    Grammar grammar = analyzer.grammar().grammar();
    return IntStream.range(Grammar.TOP + 1, grammar.rules().size())
        .filter(rule -> !usedRules.get(rule) && !grammar.isDormant(rule))
        .mapToObj(grammar::rule)
        .filter(rule -> !rule.isLexical())
        .map(Rule::describe)
        .distinct()
        .toList();
  }
}
