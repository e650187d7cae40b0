package org.unilr.internal.engine.search;

import static java.util.Objects.requireNonNull;
import static java.util.function.Predicate.not;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.engine.compiled.CompiledGrammar;
import org.unilr.internal.engine.compiled.Models;
import org.unilr.internal.engine.search.RankingParser.ModelUse;
import org.unilr.internal.engine.settings.SearchStrategy;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.input.segmentation.Segmentation;
import org.unilr.internal.model.pruning.Beam;
import org.unilr.internal.model.pruning.HabitFilter;
import org.unilr.internal.parser.SentenceForest;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.text.InputWord;

/** The ways to parse a sentence, in the order in which they are tried. Made once for a parser. */
public final class Passes {
  private static final int LONGEST_READ_AHEAD = 100;

  /**
   * A grammar with its models. A learned one may have a smaller context model than its original.
   */
  public record Modelled(CompiledGrammar grammar, Models models) {}

  /** The stages that give a full parse. */
  final List<Stage> stages = new ArrayList<>();

  /** The stage for a sentence without a parse, if fragments are wanted. */
  final @Nullable Stage cover;

  /** The first grammar with all its rules. */
  private final Stage first;

  /** The last grammar with all its rules. Unknown words, messages and completion go by it. */
  final RankingParser main;

  /** The last grammar without its reserve, if it has one. */
  final @Nullable RankingParser strict;

  private final Settings settings;

  /**
   * Lists the passes, and compiles every grammar that they need.
   *
   * @param grammars a grammar and, for a learned one, perhaps its original to fall back to
   */
  public Passes(List<Modelled> grammars, Settings settings) {
    this.settings = settings;
    if (settings.get(Setting.USE_DEPENDENCIES) && grammars.get(0).models.context() == null) {
      throw new InvalidInputException(
          null,
          "given dependencies guide only a grammar with a context model",
          "leave that option out, or use a grammar such as english");
    }
    List<Stage> wholes = new ArrayList<>();
    Optional<Stage> withoutReserve = Optional.empty();
    for (Modelled each : grammars) {
      CompiledGrammar grammar = each.grammar;
      withoutReserve = grammar.strict().map(rules -> strictStage(rules, each.models));
      withoutReserve.ifPresent(stages::add);
      Stage whole = wholeStage(grammar, each.models);
      wholes.add(whole);
      stages.add(whole);
      if (prunes(each.models)) {
        grammar.plain().map(rules -> plainStage(rules, each.models)).ifPresent(stages::add);
      }
    }
    first = wholes.get(0);
    main = wholes.get(wholes.size() - 1).parser();
    strict = withoutReserve.map(Stage::parser).orElse(null);
    main.explainer.prepare();
    withoutReserve.ifPresent(stage -> stage.parser().explainer.prepare());
    cover =
        settings.get(Setting.FRAGMENTS)
            ? coverStage(main.grammar.cover(), grammars.get(grammars.size() - 1).models)
            : null;
  }

  private boolean prunes(Models models) {
    return settings.get(Setting.PRUNING) && models.context() != null;
  }

  private Stage strictStage(CompiledGrammar grammar, Models models) {
    Stage stage = emptyStage(grammar, models, settings, ModelUse.BREAK_TIES);
    add(stage, "strict", Candidate::isUnguided, null, Acceptance.ANY);
    return stage;
  }

  private Stage wholeStage(CompiledGrammar grammar, Models models) {
    Stage stage = emptyStage(grammar, models, settings, ModelUse.TAG_AND_RANK);
    if (!prunes(models)) {
      add(stage, "whole", candidate -> true, null, Acceptance.ANY);
      return stage;
    }
    Acceptance likely = stage.parser().scorer.usesContext() ? Acceptance.LIKELY : Acceptance.ANY;
    add(stage, "narrow", not(Candidate::isShort), Beam.NARROW, likely);
    add(stage, "wide", candidate -> true, Beam.WIDE, likely);
    add(stage, "widest", Candidate::isShort, Beam.WIDEST, likely);
    if (!requireNonNull(stage.parser().additions).isEmpty()) {
      add(stage, "additions", Candidate::mayUseAddition, Beam.WIDEST, Acceptance.USES_ADDITION);
    }
    return stage;
  }

  private Stage plainStage(CompiledGrammar grammar, Models models) {
    Stage stage = emptyStage(grammar, models, settings, ModelUse.TAG_AND_BREAK_TIES);
    add(stage, "plain", it -> it.isUnguided() && !it.isShort(), Beam.WIDEST, Acceptance.ANY);
    add(
        stage,
        "verb",
        it -> it.isUnguided() && it.mayHaveMistaggedVerb(),
        Beam.LAST_RESORT,
        Acceptance.ANY);
    return stage;
  }

  /** Covers are far too many to find one by one, so they always come from a forest. */
  private Stage coverStage(CompiledGrammar grammar, Models models) {
    Settings glr = settings.with(Setting.STRATEGY, SearchStrategy.GLR);
    Stage stage = emptyStage(grammar, models, glr, ModelUse.TAG_AND_RANK);
    add(
        stage,
        "fragments",
        candidate -> true,
        prunes(models) ? Beam.FIRST_CHOICES : null,
        Acceptance.ANY);
    return stage;
  }

  private Stage emptyStage(CompiledGrammar grammar, Models models, Settings own, ModelUse use) {
    return new Stage(new RankingParser(grammar, models, own, use), new ArrayList<>());
  }

  /** A learned grammar gets each pass twice: with its habits, and then without. */
  private void add(
      Stage stage,
      String name,
      Predicate<Candidate> condition,
      @Nullable Beam beam,
      Acceptance acceptance) {
    HabitFilter habits = stage.parser().grammar.habits();
    if (habits != null && settings.get(Setting.PRUNING) && !stage.parser().backtracks) {
      stage.passes().add(new Pass(name + " by habit", condition, beam, habits, acceptance));
    }
    stage.passes().add(new Pass(name, condition, beam, null, acceptance));
  }

  /**
   * Runs the context model on the likeliest words of some sentences together. It leaves out long
   * ones, which gain nothing by it and may meet a limit.
   */
  public ModelOutputs readAhead(List<List<InputWord>> sentences, SearchContext search) {
    RankingParser parser = first.parser();
    ModelOutputs outputs = new ModelOutputs(null);
    try {
      List<List<InputWord>> inputs = new ArrayList<>();
      for (List<InputWord> tokens : sentences) {
        if (tokens.size() <= Math.min(LONGEST_READ_AHEAD, search.budget().limits().tokens())) {
          Segmentation likeliest =
              parser
                  .grammar
                  .segmentations(tokens, search.situation().vocabularies(), search.budget())
                  .first();
          inputs.add(parser.withSurfaceContext(likeliest, search.situation()).words());
        }
      }
      inputs.removeIf(words -> words.isEmpty() || words.size() > LONGEST_READ_AHEAD);
      outputs.addAll(inputs, requireNonNull(parser.context), search.budget());
    } catch (LimitException e) {
      // Each sentence is then read on its own, and only the one that is to blame meets the limit.
      return outputs;
    }
    return outputs;
  }

  public List<String> names() {
    List<String> names = new ArrayList<>();
    stages.forEach(stage -> stage.passes().forEach(pass -> names.add(pass.name())));
    if (cover != null) {
      names.addAll(List.of(cover.passes().get(0).name(), FlatCover.NAME));
    }
    return names;
  }

  public RankingParser first() {
    return first.parser();
  }

  public RankingParser main() {
    return main;
  }

  /**
   * Returns the first forest with a parse, whether or not its pass would accept it. Without one it
   * is the widest.
   *
   * @param asCover whether to look for covers, and not for the first grammar's parses
   */
  public SentenceForest forest(List<InputWord> words, boolean asCover, SearchContext search) {
    Stage stage = asCover ? requireNonNull(cover) : first;
    Candidate candidate = new Candidate(stage.parser(), new Segmentation(words), search);
    SentenceForest forest = null;
    for (Pass pass : stage.passes()) {
      if ((forest == null || forest.parses() == null) && pass.appliesTo(candidate)) {
        search.budget().startForest();
        forest = pass.parse(candidate);
      }
    }
    return requireNonNull(forest);
  }
}
