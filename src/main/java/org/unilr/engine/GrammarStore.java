package org.unilr.engine;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.unilr.diagnostic.InvalidInputException;
import org.unilr.diagnostic.Source;
import org.unilr.notation.GrammarReader;
import org.unilr.notation.Location;
import org.unilr.table.Progress;
import org.unilr.table.TableCache;
import org.unilr.table.TableKind;

/** Compiles each grammar once, however many parsers and engines of this JVM ask for it. */
public final class GrammarStore {
  private record Key(String origin, TableKind kind) {}

  private static final Map<Key, Slot> SLOTS = new ConcurrentHashMap<>();

  private GrammarStore() {}

  /** Returns the compiled grammar. It is compiled anew if one of its files has changed. */
  public static CompiledGrammar load(String name, TableKind kind, Progress progress) {
    Location location = Location.of(name);
    return SLOTS
        .computeIfAbsent(new Key(location.identity(), kind), key -> new Slot())
        .load(location, kind, progress);
  }

  private static final class Slot {
    private SoftReference<@Nullable CompiledGrammar> kept = new SoftReference<>(null);

    synchronized CompiledGrammar load(Location location, TableKind kind, Progress progress) {
      CompiledGrammar compiled = kept.get();
      if (compiled == null || !compiled.grammar().sources().stream().allMatch(Slot::isCurrent)) {
        compiled =
            new CompiledGrammar(
                GrammarReader.read(location),
                grammar -> TableCache.standard().get(grammar, kind, progress));
        kept = new SoftReference<>(compiled);
      }
      return compiled;
    }

    private static boolean isCurrent(Source source) {
      try {
        return Location.of(source.origin()).read(null).text().equals(source.text());
      } catch (InvalidInputException e) {
        return false;
      }
    }
  }
}
