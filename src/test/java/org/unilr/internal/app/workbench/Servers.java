package org.unilr.internal.app.workbench;

import java.io.IOException;
import org.unilr.internal.parser.engine.GrammarStore;
import org.unilr.internal.parser.settings.Setting;
import org.unilr.internal.parser.settings.Settings;
import org.unilr.internal.support.limit.Progress;

/** Starts the workbench on a free port. */
final class Servers {
  private Servers() {}

  static Server start(String grammar) throws IOException {
    return new Server(
        new GrammarSession(
            grammar,
            () ->
                GrammarStore.analyzer(
                    Settings.DEFAULT.with(Setting.GRAMMAR, grammar), Progress.SILENT)),
        0);
  }
}
