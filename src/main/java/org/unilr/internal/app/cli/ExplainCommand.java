package org.unilr.internal.app.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.unilr.internal.app.pipeline.Pipeline;
import org.unilr.internal.app.pipeline.SentenceText;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.parser.engine.Analysis;
import org.unilr.internal.parser.engine.Analyzer;
import org.unilr.internal.parser.engine.CompiledGrammar;
import org.unilr.internal.parser.engine.Readings;
import org.unilr.internal.parser.explain.Clash;
import org.unilr.internal.parser.explain.Explanation;
import org.unilr.internal.parser.lexicon.Lattice;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.text.InputWord;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code unilr explain}. */
@Command(
    name = "explain",
    description = "Says at length why a sentence has no parse, or where its readings differ.")
final class ExplainCommand implements Callable<Integer> {
  private final Console console;

  @Mixin private InputOptions input = new InputOptions();

  @Option(
      names = "--readings",
      paramLabel = "N",
      description = "The most readings to compare (default: ${DEFAULT-VALUE}).")
  private int readings = 5;

  @Mixin private EngineOptions engine = new EngineOptions();

  ExplainCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    EngineOptions.requireRange("--readings", readings, 1, Integer.MAX_VALUE);
    try (InputStream stream = input.open(console)) {
      CompiledGrammar grammar = engine.load(console);
      Analyzer analyzer = engine.analyzer(grammar);
      Pipeline tagger = new Pipeline(grammar, engine.parameters());
      SentenceReader reader = new SentenceReader(stream, input.name(), input.segmenter());
      for (List<SentenceText> batch = reader.next(); batch != null; batch = reader.next()) {
        for (SentenceText sentence : batch) {
          List<InputWord> words = tagger.words(sentence);
          Analysis analysis = analyzer.parse(words);
          Readings found = analysis.readings();
          console.print(
              Console.printable(
                      found != null
                          ? ReadingDifferences.describe(analysis, found.best(readings), words)
                          : failure(analysis, analyzer.explain(analysis, words), words, grammar))
                  + "\n");
        }
      }
    }
    return 0;
  }

  private String failure(
      Analysis analysis, Explanation why, List<InputWord> words, CompiledGrammar grammar) {
    StringBuilder text = new StringBuilder(InputWord.text(words)).append('\n');
    why.marks().forEach(span -> text.append(underline(span, words)));
    text.append(analysis.limited() ? "limit: " : "no parse: ").append(why.message()).append('\n');
    Clash clash = why.clash();
    if (clash != null) {
      text.append('\n')
          .append(clash.rule().place())
          .append(": the rule\n")
          .append(clash.rule().place().text().indent(2))
          .append(clash.isRulesOwn() ? "asks for\n" : "has\n")
          .append(clash.wanted().category().indent(2))
          .append(clash.isRulesOwn() ? "but finds\n" : "which does not go with\n")
          .append(clash.found().category().indent(2));
    }
    if (!analysis.limited() && !words.isEmpty()) {
      text.append("\nthe words:\n").append(lexicalReadings(words, grammar));
    }
    return text.toString();
  }

  private static String underline(Span span, List<InputWord> words) {
    int before =
        span.start() == 0 ? 0 : InputWord.text(words.subList(0, span.start())).length() + 1;
    return " ".repeat(before)
        + "^".repeat(Math.max(1, InputWord.text(words.subList(span.start(), span.end())).length()))
        + "\n";
  }

  private String lexicalReadings(List<InputWord> words, CompiledGrammar grammar) {
    Lattice lattice;
    try {
      lattice = grammar.lexicon().lookUp(words, new Budget(engine.limits()));
    } catch (LimitException e) {
      return "  " + e.getMessage() + "\n";
    }
    StringBuilder text = new StringBuilder();
    for (int position = 0; position < words.size(); position++) {
      InputWord word = words.get(position);
      String symbols =
          lattice.startingAt(position).stream()
              .map(
                  edge ->
                      grammar.table().backbone().name(edge.group().symbol())
                          + (edge.end() - edge.start() > 1 ? " up to " + edge.end() : ""))
              .collect(Collectors.joining(", "));
      text.append(
          String.format(
              Locale.ROOT,
              "%4d %s%s: %s\n",
              position + 1,
              word.text(),
              word.tag().isEmpty() ? "" : " (tagged " + word.tag() + ")",
              symbols.isEmpty() ? "no entry starts here" : symbols));
    }
    return text.toString();
  }
}
