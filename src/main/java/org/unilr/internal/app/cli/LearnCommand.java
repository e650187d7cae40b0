package org.unilr.internal.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.unilr.internal.app.pipeline.Tagger;
import org.unilr.internal.compiler.table.ParseTable;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.GrammarStore;
import org.unilr.internal.engine.compiled.CompiledGrammar;
import org.unilr.internal.engine.compiled.Models;
import org.unilr.internal.engine.reading.Interpretation;
import org.unilr.internal.engine.reading.ParseTree;
import org.unilr.internal.engine.reading.TrainingSentence;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.grammar.notation.GrammarReader;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.model.network.ContextFile;
import org.unilr.internal.model.network.ContextModel;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.internal.support.file.AtomicFile;
import org.unilr.internal.support.file.Location;
import org.unilr.internal.support.file.Locations;
import org.unilr.internal.support.limit.Progress;
import org.unilr.internal.support.text.Words;
import org.unilr.internal.tools.conllu.ConlluReader;
import org.unilr.internal.tools.conllu.ConlluSentence;
import org.unilr.internal.tools.learning.Learner;
import org.unilr.internal.tools.training.DomainModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code unilr learn}. */
@Command(
    name = "learn",
    description = "Specializes a grammar to some sentences, which makes it faster on their like.")
final class LearnCommand extends Subcommand {
  @Option(
      names = {"-i", "--input"},
      paramLabel = "SENTENCES",
      required = true,
      description = "A sentence a line, split at white space; or a .conllu file.")
  private Path input = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE.ug",
      required = true,
      description = "The grammar to write.")
  private Path output = Path.of("");

  @Option(
      names = "--cut",
      paramLabel = "CATEGORY",
      split = ",",
      description =
          "Where to cut derivations (default: the grammar's cuts, or else its recursive"
              + " categories).")
  private List<String> cuts = new ArrayList<>();

  @Option(
      names = "--min-count",
      paramLabel = "N",
      description = "Keep the rules that are seen this often (default: 1).")
  private int leastCount = 1;

  @Option(
      names = "--small-model",
      description =
          "Replace the original's context model by a small one. That is much faster, but often"
              + " picks another reading.")
  private boolean wantsSmallModel;

  @Mixin private EngineOptions engine = new EngineOptions();

  @Override
  public Integer call() {
    if (!output.toString().endsWith(".ug")) {
      throw new InvalidInputException("the name of a learned grammar must end in .ug", "");
    }
    List<List<String>> sentences = sentences();
    Analyzer analyzer = load(engine.settings());
    Tagger tagger = new Tagger(analyzer);
    CompiledGrammar grammar = analyzer.grammar();
    refuseOverwriting(grammar);
    ContextModel large = wantsSmallModel ? largeModel(grammar) : null;
    Learner learner = new Learner(grammar.encoded(), cuts);

    List<TrainingSentence> examples = new ArrayList<>();
    int used = 0;
    try (ProgressDisplay progress = progress("learning")) {
      for (int i = 0; i < sentences.size(); i++) {
        for (Interpretation reading : analyzer.parse(tagger.words(sentences.get(i))).best(1)) {
          ParseTree best = reading.tree();
          used += best.read(learner::add) ? 1 : 0;
          if (large != null) {
            best.trainingSentence().ifPresent(examples::add);
          }
        }
        progress.report("sentences", i + 1, sentences.size());
      }
    }
    if (learner.ruleCount(leastCount) == 0) {
      throw new InvalidInputException(
          "no rule was learned from %s, where %s of %s sentences parse"
              .formatted(input, used, sentences.size()),
          "'unilr parse --tokenized' says why");
    }
    // The original's own model is likely to have the name without ".ug".
    Path modelFile = Path.of(output + ".context");
    DomainModel small;
    try (ProgressDisplay progress = progress("learning")) {
      small =
          large == null ? null : DomainModel.train(large, grammar.grammar(), examples, progress);
      if (small != null) {
        AtomicFile.write(modelFile, ContextFile.write(small.model(), List.of()));
      }
      AtomicFile.write(
          output,
          learner.write(
              original(grammar),
              small == null ? null : String.valueOf(modelFile.getFileName()),
              leastCount,
              this::compile,
              progress));
    }
    print(
        "sentences: %d\nlearned from: %d\nrules: %d\nwritten: %s\n"
            .formatted(sentences.size(), used, learner.ruleCount(leastCount), output));
    if (small != null) {
      print(
          String.format(
              Locale.ROOT,
              "model: %s\nwords with the original's tag and head: %.1f%%\n",
              modelFile,
              100 * small.agreement()));
    }
    return 0;
  }

  private void refuseOverwriting(CompiledGrammar grammar) {
    if (grammar.grammar().sources().stream()
        .anyMatch(source -> Locations.isSameFile(output, source.origin()))) {
      throw new InvalidInputException(
          output + " is a file of the grammar itself",
          "give the learned grammar a name of its own");
    }
  }

  private List<List<String>> sentences() {
    return input.toString().endsWith(".conllu")
        ? ConlluReader.readAll(List.of(input)).stream().map(ConlluSentence::forms).toList()
        : Location.of(input)
            .read(null)
            .text()
            .lines()
            .map(Words::split)
            .filter(sentence -> !sentence.isEmpty())
            .toList();
  }

  private static ContextModel largeModel(CompiledGrammar grammar) {
    ContextModel large = GrammarStore.contextOf(grammar.grammar());
    if (large == null || !grammar.hasHeads()) {
      throw new InvalidInputException(
          "--small-model needs a grammar with heads and a context model", "leave that option out");
    }
    return large;
  }

  private Analyzer compile(String text) {
    Settings settings = engine.settings();
    Grammar learned =
        GrammarReader.read(
            Location.of(output), new Source(output.toString(), text), settings.get(Setting.START));
    return new Analyzer(
        new CompiledGrammar(
            learned,
            rules -> ParseTable.build(rules, settings.get(Setting.TABLE), Progress.SILENT)),
        new Models(null, GrammarStore.contextOf(learned)),
        settings);
  }

  /** The full path lets the learned file move to any folder. */
  private String original(CompiledGrammar grammar) {
    String origin = grammar.grammar().sources().get(0).origin();
    return Locations.isShipped(engine.grammar()) ? engine.grammar() : origin;
  }
}
