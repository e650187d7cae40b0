package org.unilr.fuzz;

import java.util.List;
import org.unilr.internal.compiler.table.TableKind;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.compiled.CompiledGrammar;
import org.unilr.internal.engine.compiled.Models;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.model.ranking.ModelFile;
import org.unilr.internal.support.diagnostic.Diagnostic;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.internal.support.text.Encodings;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.tools.checks.GrammarChecks;
import org.unilr.testing.Grammars;

/** The target for Jazzer. Anything but a result or a positioned error is a finding. */
public final class ReaderFuzzer {
  private static final String FORMAT = System.getProperty("unilr.format", "ug");

  private ReaderFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    check(FORMAT, Encodings.decode(input));
  }

  static void check(String format, String text) {
    try {
      if (format.equals("model")) {
        ModelFile.read(new Source("fuzzed.model", text));
      } else {
        CompiledGrammar grammar =
            Grammars.compile("target/fuzz/absent/fuzzed." + format, text, TableKind.LALR);
        GrammarChecks.warnings(grammar.encoded(), true).forEach(Diagnostic::toString);
        List<InputWord> words =
            grammar.lexicon().known().spellings().stream()
                .sorted()
                .limit(2)
                .map(InputWord::new)
                .toList();
        new Analyzer(
                grammar,
                Models.NONE,
                Settings.DEFAULT
                    .with(Setting.MAX_LENGTH, 10)
                    .with(Setting.MAX_TIME, 200)
                    .with(Setting.MAX_FOREST, 20_000)
                    .with(Setting.MAX_DEPTH, 100))
            .parse(words)
            .message();
      }
    } catch (InvalidInputException e) {
      if (e.diagnostics().get(0).place() == null) {
        throw new AssertionError("an error without a place", e);
      }
    }
  }
}
