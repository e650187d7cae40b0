package org.unilr.internal.parser.engine;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.compiler.table.TableCache;
import org.unilr.internal.compiler.table.TableKind;
import org.unilr.internal.grammar.notation.GrammarReader;
import org.unilr.internal.grammar.rule.Declarations;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.parser.ranking.Model;
import org.unilr.internal.parser.ranking.ModelFile;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.internal.support.file.Location;
import org.unilr.internal.support.limit.Progress;

/** Compiles each grammar, and reads each model, once, however many parsers of this JVM ask. */
public final class GrammarStore {
  /** In place of a model's location: rank without one. */
  public static final String NO_MODEL = "none";

  private record Key(String origin, TableKind kind) {}

  private record Loaded<T>(T value, List<Source> sources) {}

  private static final Map<Key, Shelf<CompiledGrammar>> GRAMMARS = new ConcurrentHashMap<>();
  private static final Map<String, Shelf<Model>> MODELS = new ConcurrentHashMap<>();

  private static final AtomicLong COMPILATIONS = new AtomicLong();

  private GrammarStore() {}

  /** Returns how often this JVM has set out to compile a grammar. */
  public static long compilations() {
    return COMPILATIONS.get();
  }

  /** Returns the compiled grammar. It is compiled anew if one of its files has changed. */
  public static CompiledGrammar load(String name, TableKind kind, Progress progress) {
    Location location = Location.of(name);
    return GRAMMARS
        .computeIfAbsent(new Key(location.identity(), kind), key -> new Shelf<>())
        .get(
            () -> {
              COMPILATIONS.incrementAndGet();
              Grammar written = GrammarReader.read(location);
              return new Loaded<>(
                  new CompiledGrammar(
                      written, grammar -> TableCache.standard().get(grammar, kind, progress)),
                  written.sources());
            });
  }

  /** Returns the grammar that a learned one specializes. */
  public static CompiledGrammar original(CompiledGrammar learned, TableKind kind) {
    Declarations.Original original = learned.grammar().declarations().original();
    if (original == null) {
      throw new InvalidInputException(
          null,
          "there is nothing to fall back to: the grammar is not a learned one",
          "'unilr learn' writes one");
    }
    return load(original.grammar().location(), kind, Progress.SILENT);
  }

  /** Returns the model at a location or, if that is empty, the one that the grammar names. */
  public static @Nullable Model model(Grammar grammar, String name) {
    Declarations.Reference own = name.isEmpty() ? grammar.declarations().model() : null;
    if (name.equals(NO_MODEL) || (name.isEmpty() && own == null)) {
      return null;
    }
    Location location = Location.of(own == null ? name : own.location());
    return MODELS
        .computeIfAbsent(location.identity(), key -> new Shelf<>())
        .get(
            () -> {
              Source source = location.read(own == null ? null : own.place());
              return new Loaded<>(ModelFile.read(source), List.of(source));
            });
  }

  /** Tells whether a file still reads as it did. */
  public static boolean isCurrent(Source source) {
    try {
      return Location.of(source.origin()).read(null).text().equals(source.text());
    } catch (InvalidInputException e) {
      return false;
    }
  }

  private static final class Shelf<T> {
    private SoftReference<@Nullable T> kept = new SoftReference<>(null);
    private List<Source> sources = List.of();

    synchronized T get(Supplier<Loaded<T>> loader) {
      T value = kept.get();
      if (value == null || !sources.stream().allMatch(GrammarStore::isCurrent)) {
        Loaded<T> loaded = loader.get();
        value = loaded.value;
        sources = loaded.sources;
        kept = new SoftReference<>(value);
      }
      return value;
    }
  }
}
