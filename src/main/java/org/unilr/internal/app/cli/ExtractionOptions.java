package org.unilr.internal.app.cli;

import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import picocli.CommandLine.Option;

/** The options that ask for facts, mentions and events. */
final class ExtractionOptions {
  @Option(names = "--facts", description = "Give who did what, and whether it holds.")
  private boolean facts;

  @Option(
      names = "--mentions",
      description = "Give the noun phrases with their status, type and referent.")
  private boolean mentions;

  @Option(
      names = "--events",
      paramLabel = "FILE",
      description = "Find the events that the examples in this file show.")
  private String events = "";

  Settings addedTo(Settings settings) {
    return settings
        .with(Setting.WRITE_FACTS, facts)
        .with(Setting.WRITE_MENTIONS, mentions)
        .with(Setting.EVENTS, events);
  }
}
