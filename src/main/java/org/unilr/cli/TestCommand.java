package org.unilr.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicInteger;
import org.unilr.Status;
import org.unilr.collect.OrderedWork;
import org.unilr.engine.CompiledGrammar;
import org.unilr.notation.Location;
import org.unilr.suite.Suite;
import org.unilr.type.ParseOutcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code unilr test}. */
@Command(
    name = "test",
    description =
        "Checks a grammar against a suite of \"COUNT: tokens\" lines. Exits with 1 on a"
            + " difference.")
final class TestCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "SUITE", arity = "1..*", description = "The suite's file.")
  private List<Path> suites = new ArrayList<>();

  @Mixin private EngineOptions engine = new EngineOptions();

  TestCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    List<Suite.Case> cases = new ArrayList<>();
    suites.forEach(suite -> cases.addAll(Suite.read(Location.of(suite).read(null)).cases()));
    CompiledGrammar grammar = engine.load(console);
    Deque<Pipeline> pipelines = new ConcurrentLinkedDeque<>();
    for (int i = 0; i < engine.threads(); i++) {
      pipelines.add(new Pipeline(grammar, engine.parameters()));
    }
    Iterator<Suite.Case> untested = cases.iterator();
    AtomicInteger differences = new AtomicInteger();
    OrderedWork.<Suite.Case, Optional<String>>run(
        engine.threads(),
        () -> untested.hasNext() ? untested.next() : null,
        () -> {
          Pipeline pipeline = pipelines.remove();
          return example -> difference(example, pipeline);
        },
        difference -> {
          differences.addAndGet(difference.isPresent() ? 1 : 0);
          difference.ifPresent(console::print);
        });
    console.print(
        counted(cases.size(), "sentence") + ", " + counted(differences.get(), "difference") + "\n");
    return differences.get() == 0 ? 0 : Main.DIFFERENCE;
  }

  private static Optional<String> difference(Suite.Case example, Pipeline pipeline) {
    String sentence = String.join(" ", example.words());
    ParseOutcome outcome = pipeline.parse(SentenceText.splitAtSpaces(sentence));
    boolean limited = outcome.getStatus().equals(Status.LIMIT.toString());
    if (!limited && outcome.getParses().equals(example.parses().toString())) {
      return Optional.empty();
    }
    return Optional.of(
        example.place().fileAndLine()
            + ": expected "
            + example.parses()
            + ", found "
            + (limited ? "a limit" : outcome.getParses())
            + ": "
            + sentence
            + (outcome.getMessage() == null ? "\n" : "\n  " + outcome.getMessage() + "\n"));
  }

  private static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
