package org.unilr.internal.app.workbench;

import java.io.IOException;
import java.util.Map;
import org.unilr.internal.compiler.table.TableKind;
import org.unilr.internal.parser.engine.Analyzer;
import org.unilr.internal.parser.engine.CompiledGrammar;
import org.unilr.internal.parser.engine.GrammarStore;
import org.unilr.internal.parser.engine.Settings;
import org.unilr.internal.support.limit.Progress;
import org.unilr.uima.UniLrParser;

/** Starts the workbench on a free port. */
final class Servers {
  private Servers() {}

  static Server start(String grammar) throws IOException {
    return new Server(
        new GrammarSession(
            grammar,
            () -> {
              CompiledGrammar compiled =
                  GrammarStore.load(grammar, TableKind.LALR, Progress.SILENT);
              return new Analyzer(
                  compiled, GrammarStore.model(compiled.grammar(), ""), Settings.DEFAULT);
            },
            Map.of(UniLrParser.PARAM_MODEL_LOCATION, grammar)),
        0);
  }
}
