package org.unilr.internal.app.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.unilr.internal.app.workbench.GrammarSession;
import org.unilr.internal.app.workbench.Server;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code unilr serve}. */
@Command(
    name = "serve",
    description = "Serves the workbench on loopback, and reloads the grammar when it is saved.")
final class ServeCommand implements Callable<Integer> {
  private static final int HIGHEST_PORT = 65_535;

  private final Console console;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port; 0 is any free one (default: ${DEFAULT-VALUE}).")
  private int port = 8737;

  @Mixin private EngineOptions engine = new EngineOptions();

  ServeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InterruptedException {
    EngineOptions.requireRange("--port", port, 0, HIGHEST_PORT);
    GrammarSession session =
        new GrammarSession(
            engine.grammar(), () -> ProgressDisplay.load(engine.settings(), console));
    try (Server server = new Server(session, port)) {
      console.print("The workbench for " + engine.grammar() + " is at " + server.address() + "\n");
      Thread.currentThread().join();
    } catch (IOException e) {
      throw new InvalidInputException(
          null,
          "cannot listen on port " + port + ": " + e.getMessage(),
          "choose another with --port");
    }
    return 0;
  }
}
