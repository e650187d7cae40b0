package org.unilr.internal.app.workbench;

import java.io.IOException;
import java.net.InetSocketAddress;
import org.unilr.internal.app.service.Service;
import org.unilr.internal.parser.engine.GrammarStore;
import org.unilr.internal.parser.settings.Setting;
import org.unilr.internal.parser.settings.Settings;
import org.unilr.internal.support.limit.Progress;

/** Starts the workbench on a free port. */
final class Servers {
  private Servers() {}

  static Server start(String grammar) throws IOException {
    Settings settings = Settings.DEFAULT.with(Setting.GRAMMAR, grammar);
    return start(
        new GrammarSession(grammar, () -> GrammarStore.analyzer(settings, Progress.SILENT)),
        new Service(settings, 1, 1, ""));
  }

  static Server start(GrammarSession session, Service service) throws IOException {
    return new Server(session, service, new InetSocketAddress("127.0.0.1", 0));
  }
}
