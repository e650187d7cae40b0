package org.unilr.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.unilr.ParseResult;
import org.unilr.Parser;
import org.unilr.internal.compiler.table.ParseTable;
import org.unilr.internal.compiler.table.TableKind;
import org.unilr.internal.engine.compiled.CompiledGrammar;
import org.unilr.internal.grammar.notation.GrammarReader;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.internal.support.file.Location;
import org.unilr.internal.support.limit.Progress;
import org.unilr.internal.support.text.Words;

/** Compiles grammars that tests give as text. */
public final class Grammars {
  public static final Path CASES = Path.of("src/test/resources/cases");

  private Grammars() {}

  public static Grammar read(String name, String text) {
    return GrammarReader.read(Location.of(name), new Source(name, text));
  }

  public static CompiledGrammar compile(String name, String text, TableKind kind) {
    return new CompiledGrammar(
        read(name, text), grammar -> ParseTable.build(grammar, kind, Progress.SILENT));
  }

  /** Loads a text through the public API, as a file with this extension. */
  public static Parser.Builder builder(String extension, String text) {
    try {
      Path file = Files.createTempFile("grammar", "." + extension);
      file.toFile().deleteOnExit();
      return Parser.builder(Files.writeString(file, text).toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Parser parser(String extension, String text) {
    return builder(extension, text).build();
  }

  public static ParseResult parse(Parser parser, String sentence) {
    return parser.parse(Words.split(sentence).toArray(String[]::new));
  }

  public static List<String> meanings(Parser parser, String sentence) {
    return parse(parser, sentence).readings(100).stream()
        .map(reading -> reading.semantics().orElse(""))
        .toList();
  }
}
