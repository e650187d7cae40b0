package org.unilr.internal.grammar.notation;

import java.util.Locale;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.notation.dcg.DcgReader;
import org.unilr.internal.grammar.notation.nltk.NltkReader;
import org.unilr.internal.grammar.notation.ug.UgReader;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.internal.support.file.Location;

/** Reads a grammar in the format that its file name announces. */
public final class GrammarReader {
  private GrammarReader() {}

  public static Grammar read(Location location) {
    return read(location, location.read(null));
  }

  /** Reads a text as though it lay at a location. */
  public static Grammar read(Location location, Source source) {
    return read(location, source, "");
  }

  /**
   * Reads a text with another start category.
   *
   * @param start a category in the grammar's notation, or empty for the grammar's own
   */
  public static Grammar read(Location location, Source source, String start) {
    Source otherStart = start.isBlank() ? null : new Source("start category", start);
    // The original of a learned grammar is not learned itself.
    return read(
        location, source, otherStart, (original, text) -> read(original, text, otherStart, null));
  }

  private static Grammar read(
      Location location,
      Source source,
      @Nullable Source start,
      @Nullable BiFunction<Location, Source, Grammar> originals) {
    String name = source.name().toLowerCase(Locale.ROOT);
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "ug" -> new UgReader(originals).read(location, source, start);
      case "pl", "dcg", "pro", "prolog" -> new DcgReader(location, source).read(start);
      case "cfg" -> new NltkReader(source, NltkReader.Kind.of(source)).read(start);
      case "pcfg" -> new NltkReader(source, NltkReader.Kind.PROBABILISTIC).read(start);
      case "fcfg" -> new NltkReader(source, NltkReader.Kind.FEATURES).read(start);
      default ->
          throw new InvalidInputException(
              null,
              "cannot tell the format of " + source.name(),
              "a grammar's name ends in .ug, .pl, .cfg, .pcfg or .fcfg");
    };
  }
}
