package org.unilr.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;

/** Runs the command line in a process of its own. */
public final class Processes {
  private Processes() {}

  /** What a shell command printed on both streams, and its status. */
  public record Finished(int status, String output) {}

  /** In the command, {@code unilr} is the command line, and {@code java} has our class path. */
  public static ProcessBuilder shell(Path folder, String command) {
    ProcessBuilder builder =
        new ProcessBuilder(
                "sh",
                "-c",
                "unilr() { java $JAVA_OPTS org.unilr.internal.app.cli.Main \"$@\"; }\n" + command)
            .directory(folder.toFile())
            .redirectErrorStream(true);
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    builder.environment().put("LC_ALL", "C.UTF-8");
    builder
        .environment()
        .merge(
            "PATH",
            Path.of(System.getProperty("java.home"), "bin").toString(),
            (path, java) -> java + File.pathSeparator + path);
    return builder;
  }

  public static Finished run(Path folder, String command) throws IOException, InterruptedException {
    Process process = shell(folder, command).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Finished(process.waitFor(), output);
  }
}
