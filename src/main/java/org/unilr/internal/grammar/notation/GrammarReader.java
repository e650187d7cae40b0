package org.unilr.internal.grammar.notation;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.internal.support.file.Location;
import org.unilr.internal.support.text.Spelling;
import org.unilr.internal.support.text.Words;

/** Reads a grammar in the format that its file name announces. */
public final class GrammarReader {
  /** How deep the terms of a grammar file may nest. */
  static final int MOST_NESTING = 200;

  private GrammarReader() {}

  public static Grammar read(Location location) {
    return read(location, location.read(null));
  }

  /** Reads a text as though it lay at a location. */
  public static Grammar read(Location location, Source source) {
    return read(location, source, false);
  }

  static Grammar read(Location location, Source source, boolean asOriginal) {
    String name = source.name().toLowerCase(Locale.ROOT);
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "ug" -> new UgReader(asOriginal).read(location, source);
      case "pl" -> new DcgReader(source).read();
      case "cfg" -> new NltkReader(source, NltkReader.Kind.PLAIN).read();
      case "pcfg" -> new NltkReader(source, NltkReader.Kind.PROBABILISTIC).read();
      case "fcfg" -> new NltkReader(source, NltkReader.Kind.FEATURES).read();
      default ->
          throw new InvalidInputException(
              null,
              "cannot tell the format of " + source.name(),
              "a grammar's name ends in .ug, .pl, .cfg, .pcfg or .fcfg");
    };
  }

  /** Returns the declared start category, which must have a rule, or else the first left side. */
  static Category start(@Nullable Category declared, List<Rule> rules, Source source) {
    if (rules.isEmpty()) {
      throw new InvalidInputException(
          source.place(0, 0), "the grammar has no rules", "write at least one rule");
    }
    if (declared == null) {
      return rules.get(0).mother();
    }
    Set<String> names = new HashSet<>();
    rules.forEach(rule -> names.add(rule.mother().name()));
    if (!names.contains(declared.name())) {
      throw new InvalidInputException(
          declared.place(),
          "the start category " + Words.quoted(declared.name()) + " has no rules",
          Spelling.hint(
              declared.name(), names, "name a category that is on some rule's left side"));
    }
    return declared;
  }
}
