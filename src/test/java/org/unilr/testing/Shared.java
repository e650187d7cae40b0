package org.unilr.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;

/** Other people's grammars and corpora, which lie in {@code ../shared} and not in the project. */
public final class Shared {
  private Shared() {}

  /** Returns a path there. If it is missing the test is skipped, or fails in CI. */
  public static Path path(String name) {
    Path path = Path.of("..", "shared", name);
    require(Files.exists(path), path + " is missing");
    return path;
  }

  /** Skips the test without the prover E, or fails it in CI. */
  public static void requireProver() {
    require(onPath("eprover").isPresent(), "the prover E is not installed");
  }

  public static Optional<File> onPath(String program) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst();
  }

  public static void require(boolean present, String message) {
    assertThat(present || System.getenv("CI") == null).as(message).isTrue();
    Assumptions.assumeTrue(present, message);
  }
}
