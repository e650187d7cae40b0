package org.unilr.internal.app.cli;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unilr.Status;
import org.unilr.internal.app.pipeline.Pipeline;
import org.unilr.internal.app.pipeline.SentenceText;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.parser.engine.CompiledGrammar;
import org.unilr.internal.parser.forest.ParseGraph;
import org.unilr.internal.support.collect.OrderedWork;
import org.unilr.internal.support.file.Location;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.tools.suite.Suite;
import org.unilr.type.ParseOutcome;
import org.unilr.uima.UniLrParser;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code unilr test}. */
@Command(
    name = "test",
    description = "Checks a grammar against suites of sentences. Exits with 1 on a difference.")
final class TestCommand implements Callable<Integer> {
  private static final int MOST_UNUSED_SHOWN = 5;

  private record Result(Suite.Found found, BitSet usedRules) {}

  private final Console console;

  @Parameters(paramLabel = "SUITE", arity = "1..*", description = "The suite's file.")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--update", description = "Write what is found into the suite.")
  private boolean update;

  @Option(names = "--unused", description = "List all the rules that no sentence used.")
  private boolean listsUnused;

  @Mixin private EngineOptions engine = new EngineOptions();

  private final BitSet usedRules = new BitSet();
  private int differences;

  TestCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    List<Suite> suites =
        files.stream().map(file -> Suite.read(Location.of(file).read(null))).toList();
    CompiledGrammar grammar = engine.load(console);
    boolean limited = false;
    for (Suite suite : suites) {
      int before = differences;
      List<Suite.Found> results = run(suite, grammar);
      limited |= results.stream().anyMatch(Suite.Found::limited);
      if (update && differences > before) {
        AtomicFile.write(Path.of(suite.source().origin()), suite.updated(results));
        console.print("updated " + suite.source().name() + "\n");
      }
    }
    console.print(
        counted(suites.stream().mapToInt(suite -> suite.cases().size()).sum(), "sentence")
            + ", "
            + counted(differences, "difference")
            + "\n");
    reportUnused(grammar.grammar());
    return differences == 0 || (update && !limited) ? 0 : Main.DIFFERENCE;
  }

  private List<Suite.Found> run(Suite suite, CompiledGrammar grammar) {
    Map<String, Object> parameters = engine.parameters();
    parameters.put(
        UniLrParser.PARAM_MAX_READINGS,
        suite.cases().stream().mapToInt(Suite.Case::readings).max().orElseThrow());
    Supplier<Pipeline> pipelines = Pipeline.pool(engine.threads(), grammar, parameters);
    Iterator<Suite.Case> untested = suite.cases().iterator();
    List<Suite.Found> results = new ArrayList<>();
    OrderedWork.<Suite.Case, Result>run(
        engine.threads(),
        () -> untested.hasNext() ? untested.next() : null,
        () -> {
          Pipeline pipeline = pipelines.get();
          return example -> parse(example, pipeline, grammar);
        },
        result -> {
          String difference = suite.cases().get(results.size()).difference(result.found);
          results.add(result.found);
          usedRules.or(result.usedRules);
          differences += difference.isEmpty() ? 0 : 1;
          console.print(difference);
        });
    return results;
  }

  private Result parse(Suite.Case example, Pipeline pipeline, CompiledGrammar grammar) {
    ParseOutcome outcome = pipeline.parse(SentenceText.of(example.words()));
    List<Map<Suite.Aspect, String>> readings =
        outcome.getReadings().stream()
            .map(
                reading ->
                    Map.of(
                        Suite.Aspect.TREE,
                        reading.getPennTree(),
                        Suite.Aspect.MEANING,
                        Objects.requireNonNullElse(reading.getSemantics(), ""),
                        Suite.Aspect.SLOTS,
                        reading.getSlots().stream()
                            .map(slot -> slot.getName() + "=" + slot.getCoveredText())
                            .collect(Collectors.joining(", "))))
            .toList();
    Suite.Found found =
        new Suite.Found(
            new BigInteger(outcome.getParses()),
            outcome.getStatus().equals(Status.LIMIT.toString()),
            Objects.requireNonNullElse(outcome.getMessage(), ""),
            readings);
    return new Result(
        found, found.parses().signum() > 0 ? rulesOf(pipeline.words(), grammar) : new BitSet());
  }

  private BitSet rulesOf(List<InputWord> words, CompiledGrammar grammar) {
    try {
      ParseGraph parses = grammar.findParses(words, new Budget(engine.limits())).parses();
      return parses == null ? new BitSet() : parses.rules();
    } catch (LimitException e) {
      // A parser that stops at the first reading can succeed where the whole forest is too large.
      return new BitSet();
    }
  }

  /** Unless it is asked for, this is advice and no result, so it goes to standard error. */
  private void reportUnused(Grammar grammar) {
    List<String> unused =
        IntStream.range(Grammar.TOP + 1, grammar.rules().size())
            .filter(rule -> !usedRules.get(rule) && !grammar.isDormant(rule))
            .mapToObj(grammar::rule)
            .filter(rule -> !rule.isLexical())
            .map(Rule::describe)
            .distinct()
            .toList();
    if (!unused.isEmpty()) {
      int shown = listsUnused ? unused.size() : Math.min(MOST_UNUSED_SHOWN, unused.size());
      String report =
          "no sentence used "
              + counted(unused.size(), "rule")
              + ":\n  "
              + String.join("\n  ", unused.subList(0, shown))
              + (shown < unused.size() ? "\n  ...; --unused lists them all\n" : "\n");
      if (listsUnused) {
        console.print(report);
      } else {
        console.err().print(report);
      }
    }
  }

  private static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
