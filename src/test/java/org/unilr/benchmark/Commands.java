package org.unilr.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Runs programs as a user would. */
final class Commands {
  private Commands() {}

  static List<String> parse(String grammar, String... more) {
    List<String> command =
        new ArrayList<>(
            List.of("./unilr", "parse", "--tokenized", "--format", "jsonl", "--grammar", grammar));
    command.addAll(List.of(more));
    return command;
  }

  /** Runs a command, which must succeed, and returns the file with its output. */
  static Path run(Map<String, String> environment, List<String> command)
      throws IOException, InterruptedException {
    Path output = Benchmarks.OUTPUT.resolve("output.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectInput(new File("/dev/null"))
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().putAll(environment);
    if (builder.start().waitFor() != 0) {
      throw new IOException("failed: " + String.join(" ", command));
    }
    return output;
  }
}
