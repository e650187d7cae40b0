package org.unilr.internal.engine.search;

import static java.util.Objects.requireNonNull;
import static java.util.function.Predicate.not;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.engine.compiled.CompiledGrammar;
import org.unilr.internal.engine.compiled.Models;
import org.unilr.internal.engine.settings.SearchStrategy;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.input.segmentation.Segmentation;
import org.unilr.internal.model.pruning.Beam;
import org.unilr.internal.model.pruning.HabitFilter;
import org.unilr.internal.parser.SentenceForest;
import org.unilr.internal.support.text.InputWord;

/** The ways to parse a sentence, in the order in which they are tried. Made once for a parser. */
public final class Passes {

  /** Those that give a parse. Passes of one stage stand together. */
  final List<Pass> whole = new ArrayList<>();

  /** Those for a sentence without a parse, if fragments are wanted. */
  final @Nullable Pass cover;

  final @Nullable Pass looseWords;

  /** The last grammar without its reserve, if it has one. */
  final @Nullable Stage strict;

  /** The last grammar as a whole. It has the say on unknown words, messages and completion. */
  final Stage main;

  /** The first grammar as a whole. */
  final Stage first;

  private final Models models;
  private final Settings settings;
  private final boolean prunes;

  /** Takes a grammar and, for a learned one, perhaps its original to fall back to. */
  public Passes(List<CompiledGrammar> grammars, Models models, Settings settings) {
    this.models = models;
    this.settings = settings;
    prunes = settings.get(Setting.PRUNING) && models.context() != null;
    List<Stage> mains = new ArrayList<>();
    Stage lastStrict = null;
    for (CompiledGrammar grammar : grammars) {
      lastStrict =
          grammar.variants().strict().map(it -> stage(it, Stage.ModelUse.BREAK_TIES)).orElse(null);
      mains.add(stage(grammar, Stage.ModelUse.TAG_AND_RANK));
      addPasses(lastStrict, mains.get(mains.size() - 1));
    }
    strict = lastStrict;
    first = mains.get(0);
    main = mains.get(mains.size() - 1);
    Stream.of(strict, main).filter(Objects::nonNull).forEach(stage -> stage.explainer.prepare());
    if (settings.get(Setting.FRAGMENTS)) {
      // Covers are far too many to find one by one, so they always come from a forest.
      Stage rows =
          new Stage(
              main.grammar.variants().cover(),
              models,
              settings.with(Setting.STRATEGY, SearchStrategy.GLR),
              Stage.ModelUse.TAG_AND_RANK);
      Finder likeliest = new Finder.Filtered(prunes ? Beam.FIRST_CHOICES : null, null);
      cover = new Pass("fragments", rows, trial -> true, likeliest, Acceptance.ANY);
      looseWords =
          new Pass(
              "words", rows, trial -> true, new LooseWords(rows.grammar.grammar()), Acceptance.ANY);
    } else {
      cover = null;
      looseWords = null;
    }
  }

  private void addPasses(@Nullable Stage withoutReserve, Stage all) {
    if (withoutReserve != null) {
      add("strict", withoutReserve, trial -> true, null, Acceptance.ANY);
    }
    if (!prunes) {
      add("whole", all, trial -> true, null, Acceptance.ANY);
      return;
    }
    Acceptance likely = all.scorer.usesContext() ? Acceptance.LIKELY : Acceptance.ANY;
    add("narrow", all, not(Trial::isShort), Beam.NARROW, likely);
    add("wide", all, trial -> true, Beam.WIDE, likely);
    add("widest", all, Trial::isShort, Beam.WIDEST, likely);
    if (!requireNonNull(all.additions).isEmpty()) {
      add("additions", all, Trial::mayUseAddition, Beam.WIDEST, Acceptance.NEW);
    }
    all.grammar
        .variants()
        .plain()
        .map(plain -> stage(plain, Stage.ModelUse.TAG_AND_BREAK_TIES))
        .ifPresent(
            plain -> {
              add("plain", plain, not(Trial::isShort), Beam.WIDEST, Acceptance.ANY);
              add("verb", plain, Trial::mayHideVerb, Beam.LAST_RESORT, Acceptance.ANY);
            });
  }

  private Stage stage(CompiledGrammar grammar, Stage.ModelUse use) {
    return new Stage(grammar, models, settings, use);
  }

  /** A learned grammar gets each pass twice: with its habits, and then without. */
  private void add(
      String name, Stage stage, Predicate<Trial> when, @Nullable Beam beam, Acceptance acceptance) {
    HabitFilter habits = habitsOf(stage);
    if (habits != null) {
      Finder usual = new Finder.Filtered(beam, habits);
      whole.add(new Pass(name + " by habit", stage, when, usual, acceptance));
    }
    whole.add(new Pass(name, stage, when, new Finder.Filtered(beam, null), acceptance));
  }

  private @Nullable HabitFilter habitsOf(Stage stage) {
    return stage.backtracks || !settings.get(Setting.PRUNING)
        ? null
        : stage.grammar.habits().orElse(null);
  }

  public List<String> names() {
    return Stream.concat(whole.stream(), Stream.of(cover, looseWords).filter(Objects::nonNull))
        .map(Pass::name)
        .toList();
  }

  public Stage first() {
    return first;
  }

  public Stage main() {
    return main;
  }

  /** Returns the stage that finds covers. Fragments must be wanted. */
  public Stage covering() {
    return requireNonNull(cover).stage();
  }

  /**
   * Returns the first forest with a parse that the passes of a stage find, whether or not they
   * would accept it. Without one it is the widest.
   */
  public SentenceForest forest(Stage stage, List<InputWord> words, Attempt attempt) {
    Trial trial = new Trial(stage, new Segmentation(words), attempt);
    SentenceForest forest = null;
    for (Pass pass : cover != null && stage == cover.stage() ? List.of(cover) : whole) {
      if (pass.stage() == stage
          && (forest == null || forest.parses() == null)
          && pass.takes(trial)) {
        attempt.budget().startForest();
        forest = pass.finder().find(trial);
      }
    }
    return requireNonNull(forest);
  }
}
