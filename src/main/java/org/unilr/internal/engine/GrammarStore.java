package org.unilr.internal.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.compiler.table.TableCache;
import org.unilr.internal.compiler.table.TableKind;
import org.unilr.internal.engine.compiled.CompiledGrammar;
import org.unilr.internal.engine.compiled.Models;
import org.unilr.internal.engine.search.Passes;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.grammar.notation.GrammarReader;
import org.unilr.internal.grammar.rule.Declarations;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Scoring;
import org.unilr.internal.model.network.ContextFile;
import org.unilr.internal.model.network.ContextModel;
import org.unilr.internal.model.ranking.ModelFile;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.diagnostic.Place;
import org.unilr.internal.support.file.FileCache;
import org.unilr.internal.support.file.Location;
import org.unilr.internal.support.limit.Progress;
import org.unilr.internal.support.vocabulary.PhraseFile;

/** Compiles each grammar, and reads each model, once, however many parsers of this JVM ask. */
public final class GrammarStore {
  /** In place of a model's location: rank without one. */
  public static final String NO_MODEL = "none";

  private static final int MOST_KEPT = 16;
  private static final FileCache<CompiledGrammar> GRAMMARS = new FileCache<>(MOST_KEPT);
  private static final FileCache<Models> MODELS = new FileCache<>(MOST_KEPT);

  private GrammarStore() {}

  /** Returns the parser that some settings describe. */
  public static Analyzer analyzer(Settings settings, Progress progress) {
    TableKind kind = settings.get(Setting.TABLE);
    String start = settings.get(Setting.START);
    CompiledGrammar grammar = load(settings, progress);
    List<CompiledGrammar> grammars =
        settings.get(Setting.FALLBACK)
            ? List.of(grammar, original(grammar, start, kind))
            : List.of(grammar);
    String model = settings.get(Setting.RANKING_MODEL);
    Analyzer analyzer =
        new Analyzer(
            grammars.stream()
                .map(each -> new Passes.Modelled(each, models(each.grammar(), model)))
                .toList(),
            settings);
    for (String vocabulary : settings.get(Setting.VOCABULARIES)) {
      String[] nameAndFile = vocabulary.split("=", 2);
      analyzer = analyzer.with(nameAndFile[0], PhraseFile.read(Location.of(nameAndFile[1])));
    }
    String events = settings.get(Setting.EVENTS);
    if (!events.isEmpty()) {
      analyzer = analyzer.withExamples(Location.of(events).read(null));
    }
    String now = settings.get(Setting.NOW);
    return now.isEmpty() ? analyzer : analyzer.at(Setting.time(Setting.NOW.name(), now));
  }

  /** Returns the compiled grammar. It is compiled anew if one of its files has changed. */
  public static CompiledGrammar load(Settings settings, Progress progress) {
    return load(
        Location.of(settings.get(Setting.GRAMMAR)),
        settings.get(Setting.START),
        settings.get(Setting.TABLE),
        progress);
  }

  /** Returns a grammar that another one names. */
  static CompiledGrammar load(Declarations.Reference grammar) {
    return load(grammar.location(), "", Settings.DEFAULT.get(Setting.TABLE), Progress.SILENT);
  }

  private static CompiledGrammar load(
      Location location, String start, TableKind kind, Progress progress) {
    return GRAMMARS.get(
        location,
        List.of(kind, start),
        file ->
            new CompiledGrammar(
                GrammarReader.read(file, file.read(null), start),
                grammar -> TableCache.standard().get(grammar, kind, progress)));
  }

  /** Returns the grammar that a learned one specializes. */
  private static CompiledGrammar original(CompiledGrammar learned, String start, TableKind kind) {
    Declarations.Original original = learned.grammar().declarations().original();
    if (original == null) {
      throw new InvalidInputException(
          "there is nothing to fall back to: the grammar is not a learned one",
          "'unilr learn' writes one");
    }
    return load(original.grammar().location(), start, kind, Progress.SILENT);
  }

  /**
   * Returns the grammar's own models, with the one at a location, if any, in place of that of its
   * kind.
   */
  public static Models models(Grammar grammar, String name) {
    if (name.equals(NO_MODEL)) {
      return Models.NONE;
    }
    Models ranking =
        name.isEmpty()
            ? read(grammar.declarations().scoring().model())
            : read(Location.of(name), null);
    return new Models(
        ranking.features(), ranking.context() != null ? ranking.context() : contextOf(grammar));
  }

  /** Returns the context model that a grammar declares, or null. */
  public static @Nullable ContextModel contextOf(Grammar grammar) {
    Scoring.Context declared = grammar.declarations().scoring().context();
    ContextModel found = declared == null ? null : read(declared.model()).context();
    if (declared != null && found == null) {
      throw new InvalidInputException(
          declared.model().place(),
          "this is not a context model",
          "'unilr train --context' writes one");
    }
    return found;
  }

  private static Models read(Declarations.@Nullable Reference file) {
    return file == null ? Models.NONE : read(file.location(), file.place());
  }

  private static Models read(Location location, @Nullable Place mention) {
    return MODELS.get(
        location,
        "",
        file -> {
          byte[] bytes = file.bytes(mention);
          return ContextFile.isOne(bytes)
              ? new Models(null, ContextFile.read(bytes, file.name()))
              : new Models(ModelFile.read(file.decode(bytes, mention)), null);
        });
  }
}
