package org.unilr.internal.app.cli;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.unilr.internal.app.service.FileWatch;
import org.unilr.internal.app.service.Service;
import org.unilr.internal.app.workbench.GrammarSession;
import org.unilr.internal.app.workbench.Server;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code unilr serve}. */
@Command(
    name = "serve",
    description =
        "Serves the workbench and the JSON service, and reloads the grammar when it is saved.")
final class ServeCommand extends Subcommand {
  private static final int HIGHEST_PORT = 65_535;
  private static final int MOST_PIPELINES = 8;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port; 0 is any free one (default: ${DEFAULT-VALUE}).")
  private int port = 8737;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "Where to listen (default: ${DEFAULT-VALUE}). Any but loopback needs a token.")
  private String host = "127.0.0.1";

  @Option(
      names = "--token",
      paramLabel = "TEXT",
      defaultValue = "${env:UNILR_TOKEN:-}",
      description = "What clients must send as a bearer token; also from UNILR_TOKEN.")
  private String token = "";

  @Option(
      names = "--readings",
      paramLabel = "N",
      description = "The most readings that the service gives (default: 1).")
  private int readings = 1;

  @Option(names = "--terms", description = "The service gives the meaning as data too.")
  private boolean terms;

  @Mixin private ExtractionOptions extraction = new ExtractionOptions();

  @Option(names = "--fragments", description = "The service covers a sentence that has no parse.")
  private boolean fragments;

  @Option(
      names = "--max-request-time",
      paramLabel = "MS",
      description = "Time for a request to the service; 0 is no limit (default: ${DEFAULT-VALUE}).")
  private int maxRequestTime = 30_000;

  @Mixin private EngineOptions engine = new EngineOptions();

  @Override
  public Integer call() throws InterruptedException {
    EngineOptions.requireRange("--port", port, 0, HIGHEST_PORT);
    EngineOptions.requireRange("--max-request-time", maxRequestTime, 0, Integer.MAX_VALUE);
    InetSocketAddress address = address();
    Consumer<String> log = console().err()::println;
    FileWatch files = new FileWatch(log);
    Supplier<Analyzer> loader = () -> load(extraction.addedTo(engine.settings()));
    GrammarSession session = files.follow(() -> new GrammarSession(engine.grammar(), loader));
    Settings settings =
        EngineOptions.with(
                extraction.addedTo(engine.settings()), "--readings", Setting.MAX_READINGS, readings)
            .withoutExtraAnnotations()
            .with(Setting.WRITE_TERMS, terms)
            .with(Setting.FRAGMENTS, fragments);
    int pipelines =
        engine.threads() > 1
            ? engine.threads()
            : Math.min(MOST_PIPELINES, Runtime.getRuntime().availableProcessors());
    Service.Capacity capacity =
        new Service.Capacity(pipelines, Service.MOST_WAITING, maxRequestTime);
    Service service = files.follow(() -> new Service(settings, capacity, token.strip(), log));
    try (Server server = new Server(session, service, files, address)) {
      Runtime.getRuntime().addShutdownHook(new Thread(server::close, "unilr-drain"));
      String workbench =
          "The workbench for " + engine.grammar() + " is at " + server.address() + "\n";
      String json = "The JSON service is at " + server.address() + "v1/parse\n";
      print(token.isBlank() ? workbench + json : json);
      Thread.currentThread().join();
    } catch (IOException e) {
      throw new InvalidInputException(
          "cannot listen on port " + port + ": " + e.getMessage(), "choose another with --port");
    }
    return 0;
  }

  private InetSocketAddress address() {
    InetSocketAddress address = new InetSocketAddress(host, port);
    if (address.isUnresolved()) {
      throw new InvalidInputException("there is no host " + Words.quoted(host), "");
    }
    if (!address.getAddress().isLoopbackAddress() && token.isBlank()) {
      throw new InvalidInputException(
          "--host " + host + " would let other machines in, so it needs a token",
          "give one with --token or UNILR_TOKEN");
    }
    return address;
  }
}
