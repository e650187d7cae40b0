package org.unilr.internal.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.app.format.Json;
import org.unilr.internal.app.format.SentenceReader;
import org.unilr.internal.app.format.TextLayout;
import org.unilr.internal.app.format.TptpText;
import org.unilr.internal.app.pipeline.Tagger;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.reading.Analysis;
import org.unilr.internal.engine.reading.Interpretation;
import org.unilr.internal.interpret.logic.Knowledge;
import org.unilr.internal.interpret.logic.Problem;
import org.unilr.internal.interpret.logic.ScoredForm;
import org.unilr.internal.result.SentenceText;
import org.unilr.internal.support.collect.OrderedWork;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.file.FileErrors;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.text.LineReader;
import org.unilr.internal.support.text.Words;
import org.unilr.internal.tools.entailment.Prover;
import org.unilr.internal.tools.entailment.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code unilr entails}. */
@Command(
    name = "entails",
    description = "Tells whether one text follows from another: yes, no or unknown.")
final class EntailsCommand extends Subcommand {
  private enum Output {
    TEXT,
    JSONL,
    TPTP
  }

  @Parameters(
      arity = "0..2",
      paramLabel = "TEXT",
      description =
          "The premises and the hypothesis. Else each line of standard input has both, with a tab"
              + " between.")
  private List<String> texts = new ArrayList<>();

  @Option(
      names = {"-f", "--format"},
      paramLabel = "FORMAT",
      description = "text (default), jsonl, or tptp for the problem in place of the answer.")
  private Output format = Output.TEXT;

  @Option(
      names = "--max-proof-time",
      paramLabel = "MS",
      description = "Time for each attempt at a proof; 0 is no limit (default: ${DEFAULT-VALUE}).")
  private int proofMillis = 2000;

  @Option(
      names = "--prover",
      paramLabel = "PROGRAM",
      description = "The program of the prover E (default: ${DEFAULT-VALUE}).")
  private String program = Prover.USUAL;

  @Mixin private EngineOptions engine = new EngineOptions();

  @Override
  public Integer call() {
    EngineOptions.requireRange("--max-proof-time", proofMillis, 0, Integer.MAX_VALUE);
    if (texts.size() == 1) {
      throw new InvalidInputException(
          "the hypothesis is missing", "give two texts, or a pair a line on standard input");
    }
    Analyzer analyzer = load(engine.settings());
    Tagger tagger = new Tagger(analyzer);
    Knowledge knowledge = new Knowledge(analyzer.grammar().grammar().declarations().logic());
    Function<List<String>, String> judge = pair -> judge(pair, analyzer, tagger, knowledge);
    if (texts.isEmpty()) {
      LineReader lines = new LineReader(console().in());
      OrderedWork.run(engine.threads(), () -> nextPair(lines), () -> judge, this::write);
    } else {
      write(judge.apply(texts));
    }
    return 0;
  }

  private static @Nullable List<String> nextPair(LineReader lines) {
    try {
      String line = lines.next();
      return line == null ? null : List.of(line.split("\t", -1));
    } catch (IOException e) {
      throw FileErrors.unreadable("standard input", e);
    }
  }

  private String judge(List<String> pair, Analyzer analyzer, Tagger tagger, Knowledge knowledge) {
    if (pair.size() != 2) {
      return written(Verdict.unknown("a line needs the premises, one tab and the hypothesis"));
    }
    List<List<List<ScoredForm>>> sides = List.of(new ArrayList<>(), new ArrayList<>());
    for (int side = 0; side < 2; side++) {
      for (SentenceText sentence :
          SentenceReader.all(pair.get(side), TextLayout.PROSE, analyzer.grammar().splitter())) {
        Analysis analysis = analyzer.parse(tagger.words(sentence));
        List<Interpretation> readings = TptpText.meaningful(analysis, Problem.READINGS);
        if (readings.isEmpty()) {
          return written(Verdict.unknown(TptpText.whyNot(sentence, analysis)));
        }
        sides.get(side).add(readings.stream().map(Interpretation::scoredForm).toList());
      }
    }
    if (sides.get(1).isEmpty()) {
      return written(Verdict.unknown("the hypothesis is empty"));
    }
    try {
      Problem problem = Problem.of(sides.get(0), sides.get(1), knowledge);
      return format == Output.TPTP
          ? problem.text(true)
          : written(Verdict.of(problem, new Prover(program), proofMillis));
    } catch (LimitException e) {
      return written(Verdict.unknown("limit: " + e.getMessage()));
    }
  }

  private String written(Verdict verdict) {
    return switch (format) {
      case TEXT ->
          Words.printable(verdict.answer() + ": " + verdict.message()).replace('\n', ' ') + "\n";
      case TPTP -> TptpText.comment(verdict.message());
      case JSONL ->
          Json.line(
              json -> {
                json.writeStringField("answer", verdict.answer());
                json.writeStringField("message", verdict.message());
              });
    };
  }

  /** A blank line parts the problems of several pairs. */
  private void write(String answer) {
    String gap = format == Output.TPTP && texts.isEmpty() ? "\n" : "";
    console().write((answer + gap).getBytes(UTF_8));
  }
}
